package suite

import (
	"maps"
	"math"
	"slices"
	"strings"

	"github.com/taishin-fem/taishin/internal/sheet"
	"github.com/taishin-fem/taishin/internal/suite/spec"
)

// largeEnergyError is the share above which a run's energy balance gets a warning.
const largeEnergyError = 0.01

// findings is a batch whose runs have all ended, sorted for the statistics.
type findings struct {
	*batch
	tally    tally
	groups   []*group
	warnings []sheet.Text
}

// group is the runs that differ only by chance and by size: those of one
// combination of swept values in one direction, over all records and samples.
type group struct {
	direction int
	swept     []string
	// tasks holds each task's runs, and stripes the same runs by scale or level.
	// An incremental analysis has no stripes.
	tasks, stripes [][]run
	fits           []fit // by limit
}

// fit is a limit's fragility, with what it rests on.
type fit struct {
	fragility
	// pessimistic counts each run that gave no answer as exceeding the limit.
	pessimistic fragility
	brackets    []bracket
	// exceeding and open count the brackets of those kinds.
	exceeding, open int
}

func newFindings(b *batch) *findings {
	f := &findings{batch: b, tally: tally{}}
	for i := range b.Combinations() * len(b.Directions) {
		g := &group{direction: i % len(b.Directions), swept: b.Values(i / len(b.Directions) * b.Samples)[:len(b.Swept)]}
		g.stripes = make([][]run, max(len(b.Scales), len(b.Levels)))
		f.groups = append(f.groups, g)
	}
	for i, runs := range b.runs {
		t := b.task(i)
		g := f.groups[t.variant/b.Samples*len(b.Directions)+t.direction]
		if g.tasks = append(g.tasks, runs); b.IDA == nil {
			g.stripes[t.size] = append(g.stripes[t.size], runs[0])
		}
		f.tally.add(runs)
	}
	for _, g := range f.groups {
		for _, limit := range b.Limits {
			g.fits = append(g.fits, newFit(g.tasks, limit))
		}
	}
	f.review()
	return f
}

func (t tally) add(runs []run) tally {
	for _, r := range runs {
		t[r.Outcome]++
	}
	return t
}

func newFit(tasks [][]run, limit spec.Limit) (f fit) {
	var worst []bracket
	for _, runs := range tasks {
		b := bracketOf(runs, limit)
		if b.open() {
			f.open++
		} else if !math.IsInf(b.high, 1) {
			f.exceeding++
		}
		f.brackets, worst = append(f.brackets, b), append(worst, bracket{low: b.low, high: b.worst})
	}
	if f.fragility = fitFragility(f.brackets); !slices.EqualFunc(f.brackets, worst, func(a, b bracket) bool { return a.high == b.high }) {
		f.pessimistic = fitFragility(worst)
	}
	return f
}

func (f fit) doubtful() bool { return f.pessimistic.fitted() }

func (f fit) capacities() sample {
	values := make([]amount, len(f.brackets))
	for i, b := range f.brackets {
		values[i] = b.capacity()
	}
	return newSample(values)
}

func demands(runs []run, measure int) sample {
	values := make([]amount, len(runs))
	for i, r := range runs {
		values[i] = r.demand(measure)
	}
	return newSample(values)
}

// review warns of variants and of completed runs that are in doubt.
func (f *findings) review() {
	for _, place := range slices.Sorted(maps.Keys(f.doubts)) {
		d := f.doubts[place]
		f.warnings = append(f.warnings, sheet.Textf("%s (first with %s)", "%s（最初の条件：%s）", d.warning, f.Describe(f.Values(d.variant))))
	}
	energy, residual := slices.Index(f.Measures, spec.EnergyError), slices.Index(f.Measures, spec.Residual)
	var unbalanced, restless, cutShort, damped int
	for _, runs := range f.runs {
		for _, r := range runs {
			if r.value(energy) > largeEnergyError {
				unbalanced++
			}
			if r.Outcome == completed && !r.value(residual).known() {
				restless++
			}
			if r.NearPeak {
				cutShort++
			}
			if r.HeavyDamping {
				damped++
			}
		}
	}
	if unbalanced > 0 {
		f.warnings = append(f.warnings, sheet.Textf("the energy balance is out by more than 1%% in %d of the runs (column energy_error); shorten the history's dt",
			"%d ケースでエネルギー収支の誤差が 1%% を超えた（energy_error 列）。dt を小さくすること", unbalanced))
	}
	if cutShort > 0 {
		f.warnings = append(f.warnings, sheet.Textf(
			"%d of the runs ended with their record while the response was still at or near its peak, "+
				"so a larger one may follow; give the history a duration longer than its own motion",
			"%d ケースで記録の終了時に応答がまだ最大値の付近にあり、その後これを上回るおそれがある。duration を地震動より長くすること", cutShort))
	}
	if damped > 0 {
		f.warnings = append(f.warnings, sheet.Textf(
			"in %d of the runs the damping carried a large share of the forces past parts that yielded, which understates their "+
				"deformation; run the deck under a strong record to see where, and try exclude, dashpots or tangent in its damping",
			"%d ケースで、降伏した部材に代わって減衰力が大きな力を負担しており、変形を過小評価する。"+
				"強い地震動でデッキを単独実行して箇所を確認し、damping の exclude、dashpots、tangent を検討すること", damped))
	}
	if restless > 0 {
		f.warnings = append(f.warnings, sheet.Textf("no state of rest was found after %d of the completed runs, so the statistics of residual_displacement lack them",
			"完了した %d ケースで静止状態が求まらず、residual_displacement の統計に含まれない", restless))
	}
}

// label names a group, as in "ux, laws.hinge.alpha = 0.4".
func (f *findings) label(g *group) string {
	name := f.Directions[g.direction].Name
	if !strings.HasPrefix(name, "u") {
		name += "°"
	}
	return strings.TrimSuffix(name+", "+f.Describe(g.swept), ", ")
}
