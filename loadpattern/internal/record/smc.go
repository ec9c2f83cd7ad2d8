package record

import (
	"cmp"
	"regexp"
	"slices"
	"strings"
)

// A component of an SMC file has 11 lines of text, 48 whole numbers, 50 real
// numbers, comments, and then its samples, in cm and s.
const (
	smcWholes, smcWholeWidth = 48, 10
	smcReals, smcRealWidth   = 50, 15
	smcSampleWidth           = 10
	// These are places among the whole numbers, and among the real ones.
	smcTilt, smcCount = 12, 16
	smcRate           = 1
	// smcUndefined is below the value that stands for an unknown real number.
	smcUndefined = 1e38
)

var (
	smcMark      = regexp.MustCompile(`(?i)^\s*[0-5] +((?:UN)?CORRECTED ACCELEROGRAM|VELOCITY|DISPLACEMENT|RESPONSE SPECTRA|UNKNOWN)\s*$`)
	smcComponent = regexp.MustCompile(`(?i)component\s*=\s*(\S+)`)
	smcWholeLine = regexp.MustCompile(`^(?:\s*-?\d+){8}\s*$`)
	smcUnknown   = regexp.MustCompile(`-32768`)
)

func isSMC(lines []string) bool { return headOf(lines).has(smcMark) && headOf(lines).has(smcUnknown) }

// readSMC reads the files of the United States Geological Survey.
func readSMC(lines []string) (File, error) {
	var file File
	for at, line := range lines {
		if !isText(line) && !strings.Contains(line, "UNKNOWN") {
			continue
		}
		match := smcMark.FindStringSubmatch(line)
		if match == nil {
			continue
		}
		switch o := orderNamed(match[1]); {
		case uncorrected.MatchString(match[1]):
			return File{}, errUncorrected
		case o == 0:
			return File{}, otherQuantity(at, strings.ToLower(match[1]))
		case o != acceleration:
			return File{}, notAcceleration(at, o)
		}
		c, err := readSMCComponent(lines, at)
		if err != nil {
			return File{}, err
		}
		file.Channels = append(file.Channels, c)
	}
	return file, nil
}

func readSMCComponent(lines []string, at int) (Channel, error) {
	h := headOf(lines[at:])
	text := slices.IndexFunc(h, func(line string) bool { return smcWholeLine.MatchString(line) && len(strings.Fields(line)) > 5 })
	if text < 0 {
		return Channel{}, atLine(at, "the header lacks its whole numbers; the file may have been cut short")
	}
	wholes, next, err := readCounted(lines, at+text, smcWholes, smcWholeWidth)
	if err != nil {
		return Channel{}, err
	}
	reals, next, err := readCounted(lines, next, smcReals, smcRealWidth)
	if err != nil {
		return Channel{}, err
	}
	c := Channel{Name: cmp.Or(h[:text].text(smcComponent), "1"), unit: named["gal"]}
	if rate := reals[smcRate]; rate > 0 && rate < smcUndefined {
		c.Step = 1 / rate
	}
	if tilt := wholes[smcTilt]; tilt == 0 || tilt == 180 {
		c.Direction = "up"
	}
	for next < len(lines) && (isBlank(lines[next]) || strings.HasPrefix(strings.TrimSpace(lines[next]), "|")) {
		next++
	}
	if c.Values, next, err = readCounted(lines, next, wholes[smcCount], smcSampleWidth); err != nil {
		return Channel{}, err
	}
	if next < len(lines) && startsNumber.MatchString(lines[next]) && !smcMark.MatchString(lines[next]) {
		return Channel{}, atLine(next, "the file holds more values than its header promises")
	}
	return c, nil
}
