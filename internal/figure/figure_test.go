package figure

import (
	"bytes"
	"encoding/xml"
	"image/png"
	"math"
	"slices"
	"strings"
	"testing"

	"gonum.org/v1/gonum/floats"
	"gonum.org/v1/plot/vg"
	"gonum.org/v1/plot/vg/draw"
)

func TestThinningKeepsEveryExtreme(t *testing.T) {
	var s Series
	for i := range 100000 {
		s.Add(math.Sin(float64(i)/50), math.Cos(float64(i)/70))
	}
	s.X[31337], s.Y[77777], s.Y[77778] = -9, 9, -9
	kept := thin(s.X, s.Y, 1000)
	if len(kept) > 1002 || !slices.Contains(kept, 31337) || !slices.Contains(kept, 77777) || !slices.Contains(kept, 77778) {
		t.Errorf("kept %d points: %v", len(kept), kept)
	}
}

func TestFiguresAreValidFilesAndNamesStayText(t *testing.T) {
	for _, series := range []Series{{X: []float64{0, 1, 2}, Y: []float64{3, 3, 3}}, {X: []float64{1}, Y: []float64{0}}, {}} {
		series.Name = "<script>橋脚"
		f := Figure{Title: "A & B", LogX: true, Series: []Series{series}}
		var svg, picture bytes.Buffer
		if err := f.SVG(&svg); err != nil || xml.Unmarshal(svg.Bytes(), new(struct{})) != nil || !strings.Contains(svg.String(), "&lt;script&gt;橋脚") {
			t.Errorf("%v:\n%s", err, svg.String())
		}
		if err := f.PNG(&picture); err != nil {
			t.Fatal(err)
		}
		if _, err := png.Decode(&picture); err != nil {
			t.Error(err)
		}
	}
}

func TestATrackStaysSmallAndKeepsItsPeaks(t *testing.T) {
	var track Track
	for i := range 200000 {
		y := math.Sin(float64(i)/7) * math.Cos(float64(i)/1300)
		track.Add(float64(i), y+map[int]float64{1234: 7 - y, 150001: -8 - y}[i])
		if len(track.x) > 4*mostPoints {
			t.Fatalf("it holds %d points", len(track.x))
		}
	}
	s := track.Series()
	if high, low := floats.MaxIdx(s.Y), floats.MinIdx(s.Y); len(s.X) > mostPoints || s.X[high] != 1234 || s.X[low] != 150001 || s.X[len(s.X)-1] != 199999 {
		t.Errorf("%d points, with peaks at %g and %g", len(s.X), s.X[high], s.X[low])
	}
}

func TestATrackKeepsTheAreaOfLoops(t *testing.T) {
	const turns, steps = 10, 5000
	var track Track
	for i := range turns*steps + 1 {
		sin, cos := math.Sincos(2 * math.Pi * float64(i) / steps)
		track.Add(1e-3*sin, 1e5*cos)
	}
	s, area := track.Series(), 0.0
	for i := 1; i < len(s.X); i++ {
		area += (s.Y[i] + s.Y[i-1]) / 2 * (s.X[i] - s.X[i-1])
	}
	if want := turns * math.Pi * 100; math.Abs(area/want-1) > 0.005 {
		t.Errorf("the area is %g, not %g", area, want)
	}
}

func TestADrawingHasOneScaleAndYUp(t *testing.T) {
	// 60 long and 10 high, in the 600 points that the margins leave.
	f := Figure{Size: Full, Drawing: Drawing{{Look: Look{Symbol: Line, Size: 1}, Paths: [][]Point{{{}, {Y: 10}, {X: 60, Y: 10}}}}}}
	var svg strings.Builder
	if err := f.SVG(&svg); err != nil || !strings.Contains(svg.String(), " 0-1000 6000 0") {
		t.Errorf("%v:\n%s", err, &svg)
	}
}

func TestLabelsOfOnePointDoNotCoverEachOther(t *testing.T) {
	c, half := draw.New(newSVGCanvas(vg.Point{X: 200, Y: 200})), vg.Point{X: 6, Y: 4}
	var taken []vg.Rectangle
	for range 12 {
		centre, _, _ := freePlace(c, taken, vg.Point{X: 100, Y: 195}, half)
		for _, other := range taken {
			if apart := centre.Sub(other.Min.Add(half)); math.Abs(float64(apart.X)) < 12 && math.Abs(float64(apart.Y)) < 8 || centre.Y > 196 {
				t.Fatalf("a label at %v meets %v, or the edge", centre, other)
			}
		}
		taken = append(taken, around(centre, half))
	}
}
