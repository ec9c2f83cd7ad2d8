package demand

import (
	"fmt"
	"math"
	"slices"
	"strings"

	"gonum.org/v1/gonum/floats"

	"github.com/taishin-fem/taishin/internal/code"
	"github.com/taishin-fem/taishin/internal/demand/gauge"
	"github.com/taishin-fem/taishin/internal/sheet"
)

// Bound holds a response within its limits, at the worst of some places. Several
// components count as their resultant, on the ellipse through their limits.
type Bound struct {
	Title
	Places []Place
	// Derive, unless nil, shows where the limits come from.
	Derive  func(s *sheet.Sheet)
	Sources []code.Source
	// Worst judges on the worst record, and not on the mean.
	Worst bool
	// Beyond, unless empty, is the key without which a response past the limit cannot be judged.
	Beyond string
}

// Place is one at which a response is judged. Its Name may be empty.
type Place struct {
	Name       string
	Components []Component
}

// Component is a response with its limit.
type Component struct {
	Symbol string
	Label  sheet.Text
	Unit   sheet.Unit
	Signal gauge.Signal
	// Limit is zero if it is not known. Key is then the one that would give it.
	Limit float64
	Key   string
	// Negligible is the response up to which no limit is asked for.
	Negligible float64
	// Direct is set for an axial force, whose share adds to the resultant of the others.
	Direct bool
}

func (c Component) remark(s *sheet.Sheet, response float64) sheet.Text {
	written := amount(s, response, c.Unit)
	return sheet.Text{"the " + c.Label[sheet.English] + " is " + written, c.Label[sheet.Japanese] + "は " + written}
}

// At returns a bound's one place.
func At(components ...Component) []Place { return []Place{{Components: components}} }

// usage counts the components whose limits are known.
func (p Place) usage(x []float64) float64 {
	var squares, direct float64
	for i := range p.Components {
		switch c := &p.Components[i]; {
		case c.Limit == 0:
		case c.Direct:
			direct += math.Abs(x[i]) / c.Limit
		default:
			squares += x[i] * x[i] / (c.Limit * c.Limit)
		}
	}
	return direct + math.Sqrt(squares)
}

// open is a component that has no limit.
type open struct {
	Component
	gauge int
}

// gauges has one for each place, and then one for each open component.
func (b Bound) gauges() (gauges []gauge.Gauge, opens []open) {
	for _, p := range b.Places {
		g := gauge.Gauge{Score: p.usage}
		for _, c := range p.Components {
			g.Signals = append(g.Signals, c.Signal)
		}
		gauges = append(gauges, g)
	}
	for _, p := range b.Places {
		for _, c := range p.Components {
			if c.Limit == 0 {
				opens = append(opens, open{c, len(gauges)})
				gauges = append(gauges, gauge.Resultant(c.Signal))
			}
		}
	}
	return gauges, opens
}

// Gauges implements [Demand].
func (b Bound) Gauges() []gauge.Gauge {
	gauges, _ := b.gauges()
	return gauges
}

func (b Bound) response(records []Record, gauge int) float64 {
	if b.Worst {
		return slices.Max(peaks(records, gauge))
	}
	return mean(peaks(records, gauge))
}

// Judge implements [Demand].
func (b Bound) Judge(s *sheet.Sheet, records []Record) Finding {
	worst := 0
	for i := range b.Places {
		if b.response(records, i) > b.response(records, worst)*(1+1e-9) {
			worst = i
		}
	}
	usage := b.response(records, worst)
	_, opens := b.gauges()
	opens = slices.DeleteFunc(opens, func(o open) bool { return o.Negligible > 0 && b.response(records, o.gauge) <= o.Negligible })
	if len(opens) > 0 && usage <= 1 {
		return b.lacking(s, records, opens)
	}
	if b.Derive != nil {
		b.Derive(s)
	}
	requirement, unit := b.show(s, records, worst)
	if b.Beyond != "" && usage > 1 {
		c := b.Places[worst].Components[0]
		return Lacking(c.remark(s, usage*c.Limit), usage, b.Beyond)
	}
	return Checked(require(s, requirement, unit, b.Title), b.Sources...)
}

// lacking gives the largest demand on the first key that is wanted.
func (b Bound) lacking(s *sheet.Sheet, records []Record, opens []open) Finding {
	largest := opens[0]
	for _, o := range opens {
		if o.Key == largest.Key && b.response(records, o.gauge) > b.response(records, largest.gauge) {
			largest = o
		}
	}
	size := quantity{largest.Symbol, largest.Unit, largest.Label}.show(s, records, peaks(records, largest.gauge), b.Worst)
	remark := largest.remark(s, size)
	if largest.Key == "" {
		return Finding{Outcome: Undecided, Remark: remark, Size: size, Remedy: ByOtherMeans}
	}
	return Lacking(remark, size, largest.Key)
}

// show adds the response at a place, and returns what is required of it.
func (b Bound) show(s *sheet.Sheet, records []Record, place int) (requirement string, unit sheet.Unit) {
	p := b.Places[place]
	if p.Name != "" {
		s.Decide(sheet.Same(p.Name), "", "where it governs", "照査位置")
	}
	counted := p.counted(records, place)
	for _, i := range counted {
		c := p.Components[i]
		s.Given(c.Symbol+"a", c.Limit, c.Unit, "limit of the "+c.Label[sheet.English], c.Label[sheet.Japanese]+"の制限値")
	}
	if len(counted) == 1 {
		c, values := p.Components[counted[0]], peaks(records, place)
		floats.Scale(c.Limit, values)
		quantity{c.Symbol, c.Unit, c.Label}.show(s, records, values, b.Worst)
		return fmt.Sprintf("%s ≤ %[1]sa", c.Symbol), c.Unit
	}
	usage := quantity{"u", sheet.Plain, sheet.Text{"usage at the worst instant", "最も厳しい時刻の照査比"}}
	for k, r := range records {
		var squares, direct []string
		for _, i := range counted {
			c := p.Components[i]
			english, japanese := quantity{label: c.Label}.in(r)
			s.Given(c.Symbol, math.Abs(r.Readings[place].At[i]), c.Unit, english, japanese)
			if share := fmt.Sprintf("%s/%[1]sa", c.Symbol); c.Direct {
				direct = append(direct, share)
			} else {
				squares = append(squares, "("+share+")²")
			}
		}
		if squares != nil {
			direct = append(direct, "√("+strings.Join(squares, " + ")+")")
		}
		formula := strings.Join(direct, " + ")
		english, japanese := usage.in(r)
		s.Work(usage.term(k, len(records))+" = "+formula, sheet.Plain, english, japanese)
	}
	usage.combine(s, len(records), b.Worst)
	return "u ≤ 1", sheet.Plain
}

// counted returns the components that add to the usage in any record; at least one.
func (p Place) counted(records []Record, place int) []int {
	const negligible = 1e-5
	var known, counted []int
	for i, c := range p.Components {
		if c.Limit == 0 {
			continue
		}
		known = append(known, i)
		if slices.ContainsFunc(records, func(r Record) bool {
			return math.Abs(r.Readings[place].At[i])/c.Limit > negligible*r.Readings[place].Peak
		}) {
			counted = append(counted, i)
		}
	}
	if counted == nil {
		return known[:1]
	}
	return counted
}
