package figure

import (
	"bytes"
	"encoding/xml"
	"image/png"
	"math"
	"slices"
	"strings"
	"testing"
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
