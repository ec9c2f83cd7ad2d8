package run

import (
	"cmp"
	"fmt"
	"math"
	"slices"
	"strings"

	"github.com/taishin-fem/taishin/element"
	"github.com/taishin-fem/taishin/fem"
	"github.com/taishin-fem/taishin/hysteresis"
	"github.com/taishin-fem/taishin/internal/plans"
	"github.com/taishin-fem/taishin/internal/results"
	"github.com/taishin-fem/taishin/internal/sheet"
	"github.com/taishin-fem/taishin/models"
)

const (
	// notableMass is the effective mass, as a share, from which a mode's damping matters.
	notableMass = 0.05
	// stiffPeriod, in seconds, is that below which a higher mode hardly depends on its damping.
	stiffPeriod = 0.15
	// alikeRatios is the least share of one damping ratio that another may be, and still pass for it.
	alikeRatios = 2.0 / 3
)

// reviewDamping records a history's damping, and warns where that misleads.
func (r *runner) reviewDamping(c *recorder, plan models.History, d fem.Damping) {
	j, shares := c.job, c.result.Shares
	var mass results.Object
	for f := range element.Freedom(r.deck.Structure.Model().Dimension) {
		mass = mass.With(f.String(), results.Number(shares.Mass[f]))
	}
	largest, rows := 0.0, [][]results.Cell{}
	for _, dashpot := range shares.Dashpots {
		largest = max(largest, dashpot.Share)
		rows = append(rows, []results.Cell{results.Text(r.memberName(dashpot.Member)), results.Number(dashpot.Share)})
	}
	j.figures = j.figures.With("damping", results.Object{}.
		With("mass", results.Number(d.Mass)).
		With("stiffness", results.Number(slices.Max(append([]float64{0}, d.Stiffness...)))).
		With("modes", results.Count(len(d.Modes))).
		With("tangent", results.Bool(slices.Contains(d.Tangent, true))).
		With("mass_share", mass).
		With("dashpot_share", results.Number(largest)).
		With("dashpots", results.NewTable("dashpots", []string{"element", "share"}, rows)))
	if d.Mass < 0 {
		j.warn("the Rayleigh mass factor is negative (%.4g), so damping fades as yielding lengthens the period",
			"レーリー減衰の質量比例係数が負（%.4g）であり、降伏して周期が伸びると減衰が失われる", d.Mass)
	}
	r.reviewBearingDashpots(j, d)
	r.reviewShares(j, plans.DoubtDamping(shares, c.balance.Energy))
	r.reviewMixtures(j, d.Modes, true)
	r.reviewFit(j, plan.Damping.FittedModes())
}

func (r *runner) memberName(member int) string { return r.deck.Structure.Model().Members[member].Name }

func (r *runner) reviewShares(j *job, doubts plans.DampingDoubts) {
	if n := len(doubts.Dashpots); n > 0 {
		worst := doubts.Dashpots[0]
		j.warn("beside %[1]s that yielded, the damping's dashpot carried a large force: at %[3]q, %.0[4]f%% of the element's own peak. "+
			"That is strength which the structure does not have: it understates the deformation, and overloads the neighbours; "+
			"list such elements under exclude in the damping, or give it tangent: true",
			"降伏した %[2]d 要素で、剛性比例減衰のダッシュポットが大きな力を負担した。最大は %[3]q で、要素自身の最大応答の %.0[4]f%% である。"+
				"実在しない耐力として働き、変形を過小に、隣接部材の断面力を過大に評価する。damping の exclude に指定するか、tangent: true とすること",
			results.Counted(n, "element"), n, r.memberName(worst.Member), 100*worst.Share)
	}
	if doubts.Mass > 0 {
		j.warn("the damping's mass term or modal term carried %.0[1]f%% of the peak base shear in %[2]v straight to the ground, "+
			"past the parts that yielded, which understates their deformation; fit the damping at a longer period or to lower ratios, "+
			"and keep a foundation's damping in it with dashpots",
			"質量比例減衰（またはモード減衰）が最大ベースシア（%[2]v）の %.0[1]f%% を、降伏した部材を通さず地盤へ直接伝えており、変形を過小評価する。"+
				"より長い周期か小さい減衰定数で設定し、基礎の減衰は dashpots で与えること", 100*doubts.Mass, doubts.Direction)
	}
}

// reviewBearingDashpots warns of bearings in damping on the initial stiffness. Their
// dashpot keeps its size while their stiffness falls, so a ratio h acts as h·√(k1/k2) after yield.
func (r *runner) reviewBearingDashpots(j *job, d fem.Damping) {
	s := r.deck.Structure
	bearings := slices.DeleteFunc(s.Nonlinearities(), func(n fem.Nonlinearity) bool {
		constant := d.Stiffness != nil && d.Stiffness[n.Member] != 0 && (d.Tangent == nil || !d.Tangent[n.Member])
		return n.Traits.Kind != hysteresis.Hysteretic || n.Freedom.IsRotation() || !constant
	})
	if len(bearings) == 0 {
		return
	}
	modes, err := s.NewState().Modes(1)
	if err != nil {
		return // Without a period there is no ratio to speak of.
	}
	worst := slices.MinFunc(bearings, func(a, b fem.Nonlinearity) int {
		return cmp.Compare(a.Traits.Hardening/a.Traits.Initial, b.Traits.Hardening/b.Traits.Initial)
	})
	ratio, after := d.Stiffness[worst.Member]*math.Pi/modes[0].Period, sheet.Text{"far more", "はるかに大きい値"}
	if worst.Traits.Hardening > 0 {
		after = sheet.Same(fmt.Sprintf("%.1f%%", 100*ratio*math.Sqrt(worst.Traits.Initial/worst.Traits.Hardening)))
	}
	j.warn("element %q yields, but has stiffness-proportional damping: its %.1f%% at the first period (%.3g s) "+
		"acts as %[4]s after yield, which understates the movement; list it, and any like it, under exclude in the damping",
		"要素 %q は降伏するが、剛性比例減衰が与えられている。1次固有周期（%.3[3]g s）での %.1[2]f%% は降伏後に %[5]s として働き、変位を過小評価する。"+
			"同様の要素とともに damping の exclude に指定すること",
		r.memberName(worst.Member), 100*ratio, modes[0].Period, after[sheet.English], after[sheet.Japanese])
}

// notable tells, by direction, whether a mode has enough effective mass to matter.
func (r *runner) notable(mode fem.Mode) (directions [3]bool) {
	for f := range element.Freedom(r.deck.Structure.Model().Dimension) {
		directions[f] = results.MassShare(r.deck.Structure, mode, f) >= notableMass
	}
	return directions
}

// isStiff reports whether a mode is short both in itself and beside the first.
func isStiff(modes []fem.Mode, index int) bool {
	return modes[index].Period < min(stiffPeriod, modes[0].Period/3)
}

// reviewMixtures warns of the first set of modes whose ratios hide a more lightly damped
// movement. Where they make a damping matrix, that deals with the close ones by itself.
func (r *runner) reviewMixtures(j *job, modes []fem.Mode, inMatrix bool) {
	for _, mixture := range fem.Mixtures(modes) {
		var numbers []string
		listed, matters := math.Inf(1), false
		for _, i := range mixture.Modes {
			numbers, listed = append(numbers, fmt.Sprint(i+1)), min(listed, modes[i].Damping)
			matters = matters || r.notable(modes[i]) != [3]bool{} && !isStiff(modes, i)
		}
		if !matters || mixture.Least >= alikeRatios*listed || inMatrix && mixture.Close {
			continue
		}
		j.warn("modes %s lie close and mix parts of unequal damping: none has under %.1f%%, but the parts in truth move more by "+
			"themselves, with %.1f%% to %.1f%%; in a history, {type: element} gives each its own",
			"%s 次のモードは周期が近く、減衰の異なる部分が混ざっている。モード減衰定数は %.1f%% 以上だが、各部分は実際には %.1f%%〜%.1f%% でほぼ独立に振動する。"+
				"時刻歴解析では {type: element} を用いること", strings.Join(numbers, ", "), 100*listed, 100*mixture.Least, 100*mixture.Most)
		return
	}
}

// reviewFit warns of a Rayleigh damping that is fitted at a period which has two ratios.
func (r *runner) reviewFit(j *job, fitted []int) {
	s := r.deck.Structure
	if fitted == nil {
		return
	}
	modes, err := s.NewState().ModesToDamp(slices.Max(fitted))
	if err != nil {
		return // The fit has found them, so this does not happen.
	}
	mixtures := fem.Mixtures(modes)
	for _, number := range fitted {
		least, most := r.ratiosNear(modes, number-1, mixtures)
		if least < alikeRatios*most && !isStiff(modes, number-1) {
			j.warn("near the period of mode %d (%.3g s) parts of the structure have from %.1f%% to %.1f%% of damping, but a Rayleigh "+
				"damping gives them all one ratio; use {type: element}, or name the more damped elements under dashpots",
				"%d 次の周期（%.3g s）付近で各部分の減衰定数は %.1f%%〜%.1f%% と異なるが、レーリー減衰では同じ値になる。"+
					"{type: element} を用いるか、減衰の大きい要素を dashpots に指定すること", number, modes[number-1].Period, 100*least, 100*most)
			return
		}
	}
}

// ratiosNear returns the extreme ratios among a mode, those that it is closely mixed with,
// and those of nearly its period that the same shaking excites.
func (r *runner) ratiosNear(modes []fem.Mode, index int, mixtures []fem.Mixture) (least, most float64) {
	const nearPeriod = 0.05
	mode := modes[index]
	least, most = mode.Damping, mode.Damping
	for _, mixture := range mixtures {
		if mixture.Close && slices.Contains(mixture.Modes, index) {
			least, most = mixture.Least, mixture.Most
		}
	}
	own := r.notable(mode)
	for _, other := range modes {
		for axis, excited := range r.notable(other) {
			if excited && own[axis] && math.Abs(other.Period/mode.Period-1) < nearPeriod {
				least, most = min(least, other.Damping), max(most, other.Damping)
			}
		}
	}
	return least, most
}
