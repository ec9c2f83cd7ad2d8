// Package results writes what a run has found: CSV files, summary.json and
// tables for the terminal.
package results

import (
	"bufio"
	"encoding/json"
	"math"
	"strconv"
	"strings"
)

// Value is a part of a JSON document.
type Value interface {
	encode(w *encoder)
}

// Object keeps its fields in order.
type Object []Field

// Field is a key of an object with its value.
type Field struct {
	Key   string
	Value Value
}

// With returns the object with one more field.
func (o Object) With(key string, value Value) Object { return append(o, Field{key, value}) }

// List is a JSON array.
type List []Value

// Texts returns a list of strings.
func Texts(texts []string) List {
	list := make(List, len(texts))
	for i, text := range texts {
		list[i] = Text(text)
	}
	return list
}

// Cell is a number, a text, a truth value or, if zero, nothing.
type Cell struct {
	kind   cellKind
	number float64
	text   string
}

type cellKind uint8

const (
	blankCell cellKind = iota
	numberCell
	textCell
	boolCell
)

// Number returns a cell that holds x.
func Number(x float64) Cell { return Cell{kind: numberCell, number: x} }

// Numbers appends a cell for each value to a row.
func Numbers(row []Cell, values ...float64) []Cell {
	for _, v := range values {
		row = append(row, Number(v))
	}
	return row
}

// Count returns a cell that holds n.
func Count(n int) Cell { return Number(float64(n)) }

// Text returns a cell that holds s.
func Text(s string) Cell { return Cell{kind: textCell, text: s} }

// Bool returns a cell that holds true or false.
func Bool(b bool) Cell { return Cell{kind: boolCell, text: strconv.FormatBool(b)} }

// Ratio returns a cell that holds a/b, or nothing if b is zero.
func Ratio(a, b float64) Cell {
	if b == 0 {
		return Cell{}
	}
	return Number(a / b)
}

// Float returns the cell's number, and whether it holds one.
func (c Cell) Float() (float64, bool) { return c.number, c.kind == numberCell }

// encoder writes the text of a result file. It refuses a number that is not finite.
type encoder struct {
	*bufio.Writer
	depth     int
	notFinite bool
}

func (w *encoder) put(s string) {
	_, _ = w.WriteString(s) // Flush reports the error.
}

func (w *encoder) number(x float64) {
	w.notFinite = w.notFinite || math.IsNaN(x-x)
	_, _ = w.Write(appendNumber(w.AvailableBuffer(), x))
}

func (w *encoder) quote(s string) {
	if !strings.ContainsFunc(s, func(r rune) bool { return r < ' ' || r == '"' || r == '\\' || r == '\ufffd' }) {
		w.put(`"`)
		w.put(s)
		w.put(`"`)
		return
	}
	quoted, _ := json.Marshal(s) // A string always encodes.
	w.put(string(quoted))
}

// item starts the line of an array's or an object's item.
func (w *encoder) item(first bool) {
	if !first {
		w.put(",")
	}
	w.put("\n")
	for range w.depth {
		w.put("  ")
	}
}

func (w *encoder) open(bracket string) {
	w.put(bracket)
	w.depth++
}

func (w *encoder) close(bracket string, items int) {
	if w.depth--; items > 0 {
		w.item(true)
	}
	w.put(bracket)
}

func (c Cell) encode(w *encoder) {
	switch c.kind {
	case numberCell:
		w.number(c.number)
	case textCell:
		w.quote(c.text)
	case boolCell:
		w.put(c.text)
	default:
		w.put("null")
	}
}

func (o Object) encode(w *encoder) {
	w.open("{")
	for i, f := range o {
		w.item(i == 0)
		w.quote(f.Key)
		w.put(": ")
		f.Value.encode(w)
	}
	w.close("}", len(o))
}

func (l List) encode(w *encoder) {
	w.open("[")
	for i, v := range l {
		w.item(i == 0)
		v.encode(w)
	}
	w.close("]", len(l))
}
