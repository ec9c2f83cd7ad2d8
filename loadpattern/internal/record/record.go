// Package record reads files of ground acceleration.
package record

import (
	"errors"
	"fmt"
	"math"
	"strings"

	"golang.org/x/text/encoding/charmap"

	"gonum.org/v1/gonum/floats"

	"github.com/taishin-fem/taishin/loadpattern/text"
)

// Limits on a record. The largest acceleration ever recorded is about 4 g.
const (
	MaxFileSize = 32 << 20
	maxLines    = 2_000_000
	maxPeak     = 5 * gravity
	maxStep     = 1.0
	minStep     = 1e-6
)

// File is what a record holds.
type File struct {
	Format   string
	Channels []Channel
	// Notes tell of numbers that were left out, or read in one of two possible
	// ways. Each starts with its place.
	Notes []string
	notes []note
}

// Channel is one component.
type Channel struct {
	Name string
	// Direction and Number are those that the provider gives it, if any.
	Direction string
	Number    int
	Step      float64
	Values    []float64
	unit      unit // zero if the file does not say
}

// Options supply what a file lacks.
type Options struct {
	Units  string
	Step   float64
	Layout string
}

// format is one kind of file. Its reader returns values in the file's own unit.
type format struct {
	name      string
	recognise func(lines []string) bool
	read      func(lines []string) (File, error)
}

var formats = []format{
	{"PEER", isPEER, readPEER},
	{"K-NET or KiK-net", isKNET, readKNET},
	{"JMA CSV", isJMA, readJMA},
	{"GeoNet V2A", isGeoNet, readGeoNet},
	{"USC volume 2", isUSC, readVolume2},
	{"CSMIP V2", isCSMIP, readVolume2},
	{"COSMOS V2c", isCOSMOS, readCOSMOS},
	{"SMC", isSMC, readSMC},
	{"ESM", isESM, readESM},
}

// Parse returns a file's channels in m/s². The path names it in messages.
func Parse(path string, data []byte, options Options) (File, error) {
	file, err := parse(data, options)
	if err != nil {
		return File{}, located(path, err)
	}
	file.Notes = placed(path, file.notes)
	return file, nil
}

func parse(data []byte, options Options) (File, error) {
	if files := openArchive(data); files != nil {
		return readArchive(files, options)
	}
	file, err := recognise(data, options)
	for i := 0; err == nil && i < len(file.Channels); i++ {
		err = file.Channels[i].complete(options)
	}
	return file, err
}

func recognise(data []byte, options Options) (File, error) {
	if isPacked(data) {
		return readWorkbook(data, options)
	}
	lines, err := linesOf(data)
	if err != nil {
		return File{}, err
	}
	return recogniseLines(lines, options)
}

func linesOf(data []byte) ([]string, error) {
	content, err := text.Decode(data)
	if err != nil {
		// Only a record's captions can be in another code page, and they may be garbled.
		western, _ := charmap.Windows1252.NewDecoder().Bytes(data)
		content, err = text.Decode(western)
	}
	if err != nil {
		return nil, err
	}
	if strings.Count(content, "\n") > maxLines {
		return nil, fmt.Errorf("the file has more than the limit of %d lines", maxLines)
	}
	return folded(strings.Split(content, "\n")), nil
}

func folded(lines []string) []string {
	for i := range lines {
		// In Shift_JIS, the Western code for ² is a kana.
		lines[i] = text.Fold(strings.ReplaceAll(lines[i], "/sｲ", "/s2"))
	}
	return lines
}

func recogniseLines(lines []string, options Options) (File, error) {
	for _, f := range formats {
		if f.recognise(lines) {
			file, err := f.read(lines)
			file.Format = f.name
			return file, err
		}
	}
	return readTable(lines, options)
}

// takeUnit settles the channel's unit between the file's and the one given.
func (c *Channel) takeUnit(name string) error {
	given, ok := parseUnit(name)
	switch {
	case name == "" && c.unit == unit{}:
		return errors.New("the file does not state its unit of acceleration; give the units: g, gal or m/s2")
	case name == "":
		return nil
	case !ok || given.order != acceleration:
		return fmt.Errorf("%q is no unit of acceleration; use g, gal, m/s2, cm/s2, mm/s2, in/s2 or ft/s2", name)
	case c.unit != unit{} && c.unit.size != given.size:
		return fmt.Errorf("the file says that it is in %s, but the units given are %s; leave them out, or correct the file",
			c.unit.name, given.name)
	}
	c.unit = given
	return nil
}

// complete checks a channel against the options, and converts it to m/s².
func (c *Channel) complete(options Options) error {
	if len(c.Values) < 2 {
		return errors.New("it holds fewer than two values")
	}
	if err := c.takeUnit(options.Units); err != nil {
		return err
	}
	if c.Step == 0 {
		c.Step = options.Step
	}
	switch {
	case c.Step == 0:
		return errors.New("the file has no time column and does not state its time step; give dt, in seconds")
	case !(c.Step >= minStep && c.Step <= maxStep):
		return fmt.Errorf("a time step of %g s is not credible; it must lie between %g and %g s", c.Step, minStep, maxStep)
	case options.Step != 0 && !(math.Abs(options.Step/c.Step-1) < 1e-4):
		return fmt.Errorf("the file's time step is %g s, but the dt given is %g s; leave it out, or correct the file", c.Step, options.Step)
	}
	if peak := floats.Norm(c.Values, math.Inf(1)); !(peak*c.unit.size <= maxPeak) {
		return fmt.Errorf("its peak of %.4g %s is above %g g, which no earthquake has reached; the values are probably in another unit",
			peak, c.unit.name, maxPeak/gravity)
	}
	floats.Scale(c.unit.size, c.Values)
	return nil
}

// checkCount compares the values read with the number that a header line promises.
func checkCount(values []float64, promised float64, line int) error {
	if float64(len(values)) != promised {
		return atLine(line, fmt.Sprintf("the header promises %.0f values, but the file holds %d", promised, len(values)))
	}
	return nil
}

// checkPeak compares the values read with the peak that a header line gives, if it is a number.
func checkPeak(c Channel, written string, line int) error {
	stated, ok := text.Number(written)
	stated = math.Abs(stated)
	if peak := floats.Norm(c.Values, math.Inf(1)); ok && math.Abs(peak-stated) > 0.02*stated+1e-4/c.unit.size {
		return atLine(line, fmt.Sprintf("the header gives a peak of %g %s, but the values give %.6g", stated, c.unit.name, peak))
	}
	return nil
}
