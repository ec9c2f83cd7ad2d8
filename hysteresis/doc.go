// Package hysteresis holds the force-deformation laws of springs, sections and fibres.
//
// A [Law] is a set of parameters and never changes. Its Start method gives a
// [State], which remembers the path of one spring. A trial is a pure function
// of the committed state and the new deformation, so a solver may try any
// deformations in any order before it commits one.
//
// Laws know no units: force and deformation may as well be moment and
// rotation. Parameters are magnitudes, on the negative side too.
package hysteresis
