// Package job writes the analyses that a bridge block runs by itself: dead load,
// modes, pushovers, histories, their comparison and the verification.
package job

import (
	"cmp"
	"math"
	"slices"
	"strings"

	"github.com/taishin-fem/taishin/fem"
	"github.com/taishin-fem/taishin/internal/bridge"
	"github.com/taishin-fem/taishin/internal/bridge/named"
	"github.com/taishin-fem/taishin/internal/input/plain"
	"github.com/taishin-fem/taishin/internal/input/syntax"
)

const (
	// surveyedModes is how many the job looks at to choose its own.
	surveyedModes = 30
	// massWanted is the share of the mass at which the list of modes may end.
	massWanted = 0.9
)

// Deck is what the job needs of the deck that has been read so far.
type Deck struct {
	Structure named.Structure
	// MotionSteps are the time steps of its motions.
	MotionSteps []float64
	// ModeCount reads a number of modes.
	ModeCount func(syntax.Value) int
	// CheckOnly is set if the deck will be neither run nor printed.
	CheckOnly bool
}

// writer adds the analyses in one direction.
type writer struct {
	*bridge.Model
	deck  Deck
	doc   *syntax.Document
	keys  *syntax.Fields
	modes []fem.Mode
	plane bridge.Plane
}

// Write adds the analyses and the outputs to a bridge's model. It returns nil after a fault in that.
func Write(m *bridge.Model, deck Deck) *Job {
	block := m.Bridge.Block
	w := writer{Model: m, deck: deck, doc: block.Doc, keys: block.Part("job")}
	m.Line = cmp.Or(w.keys.Node, block.Node).Line
	planes := w.readPlanes()
	var err error
	w.modes, err = deck.survey()
	if !block.Check(err) {
		return nil
	}
	defer w.withdrawDefaults(len(w.doc.Defaults))
	count := w.doc.Assume(w.keys, "modes", float64(w.enoughModes(planes)), func(v syntax.Value) float64 {
		return float64(deck.ModeCount(v))
	})
	m.Add("analyses", "dead", plain.Of("static").Word("load", "dead"))
	m.Add("analyses", "modes", plain.Of("modal").Word("after", "dead").Number("count", count))
	for _, plane := range planes {
		w.plane = plane
		w.addPushovers()
		w.addHistories()
	}
	w.addLoopOutputs()
	w.keys.Done()
	return &Job{
		Model: m, Planes: planes, Modes: w.modes, HasOwnDamping: w.keys.Optional("damping").Present(),
		Accepted: readAcceptances(block.Optional("accept")),
	}
}

func (w writer) readPlanes() []bridge.Plane {
	planes, v := w.Bridge.Planes(), w.keys.Optional("direction")
	if !v.Present() {
		return planes
	}
	if v.Says("uz") && len(planes) == 1 {
		v.Fail("uz cannot be used here; a 2D model moves only along ux")
		return planes
	}
	return []bridge.Plane{bridge.Plane(max(v.Choice("ux", "uz"), 0))}
}

// suffix tells a direction's analyses and outputs from those of the other.
func suffix(dimension int, plane bridge.Plane) string {
	if dimension == 2 {
		return ""
	}
	return "-" + strings.TrimPrefix(plane.Sway(), "u")
}

func (w writer) suffix() string { return suffix(w.Dimension, w.plane) }

func (w writer) enoughModes(planes []bridge.Plane) int {
	count := min(4, len(w.modes))
	for _, plane := range planes {
		f, n := plane.Translation(), 0
		wanted := massWanted * w.deck.Structure.MovableMass(f)
		for mass := 0.0; n < len(w.modes) && mass < wanted; n++ {
			mass += w.modes[n].Participation[f] * w.modes[n].Participation[f]
		}
		count = max(count, n)
	}
	return count
}

func (w writer) participation(mode fem.Mode) float64 {
	return math.Abs(mode.Participation[w.plane.Translation()])
}

// byMass returns the modes' indices, the largest effective mass first.
func (w writer) byMass() []int {
	order := make([]int, len(w.modes))
	for i := range order {
		order[i] = i
	}
	slices.SortStableFunc(order, func(a, b int) int { return cmp.Compare(w.participation(w.modes[b]), w.participation(w.modes[a])) })
	return order
}

// setting reads a key of the job, or notes its default for this direction.
func (w writer) setting(key string, fallback plain.Tree) plain.Tree {
	if v := w.keys.Optional(key); v.Present() {
		return v.Copy()
	}
	remark := ""
	if w.Dimension == 3 {
		remark = " in " + w.plane.Sway()
	}
	w.doc.Note(w.keys, key, fallback.String()+remark)
	return fallback
}

// number is setting for a number.
func (w writer) number(key string, fallback float64, read func(syntax.Value) float64) float64 {
	if v := w.keys.Optional(key); v.Present() {
		return read(v)
	}
	w.setting(key, plain.Number(syntax.Rounded(fallback)))
	return syntax.Rounded(fallback)
}
