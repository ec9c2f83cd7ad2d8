package spec

import (
	"crypto/sha256"
	"fmt"
	"math/rand/v2"
	"strconv"
	"strings"
)

// Parameters are the values of a deck that a suite varies. A variant is one
// sample of the random ones in one combination of the swept ones. Variants count
// through the samples first, and through the first swept parameter last.
type Parameters struct {
	Swept  []Swept
	Random []Random
	// Samples is 1 without random parameters.
	Samples int
	Seed    uint64
}

// Swept is a key path with its values, as they are written in a deck.
type Swept struct {
	Path   string
	Values []string
}

// Random is a key path with the inverse of its distribution function.
type Random struct {
	Path     string
	Quantile func(probability float64) float64
	// Unit follows each value, unless it is "".
	Unit string
}

// Combinations counts those of the swept values.
func (p Parameters) Combinations() int {
	n := 1
	for _, s := range p.Swept {
		n *= len(s.Values)
	}
	return n
}

// Variants counts the variants.
func (p Parameters) Variants() int { return p.Combinations() * p.Samples }

// Paths lists the swept parameters, then the random ones.
func (p Parameters) Paths() []string {
	var paths []string
	for _, s := range p.Swept {
		paths = append(paths, s.Path)
	}
	for _, r := range p.Random {
		paths = append(paths, r.Path)
	}
	return paths
}

// Values returns a variant's value for each path.
//
// A draw depends on the seed, the path and the sample alone, so more samples or
// parameters leave the earlier draws as they were. It has six digits, so that
// the table shows the very number that was used.
func (p Parameters) Values(variant int) []string {
	var values []string
	combination, stride := variant/p.Samples, p.Combinations()
	for _, s := range p.Swept {
		stride /= len(s.Values)
		values = append(values, s.Values[combination/stride%len(s.Values)])
	}
	for _, r := range p.Random {
		bits := rand.NewChaCha8(sha256.Sum256(fmt.Appendf(nil, "%d %d %s", p.Seed, variant%p.Samples, r.Path))).Uint64()
		values = append(values, r.at((float64(bits>>12)+0.5)/(1<<52)))
	}
	return values
}

// Describe writes values for the first paths, as in "laws.hinge.alpha = 0.4".
func (p Parameters) Describe(values []string) string {
	parts := p.Paths()[:len(values)]
	for i, value := range values {
		parts[i] += " = " + value
	}
	return strings.Join(parts, ", ")
}

// Medians returns those of the random parameters.
func (p Parameters) Medians() (values []string) {
	for _, r := range p.Random {
		values = append(values, r.at(0.5))
	}
	return values
}

func (r Random) at(probability float64) string {
	return strings.TrimSpace(strconv.FormatFloat(r.Quantile(probability), 'g', 6, 64) + " " + r.Unit)
}
