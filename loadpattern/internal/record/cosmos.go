package record

import (
	"cmp"
	"errors"
	"fmt"
	"math"
	"regexp"
	"strconv"
	"strings"

	"github.com/taishin-fem/taishin/loadpattern/text"
)

// The CSMIP, USC and COSMOS formats announce each block of numbers on a line that
// gives their count, and often their Fortran format. Channels follow one another.
var (
	csmipMark    = regexp.MustCompile(`(?i)^\s*(?:un)?corrected accelerogram`)
	csmipSpectra = regexp.MustCompile(`(?i)^\s*Response and Fourier amplitude spectra`)
	csmipData    = regexp.MustCompile(`(?i)^\s*(\d+)\s+points of acc\w* data equally spaced at\s*(\S+)\s*sec.*?` +
		`(?:units:?|\bin\b(?: units(?: of)?)?)\s*([a-z/0-9^]+)`)
	uscMark      = regexp.MustCompile(`(?i)uncorrected accelerogram data of volume I`)
	uscComponent = regexp.MustCompile(`(?i)^\s*COMP\s+(\S+)`)
	uncorrected  = regexp.MustCompile(`(?i)^\s*uncorrected`)
	cosmosMark   = regexp.MustCompile(`(?i)\(Format v\d+\.\d+ with\s*\d+ text lines\)`)
	cosmosReals  = regexp.MustCompile(`(?i)^\s*\d+\s+Real-header values`)
	cosmosData   = regexp.MustCompile(`(?i)^\s*(\d+)\s+(\w+)[\w. ]*?\s+(?:pts|points).*units\s*=\s*([^\s(,]+)`)
	cosmosLength = regexp.MustCompile(`(?i)approx\.?\s*([\d.]+)\s*sec`)
	cosmosCode   = regexp.MustCompile(`<SCNL>\s*\w+\.(\w+)`)
	fieldWidth   = regexp.MustCompile(`(?i)\(\s*\d*\s*[fegi](\d+)[.\de]*\s*\)`)
	channelName  = regexp.MustCompile(`(?i)^\s*(?:Sta )?Chan\s*(\d+|\?):\s*(\S+)`)
	endOfBlock   = regexp.MustCompile(`(?i)points of|comment line|end.of.data|^\s*/&|^\s*\||accelerogram|Format v`)
)

// These are places among COSMOS's real header values. A record that has been
// resampled has a step other than its recorder's.
const (
	cosmosRecorderStep = 33 // in seconds
	cosmosSeriesStep   = 61 // in milliseconds
)

// csmipWidth is that of a field where the line above the block does not say.
const csmipWidth = 10

var errUncorrected = errors.New("it holds no corrected, equally spaced accelerations; " +
	"use the volume 2 acceleration file of the record")

func isCSMIP(lines []string) bool  { return headOf(lines).has(csmipMark) }
func isUSC(lines []string) bool    { return headOf(lines).has(uscMark) }
func isCOSMOS(lines []string) bool { return headOf(lines).has(cosmosMark) }

// isText is a quick test that spares the lines of numbers the patterns.
func isText(line string) bool { return strings.ContainsAny(line, "aAoO/|") }

// readBlock reads the numbers under the line that announces them.
func readBlock(lines []string, at int) (values []float64, err error) {
	width := csmipWidth
	if match := fieldWidth.FindStringSubmatch(lines[at]); match != nil {
		width, _ = strconv.Atoi(match[1])
	}
	end := at + 1
	for end < len(lines) && (!isText(lines[end]) || !endOfBlock.MatchString(lines[end])) {
		end++
	}
	for next := range footerOf(lines[:end]) - at - 1 {
		if values, err = appendFields(values, lines, at+1+next, width); err != nil {
			return nil, err
		}
	}
	return values, nil
}

// block is what a line says of the accelerations under it.
type block struct {
	count, units string
	step         float64
}

// readChannels walks the text lines. announces returns the block of accelerations
// that a line announces; else one with no count.
func readChannels(lines []string, announces func(at int) (block, error)) ([]Channel, error) {
	var channels []Channel
	var c Channel
	for at, line := range lines {
		if !isText(line) {
			continue
		}
		c.takeName(line)
		b, err := announces(at)
		if err != nil {
			return nil, err
		} else if b.count == "" {
			continue
		}
		promised, _ := text.Number(b.count)
		u, unitErr := accelerationUnit(b.units, at)
		values, err := readBlock(lines, at)
		if err = cmp.Or(unitErr, err, checkCount(values, promised, at)); err != nil {
			return nil, err
		}
		c.Step, c.Values, c.unit = b.step, values, u
		channels, c = append(channels, c), Channel{}
	}
	if channels == nil {
		return nil, errUncorrected
	}
	nameChannels(channels)
	return channels, nil
}

// takeName keeps the number and the direction that a line gives the channel.
func (c *Channel) takeName(line string) {
	if match := channelName.FindStringSubmatch(line); match != nil {
		c.Number, _ = strconv.Atoi(match[1]) // It stays zero for a question mark.
		c.Direction = match[2]
	}
	if match := uscComponent.FindStringSubmatch(line); match != nil {
		c.Direction = match[1]
	}
	if match := cosmosCode.FindStringSubmatch(line); match != nil && (c.Direction == "" || strings.EqualFold(c.Direction, "other")) {
		c.Direction = match[1]
	}
}

// nameChannels names the channels of one instrument by their directions. Those of
// a structure, or of files that have been joined, go by their numbers.
func nameChannels(channels []Channel) {
	numbers, directions := map[int]bool{0: true}, map[string]bool{"": true}
	oneInstrument := len(channels) <= 3
	for i, c := range channels {
		numbers[c.Number], directions[c.Direction] = true, true
		oneInstrument = oneInstrument && (c.Number == i+1 || len(channels) == 1)
	}
	numbered, directed := len(numbers) > len(channels), len(directions) > len(channels)
	for i := range channels {
		switch c := &channels[i]; {
		case directed && (oneInstrument || !numbered):
			c.Name = c.Direction
		case numbered:
			c.Name = strconv.Itoa(c.Number)
		default:
			c.Name, c.Number = strconv.Itoa(i+1), 0
		}
	}
}

// readVolume2 reads volume 2 of the California Strong Motion Instrumentation
// Program, and of the University of Southern California.
func readVolume2(lines []string) (File, error) {
	if line, _ := headOf(lines).find(csmipSpectra); line >= 0 {
		return File{}, otherQuantity(line, "response spectra")
	}
	channels, err := readChannels(lines, func(at int) (block, error) {
		match := csmipData.FindStringSubmatch(lines[at])
		if match == nil {
			return block{}, nil
		}
		step, _ := text.Number(match[2])
		return block{count: match[1], units: match[3], step: step}, nil
	})
	return File{Channels: channels}, err
}

// readCOSMOS reads the COSMOS format 1.20.
func readCOSMOS(lines []string) (file File, err error) {
	var reals []float64
	var other error
	file.Channels, err = readChannels(lines, func(at int) (b block, err error) {
		if cosmosReals.MatchString(lines[at]) {
			reals, err = readBlock(lines, at)
			return block{}, err
		}
		match := cosmosData.FindStringSubmatch(lines[at])
		if match == nil {
			return block{}, nil
		}
		if o := orderNamed(match[2]); o != 0 && o != acceleration {
			other = notAcceleration(at, o)
			return block{}, nil
		}
		step, doubt := cosmosStep(reals, statedNumber(match[1]), statedNumber(header(lines[at:at+1]).text(cosmosLength)))
		if doubt != "" {
			file.notes = append(file.notes, note{at, doubt})
		}
		return block{count: match[1], units: match[3], step: step}, nil
	})
	if errors.Is(err, errUncorrected) && other != nil {
		return File{}, other
	}
	return file, err
}

// cosmosStep returns the series' own step or, if that is not given, the recorder's
// where it fits the length, which is in whole seconds. It is zero if neither serves.
func cosmosStep(reals []float64, count, length float64) (step float64, doubt string) {
	fits := func(step float64) bool { return length == 0 || math.Abs(count*step-length) <= 1+0.02*length }
	var own, recorders float64
	if len(reals) > cosmosSeriesStep {
		own = reals[cosmosSeriesStep] / 1000
	}
	if len(reals) > cosmosRecorderStep {
		recorders = reals[cosmosRecorderStep]
	}
	switch {
	case own > 0 && fits(own):
		return own, ""
	case own > 0:
		return own, fmt.Sprintf("%.0f values at the header's step of %g s last %.4g s, but this line says about %g s",
			count, own, count*own, length)
	case recorders > 0 && fits(recorders):
		return recorders, ""
	}
	return 0, ""
}
