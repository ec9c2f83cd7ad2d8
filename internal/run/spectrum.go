package run

import (
	"errors"
	"fmt"
	"math"
	"slices"
	"strings"

	"gonum.org/v1/gonum/floats"

	"github.com/taishin-fem/taishin/element"
	"github.com/taishin-fem/taishin/integrator"
	"github.com/taishin-fem/taishin/internal/plans"
	"github.com/taishin-fem/taishin/internal/results"
	"github.com/taishin-fem/taishin/models"
)

const (
	// enoughMass is the share of the mass that design codes ask a spectrum analysis to hold.
	enoughMass = 0.9
	// nearlyRigid is how far the spectrum at the last mode may lie above its start, for the
	// modes beyond to count as moving with the ground.
	nearlyRigid = 1.1
)

func (r *runner) spectrum(j *job, plan models.Spectrum) error {
	modes, err := r.findModes(j, plan.Count)
	if err != nil {
		return err
	}
	analyses := plans.Spectra(plan, modes)
	var each [][]float64
	var held []string
	for _, a := range analyses {
		peaks, err := a.Run(j.start)
		if err != nil {
			return err
		}
		each, held = append(each, peaks), append(held, fmt.Sprintf("%.1f%%", 100*r.reviewMass(j, a, plan.Count)))
	}
	peaks := plan.Combination.Combine(each...)
	r.deck.Structure.FindSpanPeaks(peaks)
	j.headline += " with " + strings.Join(held, " and ") + " of the mass"
	envelope := results.PlusOrMinus(peaks)
	j.envelope = envelope
	r.reviewStruts(j, envelope, j.start.Values())
	j.say(fmt.Sprintf("spectrum: %s; %s %s/s2 at the first period", plan.Spectrum.Description,
		results.Short(plan.Spectrum.At(plan.Damping)(modes[0].Period)), r.deck.Units.Length))
	for f := range element.UZ + 1 {
		if slices.ContainsFunc(analyses, func(a integrator.ResponseSpectrum) bool { return math.Abs(a.Axis()[f]) > 1e-9 }) {
			r.sayPeaks(j, envelope, f, false)
		}
	}
	return errors.Join(r.keep(j, r.peakTable(peaks, analyses, each)), r.keep(j, r.extremes(envelope)...))
}

// peakTable has, if there are several directions, a column for each beside their combination.
func (r *runner) peakTable(peaks []float64, analyses []integrator.ResponseSpectrum, each [][]float64) results.Table {
	columns := []string{"output", "value"}
	var rows [][]results.Cell
	for _, o := range r.deck.Outputs {
		rows = append(rows, []results.Cell{results.Text(o.Name), results.Number(peaks[o.Quantity])})
	}
	for n := 0; n < len(analyses) && len(analyses) > 1; n++ {
		columns = append(columns, analyses[n].Direction.String())
		for i, o := range r.deck.Outputs {
			rows[i] = append(rows[i], results.Number(each[n][o.Quantity]))
		}
	}
	return results.NewTable("peaks", columns, rows)
}

// reviewMass returns the share of the mass that the modes hold along the shaking, and warns if that is too little.
func (r *runner) reviewMass(j *job, a integrator.ResponseSpectrum, asked int) float64 {
	axis := a.Axis()
	var held, movable float64
	for f, part := range axis {
		movable += part * part * r.deck.Structure.MovableMass(element.Freedom(f))
	}
	for _, mode := range a.Modes {
		held += math.Pow(floats.Dot(mode.Participation[:], axis[:]), 2)
	}
	share := held / movable
	switch last := a.Modes[len(a.Modes)-1].Period; {
	case share >= enoughMass || len(a.Modes) < asked:
	case !a.MissingMass:
		j.warn("its modes hold only %.1f%% of the mass in %v, so forces may be understated; raise count, or give missing_mass: true",
			"累積有効質量比が %.1f%%（%v）しかなく、断面力を過小評価するおそれがある。count を増やすか missing_mass: true とすること",
			100*share, a.Direction)
	case a.Spectrum(last) > nearlyRigid*a.Spectrum(0):
		j.warn("its modes hold only %.1f%% of the mass in %v, and end at %.3g s, where the spectrum still amplifies, "+
			"so one static shape for the missing mass is rough; raise count",
			"累積有効質量比が %.1f%%（%v）しかなく、最高次の周期 %.3g s では応答がまだ増幅されるため、残余質量の静的補正は粗い。count を増やすこと",
			100*share, a.Direction, last)
	}
	return share
}
