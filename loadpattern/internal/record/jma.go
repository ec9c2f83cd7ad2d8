package record

import (
	"cmp"
	"fmt"
	"regexp"
	"strings"
)

var (
	jmaRate = regexp.MustCompile(`(?i)SAMPLING RATE\s*=\s*(\S+?)\s*Hz`)
	jmaUnit = regexp.MustCompile(`(?i)^[\s"]*UNIT\s*=\s*([^\s(,;"]+)`)
	jmaSite = regexp.MustCompile(`(?i)SITE CODE\s*=`)
)

func isJMA(lines []string) bool { return headOf(lines).has(jmaSite) && headOf(lines).has(jmaRate) }

// readJMA reads the CSV files of the Japan Meteorological Agency.
func readJMA(lines []string) (File, error) {
	h := headOf(lines)
	rate, _, rateErr := h.positive(jmaRate, "the sampling rate")
	g, gridErr := readGrid(lines, 0)
	if err := cmp.Or(rateErr, gridErr); err != nil {
		return File{}, err
	}
	var u unit
	if line, groups := h.find(jmaUnit); line >= 0 {
		var err error
		if u, err = accelerationUnit(groups[0], line); err != nil {
			return File{}, err
		}
	}
	for i, row := range g.rows {
		if len(row) != len(g.titles) {
			return File{}, atLine(g.lines[i], fmt.Sprintf("this line has %d values, but %d components are named above",
				len(row), len(g.titles)))
		}
	}
	channels := make([]Channel, len(g.titles))
	for k, name := range g.titles {
		channels[k] = Channel{Name: strings.TrimSpace(name), Step: 1 / rate[0], Values: g.column(k), unit: u}
	}
	return File{Channels: channels, notes: g.notes}, nil
}
