package record

import (
	"cmp"
	"regexp"
	"slices"
)

// A component of a GeoNet file has 16 lines of text, 40 whole numbers, 60 real
// numbers, and then its accelerations, velocities and displacements, in mm and s.
const (
	geonetHeader = 100
	geonetWidth  = 8
	// These are places among the numbers of the header.
	geonetCount = 33
	geonetStep  = 65
)

var (
	geonetPoints    = regexp.MustCompile(`(?i)^\s*Number of points\s*(\d+)\s+Duration`)
	geonetComponent = regexp.MustCompile(`(?i)^\s*Component\s+(\S+)`)
	geonetPeak      = regexp.MustCompile(`(?i)^\s*Acceleration:\s*peak\s*(\S+?)\s*mm/s/s`)
)

func isGeoNet(lines []string) bool {
	h := headOf(lines)
	return h.has(csmipMark) && h.has(geonetPoints) && h.has(geonetPeak)
}

// readGeoNet reads the V2A files of GNS Science in New Zealand.
func readGeoNet(lines []string) (File, error) {
	var file File
	for at, line := range lines {
		if !isText(line) || !csmipMark.MatchString(line) {
			continue
		}
		if uncorrected.MatchString(line) {
			return File{}, errUncorrected
		}
		c, err := readGeoNetComponent(lines, at)
		if err != nil {
			return File{}, err
		}
		file.Channels = append(file.Channels, c)
	}
	return file, nil
}

func readGeoNetComponent(lines []string, at int) (Channel, error) {
	h := headOf(lines[at:])
	peakLine, peak := h.find(geonetPeak)
	if peakLine < 0 {
		return Channel{}, atLine(at, "the header lacks the peak acceleration; the file may have been cut short")
	}
	text := peakLine + 1 + slices.IndexFunc(h[peakLine+1:], startsNumber.MatchString)
	numbers, next, err := readCounted(lines, at+text, geonetHeader, geonetWidth)
	if err != nil {
		return Channel{}, err
	}
	c := Channel{Name: cmp.Or(h[:text].text(geonetComponent), "1"), Step: numbers[geonetStep], unit: millimetresPerSecond2}
	if c.Values, _, err = readCounted(lines, next, numbers[geonetCount], geonetWidth); err != nil {
		return Channel{}, err
	}
	return c, checkPeak(c, peak[0], at+peakLine)
}
