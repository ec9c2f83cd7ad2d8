package record

import (
	"bytes"
	"cmp"
	"errors"
	"fmt"
	"strings"

	"github.com/xuri/excelize/v2"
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
	book, err := excelize.OpenReader(bytes.NewReader(data), excelize.Options{UnzipSizeLimit: maxUnpacked, UnzipXMLSizeLimit: maxUnpacked})
	if err != nil || len(book.GetSheetList()) == 0 {
		return File{}, fmt.Errorf("this is no .xlsx workbook of at most %d MB unpacked; unpack an archive, or save the sheet as .xlsx or CSV", maxUnpacked>>20)
	}
	defer func() { err = errors.Join(err, book.Close()) }()
	var sheets []string
	for _, sheet := range book.GetSheetList() {
		lines, err := sheetLines(book, sheet)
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

func sheetLines(book *excelize.File, sheet string) (lines []string, err error) {
	rows, err := book.Rows(sheet)
	if err != nil {
		return nil, errNoTable // a sheet that holds a chart
	}
	defer func() { err = errors.Join(err, rows.Error(), rows.Close()) }()
	for rows.Next() {
		cells, err := rows.Columns(excelize.Options{RawCellValue: true})
		if err != nil {
			return nil, err
		}
		if len(lines) == maxLines || len(cells) > maxColumns {
			return nil, fmt.Errorf("it has more than the limit of %d rows or %d columns", maxLines, maxColumns)
		}
		lines = append(lines, strings.ReplaceAll(strings.Join(cells, "\t"), "\n", " "))
	}
	return lines, nil
}
