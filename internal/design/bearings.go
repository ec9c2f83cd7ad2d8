package design

import (
	"fmt"
	"slices"

	"github.com/taishin-fem/taishin/element"
	"github.com/taishin-fem/taishin/internal/sheet"
)

var (
	held   = sheet.Text{"held", "拘束"}
	free   = sheet.Text{"free", "自由"}
	sprung = sheet.Text{"spring", "ばね"}
)

// restraints is table 12.6-4, by freedom: x runs along the bridge, and y is up.
var restraints = []struct {
	name sheet.Text
	of   [6]sheet.Text
}{
	{sheet.Text{"fixed", "固定支承"}, [6]sheet.Text{held, held, held, held, free, free}},
	{sheet.Text{"movable", "可動支承"}, [6]sheet.Text{free, held, held, held, free, free}},
	{sheet.Text{"rubber", "ゴム支承"}, [6]sheet.Text{sprung, held, sprung, held, free, free}},
	{sheet.Text{"isolation", "免震支承"}, [6]sheet.Text{sprung, held, sprung, held, free, free}},
}

// bearingRestraints lists the table, and warns of each spring that departs from it.
func (c *calculation) bearingRestraints() error {
	for _, kind := range restraints {
		name := kind.name[sheet.English]
		c.Step("Bearing: "+name, kind.name[sheet.Japanese]).Key = name
		for f, label := range []sheet.Text{
			{"along the bridge", "橋軸方向"}, {"vertical", "鉛直方向"}, {"across the bridge", "橋軸直角方向"},
			{"about the bridge's axis", "橋軸回り"}, {"about the vertical", "鉛直軸回り"}, {"about the transverse axis", "橋軸直角回り"},
		} {
			c.Decide(kind.of[f], "", label[0], label[1]).As(element.Freedom(f).String())
		}
		for _, m := range indices(c.Lists[name]) {
			member := c.structure.Model().Members[m]
			spring, _ := member.Element.(element.Spring)
			bearing, coupled := member.Element.(element.Bearing)
			if coupled {
				spring = bearing.Spring
			}
			for _, f := range element.Freedoms(c.structure.Model().Dimension) {
				found := free
				if slices.Contains(spring.Rigid, f) {
					found = held
				} else if spring.Laws[f] != nil || coupled && (f == element.UX || f == element.UZ) {
					found = sprung
				}
				if want := kind.of[f]; found != want {
					c.Warn(fmt.Sprintf("element %q has %v %s, where table 12.6-4 has %s for a bearing of type %s", member.Name, f, found[0], want[0], name),
						fmt.Sprintf("要素 %q の %v は%sだが、表12.6-4 の%sでは%sである", member.Name, f, found[1], kind.name[1], want[1]))
				}
			}
		}
	}
	return nil
}
