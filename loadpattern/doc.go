// Package loadpattern holds what acts on a structure: static seismic loads,
// ground motions with their readers, and response spectra.
//
// Time is in seconds. A motion that is read or synthesised is in m/s²; scale it
// to the model's unit of length with [Motion.Scaled].
package loadpattern
