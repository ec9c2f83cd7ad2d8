package report

import (
	"slices"
	"strings"

	"github.com/taishin-fem/taishin/internal/report/page"
	"github.com/taishin-fem/taishin/models"
)

// DefaultGroup is the defaults under one key, each written as "key = value".
type DefaultGroup struct {
	Key     string
	Entries []string
}

// GroupDefaults gathers defaults under the keys that hold them, down to a pier's.
func GroupDefaults(defaults []models.Default) []DefaultGroup {
	const deepest = 3
	var groups []DefaultGroup
	for _, d := range defaults {
		path := strings.Split(d.Key, ".")
		cut := min(len(path)-1, deepest)
		key := strings.Join(path[:cut], ".")
		at := slices.IndexFunc(groups, func(g DefaultGroup) bool { return g.Key == key })
		if at < 0 {
			at, groups = len(groups), append(groups, DefaultGroup{Key: key})
		}
		groups[at].Entries = append(groups[at].Entries, strings.Join(path[cut:], ".")+" = "+d.Value)
	}
	return groups
}

func (r *Report) defaultTable() []page.Block {
	t := page.Table{
		Caption: r.Say("What the bridge block assumed or worked out; the deck can override each", "bridge ブロックが設定した既定値（いずれも入力で変更できる）"),
		Head:    []string{r.Say("Under", "親キー"), r.Say("Keys and values", "キーと値")}, Left: 2,
	}
	for _, g := range GroupDefaults(r.deck.Defaults) {
		t.Rows = append(t.Rows, []string{g.Key, strings.Join(g.Entries, "; ")})
	}
	if t.Rows == nil {
		return nil
	}
	return []page.Block{t}
}
