package models

import (
	"fmt"
	"regexp"
	"slices"
	"strings"

	"github.com/taishin-fem/taishin/element"
	"github.com/taishin-fem/taishin/fem"
)

// Analysis is an entry of a deck's analyses.
type Analysis struct {
	// Name is safe as the name of a folder.
	Name string
	// Type is as the deck writes it, such as "pushover".
	Type string
	// After names the analysis in whose last state this one starts; "" for the
	// unloaded structure.
	After string
	Plan  Plan
}

// Plan is what an analysis is to do. Each type of analysis has its own.
type Plan interface {
	isPlan()
}

type plan struct{}

func (plan) isPlan() {}

// Static adds a load.
type Static struct {
	plan
	Load  fem.Load
	Steps int
}

// Modal finds the lowest modes.
type Modal struct {
	plan
	Count int
}

// Spectrum combines the lowest modes' responses to a spectrum.
type Spectrum struct {
	plan
	Direction element.Freedom
	Count     int
	Spectrum  *DesignSpectrum
	Damping   float64
}

var analysisKinds = []kind[Plan]{
	{"static", func(r *reader, f *fields) Plan {
		return Static{Load: r.load(f.required("load")), Steps: max(f.optional("steps").countUpTo(maxSteps), 1)}
	}},
	{"modal", func(r *reader, f *fields) Plan { return Modal{Count: r.modeCount(f.required("count"))} }},
	{"pushover", (*reader).readPushover},
	{"history", (*reader).readHistory},
	{"spectrum", (*reader).readSpectrum},
	{"compare", (*reader).readCompare},
	{"law", (*reader).readLawTest},
	{"section", (*reader).readSectionAnalysis},
	{"response-spectra", (*reader).readResponseSpectra},
}

// withState lists the types of analysis that start from a state of the structure, and end in one.
var withState = []string{"static", "modal", "pushover", "history", "spectrum"}

func (r *reader) readAnalyses(v value) {
	entries, folders := v.definitions("analysis"), map[string]string{}
	if len(entries) == 0 && v.present() && len(v.node.Content) == 0 && v.node.Value == "" {
		v.fail("it needs at least one analysis")
	}
	for i, e := range entries {
		r.checkFolderName(e, folders)
		r.later = entries[i:]
		f := e.value.fields()
		a, after := Analysis{Name: e.name}, f.optional("after")
		before := r.earlier(after)
		a.After = before.Name
		var sound bool
		if a.Plan, sound = readKind(r, f, slices.Concat(analysisKinds, designKinds())); sound {
			a.Type = keyword(f.optional("type").text())
		}
		switch stateless := func(kind string) bool { return kind != "" && !slices.Contains(withState, kind) }; {
		case stateless(a.Type):
			after.fail("a " + a.Type + " analysis starts from no state; leave this out")
		case stateless(before.Type):
			after.fail("a " + before.Type + " analysis ends in no state; name another")
		case r.bare && a.Type != "":
			e.value.fail("a " + a.Type + " analysis needs a structure; give the deck dimension, nodes and elements")
		}
		r.analyses.define(e, a)
		r.deck.Analyses = append(r.deck.Analyses, a)
	}
}

// earlier reads the name of an analysis above the one being read.
func (r *reader) earlier(v value) Analysis {
	if v.present() && slices.ContainsFunc(r.later, func(e entry) bool { return e.name == v.node.Value }) {
		v.fail(fmt.Sprintf("%q does not come before this analysis; analyses run in the order written", v.node.Value))
		return Analysis{}
	}
	a, _ := r.analyses.find(v, "earlier analysis")
	return a
}

// unsafeFolder matches what some system cannot have as a folder, or would put
// elsewhere, and the files that a run keeps beside the folders.
var unsafeFolder = regexp.MustCompile(`(?i)[/\\:*?"<>|\x00-\x1f]|^[. ]|[. ]$|^(?:con|prn|aux|nul|com\d|lpt\d)(?:\.|$)|^(?:summary\.json|report\.html)$`)

func (r *reader) checkFolderName(e entry, folders map[string]string) {
	if unsafeFolder.MatchString(e.name) || len(e.name) > 200 {
		e.key.fail(fmt.Sprintf(`%.60q cannot name a result folder; avoid / \ : * ? " < > |, a dot or space at either end, `+
			"more than 200 bytes, and reserved names such as con or summary.json", e.name))
	}
	if other, taken := folders[strings.ToLower(e.name)]; taken {
		e.key.fail(fmt.Sprintf("%q and %q would share a result folder on Windows and macOS; rename one", other, e.name))
	}
	folders[strings.ToLower(e.name)] = e.name
}

// needMass refuses a direction in which no mass can move.
func (r *reader) needMass(v value, direction element.Freedom) {
	if s := r.deck.Structure; s != nil && s.MovableMass(direction) == 0 {
		v.fail(fmt.Sprintf("no mass can move in %v; give the model weights or masses", direction))
	}
}

func (r *reader) readSpectrum(f *fields) Plan {
	direction := f.required("direction")
	p := Spectrum{Direction: r.direction(direction), Count: r.modeCount(f.required("count")), Damping: f.required("damping").ratio()}
	r.needMass(direction, p.Direction)
	p.Spectrum = r.spectrum(f.required("spectrum"))
	return p
}
