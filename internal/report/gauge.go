package report

import (
	"fmt"
	"math"
	"strconv"
	"strings"

	"github.com/taishin-fem/taishin/element"
	"github.com/taishin-fem/taishin/fem"
	"github.com/taishin-fem/taishin/internal/results"
)

// gauge is a nonlinear law, with what it stands for.
type gauge struct {
	fem.Nonlinearity
	kind  gaugeKind
	title string
	// station counts the sections of a beam from 1.
	station int
	// point is where it is drawn.
	point int
}

type gaugeKind int

const (
	// hingeGauge is a spring's rotation, and bearingGauge its translation.
	hingeGauge gaugeKind = iota
	bearingGauge
	cableGauge
	// curvatureGauge is a section of a beam, and fibreGauge its most strained steel or concrete.
	curvatureGauge
	fibreGauge
)

func (g gauge) inBeam() bool { return g.kind >= curvatureGauge }

func newGauges(s *fem.Structure) []gauge {
	var gauges []gauge
	for _, law := range s.Nonlinearities() {
		member := s.Model().Members[law.Member]
		g := gauge{Nonlinearity: law, kind: bearingGauge, title: fmt.Sprintf("%s %s", member.Name, law.Name)}
		measure, station, isSection := strings.Cut(law.Name, " at ")
		g.station, _ = strconv.Atoi(station) // A spring has none.
		switch _, isCable := member.Element.(element.Cable); {
		case isSection && measure == law.Freedom.String():
			g.kind = curvatureGauge
		case isSection:
			g.kind = fibreGauge
		case isCable:
			g.kind = cableGauge
		case law.Freedom.IsRotation():
			g.kind = hingeGauge
		}
		gauges = append(gauges, g)
	}
	return gauges
}

// placeGauges puts the end sections of a beam at its nodes, and the others at its middle.
func (f *frame) placeGauges() {
	last, middles := map[int]int{}, map[int]int{}
	for _, g := range f.gauges {
		last[g.Member] = g.station
	}
	for i, g := range f.gauges {
		switch nodes := f.structure.Model().Members[g.Member].Nodes; g.station {
		case last[g.Member]:
			f.gauges[i].point = f.node(nodes[len(nodes)-1])
		case 1:
			f.gauges[i].point = f.node(nodes[0])
		default:
			if _, known := middles[g.Member]; !known {
				middles[g.Member] = f.add(f.within(g.Member, 0.5))
			}
			f.gauges[i].point = middles[g.Member]
		}
	}
}

// measure is a kind of quantity.
type measure struct{ name, unit string }

func (m measure) label() string { return withUnit(m.name, m.unit) }

func (m measure) write(value float64) string {
	return strings.TrimSuffix(results.Short(value)+" "+m.unit, " -")
}

// movement and action are the deformation and the force that go with a freedom.
func (r *Report) movement(f element.Freedom) measure {
	if f.IsRotation() {
		return measure{r.Say("Rotation", "回転角"), "rad"}
	}
	return measure{r.Say("Displacement", "変位"), r.deck.Units.Length}
}

func (r *Report) action(f element.Freedom) measure {
	if u := r.deck.Units; f.IsRotation() {
		return measure{r.Say("Moment", "曲げモーメント"), u.Force + "·" + u.Length}
	}
	return measure{r.Say("Force", "力"), r.deck.Units.Force}
}

func (r *Report) deformation(g gauge) measure {
	switch g.kind {
	case curvatureGauge:
		return measure{r.Say("Curvature", "曲率"), "1/" + r.deck.Units.Length}
	case fibreGauge:
		return measure{r.Say("Strain", "ひずみ"), "-"}
	default:
		return r.movement(g.Freedom)
	}
}

// grade is how far a law has been driven.
type grade int

const (
	unyielded grade = iota
	yielded
	// halfSpent is beyond half of the way from yield to the ultimate point.
	halfSpent
	spent
	grades
)

// graded reports whether the law has a point by which to judge it.
func (g gauge) graded() bool {
	return g.Traits.Yield != [2]float64{} || g.Traits.Ultimate != [2]float64{}
}

func (g *gauge) grade(deformation float64) grade {
	side := 0
	if deformation < 0 {
		side = 1
	}
	switch reach, yield, ultimate := math.Abs(deformation), g.Traits.Yield[side], g.Traits.Ultimate[side]; {
	case ultimate > 0 && reach > ultimate:
		return spent
	case yield == 0 || reach < yield:
		return unyielded
	case ultimate > 0 && reach > (yield+ultimate)/2:
		return halfSpent
	}
	return yielded
}

func (r *Report) gradeName(g grade) string {
	return [grades]string{
		r.Say("not yielded", "未降伏"), r.Say("yielded", "降伏"), r.Say("over half-way to ultimate", "降伏～終局の1/2超"), r.Say("past ultimate", "終局超過"),
	}[g]
}
