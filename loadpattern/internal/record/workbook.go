package record

import (
	"bytes"
	"cmp"
	"errors"
	"fmt"
	"strings"

	"github.com/taishin-fem/taishin/loadpattern/internal/xlsx"
)

// Limits on a workbook, once unpacked.
const (
	maxUnpacked = 128 << 20
	maxColumns  = 256
)

func isWorkbook(data []byte) bool {
	return bytes.HasPrefix(data, []byte("PK\x03\x04")) || bytes.HasPrefix(data, []byte("\xd0\xcf\x11\xe0"))
}

// readWorkbook reads each sheet as the text file that it would be saved as. If
// several hold records, their components are named "sheet:component".
func readWorkbook(data []byte, options Options) (file File, err error) {
	book, err := xlsx.Open(data, xlsx.Limits{Bytes: maxUnpacked, Rows: maxLines, Columns: maxColumns})
	if err != nil || len(book.Sheets) == 0 {
		return File{}, fmt.Errorf("this is no .xlsx workbook of at most %d MB unpacked; unpack an archive, or save the sheet as .xlsx or CSV", maxUnpacked>>20)
	}
	var sheets []string
	for i, sheet := range book.Sheets {
		var lines []string
		err := book.Rows(i, func(cells []string) { lines = append(lines, strings.ReplaceAll(strings.Join(cells, "\t"), "\n", " ")) })
		var one File
		if err == nil {
			one, err = recogniseLines(lines, options)
		}
		if errors.Is(err, errNoTable) {
			continue
		} else if err != nil {
			return File{}, fmt.Errorf("sheet %q: %w", sheet, err)
		}
		for _, c := range one.Channels {
			file.Channels, sheets = append(file.Channels, c), append(sheets, sheet)
		}
		file.Format = cmp.Or(file.Format, "xlsx "+one.Format)
	}
	if sheets == nil {
		return File{}, errNoTable
	}
	for i := range file.Channels {
		if sheets[0] != sheets[len(sheets)-1] {
			file.Channels[i].Name = sheets[i] + ":" + file.Channels[i].Name
		}
	}
	return file, nil
}
