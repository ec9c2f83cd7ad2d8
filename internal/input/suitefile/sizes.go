package suitefile

import (
	"cmp"
	"fmt"

	"go.yaml.in/yaml/v3"

	"github.com/taishin-fem/taishin/internal/input/syntax"
	"github.com/taishin-fem/taishin/internal/suite/spec"
	"github.com/taishin-fem/taishin/internal/units"
)

// readSizes reads the measure of intensity, and the sizes at which the records are run.
func (r *reader) readSizes(top *syntax.Fields) {
	s := &r.Spec
	s.Intensity.Kind = spec.PGA
	if v := top.Optional("intensity"); v.Is(yaml.MappingNode) {
		f := v.Fields()
		s.Intensity = spec.Intensity{Kind: spec.Sa, Period: f.Required("sa").As(units.Time).Positive()}
		f.Done()
	} else if v.Says("sa") {
		v.Fail("give the period too, as in {sa: 1.0}")
	} else if v.Present() {
		s.Intensity.Kind = spec.IntensityKind(v.WordOrFirst("pga", "pgv", "si"))
	}
	level := func(v syntax.Value) float64 { return v.As(units.Speed).Positive() }
	unit := 1 / r.Units.Metres
	if s.Intensity.IsAcceleration() {
		level = func(v syntax.Value) float64 { return r.shaking.Acceleration(v) / r.Units.Metres }
		unit = r.Units.Gravity()
	}
	switch which, v := top.OneOf("scales", "levels", "ida"); which {
	case 0:
		s.Scales = v.As(units.Ratio).Distinct(syntax.Value.Positive)
	case 1:
		s.Levels = v.Distinct(level)
	case 2:
		f := v.Fields()
		s.IDA = &spec.IDA{From: f.Optional("from").Or(0.1*unit, level), To: f.Optional("to").Or(10*unit, level)}
		s.IDA.Tolerance = f.Optional("tolerance").As(units.Ratio).Or(0.02, func(v syntax.Value) float64 {
			return v.NumberThat("a ratio from 0.0001 to 0.5 (write 2% as 0.02)", func(n float64) bool { return n >= 1e-4 && n <= 0.5 })
		})
		s.IDA.Points = cmp.Or(f.Optional("points").CountUpTo(100), 8)
		f.Done()
		if s.IDA.From >= s.IDA.To && s.IDA.To > 0 {
			v.Fail(fmt.Sprintf("from (%.4g) must be below to (%.4g)", s.IDA.From, s.IDA.To))
		}
	default:
		s.Scales = []float64{1}
	}
}
