package loadpattern

import (
	"archive/zip"
	"bytes"
	"fmt"
	"slices"
	"strings"
	"testing"

	"gonum.org/v1/gonum/floats"
)

// fortran writes values in fields of a format, so many to a line.
func fortran(format string, perLine int, values []float64) string {
	var b strings.Builder
	for line := range slices.Chunk(values, perLine) {
		for _, v := range line {
			fmt.Fprintf(&b, format, v)
		}
		b.WriteString("\n")
	}
	return b.String()
}

// headerValues are count times the same, but for those given by their places from 1.
func headerValues(count int, unknown float64, given map[int]float64) []float64 {
	values := slices.Repeat([]float64{unknown}, count)
	for place, v := range given {
		values[place-1] = v
	}
	return values
}

func cosmosFile(reals map[int]float64, seconds int) string {
	return "Corrected acceleration    (Format v01.20 with 13 text lines)\nSta Chan   ?:360 Deg\n" +
		" 100 Real-header values follow on 20 lines, Format= (5F15.6)\n" + fortran("%15.6f", 5, headerValues(100, -999, reals)) +
		fmt.Sprintf("   0 Comment line(s) follow\n 12 acceleration pts, approx %d secs, units=cm/sec2(04),Format=(1E15.6)\n", seconds) +
		fortran("%15.6e", 1, wave) + "End-of-data for Chan 1\n"
}

func geonetFile(component string) string {
	inMillimetres := floats.ScaleTo(make([]float64, len(wave)), 10, wave)
	return "Corrected accelerogram 20000101_000000_TEST_20 GNS Science\n" + strings.Repeat("a line of text\n", 8) +
		"Number of points    12    Duration   0.22 sec\nInstrument corrected data at 0.020 sec intervals\nBand-pass filter\n" +
		"Component " + component + "  Accelerometer Axis\nAcceleration:  peak   -425.0 mm/s/s at   0.10 sec\nVelocity:\nDisplacement:\n" +
		fortran("%8.0f", 10, headerValues(40, 0, map[int]float64{31: 48, 34: 12, 35: 12, 36: 12})) +
		fortran("%8.4f", 10, headerValues(60, 0, map[int]float64{25: 0.005, 26: 0.02})) +
		fortran("%8.1f", 10, inMillimetres) + fortran("%8.5f", 10, slices.Repeat([]float64{-0.5}, 12)) + fortran("%8.3f", 10, wave)
}

func smcFile(kind string) string {
	return kind + "\n*\nTEST\n 2000 1 1\nMoment Mag=\nstation = Test component=    360\nepicentral dist =\ninst type=\n*\n*\n*\n" +
		fortran("%10.0f", 8, headerValues(48, -32768, map[int]float64{13: 90, 16: 2, 17: 12})) +
		fortran("%15.7E", 5, headerValues(50, 1.7e38, map[int]float64{2: 50})) + "| a comment\n|\n" + fortran("%10.3E", 8, wave)
}

func volume2File(channel int, direction string) string {
	return fmt.Sprintf("Corrected accelerogram\nChan %2d: %s\n", channel, direction) +
		"   12 points of accel data equally spaced at .020 sec, in cm/sec2. (8f10.5)\n" + fortran("%10.5f", 8, wave) + "/& End of data\n"
}

func zipOf(t *testing.T, namesAndContents ...string) string {
	var b bytes.Buffer
	archive := zip.NewWriter(&b)
	for pair := range slices.Chunk(namesAndContents, 2) {
		w, err := archive.Create(pair[0])
		if err == nil {
			_, err = w.Write([]byte(pair[1]))
		}
		if err != nil {
			t.Fatal(err)
		}
	}
	if err := archive.Close(); err != nil {
		t.Fatal(err)
	}
	return b.String()
}

func TestProvidersFormats(t *testing.T) {
	usc := "CORRECTED ACCELEROGRAM  COMP N08W\nFILE 0 OF UNCORRECTED ACCELEROGRAM DATA OF VOLUME I:\nCOMP N08W      9\nUNITS ARE SEC AND G/10\n" +
		"    12 POINTS OF ACC DATA EQUALLY SPACED AT   .020 SEC.  IN UNITS CM/SEC/SEC\n" + fortran("%10.3f", 8, wave) +
		"    12 POINTS OF VEL DATA EQUALLY SPACED AT   .020 SEC.  IN UNITS CM/SEC\n" + fortran("%10.3f", 8, wave)
	peer := peerHead + "NPTS= 12, DT= .02 SEC\n" + fortran("%10.3f", 5, wave)
	smc := smcFile("2 CORRECTED ACCELEROGRAM")
	velocity := smcFile("3 VELOCITY")
	for _, c := range []struct{ format, names, content, note string }{
		{"COSMOS V2c", "360", cosmosFile(map[int]float64{34: 0.08, 62: 20}, 0), ""},
		{"COSMOS V2c", "360", cosmosFile(map[int]float64{34: 0.02}, 1), ""},
		{"COSMOS V2c", "360", cosmosFile(map[int]float64{62: 20}, 5), "says about 5 s"},
		{"GeoNet V2A", "S16W Up", geonetFile("S16W") + geonetFile("Up"), ""},
		{"SMC", "360", smc, ""},
		{"USC volume 2", "N08W", usc, ""},
		{"PEER", "090", peer + "*** finished ***\n\nby a program\n", ""},
		{"CSMIP V2", "90 Up 360", volume2File(1, "90 Deg") + volume2File(2, "Up") + volume2File(3, "360 Deg"), ""},
		{"CSMIP V2", "4 7 17", volume2File(4, "90 Deg") + volume2File(7, "Up") + volume2File(17, "90 Deg"), ""},
		{"CSMIP V2", "1 2", volume2File(1, "90 Deg") + volume2File(1, "90 Deg"), ""},
		{"zip SMC", "360", zipOf(t, "a.smc", smc, "__MACOSX/._a.smc", "x", "Thumbs.db", "\x00"), ""},
		{"zip SMC", "a.smc:360 b.smc:360", zipOf(t, "x/a.smc", smc, "in.zip", zipOf(t, "b.smc", smc, "v.smc", velocity)), "in.zip/v.smc:1: the file holds velocity"},
		{"zip PEER", "090", zipOf(t, "a.AT2", peer, "b.AT2", peer+"1\n"), "a file is left out: b.AT2:4: the header promises 12"},
	} {
		r, err := ParseRecord("f", []byte(c.content), RecordOptions{})
		var names []string
		for _, got := range r.Components {
			names = append(names, got.Name)
			if got.Step != 0.02 || !floats.EqualApprox(inGal(got), wave, 1e-12) {
				t.Errorf("%s: %v at %g s", c.format, inGal(got), got.Step)
			}
		}
		notes := strings.Join(r.Notes, "\n")
		if err != nil || r.Format != c.format || strings.Join(names, " ") != c.names || !strings.Contains(notes, c.note) || c.note == "" && notes != "" {
			t.Errorf("want %s with %s; got %s with %q, notes %q, %v", c.format, c.names, r.Format, names, notes, err)
		}
	}
}

func TestProvidersFilesThatCannotServe(t *testing.T) {
	smc, geonet := smcFile("2 CORRECTED ACCELEROGRAM"), geonetFile("N00E")
	var many []string
	for i := range 2001 {
		many = append(many, fmt.Sprint(i), "")
	}
	// This one says that it unpacks to a terabyte.
	var huge bytes.Buffer
	archive := zip.NewWriter(&huge)
	_, _ = archive.CreateRaw(&zip.FileHeader{Name: "a.txt", Method: zip.Deflate, UncompressedSize64: 1 << 40})
	_ = archive.Close()
	for i, c := range []struct{ content, want string }{
		{cosmosFile(map[int]float64{34: 0.5}, 1), "give dt"},
		{smcFile("1 UNCORRECTED ACCELEROGRAM"), "use the volume 2"},
		{smcFile("4 DISPLACEMENT"), "holds displacement"},
		{smc[:len(smc)-11], "promises 12 values, but the file holds 11"},
		{smc + " 1.000E+00\n", "more values than its header promises"},
		{strings.Replace(geonet, "Corrected", "Uncorrected", 1), "use the volume 2"},
		{strings.Replace(geonet, "-425.0 mm", "-925.0 mm", 1), ":14: the header gives a peak of 925"},
		{"FILE 0 OF UNCORRECTED ACCELEROGRAM DATA OF VOLUME I:\n.000 -.005 .004 -.018\n.008 -.005 .013 .007\n", "use the volume 2"},
		{zipOf(t, "readme.txt", "no numbers"), "no record that can be read; readme.txt"},
		{zipOf(t, "1.zip", zipOf(t, "2.zip", zipOf(t, "3.zip", zipOf(t, "a.smc", smc)))), "more than 3 deep"},
		{zipOf(t, many...), "limit of 2000 files"},
		{huge.String(), "128 MB"},
	} {
		if _, err := ParseRecord("f", []byte(c.content), RecordOptions{}); err == nil || !strings.Contains(err.Error(), c.want) {
			t.Errorf("case %d: error %v, want one with %q", i+1, err, c.want)
		}
	}
}
