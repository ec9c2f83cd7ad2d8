// Package named finds a structure's nodes and elements by the names that a bridge block gave them.
package named

import (
	"github.com/taishin-fem/taishin/fem"
	"github.com/taishin-fem/taishin/loadpattern/text"
)

// Structure is a structure with an index of its names.
type Structure struct {
	*fem.Structure
	nodes, members map[string]int
}

// Index returns a structure with its index.
func Index(s *fem.Structure) Structure {
	indexed := Structure{s, map[string]int{}, map[string]int{}}
	for i, node := range s.Model().Nodes {
		indexed.nodes[text.Fold(node.Name)] = i
	}
	for i, member := range s.Model().Members {
		indexed.members[text.Fold(member.Name)] = i
	}
	return indexed
}

// Node returns the index of a node that the block has made.
func (s Structure) Node(name string) int { return s.nodes[text.Fold(name)] }

// Member returns the index of an element that the block has made.
func (s Structure) Member(name string) int { return s.members[text.Fold(name)] }
