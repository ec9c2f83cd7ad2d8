package models

import (
	"fmt"
	"regexp"
	"strings"

	"go.yaml.in/yaml/v3"
)

// Limits, far above real use, that keep a slip or a hostile file from taking
// the machine's memory or time.
const (
	maxDeckSize = 32 << 20
	maxItems    = 5_000_000 // keys, values and list items, with every alias written out
	maxDepth    = 32
	maxNodes    = 200_000
	maxSteps    = 10_000_000
	maxModes    = 2000
	// maxModeValues bounds the number of modes times the number of equations.
	maxModeValues = 100_000_000
	maxPeriods    = 2000
	maxCurves     = 20
	maxParallel   = 100
	// maxFaults is how many faults are listed.
	maxFaults = 100
)

var (
	nodesKey = regexp.MustCompile(`(?i)^"?nodes"?\s*:`)
	topKey   = regexp.MustCompile(`^"?\pL`)
)

// oversized looks over the text for what is too large to be worth parsing.
func oversized(content string) error {
	items := 2 * strings.Count(content, ":")
	for _, mark := range []string{",", "[", "{", "- ", "-\n", "? "} {
		items += strings.Count(content, mark)
	}
	if items > maxItems {
		return fmt.Errorf("the deck has more than the limit of %d keys and values", maxItems)
	}
	nodes, inside := 0, false
	for line := range strings.Lines(content) {
		if line[0] > ' ' && topKey.MatchString(line) {
			inside = nodesKey.MatchString(line)
		}
		if inside {
			line, _, _ = strings.Cut(line, "#")
			if nodes += strings.Count(line, ": ["); nodes > maxNodes {
				return errTooManyNodes
			}
		}
	}
	return nil
}

var errTooManyNodes = fmt.Errorf("the deck has more than the limit of %d nodes", maxNodes)

// expansion measures a document as if its aliases were written out.
type expansion struct {
	sizes map[*yaml.Node]int // of the anchors
	fault *fault
}

func (e *expansion) size(node *yaml.Node, depth int) int {
	refuse := func(message string) int {
		if e.fault == nil {
			e.fault = &fault{node.Line, node.Column, message}
		}
		return 0
	}
	if node.Kind == yaml.AliasNode {
		if e.sizes[node.Alias] == 0 {
			return refuse("an alias stands inside its own anchor")
		}
		return e.sizes[node.Alias]
	}
	if depth > maxDepth {
		return refuse(fmt.Sprintf("lists and mappings are nested deeper than the limit of %d", maxDepth))
	}
	size := 1
	for _, child := range node.Content {
		if size += e.size(child, depth+1); size > maxItems {
			return refuse(fmt.Sprintf("with its aliases written out, the deck has more than the limit of %d keys and values", maxItems))
		}
	}
	if node.Anchor != "" {
		e.sizes[node] = size
	}
	return size
}

func (v value) countUpTo(limit int) int {
	n := v.count()
	if n > limit {
		v.fail(fmt.Sprintf("%d is more than the limit of %d", n, limit))
		return 1
	}
	return n
}

// modeCount reads a number of modes, or the number of a mode.
func (r *reader) modeCount(v value) int {
	n := v.countUpTo(maxModes)
	if s := r.deck.Structure; s != nil && n*s.Equations() > maxModeValues {
		v.fail(fmt.Sprintf("%d modes of %d equations are more than the limit of %d values", n, s.Equations(), maxModeValues))
	}
	return n
}

// checkSteps refuses an analysis of too many steps.
func (v value) checkSteps(steps float64) {
	if steps > maxSteps {
		v.fail(fmt.Sprintf("it would take %.4g steps, more than the limit of %d; check the size of the step", steps, maxSteps))
	}
}
