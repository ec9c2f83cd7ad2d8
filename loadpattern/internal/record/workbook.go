package record

import (
	"cmp"
	"errors"
	"fmt"
	"strings"

	"github.com/taishin-fem/taishin/loadpattern/internal/xlsx"
)

const maxColumns = 256

var withinCell = strings.NewReplacer("\n", " ", "\t", " ", `"`, "")

// eachSheet passes each sheet to read as the text file that it would be saved as.
// A sheet without a table is no error.
func eachSheet(data []byte, read func(name string, lines []string) error) error {
	book, err := xlsx.Open(data, xlsx.Limits{Bytes: maxUnpacked, Rows: maxLines, Columns: maxColumns})
	if err != nil || len(book.Sheets) == 0 {
		return fmt.Errorf("this is no .xlsx workbook or zip archive of at most %d MB unpacked; unpack it, or save the sheet as .xlsx or CSV",
			maxUnpacked>>20)
	}
	for i, sheet := range book.Sheets {
		var lines []string
		err := book.Rows(i, func(cells []string) {
			for k, cell := range cells {
				cells[k] = withinCell.Replace(cell)
			}
			lines = append(lines, strings.Join(cells, "\t"))
		})
		if err == nil {
			err = read(sheet, folded(lines))
		}
		if err != nil && !errors.Is(err, errNoTable) {
			return fmt.Errorf("sheet %q: %w", sheet, err)
		}
	}
	return nil
}

// readWorkbook reads every sheet. If several hold records, their components are
// named "sheet:component".
func readWorkbook(data []byte, options Options) (File, error) {
	var parts []part
	err := eachSheet(data, func(name string, lines []string) error {
		file, err := recogniseLines(lines, options)
		if err != nil {
			return err
		}
		for i, n := range file.notes {
			file.notes[i].text = fmt.Sprintf("sheet %q: %s", name, n.text)
		}
		parts = append(parts, part{name, file})
		return nil
	})
	if err != nil || parts == nil {
		return File{}, cmp.Or(err, errNoTable)
	}
	return joined("xlsx", parts), nil
}

// part is a sheet of a workbook, or a file in an archive.
type part struct {
	name string
	File
}

// joined makes one file of the parts, whose channels take their names if there are several.
func joined(container string, parts []part) File {
	file := File{Format: container + " " + parts[0].Format}
	for _, p := range parts {
		if p.Format != parts[0].Format && container != "xlsx" {
			file.Format = container + " of several formats"
		}
		for _, c := range p.Channels {
			if len(parts) > 1 {
				c.Direction = cmp.Or(c.Direction, c.Name)
				c.Name = p.name + ":" + c.Name
			}
			file.Channels = append(file.Channels, c)
		}
		file.notes = append(file.notes, p.notes...)
	}
	return file
}
