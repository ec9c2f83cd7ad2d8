package results

import (
	"iter"
	"slices"
	"strings"
	"unicode/utf8"

	"github.com/taishin-fem/taishin/loadpattern/text"
)

// Table is a CSV file and, as a Value, an array with an object for each row.
type Table struct {
	// Name is the file's name without .csv.
	Name    string
	Columns []string
	// Rows may run several times, and may reuse its slice.
	Rows iter.Seq[[]Cell]
}

// NewTable returns a table of rows that are held in memory.
func NewTable(name string, columns []string, rows [][]Cell) Table {
	return Table{name, columns, slices.Values(rows)}
}

func (t Table) encode(w *encoder) {
	w.open("[")
	rows := 0
	for row := range t.Rows {
		w.item(rows == 0)
		separator := `{"`
		for i, cell := range row {
			w.put(separator)
			w.put(t.Columns[i])
			w.put(`": `)
			cell.encode(w)
			separator = `, "`
		}
		w.put("}")
		rows++
	}
	w.close("]", rows)
}

func isASCII(s string) bool {
	return !strings.ContainsFunc(s, func(r rune) bool { return r >= utf8.RuneSelf })
}

// header starts a CSV file. Excel takes UTF-8 for the local code page unless it
// has a byte-order mark, so a file has one if it needs one.
func (w *encoder) header(columns []string, ascii bool) {
	if !ascii || !isASCII(strings.Join(columns, "")) {
		w.put("\ufeff")
	}
	for i, column := range columns {
		if i > 0 {
			w.put(",")
		}
		w.field(column)
	}
	w.put("\n")
}

// field writes text to a CSV file. An apostrophe goes before what a spreadsheet
// would run as a formula.
func (w *encoder) field(s string) {
	if s != "" && strings.ContainsRune("=+-@\t\r", rune(s[0])) {
		if _, isNumber := text.Number(s); !isNumber {
			s = "'" + s
		}
	}
	if strings.ContainsAny(s, "\",\r\n") {
		s = `"` + strings.ReplaceAll(s, `"`, `""`) + `"`
	}
	w.put(s)
}

func (t Table) writeCSV(w *encoder) {
	ascii := true
	for row := range t.Rows {
		if ascii = !slices.ContainsFunc(row, func(c Cell) bool { return !isASCII(c.text) }); !ascii {
			break
		}
	}
	w.header(t.Columns, ascii)
	for row := range t.Rows {
		for i, cell := range row {
			if i > 0 {
				w.put(",")
			}
			if cell.kind == numberCell {
				w.number(cell.number)
			} else {
				w.field(cell.text)
			}
		}
		w.put("\n")
	}
}
