// Package jra holds the factors of the Japanese highway bridge specifications that
// both the bridge block and the design methods use. They are recalled, not confirmed.
package jra

// SafetyFactor is α of an edition, for a kind of motion (type-1 or type-2) at
// performance level 2 or 3. Before 2012 it divides a pier's plastic displacement,
// and from then on the whole.
func SafetyFactor(edition int, kind string, level int) float64 {
	switch {
	case edition < 2012:
		return map[string][2]float64{"type-1": {3, 2.4}, "type-2": {1.5, 1.2}}[kind][level-2]
	case edition == 2017:
		return 1 / (1.3 * 0.65) // k·ξ·Φs
	}
	return 1.2
}

// CyclicFactor is cc, the share of the concrete's strength in shear that load
// reversals leave. A motion of no stated type gets the lesser.
func CyclicFactor(kind string) float64 {
	if kind == "type-2" {
		return 0.8
	}
	return 0.6
}
