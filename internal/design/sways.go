package design

import (
	"slices"

	"github.com/taishin-fem/taishin/element"
	"github.com/taishin-fem/taishin/internal/demand/gauge"
	"github.com/taishin-fem/taishin/internal/input/methods"
	"github.com/taishin-fem/taishin/models"
)

// Sways watches a history for the piers' own sways, which no envelope tells.
type Sways struct {
	*gauge.Watch
	sways []sway
}

type sway struct {
	node, foot int
	direction  element.Freedom
}

func swayOf(in methods.ResidualCheck) sway { return sway{in.Node, *in.Foot, in.Direction} }

// WatchSways returns what the deck's verifications need of a history, or nil.
func WatchSways(deck *models.Deck, history string) *Sways {
	var s Sways
	var gauges []gauge.Gauge
	for _, a := range deck.Analyses {
		plan, isCalculation := a.Plan.(models.Calculation)
		if !isCalculation || !slices.Contains(plan.Needs, history) {
			continue
		}
		in, isVerification := methods.Of(plan).(*methods.Verification)
		for i := 0; isVerification && i < len(in.Residual); i++ {
			if check := in.Residual[i]; check.Foot != nil {
				s.sways = append(s.sways, swayOf(check))
				gauges = append(gauges, gauge.Resultant(gauge.OwnSway(deck.Structure, check.Node, *check.Foot, check.Direction)))
			}
		}
	}
	if gauges == nil {
		return nil
	}
	s.Watch = gauge.NewWatch(gauges)
	return &s
}

func (s *Sways) peak(in methods.ResidualCheck) float64 {
	return s.Readings[slices.Index(s.sways, swayOf(in))].Peak
}
