package syntax

import (
	"fmt"
	"math"
	"slices"
	"strings"

	"go.yaml.in/yaml/v3"

	"github.com/taishin-fem/taishin/internal/units"
	"github.com/taishin-fem/taishin/loadpattern/text"
)

// Range is the size that a quantity has in real structures, in kN, m and s.
type Range struct {
	Dimension *units.Dimension
	// A value below Least or above Most is refused. One below Low or above High is
	// merely odd, and gets a warning.
	Least, Low, High, Most float64
}

// Positive reads a quantity that is above zero, and judges it.
func (r Range) Positive(v Value) float64 { return r.read(v, Value.Positive) }

// NonNegative reads a quantity that may be zero, and judges it if it is not.
func (r Range) NonNegative(v Value) float64 { return r.read(v, Value.NonNegative) }

func (r Range) read(v Value, read func(Value) float64) float64 {
	x := read(v.As(r.Dimension))
	if !r.judge(v, x) {
		return 0
	}
	return x
}

// Screen judges a value that another reader reads, if it is a number.
func (r Range) Screen(v Value) {
	if !v.Present() || v.Doc.Survey != nil {
		return
	}
	if x, isNumber := v.As(r.Dimension).AsNumber(); isNumber {
		r.judge(v, math.Abs(x))
	}
}

// judge reports whether a value, in the document's units, can be accepted.
func (r Range) judge(v Value, x float64) bool {
	if x == 0 || v.Doc.Survey != nil {
		return true
	}
	system := v.Doc.Units
	size := r.sizeOf(system.Bare(r.Dimension))
	found := strings.TrimSpace(fmt.Sprintf("%.4g %s", x, system.Bare(r.Dimension)))
	usual := strings.TrimSpace(fmt.Sprintf("%.3g to %.3g %s", r.Low/size, r.High/size, system.Bare(r.Dimension)))
	const rounding = 1 + 1e-9
	x *= size
	switch {
	case x*rounding < r.Least || x > r.Most*rounding:
		v.Fail(fmt.Sprintf("no bridge has %s here, where %s is usual%s", found, usual, r.likelyUnit(v)))
		return false
	case x*rounding < r.Low || x > r.High*rounding:
		v.Doubt(fmt.Sprintf("%s is odd here, where %s is usual%s", found, usual, r.likelyUnit(v)))
	}
	return true
}

// sizeOf returns that of a unit in kN and m.
func (r Range) sizeOf(unit string) float64 {
	if unit == "" {
		return 1
	}
	size, _ := units.System{Newtons: 1000, Metres: 1}.Size(unit, r.Dimension) // The unit is of this dimension.
	return size
}

// usualSystems are those from which a number is most often copied, the likeliest first.
var usualSystems = []units.System{
	{Force: "kN", Length: "m"}, {Force: "N", Length: "mm"}, {Force: "N", Length: "m"}, {Force: "kN", Length: "mm"},
	{Force: "MN", Length: "m"}, {Force: "kN", Length: "cm"},
}

// likelyUnit suggests a unit in which a bare number would be of the usual size.
func (r Range) likelyUnit(v Value) string {
	written, bare := text.Number(v.Node.Value)
	if !bare {
		return ""
	}
	var candidates []string
	for _, system := range usualSystems {
		candidates = append(candidates, system.Bare(r.Dimension))
	}
	if r.Dimension == units.Ratio {
		candidates = []string{"%"}
	}
	// A unit that leaves it near an end of the range is the second choice.
	for _, margin := range []float64{math.Pow(r.High/r.Low, 0.1), 1} {
		for _, unit := range candidates {
			if x := math.Abs(written) * r.sizeOf(unit); x >= r.Low*margin && x <= r.High/margin {
				return fmt.Sprintf("; if it is in %s, write %s %[1]s", unit, v.Node.Value)
			}
		}
	}
	return ""
}

// Doubt is a warning about a value that is likely a slip of the pen.
func (v Value) Doubt(cause string) {
	// An anchor's value is read once for each alias of it.
	if !slices.ContainsFunc(v.Doc.Doubts, func(other Doubt) bool { return other.node == v.Node }) {
		v.Doc.Doubts = append(v.Doc.Doubts, Doubt{v.Path, v.Node})
		v.Warn(cause)
	}
}

// Doubt is the place of such a warning.
type Doubt struct {
	// Key is the path of the key.
	Key  string
	node *yaml.Node
}
