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
	// laws are by member, and supports by node.
	laws     map[int][]fem.Nonlinearity
	supports map[int][]fem.Support
}

// Index returns a structure with its index.
func Index(s *fem.Structure) Structure {
	indexed := Structure{s, map[string]int{}, map[string]int{}, map[int][]fem.Nonlinearity{}, map[int][]fem.Support{}}
	for i, node := range s.Model().Nodes {
		indexed.nodes[text.Fold(node.Name)] = i
	}
	for i, member := range s.Model().Members {
		indexed.members[text.Fold(member.Name)] = i
	}
	for _, law := range s.Nonlinearities() {
		indexed.laws[law.Member] = append(indexed.laws[law.Member], law)
	}
	for _, support := range s.Supports() {
		indexed.supports[support.Node] = append(indexed.supports[support.Node], support)
	}
	return indexed
}

// Node returns the index of a node that the block has made.
func (s Structure) Node(name string) int { return s.nodes[text.Fold(name)] }

// Member returns the index of an element that the block has made.
func (s Structure) Member(name string) int { return s.members[text.Fold(name)] }

// Laws returns the nonlinear ones of an element.
func (s Structure) Laws(element string) []fem.Nonlinearity { return s.laws[s.Member(element)] }

// Supports returns the places where the ground holds a node.
func (s Structure) Supports(node string) []fem.Support { return s.supports[s.Node(node)] }
