package syntax

import (
	"fmt"
	"strings"

	"go.yaml.in/yaml/v3"
)

// Limits, far above real use, that keep a slip or a hostile file from taking
// the machine's memory or time.
const (
	maxFileSize = 32 << 20
	// MaxItems counts keys, values and list items, with every alias written out.
	MaxItems = 5_000_000
	maxDepth = 32
	// maxFaults is how many faults are listed.
	maxFaults = 100
)

// tooManyItems looks over the text, which may be too large to be worth parsing.
func tooManyItems(content string) error {
	items := 2 * strings.Count(content, ":")
	for _, mark := range []string{",", "[", "{", "- ", "-\n", "? "} {
		items += strings.Count(content, mark)
	}
	if items > MaxItems {
		return fmt.Errorf("the deck has more than the limit of %d keys and values", MaxItems)
	}
	return nil
}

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
		size += e.size(child, depth+1)
		if size > MaxItems {
			return refuse(fmt.Sprintf("with its aliases written out, the deck has more than the limit of %d keys and values", MaxItems))
		}
	}
	if node.Anchor != "" {
		e.sizes[node] = size
	}
	return size
}
