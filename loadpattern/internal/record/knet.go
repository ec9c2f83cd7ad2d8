package record

import (
	"cmp"
	"fmt"
	"math"
	"regexp"
	"strings"

	"gonum.org/v1/gonum/floats"

	"github.com/taishin-fem/taishin/loadpattern/text"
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
func readKNET(lines []string) ([]Channel, error) {
	h := headOf(lines)
	rate, _, rateErr := h.positive(knetRate, "the sampling frequency")
	duration, durationLine, durationErr := h.positive(knetDuration, "the duration")
	scale, _, scaleErr := h.positive(knetScale, "the scale factor, in gal")
	_, last, memoErr := h.positive(knetMemo, "its last line, Memo.")
	if err := cmp.Or(rateErr, durationErr, scaleErr, memoErr); err != nil {
		return nil, err
	}
	values, err := readSeries(lines, last+1, len(lines))
	if err = cmp.Or(err, checkCount(values, math.Round(rate[0]*duration[0]), durationLine)); err != nil {
		return nil, err
	}
	floats.AddConst(-floats.Sum(values)/float64(len(values)), values)
	floats.Scale(scale[0]/scale[1], values)
	if stated, ok := text.Number(h.text(knetPeak)); ok {
		if peak := floats.Norm(values, math.Inf(1)); math.Abs(peak-stated) > 0.02*stated+0.01 {
			line, _ := h.find(knetPeak)
			return nil, atLine(line, fmt.Sprintf("the header gives a peak of %g gal, but the values and the scale factor give %.6g", stated, peak))
		}
	}
	name := strings.ReplaceAll(h.text(knetDirection), "-", "")
	return []Channel{{Name: cmp.Or(kikChannels[name], name), Step: 1 / rate[0], Values: values, unit: named["gal"]}}, nil
}
