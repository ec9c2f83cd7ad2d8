package compare

import (
	"cmp"
	"fmt"
	"math"
	"slices"
	"strconv"
	"strings"

	"github.com/taishin-fem/taishin/internal/figure"
	"github.com/taishin-fem/taishin/internal/sheet"
	"github.com/taishin-fem/taishin/models"
)

// MostNumbered is how many of a pushover's first events have their number in a figure.
const MostNumbered = 24

func (t *Trace) series() figure.Series {
	s := figure.Series{Name: t.Name}
	for _, p := range t.Curve {
		s.Add(p.Displacement, p.BaseShear)
	}
	return s
}

// capacity returns the curve, its yield points and its ultimate points, numbered as in [Trace.Firsts].
func (t *Trace) capacity(colour int) []figure.Series {
	all := []figure.Series{t.series(), {Style: figure.Marks}, {Style: figure.Crosses}}
	for i, e := range t.Firsts() {
		marks, number := &all[1], ""
		if e.Ultimate {
			marks = &all[2]
		}
		if i < MostNumbered {
			number = strconv.Itoa(i + 1)
		}
		marks.Add(e.Displacement, e.BaseShear)
		marks.Labels = append(marks.Labels, number)
	}
	for i := range all {
		all[i].Colour = colour
	}
	return all
}

// capacityFigure adds the axes, and the keys of the events.
func (t *Trace) capacityFigure(series []figure.Series, units models.Units, language sheet.Language) figure.Figure {
	unit := units.Length
	if t.direction.IsRotation() {
		unit = "rad"
	}
	return figure.Figure{
		Size: figure.Full, Y: language.Sayf("Base shear (%s)", "ベースシア (%s)", units.Force),
		X: language.Sayf("Displacement %v of node %[3]s (%[2]s)", "節点 %[3]s の変位 %[1]v (%[2]s)", t.direction, unit,
			t.structure.Model().Nodes[t.node].Name),
		Series: append(series,
			figure.Series{Name: limit{}.name()[language], Style: figure.Marks, Colour: figure.Black},
			figure.Series{Name: limit{ultimate: true}.name()[language], Style: figure.Crosses, Colour: figure.Black}),
	}
}

// CapacityFigure plots a pushover with its events.
func (t *Trace) CapacityFigure(units models.Units, language sheet.Language) figure.Figure {
	f := t.capacityFigure(t.capacity(1), units, language)
	f.Name, f.Title = "capacity", language.Say("Capacity curve, with the hinge events in their order", "荷重－変位曲線と塑性化の順序")
	return f
}

// OverlayFigure lays the pushovers over the loops of the n-th history.
func (c *Comparison) OverlayFigure(n int, units models.Units, language sheet.Language) figure.Figure {
	history := c.histories[n]
	series := []figure.Series{history.series()}
	series[0].Style = figure.Faint
	for k, p := range c.pairs[n] {
		for side, push := range p.sides {
			drawn := push.upTo(p.drawnReach(push)).capacity(k + 1)
			if side > 0 {
				drawn[0].Name = ""
			}
			series = append(series, drawn...)
		}
	}
	f := history.capacityFigure(series, units, language)
	f.Name, f.Title = "overlay-"+strconv.Itoa(n+1), language.Sayf("Capacity curves, both ways, over the loops of %s",
		"荷重－変位曲線と動的解析 %s の履歴曲線", history.Name)
	return f
}

// drawnReach is how many points of a push are drawn: as far as the pushover went, or the history if that is further.
func (p pair) drawnReach(push *curve) int {
	furthest := max(math.Abs(p.history.Peak.Displacement), math.Abs(p.pushover.Peak.Displacement))
	beyond := slices.IndexFunc(push.Curve, func(at Point) bool { return math.Abs(at.Displacement) > furthest })
	if beyond < 0 {
		return push.shown
	}
	return beyond + 1
}

// upTo returns the trace of its first points.
func (c *curve) upTo(points int) *Trace {
	part := *c.Trace
	part.Curve = c.Curve[:points]
	part.Events = slices.DeleteFunc(slices.Clone(c.Events), func(e Event) bool { return int(e.At) >= points })
	return &part
}

// piers groups the stations that stand over one another or are joined by beams. Each pier is in order from its foot.
func (c *Comparison) piers() [][]station {
	parent := map[[2]float32][2]float32{}
	root := func(st station) [2]float32 {
		place := st.plan()
		for next, joined := parent[place]; joined; next, joined = parent[place] {
			place = next
		}
		return place
	}
	beams := slices.Collect(slices.Chunk(slices.Clone(c.stations), 2))
	for _, ends := range beams {
		slices.SortFunc(ends, func(a, b station) int { return cmp.Compare(a.at.Y, b.at.Y) })
		if low, high := root(ends[0]), root(ends[1]); low != high {
			parent[high] = low
		}
	}
	slices.SortStableFunc(beams, func(a, b []station) int { return cmp.Compare(a[0].at.Y, b[0].at.Y) })
	var piers [][]station
	index := map[[2]float32]int{}
	for _, ends := range beams {
		if _, known := index[root(ends[0])]; !known {
			index[root(ends[0])], piers = len(piers), append(piers, nil)
		}
		piers[index[root(ends[0])]] = append(piers[index[root(ends[0])]], ends...)
	}
	slices.SortStableFunc(piers, func(a, b []station) int {
		return cmp.Or(cmp.Compare(a[0].at.X, b[0].at.X), cmp.Compare(a[0].at.Z, b[0].at.Z))
	})
	return piers
}

// pierName is what the names of a pier's beams start with, such as P1, or else the lowest one's.
func (c *Comparison) pierName(pier []station) string {
	members := c.structure.Model().Members
	lowest := members[pier[0].member].Name
	for stem := lowest; ; {
		if !slices.ContainsFunc(pier, func(st station) bool {
			name := members[st.member].Name
			return name != stem && !strings.HasPrefix(name, lowest[:min(len(stem)+1, len(lowest))])
		}) {
			return stem
		}
		cut := strings.LastIndexAny(stem, "-_. ")
		if cut <= 0 {
			return lowest
		}
		stem = stem[:cut]
	}
}

// PierFigures returns the envelopes of each pier's shear and moment in the n-th history, and in the pushes to its peaks.
func (c *Comparison) PierFigures(n int, units models.Units, language sheet.Language) (shears, moments []figure.Figure) {
	for i, pier := range c.piers() {
		name := fmt.Sprintf("-%d-%d", n+1, i+1)
		shear := c.pierFigure(n, pier, func(st station) int { return st.shear })
		shear.Name, shear.Title, shear.X = "shear"+name, c.pierName(pier)+language.Say(", shear", " せん断力"), "S ("+units.Force+")"
		moment := c.pierFigure(n, pier, func(st station) int { return st.moment })
		moment.Name, moment.Title = "moment"+name, c.pierName(pier)+language.Say(", moment", " 曲げモーメント")
		moment.X = "M (" + units.Force + "·" + units.Length + ")"
		shear.Y = language.Sayf("Height (%s)", "高さ (%s)", units.Length)
		moment.Y = shear.Y
		shears, moments = append(shears, shear), append(moments, moment)
	}
	return shears, moments
}

func (c *Comparison) pierFigure(n int, pier []station, gauge func(station) int) figure.Figure {
	f := figure.Figure{Size: figure.Quarter}
	add := func(s figure.Series, e envelope) {
		foot := pier[0].at.Y
		s.Add(0, 0)
		for _, st := range pier {
			s.Add(e.peak(gauge(st)), st.at.Y-foot)
		}
		s.Add(0, pier[len(pier)-1].at.Y-foot)
		f.Series = append(f.Series, s)
	}
	add(figure.Series{Name: c.histories[n].Name, Colour: figure.Black}, c.histories[n].seen)
	for i, p := range c.pairs[n] {
		if p.atPeak != nil {
			add(figure.Series{Name: p.pushover.Name, Style: figure.Dashed, Colour: i + 1}, p.static)
		}
	}
	return f
}

// AnswerFigures set each pattern's peaks beside the histories' mean: the displacement along the
// bridge, and the shear at the foot of each pier. Either needs more than one place.
func (c *Comparison) AnswerFigures(units models.Units, language sheet.Language) []figure.Figure {
	var deck, feet []placed
	for _, n := range c.nodes {
		deck = append(deck, placed{c.structure.Model().Nodes[n.node].At.X, n.gauge})
	}
	for _, pier := range c.piers() {
		feet = append(feet, placed{pier[0].at.X, pier[0].shear})
	}
	var figures []figure.Figure
	add := func(name, title, y string, places []placed, marks bool) {
		slices.SortStableFunc(places, func(a, b placed) int { return cmp.Compare(a.x, b.x) })
		if len(places) > 1 && places[0].x < places[len(places)-1].x {
			figures = append(figures, figure.Figure{
				Name: name, Title: title, X: "x (" + units.Length + ")", Y: y, Size: figure.Half,
				Series: c.answer.series(places, marks, language),
			})
		}
	}
	add("displacements", language.Say("Peak displacement along the bridge", "最大変位の分布"),
		language.Sayf("Displacement (%s)", "変位 (%s)", units.Length), deck, false)
	add("shears", language.Say("Peak shear at the foot of each pier", "橋脚基部の最大せん断力"),
		language.Sayf("Shear (%s)", "せん断力 (%s)", units.Force), feet, true)
	return figures
}

// placed is a gauge with where it lies along the bridge.
type placed struct {
	x     float64
	gauge int
}

func (a *answer) series(places []placed, marks bool, language sheet.Language) []figure.Series {
	var all []figure.Series
	add := func(s figure.Series, peaks []float64) {
		for _, p := range places {
			s.Add(p.x, peaks[p.gauge])
		}
		all = append(all, s)
		if marks {
			all = append(all, figure.Series{X: s.X, Y: s.Y, Style: figure.Marks, Colour: s.Colour})
		}
	}
	for k, peaks := range a.static {
		if peaks != nil {
			add(figure.Series{Name: a.patterns[k].name, Style: figure.Dashed, Colour: k%(figure.Black-1) + 1}, peaks)
		}
	}
	add(figure.Series{Name: language.Say("histories", "動的解析"), Colour: figure.Black}, a.dynamic)
	// A line at zero keeps that on the axis, so that the differences show at their true size.
	return append(all, figure.Series{X: []float64{places[0].x, places[len(places)-1].x}, Y: []float64{0, 0}, Style: figure.Faint})
}
