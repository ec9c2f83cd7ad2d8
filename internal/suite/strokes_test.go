package suite

import (
	"strings"
	"testing"
)

// A sudden 9 m/s² moves the oscillator by 0.5.
func TestRuptureAndTheEndOfTravelAreCollapses(t *testing.T) {
	for keys, want := range map[string]string{
		"rubber: 0.16":                      `collapsedelement "s" ruptured its rubber`,
		"rubber: 0.17":                      "completed",
		"rubber: 0.17, rupture_strain: 2.5": `collapsedelement "s" ruptured its rubber`,
		"travel: 0.45":                      `collapsedelement "s" ran out of travel`,
	} {
		inFolder(t, strings.Replace(oscillator, "ux: spring,", "ux: spring, "+keys+",", 1))
		perform(t, "scales: 9")
		r := table(t, "runs", 1)[0]
		mentions(t, r["outcome"]+r["cause"], want)
	}
}
