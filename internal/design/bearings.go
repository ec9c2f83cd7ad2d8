package design

import (
	"fmt"
	"slices"

	"github.com/taishin-fem/taishin/element"
	"github.com/taishin-fem/taishin/internal/code/headworks"
	"github.com/taishin-fem/taishin/internal/input/methods"
	"github.com/taishin-fem/taishin/internal/sheet"
)

var (
	restraintNames = map[headworks.Restraint]string{headworks.Held: "拘束", headworks.Free: "自由", headworks.Sprung: "ばね"}
	bearingNames   = map[string]string{"fixed": "固定支承", "movable": "可動支承", "rubber": "ゴム支承", "isolation": "免震支承"}
)

// bearingRestraints lists the table, and warns of each spring that departs from it.
func (c *calculation) bearingRestraints(in *methods.BearingRestraints) error {
	members := map[string][]int{"fixed": in.Fixed, "movable": in.Movable, "rubber": in.Rubber, "isolation": in.Isolation}
	for _, kind := range headworks.Bearings.Value {
		name := kind.Name
		c.Step("Bearing: "+name, bearingNames[name]).Key = name
		for f, label := range []sheet.Text{
			{"along the bridge", "橋軸方向"}, {"vertical", "鉛直方向"}, {"across the bridge", "橋軸直角方向"},
			{"about the bridge's axis", "橋軸回り"}, {"about the vertical", "鉛直軸回り"}, {"about the transverse axis", "橋軸直角回り"},
		} {
			restraint := kind.Restraints[f]
			c.Decide(sheet.Text{string(restraint), restraintNames[restraint]}, "", label[0], label[1]).As(element.Freedom(f).String())
		}
		for _, m := range members[name] {
			member := c.structure.Model().Members[m]
			spring, _ := member.Element.(element.Spring)
			bearing, coupled := member.Element.(element.Bearing)
			if coupled {
				spring = bearing.Spring
			}
			for _, f := range element.Freedoms(c.structure.Model().Dimension) {
				found := headworks.Free
				if slices.Contains(spring.Rigid, f) {
					found = headworks.Held
				} else if spring.Laws[f] != nil || coupled && (f == element.UX || f == element.UZ) {
					found = headworks.Sprung
				}
				if want := kind.Restraints[f]; found != want {
					c.Warn(fmt.Sprintf("element %q has %v %s, where table 12.6-4 has %s for a bearing of type %s", member.Name, f, found, want,
						name),
						fmt.Sprintf("要素 %q の %v は%sだが、表12.6-4 の%sでは%sである", member.Name, f, restraintNames[found], bearingNames[name],
							restraintNames[want]))
				}
			}
		}
	}
	return nil
}
