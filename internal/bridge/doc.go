// Package bridge holds a bridge as typed parts: girder, columns, bearings, joints,
// foundations, abutments, towers, stays and arch.
//
// [Read] fills them from a deck's bridge block. Each [Part] then builds its own
// nodes and elements into a plain deck, which is read like any other. Numbers are
// in the deck's units, and angles in degrees about y.
//
// A kind of bearing is a [device], and a kind of column a [shaft]. Each is one file.
package bridge
