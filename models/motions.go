package models

import (
	"github.com/taishin-fem/taishin/internal/input/shaking"
	"github.com/taishin-fem/taishin/internal/input/syntax"
	"github.com/taishin-fem/taishin/loadpattern"
)

// Motion is a deck's ground motion, in the deck's units.
type Motion struct {
	Name string
	// Source says where it comes from and what was done to it.
	Source    string
	Synthetic bool
	// Path is the record's file; "" if it is synthetic.
	Path string
	// Target is the spectrum that it was matched to, or nil.
	Target *DesignSpectrum
	loadpattern.Motion
}

// DesignSpectrum is a code's spectrum or a table, in the deck's units.
type DesignSpectrum struct {
	// Description names it, with its factors.
	Description string
	read        shaking.Spectrum
}

// At returns the spectrum for a use with the given damping ratio. A table, and
// a spectrum whose deck entry fixes its damping, is the same for every ratio.
func (d *DesignSpectrum) At(damping float64) loadpattern.Spectrum { return d.read.At(damping) }

// Damping returns the ratio that the spectrum is given for, and that a motion is matched at.
func (d *DesignSpectrum) Damping() float64 { return d.read.Damping() }

func (r *reader) readShaking(spectra, motions syntax.Value) {
	r.shaking.DefineSpectra(spectra)
	for _, s := range r.shaking.Spectra.Items {
		r.deck.Spectra = append(r.deck.Spectra, r.designSpectrum(s))
	}
	r.shaking.DefineMotions(motions)
	r.motions = syntax.Convert(r.shaking.Motions, func(m *shaking.Motion) *Motion {
		return &Motion{
			Name: m.Name, Source: m.Source, Synthetic: m.Synthetic, Path: m.Path, Target: r.designSpectrum(m.Target), Motion: m.Motion,
		}
	})
	r.deck.Motions = r.motions.Items
}

// spectrum reads a spectrum's name or its definition. It returns nil after a fault.
func (r *reader) spectrum(v syntax.Value) *DesignSpectrum {
	return r.designSpectrum(r.shaking.Spectrum(v))
}

// designSpectrum gives the same pointer for the same spectrum, wherever the deck names it.
func (r *reader) designSpectrum(s *shaking.Spectrum) *DesignSpectrum {
	if s != nil && r.spectra[s] == nil {
		r.spectra[s] = &DesignSpectrum{Description: s.Description, read: *s}
	}
	return r.spectra[s]
}
