package suite

import (
	"cmp"
	"fmt"
	"math"
	"slices"

	"gonum.org/v1/gonum/floats"

	"github.com/taishin-fem/taishin/internal/figure"
	"github.com/taishin-fem/taishin/internal/suite/spec"
)

const (
	// drawnCurves and drawnMarks bound the size of a figure. Past them it shows an even selection.
	drawnCurves = 100
	drawnMarks  = 1000
	curvePoints = 120
)

// The places in the palette.
const (
	blue = iota + 1
	red
	green
)

// selection returns at most n items, spread through the list. The golden ratio
// keeps it from falling into step with the records.
func selection(tasks [][]run, n int) [][]run {
	if len(tasks) <= n {
		return tasks
	}
	chosen := make([][]run, n)
	for i := range chosen {
		_, part := math.Modf(float64(i) * math.Phi)
		chosen[i] = tasks[int(part*float64(len(tasks)))]
	}
	return chosen
}

func (w wording) selectionName(english, japanese string, all, most int) string {
	if all > most {
		return w.Say(english, japanese) + fmt.Sprintf(" (%d/%d)", most, all)
	}
	return w.Say(english, japanese)
}

// demandFigure has a measure across and the intensity up. It marks the limits on
// the measure, and sets the runs that have no value at the right edge.
func (w wording) demandFigure(name, title string, measure int, series []figure.Series, lost ...figure.Series) figure.Figure {
	var right, top float64
	for _, s := range slices.Concat(series, lost) {
		right, top = max(right, floats.Norm(s.X, math.Inf(1))), max(top, floats.Norm(s.Y, math.Inf(1)))
	}
	for i, limit := range w.Limits {
		for _, t := range limit.Thresholds {
			if t.Measure == measure {
				right = max(right, t.Value)
				series = append(series, figure.Series{Name: limit.Name, X: []float64{t.Value, t.Value}, Y: []float64{0, top}, Style: figure.Dashed, Colour: green + 1 + i%4})
			}
		}
	}
	for _, s := range lost {
		if s.Y != nil {
			s.X = slices.Repeat([]float64{1.05 * cmp.Or(right, 1)}, len(s.Y))
			series = append(series, s)
		}
	}
	return figure.Figure{Name: fmt.Sprintf("%s-%d", name, measure+1), Title: title, X: w.measureLabel(measure), Y: w.intensityLabel(), Series: series}
}

// losses returns the series of the runs that have no values, and what sorts a run into them.
func (w wording) losses() (*[2]figure.Series, func(run)) {
	lost := &[2]figure.Series{
		{Name: outcomeWords[collapsed][w.Language], Style: figure.Crosses, Colour: red},
		{Name: w.Say("No answer", "結果なし"), Style: figure.Crosses, Colour: 7},
	}
	return lost, func(r run) {
		if r.Outcome == collapsed {
			lost[0].Add(0, r.intensity)
		} else if r.Outcome != badRecord {
			lost[1].Add(0, r.intensity)
		}
	}
}

func (w wording) cloud(g *group, measure int) figure.Figure {
	marks := figure.Series{Name: w.selectionName("Runs", "各ケース", len(g.tasks), drawnMarks), Style: figure.Marks, Colour: blue}
	lost, lose := w.losses()
	for _, runs := range selection(g.tasks, drawnMarks) {
		if v := runs[0].value(measure); v.known() {
			marks.Add(float64(v), runs[0].intensity)
		} else {
			lose(runs[0])
		}
	}
	return w.demandFigure("demand", w.Sayf("%s against intensity", "地震動の強さと %s", w.Measures[measure]), measure, []figure.Series{marks}, lost[:]...)
}

// standing returns a curve's runs below the first that has no value, and that run if there is one.
func standing(runs []run, measure int) (below, stop []run) {
	if n := slices.IndexFunc(runs, func(r run) bool { return !r.value(measure).known() }); n >= 0 {
		return runs[:n], runs[n : n+1]
	}
	return runs, nil
}

// demandAt interpolates a curve.
func demandAt(runs []run, measure int, intensity float64) amount {
	below, stop := standing(runs, measure)
	var x, y float64
	for _, r := range below {
		next := float64(r.value(measure))
		if intensity <= r.intensity {
			return amount(x + (next-x)*(intensity-y)/(r.intensity-y))
		}
		x, y = next, r.intensity
	}
	if stop == nil {
		return unknown
	}
	return stop[0].demand(measure)
}

// curves draws the incremental analysis, with the pushover unless that is nil.
func (w wording) curves(g *group, measure int, push *figure.Series) figure.Figure {
	var series []figure.Series
	name := w.selectionName("Records", "各地震動", len(g.tasks), drawnCurves)
	lost, lose := w.losses()
	for _, runs := range selection(g.tasks, drawnCurves) {
		below, stop := standing(runs, measure)
		curve := figure.Series{Style: figure.Faint, X: []float64{0}, Y: []float64{0}}
		for _, r := range below {
			curve.Add(float64(r.value(measure)), r.intensity)
		}
		if stop != nil {
			lose(stop[0])
		}
		if len(below) > 0 {
			curve.Name, name = name, ""
			series = append(series, curve)
		}
	}
	series = append(series, w.percentileCurves(g, measure)...)
	if slope := elasticSlope(g); push != nil && slope.known() && push.Y[1] > 0 {
		scaled := figure.Series{Name: w.Say("Pushover", "プッシュオーバー"), X: push.X, Colour: green}
		scaled.Y = floats.ScaleTo(make([]float64, len(push.Y)), float64(slope)*push.X[1]/push.Y[1], push.Y)
		series = append(series, scaled)
	}
	return w.demandFigure("ida", w.Sayf("Incremental dynamic analysis: %s", "漸増動的解析：%s", w.Measures[measure]), measure, series, lost[:]...)
}

// elasticSlope is the median intensity for a unit displacement.
func elasticSlope(g *group) amount {
	var slopes []amount
	for _, runs := range g.tasks {
		if d := runs[0].value(0); d > 0 {
			slopes = append(slopes, amount(runs[0].intensity)/d)
		}
	}
	return newSample(slopes).percentile(0.5)
}

func (w wording) percentileCurves(g *group, measure int) []figure.Series {
	curves := []figure.Series{
		{Name: "16%, 84%", Style: figure.Thin, Colour: blue}, {Name: w.Say("Median", "中央値"), Colour: blue}, {Style: figure.Thin, Colour: blue},
	}
	values, top := make([]amount, len(g.tasks)), highestIntensity(g)
	for k := range curvePoints + 1 {
		intensity := top * float64(k) / curvePoints
		for i, runs := range g.tasks {
			values[i] = demandAt(runs, measure, intensity)
		}
		s := newSample(values)
		for i, share := range shares {
			if p := float64(s.percentile(share)); p < math.Inf(1) {
				curves[i].Add(p, intensity)
			}
		}
	}
	return curves
}

// highestIntensity is that at which the group's last curve ends.
func highestIntensity(g *group) (top float64) {
	for _, b := range g.fits[len(g.fits)-1].brackets {
		if top = max(top, b.low); !math.IsInf(b.worst, 1) {
			top = max(top, b.worst)
		}
	}
	return top
}

// shearFigure sets the pushover beside the runs in its own terms, with no scaling.
func (w wording) shearFigure(g *group, push *figure.Series) figure.Figure {
	shear := slices.Index(w.Measures, spec.BaseShear)
	marks := figure.Series{Name: w.selectionName("Peaks of the runs", "各ケースの最大値", len(g.tasks), drawnCurves), Style: figure.Marks, Colour: blue}
	for _, runs := range selection(g.tasks, drawnCurves) {
		below, _ := standing(runs, shear)
		for _, r := range below {
			marks.Add(float64(r.value(0)), float64(r.value(shear)))
		}
	}
	f := figure.Figure{Name: "base-shear", Title: w.Say("Base shear against displacement", "変位とベースシア"), X: w.measureLabel(0), Y: w.measureLabel(shear), Series: []figure.Series{marks}}
	if push != nil {
		f.Series = append(f.Series, figure.Series{Name: w.Say("Pushover", "プッシュオーバー"), X: push.X, Y: push.Y, Colour: green})
	}
	return f
}

func (w wording) fragilityFigure(g *group) figure.Figure {
	f := figure.Figure{Name: "fragility", Title: w.Say("Fragility curves, with the observed shares", "フラジリティ曲線と計算された超過率"),
		X: w.intensityLabel(), Y: w.Say("Probability of exceeding", "超過確率")}
	top := highestIntensity(g)
	for i, c := range g.fits {
		if !c.fitted() {
			continue
		}
		curve, marks := figure.Series{Name: w.limitName(i), Colour: i + 1}, figure.Series{Style: figure.Marks, Colour: i + 1}
		for k := range curvePoints + 1 {
			x := top * float64(k) / curvePoints
			curve.Add(x, c.at(x))
		}
		if w.IDA != nil {
			observeCapacities(&marks, c.capacities())
		} else {
			observeShares(&marks, c.brackets)
		}
		f.Series = append(f.Series, curve, marks)
	}
	return f
}

// observeCapacities adds the empirical distribution.
func observeCapacities(marks *figure.Series, s sample) {
	for i := 0; i < len(s) && !math.IsInf(s[i], 1); i += 1 + len(s)/drawnCurves {
		marks.Add(s[i], (float64(i)+0.5)/float64(len(s)))
	}
}

// observeShares adds the share of single runs that exceed the limit, in about
// √n bins of intensity. Runs of one intensity stay together.
func observeShares(marks *figure.Series, brackets []bracket) {
	brackets = slices.DeleteFunc(slices.Clone(brackets), bracket.open)
	intensity := func(b bracket) float64 { return cmp.Or(b.low, b.high) }
	slices.SortFunc(brackets, func(a, b bracket) int { return cmp.Compare(intensity(a), intensity(b)) })
	var n, sum, exceeding float64
	for i, b := range brackets {
		if n, sum = n+1, sum+intensity(b); b.low == 0 {
			exceeding++
		}
		if i == len(brackets)-1 || n*n >= float64(len(brackets))/2 && intensity(brackets[i+1]) > intensity(b) {
			marks.Add(sum/n, exceeding/n)
			n, sum, exceeding = 0, 0, 0
		}
	}
}
