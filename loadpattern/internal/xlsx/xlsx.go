// Package xlsx reads the values in a workbook's sheets (ECMA-376), and nothing else.
//
// A full spreadsheet library would add a third to the start of every run, and a
// network stack to the program. The tests read what such a library writes.
package xlsx

import (
	"archive/zip"
	"bytes"
	"encoding/xml"
	"errors"
	"fmt"
	"io"
	"path"
	"slices"
	"strconv"
	"strings"
)

// NoValue stands for a formula that has never been worked out, as in a workbook
// that a script has written.
const NoValue = "#FORMULA?"

// Limits bound what is unpacked.
type Limits struct {
	Bytes         uint64
	Rows, Columns int
}

// Book is an open workbook.
type Book struct {
	// Sheets are the names of its sheets, in order.
	Sheets []string
	parts  []string // of each sheet, in the archive
	shared []richText
	files  *zip.Reader
	limits Limits
	// stale is set if the workbook asks for its formulas to be worked out when it is
	// opened. Its writer may have stored a zero for each.
	stale bool
}

// richText leaves out the phonetic guides that Excel adds to Japanese text.
type richText struct {
	Plain string   `xml:"t"`
	Runs  []string `xml:"r>t"`
}

func (t richText) String() string { return t.Plain + strings.Join(t.Runs, "") }

type sharedTexts struct {
	Items []richText `xml:"si"`
}

type relationship struct {
	ID     string `xml:"Id,attr"`
	Type   string `xml:"Type,attr"`
	Target string `xml:"Target,attr"`
}

func decode[T any](files *zip.Reader, part string) (content T, err error) {
	file, err := files.Open(part)
	if err != nil {
		return content, err
	}
	err = xml.NewDecoder(file).Decode(&content)
	return content, errors.Join(err, file.Close())
}

// related returns what a part refers to, with the targets' paths in the archive.
func related(files *zip.Reader, part string) ([]relationship, error) {
	folder, name := path.Split(part)
	list, err := decode[struct{ Relationship []relationship }](files, folder+"_rels/"+name+".rels")
	for i, r := range list.Relationship {
		if !path.IsAbs(r.Target) {
			r.Target = folder + r.Target
		}
		list.Relationship[i].Target = strings.TrimPrefix(path.Clean(r.Target), "/")
	}
	return list.Relationship, err
}

func target(list []relationship, test func(relationship) bool) string {
	if at := slices.IndexFunc(list, test); at >= 0 {
		return list[at].Target
	}
	return ""
}

// Open reads a workbook's list of sheets and its texts.
func Open(data []byte, limits Limits) (*Book, error) {
	files, err := zip.NewReader(bytes.NewReader(data), int64(len(data)))
	if err != nil {
		return nil, err
	}
	// The zip reader refuses a file that is longer than it says.
	left := limits.Bytes
	for _, f := range files.File {
		if f.UncompressedSize64 > left {
			return nil, errors.New("it is too large")
		}
		left -= f.UncompressedSize64
	}
	top, err := related(files, "")
	main := target(top, func(r relationship) bool { return path.Base(r.Type) == "officeDocument" })
	links, linksErr := related(files, main)
	book, bookErr := decode[struct {
		Sheets []struct {
			Name string `xml:"name,attr"`
			ID   string `xml:"id,attr"`
		} `xml:"sheets>sheet"`
		Calculation struct {
			OnLoad string `xml:"fullCalcOnLoad,attr"`
		} `xml:"calcPr"`
	}](files, main)
	b := &Book{files: files, limits: limits, stale: book.Calculation.OnLoad == "1" || book.Calculation.OnLoad == "true"}
	for _, s := range book.Sheets {
		b.Sheets, b.parts = append(b.Sheets, s.Name), append(b.parts, target(links, func(r relationship) bool { return r.ID == s.ID }))
	}
	if part := target(links, func(r relationship) bool { return path.Base(r.Type) == "sharedStrings" }); part != "" && err == nil {
		var texts sharedTexts
		texts, err = decode[sharedTexts](files, part)
		b.shared = texts.Items
	}
	return b, errors.Join(err, linksErr, bookErr)
}

type row struct {
	Number int `xml:"r,attr"`
	Cells  []struct {
		Place   string   `xml:"r,attr"`
		Type    string   `xml:"t,attr"`
		Value   *string  `xml:"v"`
		Formula *string  `xml:"f"`
		Inline  richText `xml:"is"`
	} `xml:"c"`
}

// Rows passes each row of a sheet to take, blank ones included, with its cells as
// they are stored: a formula gives its last value, or [NoValue].
func (b *Book) Rows(sheet int, take func(cells []string)) (err error) {
	file, err := b.files.Open(b.parts[sheet])
	if err != nil {
		return err
	}
	defer func() { err = errors.Join(err, file.Close()) }()
	for decoder, count := xml.NewDecoder(file), 0; ; {
		token, err := decoder.Token()
		if errors.Is(err, io.EOF) {
			return nil
		} else if err != nil {
			return err
		}
		start, ok := token.(xml.StartElement)
		if !ok || start.Name.Local != "row" {
			continue
		}
		var r row
		if err := decoder.DecodeElement(&r, &start); err != nil {
			return err
		}
		cells, err := b.cells(r)
		if r.Number = max(r.Number, count+1); r.Number > b.limits.Rows {
			return fmt.Errorf("it has more than the limit of %d rows", b.limits.Rows)
		} else if err != nil {
			return fmt.Errorf("row %d: %w", r.Number, err)
		}
		for count++; count < r.Number; count++ {
			take(nil)
		}
		take(cells)
	}
}

func (b *Book) cells(r row) (cells []string, err error) {
	column := 0
	for _, c := range r.Cells {
		named := 0
		for _, letter := range strings.TrimRight(c.Place, "0123456789") {
			named = min(26*named+int(letter-'A'+1), b.limits.Columns+1)
		}
		column = max(named, column+1)
		value := ""
		if c.Value != nil {
			value = *c.Value
		}
		switch at, err := strconv.Atoi(value); {
		case c.Formula != nil && (c.Value == nil || value == "" && c.Type != "str" || b.stale && value == "0"):
			value = NoValue
		case c.Type == "inlineStr":
			value = c.Inline.String()
		case c.Type == "s" && err == nil && at >= 0 && at < len(b.shared):
			value = b.shared[at].String()
		case c.Type == "s" && value != "":
			return nil, errors.New("a cell refers to a text that the workbook lacks")
		case c.Type == "b":
			value = map[string]string{"0": "FALSE", "1": "TRUE"}[value]
		}
		if value == "" {
			continue
		}
		if column > b.limits.Columns {
			return nil, fmt.Errorf("it has more than the limit of %d columns", b.limits.Columns)
		}
		cells = append(append(cells, make([]string, column-1-len(cells))...), value)
	}
	return cells, nil
}
