package record

import (
	"errors"
	"fmt"
	"math"
	"regexp"
)

const maxSpectral = 50 * gravity

var (
	frequencyWord = regexp.MustCompile(`(?i)freq|\bhz\b|rad/s|omega|ω|^f$|振動数|周波数|频率|頻率`)
	periodWord    = regexp.MustCompile(`(?i)period|周期|^T\b`)
	// otherOrdinate matches the symbols of a spectrum of velocity or of displacement.
	otherOrdinate = regexp.MustCompile(`(?i)^p?s_?(?:v|de?)\b`)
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
	if err := g.checkSpectrumTitles(); err != nil {
		return nil, err
	}
	g.noteFactors()
	second := 1.0
	if milliseconds.MatchString(g.title(0)) {
		second = 1000
	}
	c := Channel{}
	c.unit, _ = g.headerUnit() // A spectrum's header may well speak of velocity.
	if len(g.titles) == 2 && len(unitsIn(g.titles[1])) > 0 {
		c.unit = unitsIn(g.titles[1])[0]
	}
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
		case row[1]*c.unit.size > maxSpectral:
			return nil, atLine(g.lines[i], fmt.Sprintf("%g %s is above %g g, which no design spectrum reaches; "+
				"the values are probably in another unit", row[1], c.unit.name, maxSpectral/gravity))
		}
		rows[i] = [2]float64{row[0] / second, row[1] * c.unit.size}
	}
	return rows, nil
}

// checkSpectrumTitles refuses columns that say that they are not the period and the acceleration.
func (g *grid) checkSpectrumTitles() error {
	line := len(g.header) - 1
	for line >= 0 && isBlank(g.header[line]) {
		line--
	}
	if line < 0 {
		return nil
	}
	// Titles of several words between blanks cannot be told apart.
	left, right := g.header[line], g.header[line]
	if len(g.titles) == 2 {
		left, right = g.titles[0], g.titles[1]
	}
	holds := orderNamed(right)
	if units := unitsIn(right); len(units) > 0 {
		holds = units[len(units)-1].order
	}
	switch {
	case frequencyWord.MatchString(left) && !periodWord.MatchString(left):
		return atLine(line, excerpt(left)+" speaks of frequency, but the first column must hold periods, rising")
	case len(unitsIn(left)) > 0 && periodWord.MatchString(right) && left != right:
		return atLine(line, "the period must be in the first column, and the acceleration in the second")
	case holds == velocity, holds == displacement, holds == 0 && otherOrdinate.MatchString(right):
		return atLine(line, excerpt(right)+" speaks of velocity or displacement, but the second column must hold accelerations")
	}
	return nil
}
