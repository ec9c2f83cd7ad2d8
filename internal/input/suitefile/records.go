package suitefile

import (
	"cmp"
	"fmt"
	"os"
	"path/filepath"
	"regexp"
	"slices"
	"strings"

	"go.yaml.in/yaml/v3"

	"github.com/taishin-fem/taishin/element"
	"github.com/taishin-fem/taishin/internal/input/shaking"
	"github.com/taishin-fem/taishin/internal/input/syntax"
	"github.com/taishin-fem/taishin/internal/suite/spec"
	"github.com/taishin-fem/taishin/loadpattern"
	"github.com/taishin-fem/taishin/loadpattern/text"
)

// verticalName matches what the providers call a vertical component.
var verticalName = regexp.MustCompile(`(?i)^(?:up|u-?d\d?|dwn|down|v|vert?|vertical|z|[bhe][ghln]z|上下.*|鉛直.*|竖.*|垂直.*)$`)

// selection says which of several components count.
type selection int

const (
	// horizontal passes over a vertical one, unless that was singled out.
	horizontal selection = iota
	everyComponent
)

func (r *reader) readRecords(v, root syntax.Value) {
	if !v.Present() {
		r.borrowRecords(root)
		return
	}
	for _, item := range v.OneOrMore() {
		for _, record := range r.readRecordItem(item) {
			if slices.ContainsFunc(r.Spec.Records, func(other spec.Record) bool { return other.Name == record.Name }) {
				item.Fail(fmt.Sprintf("two records are called %q; leave one out, or give it a name", record.Name))
			}
			r.Spec.Records = append(r.Spec.Records, record)
		}
	}
	switch all := r.Spec.Records; {
	case r.Failures > 0:
	case len(all) == 0:
		v.Fail("there is no horizontal component among them")
	case !slices.ContainsFunc(all, func(record spec.Record) bool { return record.Fault == "" }):
		v.Fail("no record can be used; " + all[0].Fault)
	}
}

// borrowRecords takes the motions with which the deck's histories shake it sideways.
func (r *reader) borrowRecords(root syntax.Value) {
	for _, m := range r.deck.Motions.Items {
		if slices.ContainsFunc(r.deck.Analyses.Items, func(a Analysis) bool {
			return a.Motions[element.UX] == m.Name || a.Motions[element.UZ] == m.Name
		}) {
			r.Spec.Records = append(r.Spec.Records, r.borrow(m))
		}
	}
	if r.Spec.Records == nil {
		root.Fail("it needs records")
	}
}

func (r *reader) borrow(m *shaking.Motion) spec.Record {
	r.Borrowed = append(r.Borrowed, m)
	return newRecord(m.Name, m, "")
}

func newRecord(name string, m *shaking.Motion, fault string) spec.Record {
	if fault == "" && m.Peak() == 0 {
		fault = "it is zero throughout"
	}
	return spec.Record{Name: name, Source: m.Source, Along: m.Motion, Fault: fault}
}

// readRecordItem reads a motion, with its name and the components that go with it.
func (r *reader) readRecordItem(v syntax.Value) []spec.Record {
	if !v.Is(yaml.MappingNode) {
		return r.readSource(v, nil, horizontal)
	}
	f := v.Fields()
	name, across, vertical := f.Optional("name"), f.Optional("across"), f.Optional("vertical")
	records := r.readSource(v, f, horizontal)
	if own := cmp.Or(name, across, vertical); len(records) != 1 {
		if len(records) > 1 {
			own.Fail(fmt.Sprintf("this goes with one record, but there are %d; give one file, and its component", len(records)))
		}
		return records
	}
	record := &records[0]
	record.Name = cmp.Or(name.Text(), record.Name)
	if r.deck.Dimension == 2 {
		across.Fail("a 2D model cannot be shaken across")
	}
	record.Across, record.Vertical = r.readCompanion(across, "across", record), r.readCompanion(vertical, "vertical", record)
	return records
}

func (r *reader) readCompanion(v syntax.Value, role string, of *spec.Record) loadpattern.Motion {
	if !v.Present() {
		return loadpattern.Motion{}
	}
	found := r.readSource(v, nil, everyComponent)
	if len(found) > 1 {
		v.Fail(fmt.Sprintf("expected one motion, found %d; give one file, and its component", len(found)))
	}
	if len(found) != 1 {
		return loadpattern.Motion{}
	}
	of.Source, of.Fault = of.Source+"; "+role+": "+found[0].Source, cmp.Or(of.Fault, found[0].Fault)
	return found[0].Along
}

// readSource reads the name of a deck's motion, a path, or a motion's keys. It
// is given the fields if some have been read already.
func (r *reader) readSource(v syntax.Value, f *syntax.Fields, take selection) (records []spec.Record) {
	if m, ok := r.deck.Motions.Lookup(v); ok {
		return []spec.Record{r.borrow(m)}
	}
	if v.Is(yaml.ScalarNode) && !v.IsEmpty() {
		v = v.StandingFor("file", v.Node.Value)
	}
	if f == nil {
		f = v.Fields()
	}
	p, sound := r.shaking.ReadRecipe(f)
	if !sound {
		return nil
	}
	if p.Path == "" {
		m := &shaking.Motion{}
		r.shaking.Make(p, m)
		return []spec.Record{newRecord(fmt.Sprintf("seed %.0f", p.Seed), m, "")}
	}
	paths, several := listFiles(p.File, p.Path)
	for _, path := range paths {
		one := p
		one.Path = path
		if several {
			one.File.Node = &yaml.Node{Kind: yaml.ScalarNode, Value: filepath.Base(path), Line: v.Node.Line}
		}
		records = append(records, r.readChannels(one, several, take)...)
	}
	return records
}

// listFiles returns the files that a path means, and whether it is a folder or a pattern.
func listFiles(v syntax.Value, path string) (paths []string, several bool) {
	folder, pattern := filepath.Split(path)
	if info, err := os.Stat(path); err == nil && info.IsDir() {
		folder, pattern = path, "*"
	} else if !strings.Contains(pattern, "*") {
		return []string{path}, false
	}
	var folders []string
	entries, err := os.ReadDir(cmp.Or(folder, "."))
	for _, e := range entries {
		if text.IsClutter(e.Name()) || !syntax.Matches(strings.Split(pattern, "*"), e.Name()) {
			continue
		}
		// A link may lead to a folder.
		if info, err := os.Stat(filepath.Join(folder, e.Name())); err != nil || !info.IsDir() {
			paths = append(paths, filepath.Join(folder, e.Name()))
		} else if pattern == "*" && e.Name() != "__MACOSX" {
			folders = append(folders, e.Name())
		}
	}
	if folders != nil && paths != nil {
		v.Warn(fmt.Sprintf("the folders in %s are not searched: %.200s; list those that hold records",
			v.Text(), strings.Join(folders, ", ")))
	}
	if v.Check(err) && paths == nil {
		v.Fail("there are no files in " + path)
	}
	return paths, true
}

// readChannels gives a record for each of a file's components, or for the one
// that is asked for.
func (r *reader) readChannels(p shaking.Recipe, oneOfSeveral bool, take selection) (records []spec.Record) {
	name := filepath.Base(p.Path)
	var file loadpattern.Record
	fault := setAside(p, func() {
		var ok bool
		file, ok = r.shaking.ReadRecord(p)
		if ok && p.Component.Present() {
			file.Components = []loadpattern.Component{shaking.ChooseComponent(file, p.Component, p.File)}
		}
	})
	if fault != "" {
		return []spec.Record{{Name: name, Source: p.File.Text(), Fault: fault}}
	}
	several := len(file.Components) > 1
	for i, c := range file.Components {
		label, m := name, &shaking.Motion{}
		if slices.ContainsFunc(file.Components[:i], func(other loadpattern.Component) bool { return other.Name == c.Name }) {
			label += fmt.Sprintf(" %s (%d)", c.Name, i+1)
		} else if several || p.Component.Present() {
			label += " " + c.Name
		}
		vertical := verticalName.MatchString(cmp.Or(c.Direction, c.Name))
		if take == horizontal && (several || oneOfSeveral) && !p.Component.Present() && vertical {
			p.Whole.Warn(label + " is a vertical component, and is left out")
			continue
		}
		fault := setAside(p, func() { r.shaking.Process(p, file.Format, c, m) })
		records = append(records, newRecord(label, m, fault))
	}
	return records
}

// setAside returns the first fault that the work finds, in place of recording it.
// The text does not depend on where the suite was started from.
func setAside(p shaking.Recipe, work func()) (fault string) {
	return strings.ReplaceAll(p.File.SetAside(work), p.Path, filepath.Base(p.Path))
}
