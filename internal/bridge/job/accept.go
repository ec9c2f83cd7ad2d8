package job

import (
	"slices"
	"strings"

	"github.com/taishin-fem/taishin/internal/code/jra"
	"github.com/taishin-fem/taishin/internal/demand"
	"github.com/taishin-fem/taishin/internal/input/syntax"
	"github.com/taishin-fem/taishin/loadpattern/text"
)

// Acceptance answers for unchecked rows of the verdict. A field that is empty stands for any.
type Acceptance struct {
	Support   string
	Part      demand.Part
	Direction demand.Direction
	Motion    jra.Motion
	Check     string
	Reason    string
	Line      int
}

func readAcceptances(v syntax.Value) (list []Acceptance) {
	var parts []string
	for _, part := range demand.Parts {
		parts = append(parts, string(part))
	}
	for _, item := range v.OneOrMore() {
		f := item.Fields()
		reason := f.Required("reason")
		list = append(list, Acceptance{
			Support:   f.Optional("support").Text(),
			Part:      demand.Part(f.Required("part").Word(parts...)),
			Direction: demand.Direction(f.Optional("direction").Word("along", "across", "both")),
			Motion:    jra.Motion(f.Optional("motion").Word("level-1", "type-1", "type-2")),
			Check:     f.Required("check").Text(),
			Reason:    strings.TrimSpace(reason.Text()),
			Line:      item.Node.Line,
		})
		if list[len(list)-1].Reason == "" {
			reason.Fail("say where or how the row has been checked")
		}
		f.Done()
	}
	return list
}

// Covers reports whether it names a row.
func (a Acceptance) Covers(t demand.Title, motion jra.Motion) bool {
	isCheck := func(name string) bool { return syntax.Keyword(name) == syntax.Keyword(a.Check) }
	return a.Part == t.Part && slices.ContainsFunc(t.Check[:], isCheck) &&
		(a.Support == "" || text.Fold(a.Support) == text.Fold(t.Support)) &&
		(a.Direction == "" || a.Direction == t.Direction) &&
		(a.Motion == "" || a.Motion == motion)
}
