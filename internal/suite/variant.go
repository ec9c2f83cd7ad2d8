package suite

import (
	"crypto/sha256"
	"fmt"
	"slices"
	"sync"

	"github.com/taishin-fem/taishin/fem"
	"github.com/taishin-fem/taishin/integrator"
	"github.com/taishin-fem/taishin/models"
)

// variant is the deck with one value of each parameter. Each of its parts is
// worked out once, by the first run that needs it.
type variant struct {
	number int
	read   func() (reading, error)
	starts []func() (*start, error) // by direction
}

type reading struct {
	deck    *models.Deck
	digests [][sha256.Size]byte // by direction
}

// start is what the runs of a variant in one direction have in common. It never changes.
type start struct {
	state   *fem.State
	damping fem.Damping
	gauges  *gauges
}

func newVariant(s *models.Suite, number int) *variant {
	v := &variant{number: number, read: sync.OnceValues(func() (r reading, err error) {
		r.deck, r.digests, err = s.Variant(s.Spec.Values(number))
		return r, err
	})}
	for _, d := range s.Spec.Directions {
		v.starts = append(v.starts, sync.OnceValues(func() (*start, error) {
			r, err := v.read()
			if err != nil {
				return nil, err
			}
			state, err := stateBefore(r.deck, d.History)
			if err != nil {
				return nil, err
			}
			damping, err := planOf[models.History](r.deck, d.History).Damping.Matrix(r.deck.Structure)
			return &start{state, damping, newGauges(&s.Spec, r.deck, state, d)}, err
		}))
	}
	return v
}

func analysisOf(deck *models.Deck, name string) models.Analysis {
	return deck.Analyses[slices.IndexFunc(deck.Analyses, func(a models.Analysis) bool { return a.Name == name })]
}

func planOf[P models.Plan](deck *models.Deck, name string) P {
	plan, _ := analysisOf(deck, name).Plan.(P)
	return plan
}

// stateBefore applies the static loads that lead to an analysis.
func stateBefore(deck *models.Deck, name string) (*fem.State, error) {
	after := analysisOf(deck, name).After
	if after == "" {
		return deck.Structure.NewState(), nil
	}
	state, err := stateBefore(deck, after)
	if err != nil {
		return nil, err
	}
	switch plan := analysisOf(deck, after).Plan.(type) {
	case models.Static:
		if _, err := (integrator.Static{Load: plan.Load, Steps: plan.Steps}).Run(state, integrator.Options{}); err != nil {
			return nil, fmt.Errorf("analysis %q: %w", after, err)
		}
	case models.Pushover, models.History:
		return nil, fmt.Errorf("analysis %q comes after %q, but a suite starts only from static loads", name, after)
	}
	return state, nil
}
