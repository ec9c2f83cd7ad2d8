package element

import (
	"cmp"
	"errors"
	"fmt"
	"math"
	"slices"
)

// station is a section's place along a force-based beam, as a share of its
// length, and the length that it stands for.
type station struct {
	at, weight float64
	interior   bool
	// lean is a trace towards the length that it stands for, where a load could make its forces jump.
	lean float64
}

func (b Beam) stations(span *Span, breaks []float64) ([]station, error) {
	var inside []float64 // the breaks, as shares of the flexible part
	for _, at := range breaks {
		if at > span.from+samePlace && at < span.to-samePlace && (b.Interior == nil || !b.Interior.isElastic()) {
			inside = append(inside, (at-span.from)/(span.to-span.from))
		}
	}
	flexible := (span.to - span.from) * span.length
	var rule []station
	switch points := cmp.Or(b.Points, 5); {
	case b.Hinges == [2]float64{} && b.Interior != nil:
		return nil, errors.New("an interior section needs hinges")
	case b.Hinges == [2]float64{} && (points < 3 || points > 10):
		return nil, fmt.Errorf("it needs from 3 to 10 points, not %d", points)
	case b.Hinges == [2]float64{}:
		rule = divided(lobatto(points), 0, 1, inside)
	case b.Points != 0:
		return nil, errors.New("give it either points or hinges")
	case !(min(b.Hinges[0], b.Hinges[1]) >= 0 && b.Hinges[0]+b.Hinges[1] < flexible):
		return nil, fmt.Errorf("its hinges must leave some of its length, %.6g", flexible)
	case 4*(b.Hinges[0]+b.Hinges[1]) > flexible && (b.Interior == nil || !b.Interior.isElastic()):
		return nil, errors.New("hinges that are together longer than a quarter of the beam need an elastic interior section")
	default:
		rule = radau(b.Hinges[0]/flexible, b.Hinges[1]/flexible, inside)
	}
	for i, s := range rule {
		rule[i].at, rule[i].weight = span.from+s.at*(span.to-span.from), s.weight*flexible
	}
	return rule, nil
}

// divided repeats a rule that has its ends among its points, between two places
// and the breaks that lie between those.
func divided(rule []station, from, to float64, breaks []float64) []station {
	ends := slices.DeleteFunc(slices.Clone(breaks), func(at float64) bool { return at <= from || at >= to })
	var all []station
	for _, end := range append(ends, to) {
		for _, s := range rule {
			all = append(all, station{at: from + s.at*(end-from), weight: s.weight * (end - from)})
		}
		all[len(all)-len(rule)].lean, all[len(all)-1].lean, from = samePlace, -samePlace, end
	}
	return all
}

// lobatto returns the Gauss-Lobatto rule on 0 to 1.
func lobatto(n int) []station {
	rule := make([]station, n)
	for i := range rule {
		x, last := -math.Cos(math.Pi*float64(i)/float64(n-1)), 0.0
		for range 50 {
			before := 1.0
			last = x
			for k := 2.0; k < float64(n); k++ {
				before, last = last, ((2*k-1)*x*last-(k-1)*before)/k
			}
			x -= (x*last - before) / (float64(n) * last)
		}
		rule[i] = station{at: (x + 1) / 2, weight: 1 / (float64(n*(n-1)) * last * last)}
	}
	return rule
}

// radau returns the modified Gauss-Radau rule of Scott and Fenves (2006), in which
// an end section stands for exactly its hinge's length. It gains sections at the breaks.
func radau(i, j float64, breaks []float64) []station {
	var rule []station
	if slices.ContainsFunc(breaks, func(at float64) bool { return at > 4*i && at < 1-4*j }) {
		rule = divided(lobatto(3), 4*i, 1-4*j, breaks)
	} else {
		gauss(4*i, 1-4*j, func(at, weight float64) { rule = append(rule, station{at: at, weight: weight}) })
	}
	for n := range rule {
		rule[n].interior = true
	}
	before, after := radauEnd(0, i, breaks), radauEnd(1, -j, breaks)
	slices.Reverse(after)
	return slices.Concat(before, rule, after)
}

// radauEnd returns the sections of the four hinge lengths at an end, from that end on.
// The hinge is negative at end j. Breaks there share a twentieth of a hinge's length.
func radauEnd(end, hinge float64, breaks []float64) []station {
	if hinge == 0 {
		return nil
	}
	length := math.Abs(hinge)
	rule := []station{
		{at: end, weight: length, lean: math.Copysign(samePlace, hinge)},
		{at: end + 8*hinge/3, weight: 3 * length, interior: true},
	}
	near := slices.DeleteFunc(slices.Clone(breaks), func(at float64) bool { return math.Abs(at-end) > 4*length })
	for _, at := range near {
		for _, lean := range [...]float64{-samePlace, samePlace} {
			added := station{at: at, weight: length / float64(40*len(near)), interior: true, lean: lean}
			// The section that gives up this length moves away, so that their centre stays.
			rule[1].weight -= added.weight
			rule[1].at += (rule[1].at - at) * added.weight / rule[1].weight
			rule = append(rule, added)
		}
	}
	slices.SortFunc(rule, func(a, b station) int { return cmp.Compare(math.Abs(a.at+a.lean-end), math.Abs(b.at+b.lean-end)) })
	return rule
}
