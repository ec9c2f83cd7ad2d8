package record

import (
	"cmp"
	"math"
	"regexp"
	"strings"

	"gonum.org/v1/gonum/floats"
)

var (
	knetOrigin    = regexp.MustCompile(`(?i)^\s*Origin Time`)
	knetRate      = regexp.MustCompile(`(?i)^\s*Sampling Freq\(Hz\)\s*(\S+?)\s*Hz`)
	knetDuration  = regexp.MustCompile(`(?i)^\s*Duration Time\(s\)\s*(\S+)`)
	knetDirection = regexp.MustCompile(`(?i)^\s*Dir\.\s*(\S+)`)
	knetScale     = regexp.MustCompile(`(?i)^\s*Scale Factor\s*(\S+?)\s*\(gal\)\s*/\s*(\S+)`)
	knetPeak      = regexp.MustCompile(`(?i)^\s*Max\. Acc\. \(gal\)\s*(\S+)`)
	knetMemo      = regexp.MustCompile(`(?i)^\s*Memo\.`)
	// KiK-net numbers its channels: 1 to 3 in the borehole, 4 to 6 at the surface.
	kikChannels = map[string]string{"1": "NS1", "2": "EW1", "3": "UD1", "4": "NS2", "5": "EW2", "6": "UD2"}
)

func isKNET(lines []string) bool {
	return headOf(lines).has(knetOrigin) && headOf(lines).has(knetDirection)
}

// readKNET reads the files of NIED's K-NET and KiK-net. Their counts have an
// offset, so the mean is removed, as it is for the header's peak.
func readKNET(lines []string) (File, error) {
	h := headOf(lines)
	rate, _, rateErr := h.positive(knetRate, "the sampling frequency")
	duration, durationLine, durationErr := h.positive(knetDuration, "the duration")
	scale, _, scaleErr := h.positive(knetScale, "the scale factor, in gal")
	_, last, memoErr := h.positive(knetMemo, "its last line, Memo.")
	if err := cmp.Or(rateErr, durationErr, scaleErr, memoErr); err != nil {
		return File{}, err
	}
	values, err := readSeries(lines, last+1)
	if err = cmp.Or(err, checkCount(values, math.Round(rate[0]*duration[0]), durationLine)); err != nil {
		return File{}, err
	}
	floats.AddConst(-floats.Sum(values)/float64(len(values)), values)
	floats.Scale(scale[0]/scale[1], values)
	name := strings.ReplaceAll(h.text(knetDirection), "-", "")
	c := Channel{Name: cmp.Or(kikChannels[name], name), Step: 1 / rate[0], Values: values, unit: named["gal"]}
	peakLine, _ := h.find(knetPeak)
	return File{Channels: []Channel{c}}, checkPeak(c, h.text(knetPeak), peakLine)
}
