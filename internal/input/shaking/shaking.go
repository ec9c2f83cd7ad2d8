// Package shaking reads a deck's design spectra and ground motions, and makes
// each motion from its record or its seed.
package shaking

import (
	"runtime"
	"sync"

	"github.com/taishin-fem/taishin/internal/input/syntax"
	"github.com/taishin-fem/taishin/loadpattern"
)

// Reader holds those that the deck has defined, in the deck's units.
type Reader struct {
	*syntax.Document
	Spectra syntax.Names[*Spectrum]
	Motions syntax.Names[*Motion]
	// CheckOnly leaves out the matching of spectra, and finds only the faults that need none. A motion
	// that is to be matched then has its step, its length and its target, but is zero throughout.
	CheckOnly bool
}

type kind[T any] = syntax.Kind[*Reader, T]

// Motion is a ground motion.
type Motion struct {
	Name string
	// Source says where it comes from and what was done to it.
	Source    string
	Synthetic bool
	// Path is the record's file; "" if it is synthetic.
	Path string
	// Target is the spectrum that it was matched to, or nil.
	Target *Spectrum
	loadpattern.Motion
	// definition is a digest of all that it was made from, but for its file's content.
	definition string
}

// DefineSpectra reads the deck's spectra.
func (r *Reader) DefineSpectra(v syntax.Value) {
	for _, e := range v.Definitions("spectrum") {
		r.Spectra.Define(e, r.Spectrum(e.Value))
	}
}

// DefineMotions reads the deck's motions, and makes them side by side. It keeps any
// that the reader held beforehand and whose definition is the same.
func (r *Reader) DefineMotions(v syntax.Value) {
	held := r.Motions
	r.Motions = syntax.Names[*Motion]{}
	var making sync.WaitGroup
	var forks []*syntax.Document
	turns := make(chan struct{}, runtime.GOMAXPROCS(0))
	for _, e := range v.Definitions("motion") {
		p, sound := r.ReadRecipe(e.Value.Fields())
		m := &Motion{Name: e.Name, definition: p.digest()}
		if earlier, found := held.Lookup(e.Key); found && earlier.definition == m.definition {
			m = earlier
		} else if sound {
			maker := &Reader{Document: r.Fork(), CheckOnly: r.CheckOnly}
			p.reportTo(maker.Document)
			forks = append(forks, maker.Document)
			turns <- struct{}{}
			making.Go(func() {
				maker.Make(p, m)
				<-turns
			})
		}
		r.Motions.Define(e, m)
	}
	making.Wait()
	for _, fork := range forks {
		r.Adopt(fork)
	}
}
