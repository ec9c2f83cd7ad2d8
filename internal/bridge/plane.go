package bridge

import (
	"github.com/taishin-fem/taishin/element"
	"github.com/taishin-fem/taishin/internal/demand"
)

// Plane is one of the two in which a support sways and a column bends.
type Plane int

// A column's depth lies along the bridge, and its width across.
const (
	Along Plane = iota
	Across
)

func (p Plane) pick(along, across string) string {
	if p == Along {
		return along
	}
	return across
}

func (p Plane) String() string { return p.pick("along", "across") }

// Sway names the translation in this plane.
func (p Plane) Sway() string { return p.pick("ux", "uz") }

// Turn names a spring's rotation in this plane.
func (p Plane) Turn() string { return p.pick("rz", "rx") }

// Translation is the freedom that Sway names.
func (p Plane) Translation() element.Freedom {
	if p == Along {
		return element.UX
	}
	return element.UZ
}

// Rotation is the freedom that Turn names.
func (p Plane) Rotation() element.Freedom {
	if p == Along {
		return element.RZ
	}
	return element.RX
}

// Direction is that of a demand in this plane.
func (p Plane) Direction() demand.Direction { return demand.Direction(p.String()) }

// Axis names the one of a column's section that it bends about in this plane.
func (p Plane) Axis() string { return p.pick("z", "y") }

// End is one of a column's.
type End int

// The ends.
const (
	Foot End = iota
	Head
)

func (e End) String() string {
	if e == Foot {
		return "foot"
	}
	return "head"
}

func (e End) japanese() string {
	if e == Foot {
		return "柱基部"
	}
	return "柱頭部"
}
