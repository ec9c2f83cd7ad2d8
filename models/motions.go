package models

import (
	"fmt"
	"path/filepath"
	"strings"

	"github.com/taishin-fem/taishin/loadpattern"
)

// Motion is a deck's ground motion, in the deck's units.
type Motion struct {
	Name string
	// Source says where it comes from, and whether it is synthetic.
	Source string
	loadpattern.Motion
}

func (r *reader) readMotions(v value) {
	for _, e := range v.definitions("motion") {
		f := e.value.fields()
		m := &Motion{Name: e.name}
		scale := f.optional("scale").or(1, value.number)
		r.readRecord(f, m)
		f.done()
		m.Motion = m.Scaled(scale / r.deck.Units.Metres)
		if m.Acceleration != nil && m.Step > 0 && m.Peak() == 0 {
			e.value.warn("it is zero throughout, so it shakes nothing")
		}
		r.motions.define(e, m)
		r.deck.Motions = append(r.deck.Motions, m)
	}
}

func (r *reader) readRecord(f *fields, m *Motion) {
	before, file := r.failures, f.required("file")
	options := loadpattern.RecordOptions{
		Units: f.optional("units").text(), Step: f.optional("dt").positive(),
		Layout: []string{"", "series", "columns"}[1+f.optional("layout").choice("series", "columns")],
	}
	component := f.optional("component")
	path := filepath.FromSlash(strings.ReplaceAll(file.text(), `\`, "/"))
	if !file.present() || r.failures != before {
		return
	}
	if !filepath.IsAbs(path) {
		path = filepath.Join(r.folder, path)
	}
	record, err := loadpattern.ReadRecord(path, options)
	if !file.check(err) {
		return
	}
	if c, ok := chooseComponent(record, component, file); ok {
		m.Motion, m.Source = c.Motion, fmt.Sprintf("%s (%s, component %s)", file.text(), record.Format, c.Name)
	}
}

// chooseComponent takes a name or, failing that, a number from 1.
func chooseComponent(record loadpattern.Record, v, file value) (loadpattern.Component, bool) {
	var names []string
	for _, c := range record.Components {
		if v.says(keyword(c.Name)) {
			return c, true
		}
		names = append(names, c.Name)
	}
	n, _ := v.asNumber()
	switch {
	case n >= 1 && n <= float64(len(names)) && n == float64(int(n)):
		return record.Components[int(n)-1], true
	case v.present():
		v.choice(names...)
	case len(names) == 1:
		return record.Components[0], true
	default:
		file.fail("the file has several components; choose one with component: " + strings.Join(names, ", "))
	}
	return loadpattern.Component{}, false
}
