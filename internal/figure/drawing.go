package figure

import (
	"image/color"
	"math"

	"gonum.org/v1/plot/plotter"
	"gonum.org/v1/plot/vg"
	"gonum.org/v1/plot/vg/draw"
)

// Drawing is lines and symbols at one scale in both directions. Later layers cover earlier ones.
type Drawing []Layer

// Point is a place in a drawing.
type Point = plotter.XY

// Look is how lines or symbols are drawn. One without a name is not in the legend.
type Look struct {
	Name   string
	Colour color.NRGBA
	Symbol Symbol
	// Size is a line's width or a symbol's radius, in points.
	Size float64
}

// Layer is lines, or symbols, of one look.
type Layer struct {
	Look
	// Paths are the lines. A symbol stands at the first point of each.
	Paths [][]Point
	// Labels, unless nil, has a text for each path's first point.
	Labels []string
}

// Symbol is what a layer draws.
type Symbol string

// The symbols.
const (
	Line     Symbol = "line"
	Disc     Symbol = "disc"
	Square   Symbol = "square"
	Triangle Symbol = "triangle"
)

// DrawGlyph implements [draw.GlyphDrawer]. A triangle hangs from its point, as a support does.
func (s Symbol) DrawGlyph(c *draw.Canvas, style draw.GlyphStyle, at vg.Point) {
	var path vg.Path
	switch r := style.Radius; s {
	case Triangle:
		path.Move(at)
		path.Line(at.Add(vg.Point{X: r, Y: -1.5 * r}))
		path.Line(at.Add(vg.Point{X: -r, Y: -1.5 * r}))
	case Square:
		path = around(at, vg.Point{X: r, Y: r}).Path()
	default:
		path.Move(at.Add(vg.Point{X: r}))
		path.Arc(at, r, 0, 2*math.Pi)
	}
	path.Close()
	c.SetColor(style.Color)
	c.Fill(path)
}

func (d Drawing) keys() []key {
	keys := make([]key, len(d))
	for i, l := range d {
		keys[i] = key{name: l.Name, line: draw.LineStyle{Color: l.Colour, Width: vg.Length(l.Size)}}
		if l.Symbol != Line {
			keys[i].mark = draw.GlyphStyle{Color: l.Colour, Radius: vg.Length(l.Size), Shape: l.Symbol}
		}
	}
	return keys
}

// bounds returns the middle of the drawing and its extent.
func (d Drawing) bounds() (middle, extent Point) {
	low, high := Point{X: math.Inf(1), Y: math.Inf(1)}, Point{X: math.Inf(-1), Y: math.Inf(-1)}
	for _, l := range d {
		for _, path := range l.Paths {
			for _, p := range path {
				low, high = Point{X: min(low.X, p.X), Y: min(low.Y, p.Y)}, Point{X: max(high.X, p.X), Y: max(high.Y, p.Y)}
			}
		}
	}
	if low.X > high.X {
		return Point{}, Point{}
	}
	return Point{X: (low.X + high.X) / 2, Y: (low.Y + high.Y) / 2}, Point{X: high.X - low.X, Y: high.Y - low.Y}
}

// drawingMargin leaves room for symbols and labels.
const drawingMargin = 18

// scale returns the points per unit of length at which an extent fills a room.
func scale(extent Point, room vg.Point) float64 {
	if extent == (Point{}) {
		return 1
	}
	return 1 / max(extent.X/float64(room.X-2*drawingMargin), extent.Y/float64(room.Y-2*drawingMargin))
}

// height is what the drawing needs of a room.
func (d Drawing) height(room vg.Point) vg.Length {
	_, extent := d.bounds()
	return vg.Length(math.Ceil(extent.Y*scale(extent, room))) + 2*drawingMargin + 1
}

func (d Drawing) draw(c draw.Canvas) {
	middle, extent := d.bounds()
	factor := scale(extent, c.Size())
	place := func(p Point) vg.Point {
		return c.Center().Add(vg.Point{X: vg.Length(factor * (p.X - middle.X)), Y: vg.Length(factor * (p.Y - middle.Y))})
	}
	var notes labels
	var taken []vg.Rectangle
	for i, k := range d.keys() {
		var lines vg.Path
		for n, path := range d[i].Paths {
			if d[i].Labels != nil {
				notes = append(notes, label{text: d[i].Labels[n], at: path[0], colour: color.Black})
			}
			if k.mark.Shape != nil {
				c.DrawGlyph(k.mark, place(path[0]))
				continue
			}
			if start := place(path[0]); lines == nil || lines[len(lines)-1].Pos != start {
				lines.Move(start)
			}
			for _, p := range path[1:] {
				lines.Line(place(p))
			}
		}
		if lines != nil {
			c.SetLineStyle(k.line)
			c.Stroke(lines)
			taken = append(taken, footprint(lines)...)
		}
	}
	// In a dense drawing, labels have no clear place to look for.
	if len(taken) > 1500 {
		taken = nil
		for i := range notes {
			notes[i].backed = true
		}
	}
	notes.draw(c, taken, place)
}

// footprint covers lines with small boxes.
func footprint(lines vg.Path) []vg.Rectangle {
	var boxes []vg.Rectangle
	for i := 1; i < len(lines); i++ {
		along := lines[i].Pos.Sub(lines[i-1].Pos)
		pieces := vg.Length(min(math.Ceil(math.Hypot(float64(along.X), float64(along.Y))/6), 200))
		for k := vg.Length(0); k < pieces && lines[i].Type == vg.LineComp; k++ {
			boxes = append(boxes, around(lines[i-1].Pos.Add(along.Scale((k+0.5)/pieces)), vg.Point{X: 1.5, Y: 1.5}))
		}
	}
	return boxes
}
