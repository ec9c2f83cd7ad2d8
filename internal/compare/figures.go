package compare

import (
	"cmp"
	"fmt"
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
		X: language.Sayf("Displacement %v of node %[3]s (%[2]s)", "節点 %[3]s の変位 %[1]v (%[2]s)", t.direction, unit, t.structure.Model().Nodes[t.node].Name),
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
		series = append(series, p.pushover.capacity(k+1)...)
		// The push to a peak on the other side, or beyond the pushover's end.
		if p.atPeak != nil {
			if share := history.Peak.Displacement / p.pushover.Peak.Displacement; share < 0 || share > 1 {
				again := p.atPeak.series()
				again.Name, again.Style, again.Colour = language.Sayf("%s, to the dynamic peak", "%s（最大応答変位まで）", again.Name), figure.Dashed, k+1
				series = append(series, again)
			}
		}
	}
	f := history.capacityFigure(series, units, language)
	f.Name, f.Title = "overlay-"+strconv.Itoa(n+1), language.Sayf("Capacity curves over the loops of %s", "荷重－変位曲線と動的解析 %s の履歴曲線", history.Name)
	return f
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

// PierFigures returns each pier's moment diagram and its shear diagram, at the peak of the n-th history.
func (c *Comparison) PierFigures(n int, units models.Units, language sheet.Language) (moments, shears []figure.Figure) {
	diagram := func(number int, pier []station, k int) figure.Figure {
		f := figure.Figure{
			Name: fmt.Sprintf("%s-%d-%d", [...]string{"shear", "moment"}[k], n+1, number), Size: figure.Quarter,
			Title: c.pierName(pier) + [...]string{language.Say(", shear", " せん断力"), language.Say(", moment", " 曲げモーメント")}[k],
			X:     [...]string{"S (" + units.Force + ")", "M (" + units.Force + "·" + units.Length + ")"}[k],
			Y:     language.Sayf("Height (%s)", "高さ (%s)", units.Length),
		}
		add := func(s figure.Series, values []float64) {
			foot := pier[0].at.Y
			s.Add(0, 0)
			for _, st := range pier {
				s.Add(st.forces(values)[k], st.at.Y-foot)
			}
			s.Add(0, pier[len(pier)-1].at.Y-foot)
			f.Series = append(f.Series, s)
		}
		add(figure.Series{Name: c.histories[n].Name, Colour: figure.Black}, c.histories[n].atPeak)
		for i, p := range c.pairs[n] {
			if p.atPeak != nil {
				add(figure.Series{Name: p.pushover.Name, Style: figure.Dashed, Colour: i + 1}, p.atPeak.atPeak)
			}
		}
		return f
	}
	for i, pier := range c.piers() {
		shears, moments = append(shears, diagram(i+1, pier, 0)), append(moments, diagram(i+1, pier, 1))
	}
	return moments, shears
}
