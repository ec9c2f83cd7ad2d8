package models

import (
	"cmp"
	"fmt"
	"math"
	"slices"

	"github.com/taishin-fem/taishin/element"
	"github.com/taishin-fem/taishin/fem"
	"github.com/taishin-fem/taishin/internal/input/plain"
	"github.com/taishin-fem/taishin/internal/input/syntax"
)

const (
	// surveyedModes is how many the job looks at to choose its own.
	surveyedModes = 30
	// massWanted is the share of the mass at which the list of modes may end.
	massWanted = 0.9
)

// runsJob reports whether the block makes its own analyses. Any that the user
// writes follow them.
func (b *bridge) runsJob() bool {
	return b.Optional("job").Present() || !b.own.Optional("analyses").Present()
}

// job is the analyses in one direction.
type job struct {
	*draft
	keys      *syntax.Fields
	structure *fem.Structure
	modes     []fem.Mode
	direction element.Freedom
	// suffix tells its analyses and outputs from those of the other direction.
	suffix string
}

// addJob adds the analyses and the outputs, once the model and the motions have been read.
// It reports whether all went well.
func (d *draft) addJob(top *syntax.Fields) bool {
	f, structure := d.Part("job"), d.r.deck.Structure
	d.line = cmp.Or(f.Node, d.Node).Line
	directions := []element.Freedom{element.UX, element.UZ}[:d.dimension-1]
	if v := f.Optional("direction"); v.Present() {
		directions = []element.Freedom{freedomAmong(v, directions)}
	}
	modes, err := structure.NewState().Modes(surveyedModes)
	if !d.Check(err) {
		return false
	}
	count := d.assume(f, "modes", float64(enoughModes(structure, modes, directions)), func(v syntax.Value) float64 { return float64(d.r.modeCount(v)) })
	d.add("analyses", "dead", plain.Of("static").Word("load", "dead"))
	d.add("analyses", "modes", plain.Of("modal").Word("after", "dead").Number("count", count))
	for _, direction := range directions {
		j := job{draft: d, keys: f, structure: structure, modes: modes, direction: direction}
		if d.dimension == 3 {
			j.suffix, d.remark = "-"+direction.String()[1:], " in "+direction.String()
		}
		j.addPushovers()
		j.addHistories()
	}
	d.addLoopOutputs()
	f.Done()
	d.merge(top)
	return d.r.Failures == 0
}

func enoughModes(s *fem.Structure, modes []fem.Mode, directions []element.Freedom) int {
	count := min(4, len(modes))
	for _, f := range directions {
		n := 0
		for mass := 0.0; n < len(modes) && mass < massWanted*s.MovableMass(f); n++ {
			mass += modes[n].Participation[f] * modes[n].Participation[f]
		}
		count = max(count, n)
	}
	return count
}

// byMass returns the modes' indices, the largest effective mass first.
func (j job) byMass() []int {
	order := make([]int, len(j.modes))
	for i := range order {
		order[i] = i
	}
	slices.SortStableFunc(order, func(a, b int) int {
		return cmp.Compare(math.Abs(j.modes[b].Participation[j.direction]), math.Abs(j.modes[a].Participation[j.direction]))
	})
	return order
}

// setting reads a key of the job, or notes its default for this direction.
func (j job) setting(key string, fallback plain.Tree) plain.Tree {
	if v := j.keys.Optional(key); v.Present() {
		return v.Copy()
	}
	j.note(j.keys, key, fallback)
	return fallback
}

// control is the girder's node, over a pier if there is one, that moves most in the main mode.
func (j job) control() string {
	var nodes []string
	for _, s := range j.supports {
		for i := 0; s.isPier && i < len(s.connections); i++ {
			nodes = append(nodes, s.girderNode(i))
		}
	}
	if nodes == nil || j.arch != nil || j.stays.e > 0 {
		nodes = j.groups["girder"]
	}
	values, best, most := j.structure.NewState().ModeValues(j.modes[j.byMass()[0]]), nodes[0], 0.0
	for _, name := range nodes {
		// The margin keeps rounding from choosing between nodes that move alike.
		if moved := math.Abs(values[j.structure.Displacement(j.r.nodes.Named(name), j.direction)]); moved > most*(1+1e-6) {
			best, most = name, moved
		}
	}
	return best
}

// reach is how far to push: well past where a hinge is spent, or else as far as
// a coefficient of 2 would take the main modes.
func (j job) reach() float64 {
	metre := 1 / j.r.Units.Metres
	var piers, bearings float64
	for _, s := range j.supports {
		sway := 0.0
		for end := range j.hingedEnds(s) {
			sway += j.capacity(s, end, j.plane(), s.column.Limit).Ultimate.Deformation
		}
		piers = max(piers, sway)
		for _, c := range s.connections {
			if c.kind >= rubber && (!c.held || j.direction == element.UX) {
				bearings = max(bearings, cmp.Or(3*c.thickness, 0.5*metre))
			}
		}
	}
	if piers > 0 {
		return 1.5*piers + bearings
	}
	period := 0.0
	for _, i := range j.byMass()[:min(len(j.modes), 2)] {
		period = max(period, j.modes[i].Period)
	}
	return min(2*j.r.Units.Gravity()*math.Pow(period/(2*math.Pi), 2), 2*metre)
}

func (j job) plane() int { return int(j.direction) / 2 }

func (j job) addPushovers() {
	direction, control := j.direction.String(), j.setting("control", plain.Word(j.control()))
	to := j.assume(j.keys, "to", j.reach(), func(v syntax.Value) float64 {
		return v.NumberThat("a displacement other than zero", func(n float64) bool { return n != 0 })
	})
	step := j.assume(j.keys, "step", math.Abs(to)/500, syntax.Value.Positive)
	footing := j.assume(j.keys, "footing_ratio", 0.4, syntax.Value.NonNegative)
	for n := range 2 {
		pattern := plain.Map().Number("girder", 2)
		for i, group := range []string{"piers", "footings"} {
			if n == 1 && j.groups[group] != nil {
				pattern.Number(group, []float64{2, 2 * footing}[i])
			}
		}
		j.add("analyses", fmt.Sprint("method-", n+1, j.suffix), plain.Of("pushover").Word("after", "dead").Word("direction", direction).
			With("control", control).Number("to", to).Number("step", step).Word("until", "ultimate").With("pattern", pattern))
	}
	j.add("outputs", "girder"+j.suffix, plain.Map().With("node", control).Word("displacement", direction))
	j.add("outputs", "acceleration"+j.suffix, plain.Map().With("node", control).Word("acceleration", direction))
	j.add("outputs", "base-shear"+j.suffix, plain.Map().Word("base_shear", direction))
}

func (j job) historyName(m bridgeMotion) string { return "history-" + m.Name + j.suffix }

func (j job) addHistories() {
	if len(j.motions) == 0 {
		for _, key := range []string{"dt", "damping"} {
			j.keys.Optional(key).Fail("the bridge has no motion, so this is not used")
		}
		j.Warn("it has neither a site nor a motion, so the job ends with the pushovers")
		return
	}
	step := 0.005
	if slices.ContainsFunc(j.supports, func(s *support) bool { return s.joint != nil }) {
		step = 0.001 // A blow lasts a few hundredths of a second.
	}
	for _, m := range j.r.deck.Motions {
		step = min(step, cmp.Or(m.Step, step))
	}
	step = j.assume(j.keys, "dt", step, syntax.Value.Positive)
	damping := j.setting("damping", j.rayleigh())
	var names []string
	for _, m := range j.motions {
		names = append(names, j.historyName(m))
		j.add("analyses", j.historyName(m), plain.Of("history").Word("after", "dead").
			With("motion", plain.Map().Word(j.direction.String(), m.Name)).Number("dt", step).With("damping", damping))
	}
	j.add("analyses", "comparison"+j.suffix, plain.Of("compare").
		With("pushovers", plain.Words("method-1"+j.suffix, "method-2"+j.suffix)).With("histories", plain.Words(names...)))
	j.addVerifications()
}

// rayleigh fits the two modes of most effective mass whose periods lie well
// apart. Where that would make a factor negative, it keeps the other factor
// alone, at the size that gives neither mode more than its own ratio.
func (j job) rayleigh() plain.Tree {
	order, made := j.byMass(), plain.Of("rayleigh")
	first := j.modes[order[0]]
	at := slices.IndexFunc(order, func(i int) bool {
		m := j.modes[i]
		return math.Abs(math.Log(m.Period/first.Period)) > math.Log(1.5) && math.Abs(m.Participation[j.direction]) > 0.01*math.Abs(first.Participation[j.direction])
	})
	if at < 0 {
		made.With("periods", plain.Numbers(rounded(first.Period), rounded(first.Period/5))).
			With("ratios", plain.Numbers(rounded(first.Damping), rounded(first.Damping)))
	} else {
		pair := [2]int{min(order[0], order[at]), max(order[0], order[at])}
		low, high := j.modes[pair[0]], j.modes[pair[1]]
		switch {
		case high.Damping*high.Period > low.Damping*low.Period:
			made.Number("stiffness", rounded(low.Damping*low.Period/math.Pi))
		case high.Damping/high.Period < low.Damping/low.Period:
			made.Number("mass", rounded(4*math.Pi*high.Damping/high.Period))
		default:
			made.With("modes", plain.Numbers(float64(pair[0]+1), float64(pair[1]+1)))
		}
	}
	if j.undamped != nil {
		made.With("exclude", plain.Words(j.undamped...))
	}
	return made
}

// addLoopOutputs adds the force and the deformation of each hinge and flexible bearing.
func (d *draft) addLoopOutputs() {
	loop := func(name string, words [2]string, freedoms ...string) {
		for _, f := range freedoms[:d.dimension-1] {
			suffix := map[int]string{3: "-" + f}[d.dimension]
			d.add("outputs", name+"-"+words[0]+suffix, plain.Map().Word("element", name).Word("force", f))
			d.add("outputs", name+"-"+words[1]+suffix, plain.Map().Word("element", name).Word("deformation", f))
		}
	}
	for _, s := range d.supports {
		for end := range d.hingedEnds(s) {
			for column := range s.columns {
				loop(s.hingeName(column, end), [2]string{"moment", "rotation"}, "rz", "rx")
			}
		}
		for i, c := range s.connections {
			if c.kind >= rubber {
				loop(s.bearingName(i), [2]string{"force", "shift"}, "ux", "uz")
			}
		}
	}
}
