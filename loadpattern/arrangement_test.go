package loadpattern

import (
	"fmt"
	"math"
	"strings"
	"testing"

	"gonum.org/v1/gonum/floats"
)

// burst is in gal, at 0.01 s.
func burst(i int) float64 {
	return math.Round(3000*math.Sin(0.21*float64(i))*math.Exp(-math.Pow(float64(i-50)/25, 2))) / 10
}

const burstLength = 103

// burstLines writes the burst, so many samples to a line. Each format is given the time, the value and the sample's number.
func burstLines(each int, first, others string) string {
	var b strings.Builder
	for i := range burstLength {
		format := others
		if i%each == 0 {
			format = "\n" + first
		}
		fmt.Fprintf(&b, format, 0.01*float64(i), burst(i), i+1)
	}
	return b.String()[1:] + "\n"
}

func TestOtherArrangementsAndHeadersGiveTheSameRecord(t *testing.T) {
	const value, pair = " %.1[2]f", " %.2[1]f %.1[2]f"
	column, csv := burstLines(1, value, ""), burstLines(1, "%.2[1]f,%.1[2]f", "")
	unit, given := RecordOptions{Units: "gal"}, RecordOptions{Units: "gal", Step: 0.01}
	for name, c := range map[string]struct {
		content string
		options RecordOptions
		note    string // "" if there must be none
	}{
		"pairs along a line":     {burstLines(3, pair, pair), unit, "3 pairs of a time and a value"},
		"a time, then a series":  {burstLines(5, pair, value), unit, "5 values that follow each other"},
		"the same, stated":       {burstLines(5, pair, value), RecordOptions{Units: "gal", Layout: "series"}, "5 values that follow"},
		"a count, then a series": {burstLines(5, "%[3]d"+value, value), given, "5 values that follow"},
		"across a sheet": {
			burstLines(burstLength, "time,%.2[1]f", ",%.2[1]f") + burstLines(burstLength, "acc (gal),%.1[2]f", ",%.1[2]f"),
			RecordOptions{}, "taken as the times",
		},
		"a_g":               {"t,a_g\n" + csv, unit, ""},
		"milliseconds":      {"time/ms,acc (cm·s⁻²)\n" + burstLines(1, "%[3]d0,%.1[2]f", ""), RecordOptions{}, ""},
		"kilohertz":         {"Sampling rate: 0.1 kHz\n" + column, unit, ""},
		"fs":                {"fs = 100 Hz\n" + column, unit, ""},
		"microseconds":      {"dt = 10000 µs\n" + column, unit, ""},
		"a power of ten":    {"dt = 1 x 10^-2 s\n" + column, unit, ""},
		"a step and a rate": {"dt = 0.01 s, sample rate 100 Hz\n" + column, unit, ""},
		"resampled":         {"original dt = 0.005, resampled to dt = 0.01\n" + column, given, "the dt given is taken"},
		"NPTS under a unit": {"acc (gal)\nNPTS=103, DT=0.01\n" + column, RecordOptions{}, ""},
		"NPTS over times":   {"NPTS=103, DT=0.01\ntime,acc (gal)\n" + csv, RecordOptions{}, ""},
		"a factor":          {"Scale factor: 0.1\n" + csv, unit, `:1: the factor in "Scale factor: 0.1" is not applied`},
		"a factor of one":   {"Scale factor: 1.0\n" + csv, unit, ""},
		"a factor in units": {"time,acc (0.1 gal)\n" + csv, unit, "is not applied"},
		"a comment inside":  {strings.Replace(column, "\n", "\n# EW\n", 1), given, ":2: the values are read on past this comment"},
		"merged titles": {
			"time,acceleration (gal),velocity (cm/s),\n,NS,NS,EW\n" + burstLines(1, "%.2[1]f,%.1[2]f,1,2", ""),
			RecordOptions{}, "holds velocity",
		},
	} {
		r, err := ParseRecord("f", []byte(c.content), c.options)
		if err != nil || len(r.Components) != 1 {
			t.Errorf("%s: %d components, %v", name, len(r.Components), err)
			continue
		}
		want := make([]float64, burstLength)
		for i := range want {
			want[i] = burst(i)
		}
		got := r.Components[0]
		if math.Abs(got.Step-0.01) > 1e-12 || !floats.EqualApprox(inGal(got), want, 1e-12) {
			t.Errorf("%s: %v at %g s", name, inGal(got), got.Step)
		}
		if notes := strings.Join(r.Notes, "\n"); !strings.Contains(notes, c.note) || c.note == "" && notes != "" {
			t.Errorf("%s: notes %q, want %q", name, notes, c.note)
		}
	}
}

func TestLikeComponentsAreNoSeries(t *testing.T) {
	for delay := range 4 {
		var b strings.Builder
		for i := range burstLength {
			fmt.Fprintf(&b, "%.2f %g %g %g\n", 0.01*float64(i), burst(i), burst(i-delay), burst(i-2*delay))
		}
		r, err := ParseRecord("f", []byte(b.String()), RecordOptions{Units: "gal"})
		if err != nil || len(r.Components) != 3 || r.Notes != nil {
			t.Errorf("a delay of %d steps: %d components, %q, %v", delay, len(r.Components), r.Notes, err)
		}
	}
}

func TestARateOfAThousandAndAPeakBelow(t *testing.T) {
	column, peak := burstLines(1, "%.1[2]f", ""), 0.0
	for i := range burstLength {
		peak = max(peak, burst(i))
	}
	for _, rate := range []string{"1,000 Hz", "1 kHz"} {
		r, err := ParseRecord("f", fmt.Appendf(nil, "Sample rate: %s\n%s%g\n", rate, column, peak), RecordOptions{Units: "gal"})
		if err != nil || r.Components[0].Step != 0.001 || !strings.Contains(fmt.Sprint(r.Notes), "if it is the peak") {
			t.Errorf("%s: %+v, %v", rate, r, err)
		}
	}
}

func TestHeadersThatLeaveADoubtAreRefused(t *testing.T) {
	column, csv := burstLines(1, "%.1[2]f", ""), burstLines(1, "%.2[1]f,%.1[2]f", "")
	for content, want := range map[string]string{
		"t,a_g\n" + csv:               "does not state its unit",
		"t,uddot_g\n" + csv:           "does not state its unit",
		"Period (s),Sa (gal)\n" + csv: "this is a spectrum",
		"(gal)\ndt = 0.005, resampled to dt = 0.01\n" + column: "steps of 0.005 and 0.01 s",
	} {
		if _, err := ParseRecord("f", []byte(content), RecordOptions{}); !strings.Contains(fmt.Sprint(err), want) {
			t.Errorf("%.30q: error %v, want one with %q", content, err, want)
		}
	}
}

func TestASpectrumIsWhatItsTitlesSay(t *testing.T) {
	const rows = "0,4\n0.5,10\n1,8\n3,2\n"
	for _, content := range []string{
		"T (ms),Sa (m/s2)\n0,4\n500,10\n1000,8\n3000,2\n",
		"T,Sa (m/s2)\n0,4,PGA\n0.5,10,TB\n1,8\n3,2\n",
		"T Sa(m/s2)\n0 4 PGA\n0.5 10\n1 8\n3 2\n",
		"for ag (g) of 0.4\nT,Sa (m/s2)\n" + rows,
		"Natural period (s)  Spectral acceleration (m/s2)\n" + strings.ReplaceAll(rows, ",", " "),
	} {
		if got, _, err := ParseSpectrum("f", []byte(content), ""); fmt.Sprint(got) != "[[0 4] [0.5 10] [1 8] [3 2]]" {
			t.Errorf("%q: %v, %v", content, got, err)
		}
	}
	for titles, want := range map[string]string{
		"Frequency (Hz),Sa": "speaks of frequency", "振動数,加速度": "speaks of frequency", "omega (rad/s),Sa": "speaks of frequency",
		"T (s),Sd (m)": "velocity or displacement", "T,Sv": "velocity or displacement", "Sa (g),T (s)": "period must be in the first",
		"T,Sa\n0,400": "above 50 g",
	} {
		if _, _, err := ParseSpectrum("f", []byte(titles+"\n"+rows), "g"); !strings.Contains(fmt.Sprint(err), want) {
			t.Errorf("%q: error %v, want one with %q", titles, err, want)
		}
	}
}
