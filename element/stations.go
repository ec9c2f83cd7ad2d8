package element

import (
	"cmp"
	"errors"
	"fmt"
	"math"
)

// station is a section's place along a force-based beam, as a share of its
// length, and the length that it stands for.
type station struct {
	at, weight float64
	interior   bool
}

func (b Beam) stations(span *Span) ([]station, error) {
	flexible := (span.to - span.from) * span.length
	var rule []station
	switch points := cmp.Or(b.Points, 5); {
	case b.Hinges == [2]float64{} && b.Interior != nil:
		return nil, errors.New("an interior section needs hinges")
	case b.Hinges == [2]float64{} && (points < 3 || points > 10):
		return nil, fmt.Errorf("it needs from 3 to 10 points, not %d", points)
	case b.Hinges == [2]float64{}:
		rule = lobatto(points)
	case b.Points != 0:
		return nil, errors.New("give it either points or hinges")
	case !(min(b.Hinges[0], b.Hinges[1]) >= 0 && b.Hinges[0]+b.Hinges[1] < flexible):
		return nil, fmt.Errorf("its hinges must leave some of its length, %.6g", flexible)
	case 4*(b.Hinges[0]+b.Hinges[1]) > flexible && (b.Interior == nil || !b.Interior.isElastic()):
		return nil, errors.New("hinges that are together longer than a quarter of the beam need an elastic interior section")
	default:
		rule = radau(b.Hinges[0]/flexible, b.Hinges[1]/flexible)
	}
	for i, s := range rule {
		rule[i].at, rule[i].weight = span.from+s.at*(span.to-span.from), s.weight*flexible
	}
	return rule, nil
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
// an end section stands for exactly its hinge's length.
func radau(i, j float64) []station {
	var rule []station
	if i > 0 {
		rule = []station{{0, i, false}, {8 * i / 3, 3 * i, true}}
	}
	gauss(4*i, 1-4*j, func(at, weight float64) { rule = append(rule, station{at, weight, true}) })
	if j > 0 {
		rule = append(rule, station{1 - 8*j/3, 3 * j, true}, station{1, j, false})
	}
	return rule
}
