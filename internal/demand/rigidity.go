package demand

import (
	"github.com/taishin-fem/taishin/internal/demand/gauge"
	"github.com/taishin-fem/taishin/internal/sheet"
)

// Rigidity lets an abutment be taken as rigid only while it takes a small share of the load.
type Rigidity struct {
	Title
	// Force is on the abutment, and BaseShear on the whole bridge; each by plane.
	Force, BaseShear []gauge.Signal
	Most             Constant
}

// Gauges implements [Demand].
func (r Rigidity) Gauges() []gauge.Gauge {
	return []gauge.Gauge{gauge.Resultant(r.Force...), gauge.Resultant(r.BaseShear...)}
}

// Judge implements [Demand].
func (r Rigidity) Judge(s *sheet.Sheet, records []Record) Finding {
	force := quantity{"H", sheet.Force, sheet.Text{"force on the abutment", "橋台に作用する水平力"}}.show(s, records, peaks(records, 0), false)
	whole := quantity{"V", sheet.Force, sheet.Text{"base shear", "ベースシア"}}.show(s, records, peaks(records, 1), false)
	r.Most.Show(s, "k", "share that a rigid abutment may take", "剛とみなす橋台の分担率の上限")
	if force <= r.Most.Value*whole {
		return Checked(require(s, "H ≤ k·V", sheet.Force, r.Title), r.Most.Sources...)
	}
	remark := sheet.Textf("it is assumed rigid, yet takes %s, against a base shear of %s", "剛と仮定しているが、ベースシア %[2]s に対し %[1]s を負担する",
		amount(s, force, sheet.Force), amount(s, whole, sheet.Force))
	return Lacking(remark, force, "foundation, height, weight")
}
