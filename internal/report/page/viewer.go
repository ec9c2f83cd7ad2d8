package page

import (
	"cmp"
	"encoding/json"
	"math"
	"strconv"

	"gonum.org/v1/gonum/spatial/r3"

	"github.com/taishin-fem/taishin/internal/figure"
)

// Viewer is a scene that the reader can turn, or play through time.
type Viewer struct {
	// Name and Title are those of its figure.
	Name, Title string
	Scene       figure.Scene
	Turnable    bool
	// Frames are in order of time, and Shown is the one that the page opens with.
	Frames []Frame
	Shown  int
}

// Frame moves the first points of a scene.
type Frame struct {
	Time    float64
	Offsets []r3.Vec
}

// Figure returns the view that the page opens with.
func (v Viewer) Figure() figure.Figure {
	var frame Frame
	if v.Frames != nil {
		frame = v.Frames[v.Shown]
	}
	return figure.Figure{Name: v.Name, Title: v.Title, Size: figure.Full, Drawing: v.Scene.Drawing(frame.Time, frame.Offsets)}
}

// viewerData is what viewer.js reads.
type viewerData struct {
	figure.Scene
	Turnable bool
	Times    []float64
	// Offsets are signed bytes, in multiples of Unit: by frame, by point, by axis.
	// A byte is finer than a pixel, since offsets are a small part of a scene.
	Offsets []byte
	Unit    float64
	Axes    int
}

func (v Viewer) data() viewerData {
	d := viewerData{Scene: v.Scene, Turnable: v.Turnable, Axes: 2}
	for _, f := range v.Frames {
		for _, o := range f.Offsets {
			if d.Unit = max(d.Unit, max(math.Abs(o.X), math.Abs(o.Y), math.Abs(o.Z))/math.MaxInt8); o.Z != 0 {
				d.Axes = 3
			}
		}
	}
	for _, f := range v.Frames {
		d.Times = append(d.Times, f.Time)
		for _, o := range f.Offsets {
			for _, x := range []float64{o.X, o.Y, o.Z}[:d.Axes] {
				d.Offsets = append(d.Offsets, byte(int8(math.Round(x/cmp.Or(d.Unit, 1)))))
			}
		}
	}
	return d
}

func (v Viewer) write(w *writer) {
	w.put(`<div class="figures viewer">`)
	w.figure(v.Figure())
	w.put(`<div class="controls">`)
	if v.Frames != nil {
		w.put(`<button data-play="%s" data-stop="%s"></button><input type="range" aria-label="%s" max="%s" value="%s"><output></output>`,
			w.language.Say("Play", "再生"), w.language.Say("Stop", "停止"), w.language.Say("Time", "時刻"), strconv.Itoa(len(v.Frames)-1), strconv.Itoa(v.Shown))
	}
	if v.Turnable {
		w.put("<span>%s</span>", w.language.Say("Drag the drawing to turn it.", "ドラッグで回転できます。"))
	}
	// The encoder escapes < and >, so no text can end the element.
	w.put(`</div><script type="application/json">`)
	w.err = cmp.Or(w.err, json.NewEncoder(w).Encode(v.data()))
	w.put("</script></figure></div>")
}
