package models

import (
	"cmp"
	"fmt"
	"math"
	"slices"

	"go.yaml.in/yaml/v3"

	"github.com/taishin-fem/taishin/element"
	"github.com/taishin-fem/taishin/internal/suite/spec"
)

const (
	// suiteFormat is the newest format of a suite file that this package reads.
	suiteFormat = 1
	maxRuns     = 1_000_000
)

// Suite is a checked suite file: a deck to run over records, directions and
// parameters. It serves the taishin program, which alone can read its Spec.
type Suite struct {
	// Deck has the values that its own file gives.
	Deck *Deck
	Spec spec.Suite
	// Files are the suite's own file, the deck's files and the records.
	Files []File

	deckPath string
	deckText []byte
	motions  names[*Motion]
	// borrowed lists the deck's motions that serve as records.
	borrowed []*Motion
}

// suiteReader reads a suite file in the terms of its deck.
type suiteReader struct {
	*reader
	*Suite
}

// LoadSuite reads a suite file, its deck and its records. A record that cannot
// be used is no error: it is kept, with its fault.
func LoadSuite(path string) (*Suite, error) {
	data, err := readDeckFile(path)
	if err != nil {
		return nil, err
	}
	r := suiteReader{newReader(path, data), &Suite{}}
	if root := r.parse(data); root.present() {
		err = r.readSuite(root)
	}
	if err = cmp.Or(err, r.err()); err != nil {
		return nil, err
	}
	r.Files = r.deck.Files
	r.Spec.Warnings = slices.Concat(r.Deck.Warnings, r.warnings)
	return r.Suite, nil
}

// readSuite returns the deck's faults, and records its own.
func (r suiteReader) readSuite(root value) error {
	top := root.fields()
	if format := top.optional("format"); format.count() > suiteFormat {
		format.fail(fmt.Sprintf("this version of Taishin reads only suites of format %d; upgrade Taishin", suiteFormat))
		return nil
	}
	deck := top.optional("deck")
	if !deck.present() {
		root.fail("this is no suite file, since it names no deck; write one beside your deck, starting with deck: FILE")
		return nil
	}
	if err := r.readDeck(deck); err != nil || r.failures > 0 {
		return err
	}
	r.Spec.Title = cmp.Or(top.optional("title").text(), r.Deck.Title)
	r.readShaking(deck, top.optional("history"), top.optional("directions"))
	r.readSizes(top)
	r.readMeasures()
	r.readLimitStates(top.optional("limits"))
	r.readCollapse(top.optional("collapse"))
	parameters := r.readParameters(top.optional("sweep"), top.optional("random"))
	records := top.optional("records")
	if top.done(); r.failures > 0 {
		return nil // The records take long to read.
	}
	r.readRecords(records, root)
	runs := float64(r.Spec.Variants()) * float64(len(r.Spec.Records)*len(r.Spec.Directions)*max(len(r.Spec.Scales), len(r.Spec.Levels), 1))
	if runs > maxRuns {
		root.fail(fmt.Sprintf("it asks for %.4g runs, more than the limit of %d", runs, maxRuns))
	}
	if r.failures == 0 {
		r.tryParameters(parameters)
	}
	return nil
}

func (r suiteReader) readDeck(v value) error {
	if r.deckPath = r.file(v); r.failures > 0 {
		return nil
	}
	var err error
	if r.deckText, err = readDeckFile(r.deckPath); !v.check(err) {
		return nil
	}
	base, _, err := r.readWith(nil)
	if err != nil {
		return err
	}
	r.Deck, r.Suite.motions = base.deck, base.motions
	r.deck.Units, r.deck.Files = r.Deck.Units, append(r.deck.Files, r.Deck.Files...)
	r.model, r.spectra, r.analyses = base.model, base.spectra, base.analyses
	return nil
}

// readShaking reads the directions, and gives each the history that it follows.
func (r suiteReader) readShaking(deck, named, directions value) {
	histories := slices.DeleteFunc(slices.Clone(r.Deck.Analyses), func(a Analysis) bool { return a.Type != "history" })
	if named.present() {
		a, ok := r.analyses.find(named, "analysis")
		if ok && a.Type != "history" {
			named.fail(fmt.Sprintf("%q is a %s analysis, not a history", a.Name, a.Type))
		}
		histories = []Analysis{a}
	} else if len(histories) == 0 {
		deck.fail("the deck has no history, from which a suite takes its time step, damping and starting state; add one")
	}
	if r.failures > 0 {
		return
	}
	shakes := func(a Analysis, axis element.Freedom) bool { return a.Plan.(History).Motions[axis] != nil }
	list := []spec.Direction{{Name: "ux", X: 1}}
	if directions.present() {
		list = r.readHeadings(directions)
	} else if !shakes(histories[0], element.UX) && shakes(histories[0], element.UZ) {
		list[0] = spec.Direction{Name: "uz", Z: 1}
	}
	place := cmp.Or(named, directions, deck)
	for _, d := range list {
		nearest := element.UX
		if math.Abs(d.Z) > math.Abs(d.X)+1e-9 {
			nearest = element.UZ
		}
		if r.Deck.Structure.MovableMass(nearest) == 0 {
			place.fail(fmt.Sprintf("no mass of the deck can move in %v", nearest))
		}
		a := histories[max(slices.IndexFunc(histories, func(a Analysis) bool { return shakes(a, nearest) }), 0)]
		r.checkHistory(place, a)
		d.History = a.Name
		r.Spec.Directions = append(r.Spec.Directions, d)
	}
}

func (r suiteReader) readHeadings(v value) (list []spec.Direction) {
	for _, item := range v.list() {
		d := spec.Direction{Name: "ux", X: 1}
		switch degrees, isAngle := item.asNumber(); {
		case isAngle:
			// Rounding makes a right angle exact.
			sin, cos := math.Sincos(degrees * math.Pi / 180)
			d = spec.Direction{Name: fmt.Sprint(degrees), X: math.Round(cos*1e14) / 1e14, Z: math.Round(-sin*1e14) / 1e14}
		case item.says("uz"):
			d = spec.Direction{Name: "uz", Z: 1}
		case !item.says("ux"):
			item.expect("ux, uz or an angle in degrees (a vertical component goes with its record)")
			continue
		}
		if d.Z != 0 && r.model.Dimension == 2 {
			item.fail("a 2D model can be shaken only along ux, or at 180 degrees")
			continue
		}
		if slices.ContainsFunc(list, func(other spec.Direction) bool { return other.X == d.X && other.Z == d.Z }) {
			item.fail("this direction is given twice")
		}
		list = append(list, d)
	}
	return list
}

func (r suiteReader) checkHistory(place value, a Analysis) {
	if len(a.Plan.(History).Supports) > 0 {
		place.fail(fmt.Sprintf("history %q moves its supports separately, which a suite cannot; choose another with history: NAME", a.Name))
	}
	for _, before := range slices.Backward(r.Deck.Analyses) {
		if before.Name != a.After {
			continue
		}
		if a.After = before.After; before.Type == "history" || before.Type == "pushover" {
			place.fail(fmt.Sprintf("history %q comes after the %s %q, but a suite starts only from static loads; choose another with history: NAME",
				a.Name, before.Type, before.Name))
		}
	}
}

func (r suiteReader) readSizes(top *fields) {
	s := &r.Spec
	s.Intensity.Kind = spec.PGA
	if v := top.optional("intensity"); v.is(yaml.MappingNode) {
		f := v.fields()
		s.Intensity = spec.Intensity{Kind: spec.Sa, Period: f.required("sa").positive()}
		f.done()
	} else if v.says("sa") {
		v.fail("give the period too, as in {sa: 1.0}")
	} else if v.present() {
		s.Intensity.Kind = []spec.IntensityKind{spec.PGA, spec.PGV, spec.SI}[max(v.choice("pga", "pgv", "si"), 0)]
	}
	level, unit := value.positive, 1/r.deck.Units.Metres
	if s.Intensity.IsAcceleration() {
		level, unit = func(v value) float64 { return r.acceleration(v) / r.deck.Units.Metres }, r.deck.Units.Gravity()
	}
	switch which, v := top.oneOf("scales", "levels", "ida"); which {
	case 0:
		s.Scales = v.distinct(value.positive)
	case 1:
		s.Levels = v.distinct(level)
	case 2:
		f := v.fields()
		s.IDA = &spec.IDA{From: f.optional("from").or(0.1*unit, level), To: f.optional("to").or(10*unit, level)}
		s.IDA.Tolerance = f.optional("tolerance").or(0.02, func(v value) float64 {
			return v.numberThat("a ratio from 0.0001 to 0.5 (write 2% as 0.02)", func(n float64) bool { return n >= 1e-4 && n <= 0.5 })
		})
		s.IDA.Points = cmp.Or(f.optional("points").countUpTo(100), 8)
		if f.done(); s.IDA.From >= s.IDA.To && s.IDA.To > 0 {
			v.fail(fmt.Sprintf("from (%.4g) must be below to (%.4g)", s.IDA.From, s.IDA.To))
		}
	default:
		s.Scales = []float64{1}
	}
}

// distinct reads a list of numbers, none of which may count twice in the statistics.
func (v value) distinct(read func(value) float64) (numbers []float64) {
	for _, item := range v.list() {
		n := read(item)
		if n != 0 && slices.Contains(numbers, n) {
			item.fail(fmt.Sprintf("%g is given twice", n))
		}
		numbers = append(numbers, n)
	}
	return numbers
}
