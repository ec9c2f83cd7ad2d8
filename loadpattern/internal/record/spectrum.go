package record

import (
	"errors"
	"fmt"
	"math"
)

// ParseSpectrum returns the rows of a table of period and acceleration, in m/s²,
// and the notes on how it was read. The path names the file in messages.
func ParseSpectrum(path string, data []byte, units string) (rows [][2]float64, notes []string, err error) {
	g, err := spectrumGrid(data)
	if err == nil {
		rows, err = g.spectrum(units)
	}
	if err != nil {
		return nil, nil, located(path, err)
	}
	return rows, placed(path, g.notes), nil
}

func spectrumGrid(data []byte) (*grid, error) {
	if !isPacked(data) {
		lines, err := linesOf(data)
		if err != nil {
			return nil, err
		}
		return readGrid(lines, 0)
	}
	var found *grid
	err := eachSheet(data, func(_ string, lines []string) error {
		g, err := readGrid(lines, 0)
		if err == nil && found != nil {
			return errors.New("an earlier sheet holds a table too; save the spectrum in a file of its own")
		}
		if err == nil {
			found = g
		}
		return err
	})
	if err == nil && found == nil {
		err = errNoTable
	}
	return found, err
}

func (g *grid) spectrum(units string) ([][2]float64, error) {
	c := Channel{}
	c.unit, _ = g.headerUnit() // A spectrum's header may well speak of velocity.
	if err := c.takeUnit(units); err != nil {
		return nil, err
	}
	rows := make([][2]float64, len(g.rows))
	for i, row := range g.rows {
		switch {
		case len(row) != 2:
			return nil, atLine(g.lines[i], fmt.Sprintf("expected a period and an acceleration, found %d values", len(row)))
		case math.IsNaN(row[1]):
			return nil, notANumber(g.lines[i], "")
		}
		rows[i] = [2]float64{row[0], row[1] * c.unit.size}
	}
	return rows, nil
}
