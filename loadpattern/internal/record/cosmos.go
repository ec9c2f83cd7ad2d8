package record

import (
	"cmp"
	"errors"
	"regexp"
	"strconv"
	"strings"

	"github.com/taishin-fem/taishin/loadpattern/text"
)

// The CSMIP and COSMOS formats announce each block of numbers on a line that
// gives their count and their Fortran format. Channels follow one another.
var (
	csmipMark   = regexp.MustCompile(`(?i)^\s*(?:un)?corrected accelerogram`)
	csmipData   = regexp.MustCompile(`(?i)^\s*(\d+)\s+points of accel\w* data equally spaced at\s*(\S+)\s*sec.*?(?:units:|\bin\b)\s*([a-z/0-9^]+)`)
	cosmosMark  = regexp.MustCompile(`(?i)\(Format v\d+\.\d+ with\s*\d+ text lines\)`)
	cosmosReals = regexp.MustCompile(`(?i)^\s*\d+\s+Real-header values`)
	cosmosData  = regexp.MustCompile(`(?i)^\s*(\d+)\s+(\w+)[\w. ]*?\s+(?:pts|points).*units\s*=\s*([^\s(,]+)`)
	fieldWidth  = regexp.MustCompile(`(?i)\(\s*\d*\s*[fegi](\d+)[.\de]*\s*\)`)
	channelName = regexp.MustCompile(`(?i)^\s*(?:Sta )?Chan\s*\d+:\s*(\S+)`)
	endOfBlock  = regexp.MustCompile(`(?i)points of|comment line|end.of.data|^\s*/&|^\s*\||accelerogram|Format v`)
)

// cosmosStep is the place of the time step, in seconds, among the real header values.
const cosmosStep = 33

func isCSMIP(lines []string) bool  { return headOf(lines).has(csmipMark) }
func isCOSMOS(lines []string) bool { return headOf(lines).has(cosmosMark) }

// isText is a quick test that spares the lines of numbers the patterns.
func isText(line string) bool { return strings.ContainsAny(line, "aAoO/|") }

// readBlock reads the numbers under the line that announces them.
func readBlock(lines []string, at int) (values []float64, err error) {
	width := 0
	if match := fieldWidth.FindStringSubmatch(lines[at]); match != nil {
		width, _ = strconv.Atoi(match[1])
	}
	for next := at + 1; next < len(lines) && (!isText(lines[next]) || !endOfBlock.MatchString(lines[next])); next++ {
		if row, ok := fixedFields(strings.TrimRight(lines[next], " "), width); ok {
			values = append(values, row...)
			continue
		}
		row, err := readSeries(lines, next, next+1)
		if err != nil {
			return nil, err
		}
		values = append(values, row...)
	}
	return values, nil
}

// fixedFields reads a line that still has the columns of its format.
func fixedFields(line string, width int) (row []float64, ok bool) {
	if width == 0 || len(line)%width != 0 {
		return nil, false
	}
	for ; line != ""; line = line[width:] {
		v, ok := text.Number(line[:width])
		if !ok {
			return nil, false
		}
		row = append(row, v)
	}
	return row, true
}

// readChannels walks the text lines. announces returns the count, step and
// unit of a block of accelerations that a line announces; else no count.
func readChannels(lines []string, announces func(at int) (count string, step float64, units string, err error)) ([]Channel, error) {
	var channels []Channel
	name := ""
	for at, line := range lines {
		if !isText(line) {
			continue
		}
		if match := channelName.FindStringSubmatch(line); match != nil {
			name = match[1]
		}
		count, step, units, err := announces(at)
		if err != nil {
			return nil, err
		} else if count == "" {
			continue
		}
		promised, _ := text.Number(count)
		u, unitErr := accelerationUnit(units, at)
		values, err := readBlock(lines, at)
		if err = cmp.Or(unitErr, err, checkCount(values, promised, at)); err != nil {
			return nil, err
		}
		channels, name = append(channels, Channel{cmp.Or(name, strconv.Itoa(len(channels)+1)), step, values, u}), ""
	}
	if channels == nil {
		return nil, errors.New("it holds no corrected, equally spaced accelerations; use the volume 2 acceleration file of the record")
	}
	return channels, nil
}

// readCSMIP reads volume 2 of the California Strong Motion Instrumentation Program.
func readCSMIP(lines []string) ([]Channel, error) {
	return readChannels(lines, func(at int) (string, float64, string, error) {
		match := csmipData.FindStringSubmatch(lines[at])
		if match == nil {
			return "", 0, "", nil
		}
		step, _ := text.Number(match[2])
		return match[1], step, match[3], nil
	})
}

// readCOSMOS reads the COSMOS format 1.20.
func readCOSMOS(lines []string) ([]Channel, error) {
	step := 0.0
	var other error
	channels, err := readChannels(lines, func(at int) (string, float64, string, error) {
		if cosmosReals.MatchString(lines[at]) {
			reals, err := readBlock(lines, at)
			if step = 0; len(reals) > cosmosStep {
				step = max(reals[cosmosStep], 0)
			}
			return "", 0, "", err
		}
		match := cosmosData.FindStringSubmatch(lines[at])
		if match == nil {
			return "", 0, "", nil
		}
		if o := orderNamed(match[2]); o != 0 && o != acceleration {
			other = notAcceleration(at, o)
			return "", 0, "", nil
		}
		return match[1], step, match[3], nil
	})
	if _, located := errors.AsType[*lineError](err); err != nil && !located && other != nil {
		return nil, other
	}
	return channels, err
}
