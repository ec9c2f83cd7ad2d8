package models

import (
	"cmp"
	"fmt"
	"os"
	"path/filepath"
	"regexp"
	"slices"
	"strings"

	"go.yaml.in/yaml/v3"

	"github.com/taishin-fem/taishin/internal/suite/spec"
	"github.com/taishin-fem/taishin/loadpattern"
)

// verticalName matches what the providers call a vertical component.
var verticalName = regexp.MustCompile(`(?i)^(?:up|u-?d\d?|dwn|down|v|vert?|vertical|z|[bh][ghln]z|上下.*|鉛直.*)$`)

// selection says which of several components count.
type selection int

const (
	// horizontal passes over a vertical one, unless that was singled out.
	horizontal selection = iota
	everyComponent
)

func (r suiteReader) readRecords(v, root value) {
	if !v.present() {
		r.borrowRecords(root)
		return
	}
	for _, item := range v.oneOrMore() {
		for _, record := range r.readRecordItem(item) {
			if slices.ContainsFunc(r.Spec.Records, func(other spec.Record) bool { return other.Name == record.Name }) {
				item.fail(fmt.Sprintf("two records are called %q; leave one out, or give it a name", record.Name))
			}
			r.Spec.Records = append(r.Spec.Records, record)
		}
	}
	switch all := r.Spec.Records; {
	case r.failures > 0:
	case len(all) == 0:
		v.fail("there is no horizontal component among them")
	case !slices.ContainsFunc(all, func(record spec.Record) bool { return record.Fault == "" }):
		v.fail("no record can be used; " + all[0].Fault)
	}
}

// borrowRecords takes the motions with which the deck's histories shake it sideways.
func (r suiteReader) borrowRecords(root value) {
	for _, m := range r.Deck.Motions {
		if slices.ContainsFunc(r.Deck.Analyses, func(a Analysis) bool {
			plan, _ := a.Plan.(History)
			return plan.Motions[0] == m || plan.Motions[2] == m
		}) {
			r.Spec.Records = append(r.Spec.Records, r.borrow(m))
		}
	}
	if r.Spec.Records == nil {
		root.fail("it needs records")
	}
}

func (r suiteReader) borrow(m *Motion) spec.Record {
	r.borrowed = append(r.borrowed, m)
	return newRecord(m.Name, m, "")
}

func newRecord(name string, m *Motion, fault string) spec.Record {
	if fault == "" && m.Peak() == 0 {
		fault = "it is zero throughout"
	}
	return spec.Record{Name: name, Source: m.Source, Along: m.Motion, Fault: fault}
}

// readRecordItem reads a motion, with its name and the components that go with it.
func (r suiteReader) readRecordItem(v value) []spec.Record {
	if !v.is(yaml.MappingNode) {
		return r.readSource(v, nil, horizontal)
	}
	f := v.fields()
	name, across, vertical := f.optional("name"), f.optional("across"), f.optional("vertical")
	records := r.readSource(v, f, horizontal)
	if own := cmp.Or(name, across, vertical); len(records) != 1 {
		if len(records) > 1 {
			own.fail(fmt.Sprintf("this goes with one record, but there are %d; give one file, and its component", len(records)))
		}
		return records
	}
	record := &records[0]
	record.Name = cmp.Or(name.text(), record.Name)
	if r.model.Dimension == 2 {
		across.fail("a 2D model cannot be shaken across")
	}
	record.Across, record.Vertical = r.readCompanion(across, "across", record), r.readCompanion(vertical, "vertical", record)
	return records
}

func (r suiteReader) readCompanion(v value, role string, of *spec.Record) loadpattern.Motion {
	if !v.present() {
		return loadpattern.Motion{}
	}
	found := r.readSource(v, nil, everyComponent)
	if len(found) > 1 {
		v.fail(fmt.Sprintf("expected one motion, found %d; give one file, and its component", len(found)))
	}
	if len(found) != 1 {
		return loadpattern.Motion{}
	}
	of.Source, of.Fault = of.Source+"; "+role+": "+found[0].Source, cmp.Or(of.Fault, found[0].Fault)
	return found[0].Along
}

// readSource reads the name of a deck's motion, a path, or a motion's keys. It
// is given the fields if some have been read already.
func (r suiteReader) readSource(v value, f *fields, take selection) (records []spec.Record) {
	if m, ok := r.Suite.motions.lookup(v); ok {
		return []spec.Record{r.borrow(m)}
	}
	if v.is(yaml.ScalarNode) && !v.isEmpty() {
		v = v.standingFor("file", v.node.Value)
	}
	if f == nil {
		f = v.fields()
	}
	p, sound := r.readRecipe(f)
	if !sound {
		return nil
	}
	if p.path == "" {
		m := &Motion{}
		r.makeMotion(p, m)
		return []spec.Record{newRecord(fmt.Sprintf("seed %.0f", p.seed), m, "")}
	}
	paths, several := listFiles(p.file, p.path)
	for _, path := range paths {
		one := p
		if one.path = path; several {
			one.file.node = &yaml.Node{Kind: yaml.ScalarNode, Value: filepath.Base(path), Line: v.node.Line}
		}
		records = append(records, r.readChannels(one, several, take)...)
	}
	return records
}

// listFiles returns the files that a path means, and whether it is a folder or a pattern.
func listFiles(v value, path string) (paths []string, several bool) {
	folder, pattern := filepath.Split(path)
	if info, err := os.Stat(path); err == nil && info.IsDir() {
		folder, pattern = path, "*"
	} else if !strings.Contains(pattern, "*") {
		return []string{path}, false
	}
	entries, err := os.ReadDir(cmp.Or(folder, "."))
	for _, e := range entries {
		if !e.IsDir() && !strings.HasPrefix(e.Name(), ".") && matches(strings.Split(pattern, "*"), e.Name()) {
			paths = append(paths, filepath.Join(folder, e.Name()))
		}
	}
	if v.check(err) && paths == nil {
		v.fail("there are no files in " + path)
	}
	return paths, true
}

// readChannels gives a record for each of a file's components, or for the one
// that is asked for.
func (r suiteReader) readChannels(p recipe, oneOfSeveral bool, take selection) (records []spec.Record) {
	name := filepath.Base(p.path)
	var file loadpattern.Record
	fault := r.setAside(p, func() {
		var ok bool
		if file, ok = r.readRecord(p); ok && p.component.present() {
			file.Components = []loadpattern.Component{chooseComponent(file, p.component, p.file)}
		}
	})
	if fault != "" {
		return []spec.Record{{Name: name, Source: p.file.text(), Fault: fault}}
	}
	several := len(file.Components) > 1
	for i, c := range file.Components {
		label, m := name, &Motion{}
		if slices.ContainsFunc(file.Components[:i], func(other loadpattern.Component) bool { return other.Name == c.Name }) {
			label += fmt.Sprintf(" %s (%d)", c.Name, i+1)
		} else if several || p.component.present() {
			label += " " + c.Name
		}
		if take == horizontal && (several || oneOfSeveral) && !p.component.present() && verticalName.MatchString(c.Name) {
			p.whole.warn(label + " is a vertical component, and is left out")
			continue
		}
		fault := r.setAside(p, func() { r.process(p, file.Format, c, m) })
		records = append(records, newRecord(label, m, fault))
	}
	return records
}

// setAside returns the first fault that the work finds, in place of recording it.
// The text does not depend on where the suite was started from.
func (r suiteReader) setAside(p recipe, work func()) (fault string) {
	faults, failures := len(r.faults), r.failures
	if work(); len(r.faults) > faults {
		fault = strings.TrimPrefix(r.faults[faults].message, p.file.prefix())
	}
	r.faults, r.failures = r.faults[:faults], failures
	return strings.ReplaceAll(fault, p.path, filepath.Base(p.path))
}
