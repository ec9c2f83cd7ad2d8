package record

import (
	"errors"
	"fmt"
	"strings"

	"github.com/taishin-fem/taishin/loadpattern/text"
)

// ReadSpectrum returns the rows of a table of period and acceleration, in m/s².
func ReadSpectrum(path, units string) ([][2]float64, error) {
	rows, err := readSpectrum(path, units)
	return rows, located(path, err)
}

func readSpectrum(path, units string) ([][2]float64, error) {
	data, err := text.ReadFile(path, maxFileSize)
	if err != nil {
		return nil, err
	}
	content, err := text.Decode(data)
	if err != nil {
		return nil, err
	}
	g, err := readGrid(strings.Split(text.Fold(content), "\n"))
	if err != nil {
		return nil, err
	}
	c := Channel{}
	c.unit, _ = g.headerUnit()
	if err := c.takeUnit(units); err != nil {
		return nil, err
	}
	rows := make([][2]float64, len(g.rows))
	for i, row := range g.rows {
		if len(row) != 2 {
			return nil, atLine(g.lines[i], fmt.Sprintf("expected a period and an acceleration, found %d values", len(row)))
		}
		rows[i] = [2]float64{row[0], row[1] * c.unit.size}
	}
	return rows, nil
}

// located starts an error with the path and, if it has one, its line.
func located(path string, err error) error {
	if fault, ok := errors.AsType[*lineError](err); ok {
		return fmt.Errorf("%s:%d: %w", path, fault.line+1, err)
	}
	if err != nil {
		return fmt.Errorf("%s: %w", path, err)
	}
	return nil
}
