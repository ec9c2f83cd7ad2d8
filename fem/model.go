package fem

import (
	"errors"
	"fmt"
	"math"
	"slices"

	"gonum.org/v1/gonum/spatial/r3"

	"github.com/taishin-fem/taishin/element"
)

// Model describes a structure.
type Model struct {
	Dimension int // 2 or 3
	// Gravity turns weights into masses. It acts along -y.
	Gravity float64
	Nodes   []Node
	Members []Member
	// SpanForces has the structure follow the forces inside its beams: see
	// [Structure.SpanMoment] and [Probe]. Loads along a beam must then begin and end
	// at its ends or its Breaks.
	SpanForces bool
}

// Node is a point of a model.
type Node struct {
	Name  string
	At    r3.Vec
	Fixed []element.Freedom
	// Weight is a dead load, and a mass in every translation.
	Weight float64
	// Mass is further mass, by freedom, that has no weight.
	Mass [6]float64
}

// Member is an element between nodes.
type Member struct {
	Name    string
	Nodes   []int
	Element element.Element
	// Damping is the member's ratio in strain-energy damping.
	Damping float64
}

// Fault is something wrong with a node or a member.
type Fault struct {
	Node, Member int // the one that is not at fault is -1
	message      string
}

func (f *Fault) Error() string { return f.message }

func (m *Model) nodeFault(node int, cause string) error {
	return &Fault{node, -1, fmt.Sprintf("node %q: %s", m.Nodes[node].Name, cause)}
}

func (m *Model) memberFault(member int, cause string) error {
	return &Fault{-1, member, fmt.Sprintf("element %q: %s", m.Members[member].Name, cause)}
}

// length is the distance between the first two nodes of a member.
func (m *Model) length(member int) float64 {
	nodes := m.Members[member].Nodes
	return r3.Norm(r3.Sub(m.Nodes[nodes[1]].At, m.Nodes[nodes[0]].At))
}

// isAmount reports whether every value is finite and not negative.
func isAmount(values ...float64) bool {
	return !slices.ContainsFunc(values, func(v float64) bool { return !(v >= 0) || math.IsInf(v, 0) })
}

// place checks the model and returns the parts of each member.
func (m *Model) place() ([]element.Parts, error) {
	if m.Dimension != 2 && m.Dimension != 3 {
		return nil, fmt.Errorf("the dimension must be 2 or 3, not %d", m.Dimension)
	}
	if !isAmount(m.Gravity) || m.Gravity == 0 {
		return nil, fmt.Errorf("gravity must be positive, not %g", m.Gravity)
	}
	var faults []error
	parts, joined := make([]element.Parts, len(m.Members)), make([]bool, len(m.Nodes))
	for i := range m.Members {
		var err error
		parts[i], err = m.placeMember(m.Members[i], joined)
		if err != nil {
			faults = append(faults, m.memberFault(i, err.Error()))
		}
	}
	for i, node := range m.Nodes {
		if err := m.checkNode(node, joined[i]); err != nil {
			faults = append(faults, m.nodeFault(i, err.Error()))
		}
	}
	return parts, errors.Join(faults...)
}

func (m *Model) placeMember(member Member, joined []bool) (element.Parts, error) {
	at := make([]r3.Vec, len(member.Nodes))
	for i, node := range member.Nodes {
		if node < 0 || node >= len(m.Nodes) {
			return element.Parts{}, fmt.Errorf("there is no node %d", node)
		}
		if slices.Contains(member.Nodes[:i], node) {
			return element.Parts{}, fmt.Errorf("it names node %q twice", m.Nodes[node].Name)
		}
		at[i], joined[node] = m.Nodes[node].At, true
	}
	if member.Element == nil {
		return element.Parts{}, errors.New("it has no element")
	}
	if !isAmount(member.Damping) {
		return element.Parts{}, errors.New("its damping must be zero or positive")
	}
	parts, err := member.Element.Place(m.Dimension, at)
	for _, link := range parts.Links {
		if link.Law != nil && err == nil {
			_, err = link.Law.Start()
		}
	}
	return parts, err
}

func (m *Model) checkNode(node Node, joined bool) error {
	freedoms := element.Freedoms(m.Dimension)
	foreign := func(f element.Freedom) bool { return !slices.Contains(freedoms, f) }
	switch {
	case !isAmount(r3.Norm(node.At)):
		return errors.New("its coordinates are not finite")
	case m.Dimension == 2 && node.At.Z != 0:
		return errors.New("it lies outside the plane z = 0")
	case !isAmount(node.Weight) || !isAmount(node.Mass[:]...):
		return errors.New("its weight and masses must be zero or positive")
	case slices.ContainsFunc(node.Fixed, foreign):
		return fmt.Errorf("it can be fixed only in %v", freedoms)
	case !joined && len(node.Fixed) == 0:
		return errors.New("no element uses it; join it to the structure or remove it")
	}
	for f, mass := range node.Mass {
		if mass != 0 && foreign(element.Freedom(f)) {
			return fmt.Errorf("it can have mass only in %v", freedoms)
		}
	}
	return nil
}
