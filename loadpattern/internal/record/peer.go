package record

import (
	"regexp"
	"strings"

	"github.com/taishin-fem/taishin/loadpattern/text"
)

// The last line of the header has its labels either before or after its numbers.
var peerCount = regexp.MustCompile(`(?i)NPTS\s*=\s*(\S+?)[\s,]*DT\s*=\s*([^\s,S]+)|^\s*(\S+?)[\s,]+(\S+)\s+NPTS\s*,?\s*DT`)

// isPEER leaves a table with a column of times to the reader of tables, whatever its header.
func isPEER(lines []string) bool {
	at, _ := headOf(lines).find(peerCount)
	if at < 0 {
		return false
	}
	g, err := readGrid(headOf(lines[at+1:]), 0)
	return err != nil || len(g.rows[0]) != 2 || !risesEvenly(g.column(0))
}

// readPEER reads the AT2 files of the Pacific Earthquake Engineering Research Center.
func readPEER(lines []string) (File, error) {
	at, groups := headOf(lines).find(peerCount)
	count, countOK := text.Number(groups[0] + groups[2])
	step, stepOK := text.Number(groups[1] + groups[3])
	if !countOK || !stepOK || step <= 0 {
		return File{}, atLine(at, "NPTS and DT must be positive numbers")
	}
	c := Channel{Name: "1", Step: step}
	for i, line := range lines[:at] {
		upper := strings.ToUpper(line)
		if !strings.Contains(upper, "UNITS") && !strings.Contains(upper, " TIME ") {
			// The description ends with the component, and perhaps a note in brackets.
			if parts := strings.Split(line, ","); len(parts) > 2 {
				name, _, _ := strings.Cut(parts[len(parts)-1], "(")
				c.Name = strings.TrimSpace(name)
			}
			continue
		}
		if o := orderNamed(line); o != 0 && o != acceleration {
			return File{}, notAcceleration(i, o)
		}
		if units := unitsIn(line); len(units) > 0 {
			if c.unit = units[0]; c.unit.order != acceleration {
				return File{}, notAcceleration(i, c.unit.order)
			}
		}
	}
	if c.unit == (unit{}) {
		// A header of the user's own may have the unit on any line.
		own := grid{header: lines[:at]}
		c.unit, _ = own.headerUnit()
	}
	var err error
	if c.Values, err = readSeries(lines, at+1); err != nil {
		return File{}, err
	}
	return File{Channels: []Channel{c}}, checkCount(c.Values, count, at)
}
