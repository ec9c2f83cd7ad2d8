// Package syntax turns the text of a deck or a suite file into values that know
// their line, and reads them as numbers with units, keywords, lists and names.
// It knows nothing of structures.
//
// A reader asks a mapping for each key that it knows, and [Fields.Done] refuses
// the rest, with a suggestion. Reading a value as the wrong thing records a fault
// in its [Document] and gives a zero, so the reader goes on and finds the other
// faults. An absent value gives a zero in silence.
package syntax
