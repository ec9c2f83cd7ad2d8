package shaking

import (
	"fmt"
	"slices"
	"strings"

	"github.com/taishin-fem/taishin/internal/input/syntax"
	"github.com/taishin-fem/taishin/loadpattern"
)

var withoutDashes = strings.NewReplacer("-", "", " ", "")

// spellings give what a component may be called, in the order in which they are tried.
var spellings = []func(c loadpattern.Component) string{
	func(c loadpattern.Component) string { return c.Name },
	func(c loadpattern.Component) string { return c.Direction },
	// In a workbook or an archive, the name is the sheet's or the file's and then its own.
	func(c loadpattern.Component) string { return c.Name[:max(strings.LastIndex(c.Name, ":"), 0)] },
	func(c loadpattern.Component) string { return c.Name[strings.LastIndex(c.Name, ":")+1:] },
}

// ChooseComponent takes a name, a direction, a provider's number of a channel or,
// failing those, a place in the file from 1.
func ChooseComponent(record loadpattern.Record, v, file syntax.Value) loadpattern.Component {
	all := record.Components
	if !v.Present() {
		if len(all) == 1 {
			return all[0]
		}
		file.Fail("the file has several components; choose one with component: " + listed(all))
		return loadpattern.Component{}
	}
	n, _ := v.AsNumber()
	isPlace := n >= 1 && n <= float64(len(all)) && n == float64(int(n))
	wanted := withoutDashes.Replace(syntax.Keyword(v.Node.Value))
	var found []loadpattern.Component
	for i, spelling := range spellings {
		for _, c := range all {
			if wanted != "" && wanted == withoutDashes.Replace(syntax.Keyword(spelling(c))) {
				found = append(found, c)
			}
		}
		if len(found) > 0 || i == 0 && isPlace {
			break
		}
	}
	for _, c := range all {
		if len(found) == 0 && n > 0 && float64(c.Channel) == n && !strings.Contains(c.Name, ":") {
			found = append(found, c)
		}
	}
	switch {
	case len(found) == 1:
		return found[0]
	case len(found) > 1 && slices.ContainsFunc(found, func(c loadpattern.Component) bool { return c.Name != found[0].Name }):
		v.Fail("this may be any of several components; choose one: " + listed(found))
	case len(found) > 1:
		v.Fail("several components have this name; give its number, from 1: " + listed(all))
	case isPlace:
		c := all[int(n)-1]
		if len(all) > 1 && c.Name == fmt.Sprint(c.Channel) {
			v.Warn(fmt.Sprintf("the file has no channel %g, so this is taken as a place in it: channel %d", n, c.Channel))
		}
		return c
	default:
		names := make([]string, len(all))
		for i, c := range all {
			names[i] = c.Name
		}
		v.Choice(names...)
	}
	return loadpattern.Component{}
}

func listed(components []loadpattern.Component) string {
	const most = 30
	var names []string
	for _, c := range components[:min(len(components), most)] {
		if strings.HasSuffix(c.Name, c.Direction) {
			names = append(names, c.Name)
		} else {
			names = append(names, c.Name+" ("+c.Direction+")")
		}
	}
	if len(components) > most {
		names = append(names, "and others, which taishin motion lists")
	}
	return strings.Join(names, ", ")
}
