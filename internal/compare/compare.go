package compare

import (
	"context"
	"math"
	"slices"

	"github.com/taishin-fem/taishin/element"
	"github.com/taishin-fem/taishin/fem"
	"github.com/taishin-fem/taishin/internal/compare/target"
	"github.com/taishin-fem/taishin/internal/results"
	"github.com/taishin-fem/taishin/internal/sheet"
	"github.com/taishin-fem/taishin/loadpattern"
	"github.com/taishin-fem/taishin/models"
)

// Input is what a comparison works on.
type Input struct {
	Plan      models.Compare
	Gauges    *Gauges
	Pushovers []Pushover
	// Histories are those of the plan that ran to their end.
	Histories []History
	// Plain selects the reference solver.
	Plain bool
}

// Pushover is a finished pushover. The comparison pushes again with its load, both ways.
type Pushover struct {
	*Trace
	Load     fem.Load
	From     *fem.State
	Envelope *results.Envelope
}

// History is a finished time history, whose trace has watched the comparison's gauges.
type History struct {
	*Trace
	// Motion is the one in the direction of the pushovers, as far as it was run.
	Motion   loadpattern.Motion
	Damping  fem.Damping
	Envelope *results.Envelope
}

// Comparison is pushovers beside histories and design spectra.
type Comparison struct {
	*rig
	plan      models.Compare
	pushovers []Pushover
	histories []History
	// motions goes with histories.
	motions, spectra []*quake
	// travel is how far the structure moves in the first stretch of a push.
	travel float64
	modes  []mode
	// patterns starts with those of the pushovers.
	patterns []pattern
	aims     map[aimKey]aim

	// pairs is by history, then by pushover.
	pairs [][]pair
	// answer is nil without a history.
	answer  *answer
	designs []design
	// Warnings say what could not be compared, Notes which pattern gave no answer, and Legend what the further patterns are.
	Warnings, Notes, Legend []sheet.Text
}

// pair is a history beside a pushover.
type pair struct {
	history  History
	pushover Pushover
	sides
	// hinges is in the history's order, then in the pushover's.
	hinges []hinge
	// atPeak is the push's reading at the history's peak, and static its envelope out to the
	// history's peak on each side. They are empty if it cannot get there.
	atPeak []float64
	static envelope
	estimates
}

// New makes the comparison. Its only error is that of ctx.
func New(ctx context.Context, in Input) (*Comparison, error) {
	c := &Comparison{rig: newRig(ctx, in, in.Pushovers[0].From), plan: in.Plan, pushovers: in.Pushovers, histories: in.Histories,
		aims: map[aimKey]aim{}}
	for _, h := range c.histories {
		c.motions = append(c.motions, &quake{
			name: h.Name, Demand: target.OfMotion(h.Motion), ground: h.Motion.Peak(), massDamping: h.Damping.Mass,
			damping: func(shape []float64, period float64) float64 {
				return max(c.structure.DampingRatio(h.Damping, shape, period), 0)
			},
		})
		c.travel = max(c.travel, h.travel(h.Envelope))
	}
	if c.plan.Patterns != nil || c.plan.Spectra != nil {
		c.findModes()
	}
	c.addSpectra()
	c.noteDampers()
	for _, q := range slices.Concat(c.motions, c.spectra) {
		c.peak = max(c.peak, q.Peak)
	}
	for _, p := range c.pushovers {
		c.travel = max(c.travel, p.travel(p.Envelope))
	}
	for _, p := range c.pushovers {
		own := newRig(ctx, in, p.From)
		own.peak = c.peak
		c.patterns = append(c.patterns, c.single(p.Name, own.pushBothWays(p.Name, p.Load, c.travel, nil)))
	}
	for n := range c.histories {
		var row []pair
		for k := range c.pushovers {
			row = append(row, c.newPair(n, k))
		}
		c.pairs = append(c.pairs, row)
	}
	c.addPatterns()
	if c.histories != nil {
		c.answer = c.newAnswer()
	}
	for _, q := range c.spectra {
		c.designs = append(c.designs, c.newDesign(q))
	}
	return c, ctx.Err()
}

func (c *Comparison) noteDampers() {
	for _, m := range c.structure.Model().Members {
		spring, _ := m.Element.(element.Spring)
		for _, law := range spring.Laws {
			if law.Traits().Viscous {
				c.warn("a damper such as %q takes no force in a push, and the targets leave out its damping",
					"%q などのダンパーは静的解析では力を負担せず、目標変位にもその減衰を考慮していない", m.Name)
				return
			}
		}
	}
}

// travel is a little more than the largest movement of a run.
func (t *Trace) travel(e *results.Envelope) float64 {
	const margin = 1.1
	return margin * largestMovement(t.structure, func(q fem.Quantity) float64 {
		low, high := e.Range(q)
		return max(high-t.start[q], t.start[q]-low)
	})
}

func largestMovement(s *fem.Structure, moved func(fem.Quantity) float64) (largest float64) {
	for node := range s.Model().Nodes {
		for f := range element.Freedom(s.Model().Dimension) {
			largest = max(largest, math.Abs(moved(s.Displacement(node, f))))
		}
	}
	return largest
}

func (c *Comparison) newPair(history, pushover int) pair {
	h, p := c.histories[history], c.pushovers[pushover]
	made := pair{history: h, pushover: p, sides: c.patterns[pushover].pushes[0]}
	if h.Peak.Displacement == 0 {
		c.warn("%q does not move the control, so no pushover can be set beside it", "%q では着目点が動かないため、比較できない", h.Name)
	} else if !made.pushToPeaks(c.rig) {
		c.warn("%q cannot take the control to the peak of every history, so their forces are not all compared",
			"%q は一部の動的解析の最大応答変位まで載荷できないため、その断面力を比較していない", p.Name)
	}
	made.estimates = c.newEstimates(made.sides, c.motions[history])
	made.matchHinges()
	return made
}

// pushToPeaks reports whether the push gets to the history's peak.
func (p *pair) pushToPeaks(r *rig) bool {
	peak := p.history.Peak.Displacement
	at, found := p.towards(peak).atControl(peak)
	if !found {
		return false
	}
	p.atPeak, p.static = at.reading(), newEnvelope(r.atRest)
	for _, moved := range []float64{p.history.seen.low[r.control], p.history.seen.high[r.control]} {
		if at, found := p.towards(moved).atControl(moved); found && moved != 0 {
			at.widen(p.static)
		}
	}
	return true
}

// warn says a thing once.
func (c *Comparison) warn(english, japanese string, values ...any) {
	if text := sheet.Textf(english, japanese, values...); !slices.Contains(c.Warnings, text) {
		c.Warnings = append(c.Warnings, text)
	}
}

// Tables returns the results: those for the summary, and the long ones.
func (c *Comparison) Tables() (short, long []results.Table) {
	var traces []*Trace
	for _, h := range c.histories {
		traces = append(traces, h.Trace)
	}
	for _, p := range c.pushovers {
		traces = append(traces, p.Trace)
	}
	if c.answer != nil {
		short = []results.Table{
			c.answer.table(), EventTable(traces...), c.table("hinges", hingeColumns, c.hingeRows),
			c.table("piers", pierColumns, c.pierRows), c.table("estimates", estimateColumns, c.estimateRows),
		}
		long = []results.Table{CurveTable("curves", traces...)}
	}
	if c.designs != nil {
		short = append(short, c.targetTable())
	}
	return short, append(long, c.demandTable(), c.capacityTable())
}

// table puts the names of each pair before its rows.
func (c *Comparison) table(name string, columns []string, rowsOf func(pair) [][]results.Cell) results.Table {
	var rows [][]results.Cell
	for _, p := range slices.Concat(c.pairs...) {
		for _, row := range rowsOf(p) {
			rows = append(rows, append([]results.Cell{results.Text(p.history.Name), results.Text(p.pushover.Name)}, row...))
		}
	}
	return results.NewTable(name, append([]string{"history", "pushover"}, columns...), rows)
}

// capacityTable lists every push that the comparison made.
func (c *Comparison) capacityTable() results.Table {
	var rows [][]results.Cell
	listed := map[*curve]bool{}
	for _, p := range c.patterns {
		for _, both := range p.pushes {
			for _, push := range both {
				if listed[push] {
					continue
				}
				listed[push] = true
				for i, point := range push.Curve {
					row := []results.Cell{results.Text(push.Name), sideCell(push.way < 0)}
					rows = append(rows, results.Numbers(row, point.Displacement, point.BaseShear, push.capacity[i].D, push.capacity[i].A))
				}
			}
		}
	}
	return results.NewTable("capacity", []string{"pattern", "side", "displacement", "base_shear", "sd", "sa"}, rows)
}
