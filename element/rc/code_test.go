package rc

import (
	"testing"

	"github.com/taishin-fem/taishin/internal/code/jra"
)

// This package declares its exported constants itself, so they must be held to the tables.
func TestConstantsAreThoseOfTheSpecifications(t *testing.T) {
	if SteelModulus != jra.SteelModulus.Value {
		t.Errorf("the table's modulus is %g", jra.SteelModulus.Value)
	}
	for limit, state := range map[Limit]jra.LimitState{
		TypeI: jra.UltimateTypeI, TypeII: jra.UltimateTypeII, State2: jra.LimitState2, State3: jra.LimitState3,
	} {
		if Limit(state) != limit {
			t.Errorf("the limit %d is the state %d", limit, state)
		}
	}
}
