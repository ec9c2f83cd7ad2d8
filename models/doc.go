// Package models reads decks: the YAML files that describe a structure, its
// loads and motions, and the analyses to run on it.
//
// [Load] checks everything that can be checked without running an analysis, and
// reports all faults at once, each with its file and line.
package models
