// Package family writes decks of typical bridges, of any size, for timing.
package family

import (
	"cmp"
	"errors"
	"fmt"
	"os"
	"path/filepath"
	"strconv"
	"strings"
)

// Family is a kind of model whose size is a number of spans or bays.
type Family struct {
	Name string
	Size int
	// largest keeps the deck within the limits of the format.
	largest int
	// steps and dt are those of its history, and deadSteps those of its dead load.
	steps, deadSteps int
	dt               float64
	dimension        int
	damping          string
	build            func(d *deck, size int)
}

const isolatedDamping = `{type: rayleigh, periods: [1, 0.2], ratios: [0.03, 0.03], exclude: ["B*"]}`

// All returns the families, each at its usual size.
func All() []Family {
	return []Family{
		{"rigid-frame", 5, 8000, 20000, 1, 0.002, 2, "{type: rayleigh, periods: [1, 0.3], ratios: [0.03, 0.03]}", rigidFrame},
		{"viaduct", 40, 8000, 4000, 1, 0.005, 3, isolatedDamping, hingedViaduct},
		{"fibre", 10, 8000, 4000, 5, 0.005, 3, isolatedDamping, fibreViaduct},
		{"space-frame", 12, 100, 2000, 1, 0.01, 3, isolatedDamping, spaceFrame},
	}
}

// Find reads NAME or NAME:SIZE, and reports whether NAME is a family's.
func Find(text string) (Family, bool, error) {
	name, size, sized := strings.Cut(text, ":")
	for _, f := range All() {
		if f.Name != name {
			continue
		}
		var err error
		if sized {
			f.Size, err = strconv.Atoi(size)
		}
		if err != nil || f.Size < 2 || f.Size > f.largest {
			return f, true, fmt.Errorf("%q: the size of %s must be a whole number from 2 to %d", text, name, f.largest)
		}
		return f, true, nil
	}
	return Family{}, false, nil
}

func (f Family) String() string { return fmt.Sprintf("%s:%d", f.Name, f.Size) }

// Analyses says what a deck asks for. The zero value is the dead load and one
// history of the family's usual length.
type Analyses struct {
	Steps, Histories int
	// Modes, if positive, asks for that many modes and nothing else.
	Modes int
}

// Write puts a deck and its motions into a folder, and returns the deck's path.
func (f Family) Write(folder string, a Analyses) (string, error) {
	d := &deck{}
	f.build(d, f.Size)
	var errs []error
	if a.Modes > 0 {
		d.analyses.add("modes: {type: modal, count: %d}", a.Modes)
	} else {
		d.analyses.add("dead: {type: static, load: dead, steps: %d}", f.deadSteps)
		for n := range max(a.Histories, 1) {
			errs = append(errs, f.addHistory(d, folder, n+1, float64(cmp.Or(a.Steps, f.steps))*f.dt))
		}
	}
	path := filepath.Join(folder, "deck.yaml")
	text := fmt.Appendf(nil, "format: 1\ntitle: %q\ndimension: %d\n", f, f.dimension)
	return path, errors.Join(append(errs, os.WriteFile(path, d.appendTo(text), 0o644))...)
}

// addHistory shakes a plane model along its length, and others in all directions.
func (f Family) addHistory(d *deck, folder string, n int, duration float64) error {
	var shaken []string
	for axis, direction := range []string{"ux", "uy", "uz"}[:2*f.dimension-3] {
		name := fmt.Sprintf("%s-%d", direction, n)
		record := motion(uint64(3*n+axis), []float64{0.8, 0.3, 0.6}[axis], duration)
		if err := os.WriteFile(filepath.Join(folder, name+".txt"), record, 0o644); err != nil {
			return err
		}
		d.motions.add("%s: {file: %[1]s.txt, units: g, dt: %g}", name, motionStep)
		shaken = append(shaken, direction+": "+name)
	}
	d.analyses.add("quake-%d: {type: history, after: dead, motion: {%s}, dt: %g, duration: %.10g, damping: %s}",
		n, strings.Join(shaken, ", "), f.dt, duration, f.damping)
	return nil
}

// deck is the text under each key of a deck.
type deck struct {
	nodes, supports, weights, masses, laws, sections, elements, motions, outputs, analyses block
}

type block []byte

func (b *block) add(format string, values ...any) {
	*b = fmt.Appendf(*b, "  "+format+"\n", values...)
}

func (d *deck) appendTo(text []byte) []byte {
	for _, part := range []struct {
		key string
		*block
	}{
		{"nodes", &d.nodes}, {"supports", &d.supports}, {"weights", &d.weights}, {"masses", &d.masses}, {"laws", &d.laws},
		{"sections", &d.sections}, {"elements", &d.elements}, {"motions", &d.motions}, {"outputs", &d.outputs}, {"analyses", &d.analyses},
	} {
		if *part.block != nil {
			text = append(append(text, part.key+":\n"...), *part.block...)
		}
	}
	return text
}

// beams joins the nodes in a row with beams named prefix1, prefix2 and so on.
func (d *deck) beams(prefix, keys string, nodes ...string) {
	for i := 1; i < len(nodes); i++ {
		d.elements.add("%s%d: {type: beam, nodes: [%s, %s], %s}", prefix, i, nodes[i-1], nodes[i], keys)
	}
}
