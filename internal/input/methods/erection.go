package methods

import (
	"github.com/taishin-fem/taishin/internal/input/syntax"
	"github.com/taishin-fem/taishin/internal/units"
)

// Erection has the inputs of the type erection.
type Erection struct {
	// Coefficient is that of the completed structure.
	Coefficient Figure  `view:"coefficient"`
	Stages      []Stage `view:"stages"`
}

// Stage is one of erection.
type Stage struct {
	Name string `view:"name"`
	// Share is of the completed structure's coefficient; nil for important temporary works, which have their own.
	Share  *float64 `view:"share"`
	Weight float64  `view:"weight,optional"`
}

// completedTypes are the analyses that give a seismic coefficient.
var completedTypes = []string{"seismic-coefficient", "honshu-shikoku"}

func (in *Erection) read(f *form) {
	in.Coefficient = f.figure(f.Required("coefficient"), completedTypes...)
	in.Stages = namedParts(f, "stages", func(f *form, name string) Stage {
		return Stage{Name: name, Share: readShare(f.Required("share")), Weight: f.Optional("weight").As(units.Force).Positive()}
	})
}

func readShare(v syntax.Value) *float64 {
	if _, isNumber := v.As(units.Ratio).AsNumber(); isNumber {
		return new(v.Share())
	}
	switch v.Word("none", "half", "full", "temporary") {
	case "none":
		return new(0.0)
	case "half":
		return new(0.5)
	case "full":
		return new(1.0)
	}
	return nil
}
