package compare

import (
	"math"
	"slices"

	"gonum.org/v1/gonum/floats"
	"gonum.org/v1/gonum/spatial/r3"

	"github.com/taishin-fem/taishin/internal/results"
)

const (
	// significant is the share of the largest of its quantity below which a gauge is not judged. A small pier or bearing
	// is weak too, so down to the share slight its own largest force may not be understated.
	significant, slight = 0.2, 0.005
	// overstating counts for this share of understating, which is the unsafe side.
	overstating = 0.5
	// nearlyTogether is how close, as a share of the displacement, two hinges may yield in either order.
	nearlyTogether = 0.05
)

// judged lists the quantities of the answer. All but the last decide whether a pushover can stand in.
var judged = []quantity{displacement, hingeOrder, pierShear, bearingForce, foundationForce}

// answer is how far each pattern, by itself, is from the mean of the histories.
type answer struct {
	patterns []pattern
	// dynamic is the mean of the histories' peaks, and static that of each pattern's; nil where it has no answer.
	dynamic []float64
	static  [][]float64
	// lines has those quantities that the structure has.
	lines     []line
	tolerance float64
	// unfinished names the plan's histories that did not run to their end.
	unfinished []string
}

// line is a quantity, with a miss for each pattern.
type line struct {
	quantity quantity
	misses   []miss
}

// miss is how far a pattern is from the histories in one quantity.
type miss struct {
	known bool
	// low and high are the least and the greatest of static over dynamic, less 1. Of the order of the
	// hinges, low is the share of the pairs that yield the other way round, negated.
	low, high float64
	// where is the place that weighs most.
	where string
}

// weight is the miss as the tolerance sees it.
func (m miss) weight() float64 {
	if !m.known {
		return math.Inf(1)
	}
	return max(-m.low, overstating*m.high, 0)
}

// error is the one of low and high that weighs more.
func (m miss) error() float64 {
	if -m.low >= overstating*m.high {
		return m.low
	}
	return m.high
}

func (c *Comparison) newAnswer() *answer {
	a := &answer{patterns: c.patterns, dynamic: make([]float64, len(c.all)), tolerance: c.plan.Tolerance}
	for _, name := range c.plan.Histories {
		if !slices.ContainsFunc(c.histories, func(h History) bool { return h.Name == name }) {
			a.unfinished = append(a.unfinished, name)
		}
	}
	for _, h := range c.histories {
		floats.AddScaled(a.dynamic, 1/float64(len(c.histories)), h.seen.peaks())
	}
	for _, p := range c.patterns {
		a.static = append(a.static, c.meanPrediction(p))
	}
	for _, q := range judged {
		l := line{quantity: q}
		for k, p := range c.patterns {
			if q == hingeOrder {
				l.misses = append(l.misses, c.orderMiss(p))
			} else {
				l.misses = append(l.misses, c.missOf(q, a.static[k], a.dynamic))
			}
		}
		if q == hingeOrder && l.misses[0].known || q != hingeOrder && c.missOf(q, a.dynamic, a.dynamic).known {
			a.lines = append(a.lines, l)
		}
	}
	return a
}

func (c *Comparison) meanPrediction(p pattern) []float64 {
	mean := make([]float64, len(c.all))
	for _, q := range c.motions {
		peaks := p.predict(q)
		if peaks == nil {
			c.noteShort(p, q)
			return nil
		}
		floats.AddScaled(mean, 1/float64(len(c.motions)), peaks)
	}
	return mean
}

func (c *Comparison) missOf(q quantity, static, dynamic []float64) miss {
	largest := c.largest(q, dynamic)
	if static == nil || largest == 0 || q != displacement && largest < 1e-6*dynamic[c.shear] {
		return miss{}
	}
	m, most := miss{known: true, low: math.Inf(1), high: math.Inf(-1)}, -1.0
	for i, g := range c.all {
		if g.quantity != q || dynamic[i] < slight*largest {
			continue
		}
		off := static[i]/dynamic[i] - 1
		if dynamic[i] < significant*largest && (off > 0 || !c.governsItsMember(i, dynamic)) {
			continue
		}
		m.low, m.high = min(m.low, off), max(m.high, off)
		// The margin keeps rounding from choosing between places that are alike.
		if own := (miss{known: true, low: off, high: off}); own.weight() > most+1e-9 {
			m.where, most = g.place, own.weight()
		}
	}
	return m
}

// governsItsMember reports whether a gauge is a bearing's force, or the largest shear along a pier.
func (g *Gauges) governsItsMember(gauge int, peaks []float64) bool {
	own := slices.IndexFunc(g.stations, func(s station) bool { return s.shear == gauge })
	if own < 0 {
		return g.all[gauge].quantity == bearingForce
	}
	return !slices.ContainsFunc(g.stations, func(other station) bool {
		apart := r3.Sub(other.at, g.stations[own].at)
		isSamePier := math.Hypot(apart.X, apart.Z) <= 0.1*math.Abs(apart.Y) || other.member == g.stations[own].member
		return isSamePier && peaks[other.shear] > peaks[gauge]
	})
}

// largest returns that among the peaks of a quantity.
func (g *Gauges) largest(q quantity, peaks []float64) (largest float64) {
	for i, each := range g.all {
		if each.quantity == q {
			largest = max(largest, peaks[i])
		}
	}
	return largest
}

// orderMiss counts, over the histories, the pairs of hinges that a push yields in the other order. A hinge
// that the push does not yield comes last; two such, or one alone, count as wrong.
func (c *Comparison) orderMiss(p pattern) miss {
	var pairs, wrong float64
	for n, h := range c.histories {
		var places []float64
		for _, e := range h.Firsts() {
			if !e.Ultimate && e.At > 0 {
				places = append(places, c.placeOf(e, p, c.motions[n]))
			}
		}
		if len(places) == 1 {
			places = append(places, math.MaxFloat64)
		}
		for i, earlier := range places {
			for _, later := range places[i+1:] {
				pairs++
				if math.IsInf(earlier, 0) || earlier*(1-nearlyTogether) > later {
					wrong++
				}
			}
		}
	}
	if pairs == 0 {
		return miss{}
	}
	return miss{known: true, low: -wrong / pairs}
}

// placeOf returns how far a pattern has gone when it has a history's event, as a share of its
// target. Several pushes add up as modes do. It is infinite if none has the event.
func (c *Comparison) placeOf(dynamic Event, p pattern, q *quake) float64 {
	nearness := 0.0
	for _, both := range p.pushes {
		push, static := both.find(dynamic)
		if push == nil {
			continue
		}
		furthest := push.capacity[push.shown-1].D
		if at, found := c.aim(push, q); found && at.D > 0 {
			furthest = at.D
		}
		nearness = math.Hypot(nearness, furthest/push.capacity[int(static.At)].D)
	}
	return 1 / nearness
}

// nearest returns the pattern of the least weight, or -1 if none has an answer.
func nearest(patterns int, weight func(pattern int) float64) int {
	best, least := -1, math.Inf(1)
	for k := range patterns {
		// Of patterns that are as good as each other, the earlier is the plainer.
		if weight(k) < least-0.005 {
			best, least = k, weight(k)
		}
	}
	return best
}

func (l line) nearest() int {
	return nearest(len(l.misses), func(k int) float64 { return l.misses[k].weight() })
}

func (l line) decides() bool { return l.quantity != foundationForce }

// worst returns a pattern's greatest weight among the quantities that decide.
func (a *answer) worst(pattern int) (worst float64) {
	for _, l := range a.lines {
		if l.decides() {
			worst = max(worst, l.misses[pattern].weight())
		}
	}
	return worst
}

// best is the nearest pattern in all; -1 if there is none.
func (a *answer) best() int {
	if a.lines == nil {
		return -1
	}
	if k := nearest(len(a.patterns), func(k int) float64 { return a.passing(a.worst(k)) }); k >= 0 {
		return k
	}
	return nearest(len(a.patterns), a.worst)
}

// passing is a weight, or infinite beyond the tolerance.
func (a *answer) passing(weight float64) float64 {
	if weight > a.tolerance {
		return math.Inf(1)
	}
	return weight
}

// serves reports whether any pattern is within the tolerance in a quantity.
func (a *answer) serves(l line) bool {
	return slices.ContainsFunc(l.misses, func(m miss) bool { return m.weight() <= a.tolerance })
}

// The words for whether a pushover can stand in for a history.
const (
	standsIn   = "yes"
	partlyIn   = "partly"
	noStandsIn = "no"
)

// standing is yes if one pattern serves in every quantity, and partly if one serves at least in displacement.
func (a *answer) standing() string {
	switch best := a.best(); {
	case best < 0 || a.unfinished != nil:
		return noStandsIn
	case a.worst(best) <= a.tolerance:
		return standsIn
	case a.serves(a.lines[0]):
		return partlyIn
	}
	return noStandsIn
}

func (a *answer) table() results.Table {
	var rows [][]results.Cell
	for _, l := range a.lines {
		for k, m := range l.misses {
			var off, low, high results.Cell
			if m.known && l.quantity == hingeOrder {
				off = results.Number(math.Abs(m.low))
			} else if m.known {
				off, low, high = results.Number(m.error()), results.Number(1+m.low), results.Number(1+m.high)
			}
			rows = append(rows, []results.Cell{
				results.Text(quantityNames[l.quantity].key), results.Text(a.patterns[k].name), off, results.Text(m.where), low, high,
				results.Bool(m.weight() <= a.tolerance), results.Bool(k == l.nearest()),
			})
		}
	}
	columns := []string{"quantity", "pattern", "error", "where", "least_ratio", "greatest_ratio", "within", "nearest"}
	return results.NewTable("answer", columns, rows)
}

// Figures returns the answer's own entries in the summary.
func (c *Comparison) Figures() results.Object {
	a := c.answer
	if a == nil {
		return nil
	}
	var best results.Cell
	if k := a.best(); k >= 0 {
		best = results.Text(a.patterns[k].name)
	}
	return results.Object{}.With("stands_in", results.Text(a.standing())).With("nearest", best).
		With("tolerance", results.Number(a.tolerance))
}

// demandTable lists the peak of every gauge by each pattern: as the mean over the histories, and under each spectrum.
func (c *Comparison) demandTable() results.Table {
	var rows [][]results.Cell
	add := func(under string, static [][]float64, dynamic []float64) {
		for k, peaks := range static {
			for i, peak := range peaks {
				g := c.all[i]
				row := []results.Cell{
					results.Text(under), results.Text(c.patterns[k].name), results.Text(quantityNames[g.quantity].key), results.Text(g.place),
					results.Number(peak), {}, {},
				}
				if dynamic != nil {
					row[5], row[6] = results.Number(dynamic[i]), results.Ratio(peak, dynamic[i])
				}
				rows = append(rows, row)
			}
		}
	}
	if c.answer != nil {
		add("histories", c.answer.static, c.answer.dynamic)
	}
	for _, d := range c.designs {
		add(d.name, d.static, nil)
	}
	return results.NewTable("demands", []string{"under", "pattern", "quantity", "place", "static", "dynamic", "ratio"}, rows)
}
