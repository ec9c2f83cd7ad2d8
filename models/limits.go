package models

import (
	"cmp"
	"fmt"
	"regexp"
	"strings"

	"github.com/taishin-fem/taishin/element"
	"github.com/taishin-fem/taishin/internal/input/syntax"
)

// Limits, far above real use, that keep a slip from taking the machine's memory or time.
const (
	maxNodes = 200_000
	// maxSections and maxFibres count those with a state of their own, in all nonlinear beams.
	maxSections = 250_000
	maxFibres   = 10_000_000
	maxSteps    = 10_000_000
	maxModes    = 2000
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

// beamsFit refuses, before their states are made, nonlinear beams that would take too much memory.
func (r *reader) beamsFit(elements syntax.Value) bool {
	sections, fibres := 0, 0
	for _, member := range r.model.Members {
		beam, isBeam := member.Element.(element.Beam)
		if s := beam.Section; !isBeam || s.BendingZ == nil && s.BendingY == nil && s.Fibres == nil {
			continue
		}
		points := cmp.Or(beam.Points, 5)
		sections += points
		fibres += points * fibreCount(beam.Section, r.model.Dimension)
		switch {
		case sections > maxSections:
			elements.Fail(fmt.Sprintf("the nonlinear beams have more than the limit of %d sections in all; "+
				"give them fewer points, or make those elastic that do not yield", maxSections))
			return false
		case fibres > maxFibres:
			elements.Fail(fmt.Sprintf("the sections of the nonlinear beams have more than the limit of %d fibres in all; "+
				"give them fewer cells", maxFibres))
			return false
		}
	}
	return true
}

// fibreCount is that of a section. In a plane, fibres of one law at one height act as one.
func fibreCount(s element.Section, dimension int) int {
	count := 0
	for _, group := range s.Fibres {
		if dimension == 3 {
			count += len(group.Fibres)
			continue
		}
		heights := map[float64]bool{}
		for _, fibre := range group.Fibres {
			heights[fibre.Y] = true
		}
		count += len(heights)
	}
	return count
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
