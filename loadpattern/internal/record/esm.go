package record

import (
	"cmp"
	"regexp"
)

var (
	esmStep   = regexp.MustCompile(`(?i)^\s*SAMPLING_INTERVAL_S:\s*(\S*)`)
	esmCount  = regexp.MustCompile(`(?i)^\s*NDATA:\s*(\S*)`)
	esmStream = regexp.MustCompile(`(?i)^\s*STREAM:(.*)`)
	esmUnits  = regexp.MustCompile(`(?i)^\s*UNITS:\s*(\S+)`)
	esmType   = regexp.MustCompile(`(?i)^\s*DATA_TYPE:(.*)`)
	esmKey    = regexp.MustCompile(`^\s*[A-Za-z][\w/^]*:`)
	// Response spectra come in the same format.
	esmSpectrum = regexp.MustCompile(`(?i)SPECTRUM`)
)

func isESM(lines []string) bool { return headOf(lines).has(esmStep) }

// readESM reads the DYNA files of the Engineering Strong-Motion database.
func readESM(lines []string) (File, error) {
	h := headOf(lines)
	c := Channel{Name: cmp.Or(h.text(esmStream), "1")}
	if line, kind := h.find(esmType); line >= 0 && esmSpectrum.MatchString(kind[0]) {
		return File{}, otherQuantity(line, "a response spectrum")
	} else if o := orderNamed(h.text(esmType)); o != 0 && o != acceleration {
		return File{}, notAcceleration(line, o)
	}
	step, _, stepErr := h.positive(esmStep, "SAMPLING_INTERVAL_S")
	count, countLine, countErr := h.positive(esmCount, "NDATA")
	var unitErr, valuesErr error
	if line, groups := h.find(esmUnits); line >= 0 {
		c.unit, unitErr = accelerationUnit(groups[0], line)
	}
	first := 0
	for i, line := range headOf(lines[:footerOf(lines)]) {
		if esmKey.MatchString(line) {
			first = i + 1
		}
	}
	c.Values, valuesErr = readSeries(lines, first)
	if err := cmp.Or(stepErr, countErr, unitErr, valuesErr); err != nil {
		return File{}, err
	}
	c.Step = step[0]
	return File{Channels: []Channel{c}}, checkCount(c.Values, count[0], countLine)
}
