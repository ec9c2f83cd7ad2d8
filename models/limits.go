package models

import (
	"fmt"
	"regexp"
	"strings"

	"github.com/taishin-fem/taishin/internal/bridge"
	"github.com/taishin-fem/taishin/internal/input/syntax"
)

// Limits, far above real use, that keep a slip from taking the machine's memory or time.
const (
	maxNodes = bridge.MostNodes
	maxSteps = 10_000_000
	maxModes = 2000
	// maxModeValues bounds the number of modes times the number of equations.
	maxModeValues = 100_000_000
	maxPeriods    = 2000
	maxCurves     = 20
)

var (
	nodesKey = regexp.MustCompile(`(?i)^"?nodes"?\s*:`)
	topKey   = regexp.MustCompile(`^"?\pL`)

	errTooManyNodes = fmt.Errorf("the deck has more than the limit of %d nodes", maxNodes)
)

// tooManyNodes counts them in the text, which may be too large to be worth parsing.
func tooManyNodes(content string) error {
	nodes, inside := 0, false
	for line := range strings.Lines(content) {
		if line[0] > ' ' && topKey.MatchString(line) {
			inside = nodesKey.MatchString(line)
		}
		if inside {
			line, _, _ = strings.Cut(line, "#")
			nodes += strings.Count(line, ": [")
		}
	}
	if nodes > maxNodes {
		return errTooManyNodes
	}
	return nil
}

// modeCount reads a number of modes, or the number of a mode.
func (r *reader) modeCount(v syntax.Value) int {
	n := v.CountUpTo(maxModes)
	if s := r.deck.Structure; s != nil && n*s.Equations() > maxModeValues {
		v.Fail(fmt.Sprintf("%d modes of %d equations are more than the limit of %d values", n, s.Equations(), maxModeValues))
	}
	return n
}

// checkSteps refuses an analysis of too many steps.
func checkSteps(v syntax.Value, steps float64) {
	if steps > maxSteps {
		v.Fail(fmt.Sprintf("it would take %.4g steps, more than the limit of %d; check the size of the step", steps, maxSteps))
	}
}
