package suite

import (
	"math"
	"slices"
	"testing"

	"github.com/taishin-fem/taishin/internal/sheet"
	"github.com/taishin-fem/taishin/internal/suite/spec"
)

var infinity = math.Inf(1)

func stripe(intensity float64, exceeding, within int) []bracket {
	return append(slices.Repeat([]bracket{{high: intensity}}, exceeding), slices.Repeat([]bracket{{low: intensity, high: infinity}}, within)...)
}

func TestTwoStripesAreFittedExactly(t *testing.T) {
	// From a table of the normal distribution, Φ(1.2815516) = 0.9.
	f := fitFragility(append(stripe(300, 5, 5), stripe(700, 27, 3)...))
	near(t, "median", f.median, 300, 1e-7)
	near(t, "dispersion", f.dispersion, math.Log(7.0/3)/1.2815516, 1e-7)
}

func TestNarrowBracketsGiveTheMomentsOfTheLogarithms(t *testing.T) {
	var brackets []bracket
	for _, log := range []float64{2, 4, 4, 4, 5, 5, 7, 9} { // mean 5, deviation 2
		brackets = append(brackets, bracket{low: math.Exp(log/10 - 1e-5), high: math.Exp(log/10 + 1e-5)})
	}
	f := fitFragility(brackets)
	near(t, "median", f.median, math.Exp(0.5), 1e-6)
	near(t, "dispersion", f.dispersion, 0.2, 1e-6)
}

func TestACensoredFitIsTheMaximumOfTheLikelihood(t *testing.T) {
	brackets := []bracket{{low: 1, high: 1.02}, {low: 1.5, high: 1.53}, {low: 0.7, high: 2}, {low: 2, high: infinity}, {low: 2, high: infinity}, {high: 0.9}}
	likelihood := func(median, dispersion float64) float64 {
		product := 1.0
		for _, b := range brackets {
			product *= math.Erf(math.Log(b.high/median)/dispersion/math.Sqrt2) - math.Erf(math.Log(b.low/median)/dispersion/math.Sqrt2)
		}
		return product
	}
	f := fitFragility(brackets)
	for _, off := range [][2]float64{{1.0001, 1}, {0.9999, 1}, {1, 1.0001}, {1, 0.9999}} {
		if !(likelihood(f.median*off[0], f.dispersion*off[1]) < likelihood(f.median, f.dispersion)) {
			t.Errorf("%+v is beaten at %v times it", f, off)
		}
	}
}

func TestRunsThatFixNoCurveGetNone(t *testing.T) {
	for _, c := range []struct {
		brackets []bracket
		want     string
	}{
		{stripe(1, 0, 5), "no run is known to exceed"},
		{stripe(1, 5, 0), "no run is known to stay"},
		{stripe(1, 2, 3), "do not overlap"},
		{append(stripe(1, 0, 5), stripe(2, 5, 0)...), "do not overlap"},
		{append(stripe(1, 4, 1), stripe(2, 1, 4)...), "does not rise"},
		{append(stripe(1, 5, 0), stripe(2, 0, 5)...), "does not rise"},
		{append(stripe(1, 2, 3), stripe(2, 2, 3)...), "does not rise"},
	} {
		f := fitFragility(c.brackets)
		if mentions(t, f.refusal[sheet.English], c.want); f.fitted() {
			t.Errorf("%v gave %+v", c.brackets, f)
		}
	}
}

func TestARunWithoutAnAnswerCountsOnlyInThePessimisticFit(t *testing.T) {
	var tasks [][]run
	add := func(intensity float64, counts tally) {
		for o, n := range counts {
			tasks = append(tasks, slices.Repeat([][]run{{{intensity: intensity, result: &result{Outcome: o}}}}, n)...)
		}
	}
	add(1, tally{completed: 3, collapsed: 1, notConverged: 2, badRecord: 4})
	add(2, tally{completed: 3, collapsed: 3, notConverged: 3, badRecord: 4})
	f := newFit(tasks, spec.Limit{})
	near(t, "median", f.median, 2, 1e-7)
	near(t, "pessimistic median", f.pessimistic.median, 1, 1e-7)
	if f.exceeding != 4 || f.open != 13 {
		t.Errorf("%d exceed and %d are open", f.exceeding, f.open)
	}
}

func TestTheSearchFindsTheLowestFailure(t *testing.T) {
	// The structure fails from 2.4 to 3.1, where doubling does not look, and again from 7.
	for _, o := range []outcome{collapsed, notConverged} {
		runs, _ := trace(spec.IDA{From: 1, To: 100, Tolerance: 0.01, Points: 8}, []spec.Limit{{}}, func(x float64) (run, error) {
			if x > 2.4 && x < 3.1 {
				return run{intensity: x, result: &result{Outcome: o}}, nil
			}
			return run{intensity: x, result: &result{Outcome: map[bool]outcome{false: completed, true: collapsed}[x > 7]}}, nil
		})
		if b := bracketOf(runs, spec.Limit{}); b.low > 2.4 || b.worst < 2.4 || b.worst > b.low*1.01 || b.open() != (o == notConverged) {
			t.Errorf("%s: %+v", o, b)
		}
	}
}
