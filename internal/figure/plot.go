package figure

import (
	"fmt"
	"image/color"
	"math"

	"gonum.org/v1/plot"
	"gonum.org/v1/plot/plotter"
	"gonum.org/v1/plot/vg"
	"gonum.org/v1/plot/vg/draw"
)

// Style is how a series is drawn.
type Style int

// The styles.
const (
	Solid Style = iota
	Dashed
	// Faint is thin and grey, and Thin keeps its colour.
	Faint
	Thin
	Marks
	// Crosses are marks that show over others.
	Crosses
)

// Series is a curve or a set of marks. One without a name is not in the legend.
type Series struct {
	Name  string
	X, Y  []float64
	Style Style
	// Colour counts from 1 in the palette; zero takes the series' own place.
	Colour int
	// Labels go beside the marks.
	Labels []string
}

// Add appends a point.
func (s *Series) Add(x, y float64) { s.X, s.Y = append(s.X, x), append(s.Y, y) }

// palette is that of Okabe and Ito, which readers of any colour vision can tell apart.
var palette = []color.NRGBA{
	{0, 114, 178, 255}, {213, 94, 0, 255}, {0, 158, 115, 255}, {204, 121, 167, 255}, {230, 159, 0, 255}, {86, 180, 233, 255}, {40, 40, 40, 255},
}

// Black is that colour's place in the palette.
const Black = 7

func (f Figure) keys() []key {
	keys := make([]key, len(f.Series))
	for i, s := range f.Series {
		at := i
		if s.Colour > 0 {
			at = s.Colour - 1
		}
		k := key{name: s.Name, line: draw.LineStyle{Color: palette[at%len(palette)], Width: 1.2}}
		switch {
		case s.Style == Crosses:
			k.mark = draw.GlyphStyle{Color: k.line.Color, Radius: 3.4, Shape: cross{}}
		case s.Style == Marks || len(s.X) == 1:
			k.mark = draw.GlyphStyle{Color: k.line.Color, Radius: 2.2, Shape: draw.CircleGlyph{}}
		case s.Style == Dashed:
			k.line.Dashes = []vg.Length{4, 2}
		case s.Style == Faint:
			k.line.Color, k.line.Width = color.Gray{Y: 150}, 0.6
		case s.Style == Thin || len(s.X) > mostPoints:
			k.line.Width = 0.7
		}
		keys[i] = k
	}
	return keys
}

func (f Figure) plot() (*plot.Plot, error) {
	p := plot.New()
	p.X.Label.Text, p.Y.Label.Text, p.BackgroundColor = f.X, f.Y, nil
	grid := plotter.NewGrid()
	grid.Vertical.Color, grid.Horizontal.Color = color.Gray{Y: 228}, color.Gray{Y: 228}
	p.Add(grid)
	var notes labels
	for i, k := range f.keys() {
		s := f.Series[i]
		points, err := f.points(s)
		switch {
		case err != nil:
			return nil, fmt.Errorf("figure %s: %w", f.Name, err)
		case len(points) == 0:
		case k.mark.Shape == nil:
			p.Add(&plotter.Line{XYs: points, LineStyle: k.line})
		default:
			p.Add(&plotter.Scatter{XYs: points, GlyphStyle: k.mark})
			for n := 0; len(s.Labels) == len(points) && n < len(points); n++ {
				notes = append(notes, label{text: s.Labels[n], at: points[n], colour: k.mark.Color})
			}
		}
	}
	p.Add(notes)
	across, up := f.Size.ticks()
	dress(&p.X, across)
	dress(&p.Y, up)
	fit(&p.Y, up, f.Size != Strip)
	if f.LogX && p.X.Min < p.X.Max {
		p.X.Scale, p.X.Tick.Marker = plot.LogScale{}, logTicks{}
	} else {
		fit(&p.X, across, false)
	}
	return p, nil
}

// points returns those that are drawn.
func (f Figure) points(s Series) (plotter.XYs, error) {
	points := make(plotter.XYs, 0, len(s.X))
	for i, x := range s.X {
		if err := plotter.CheckFloats(x, s.Y[i]); err != nil {
			return nil, err
		}
		if !f.LogX || x > 0 {
			points = append(points, plotter.XY{X: x, Y: s.Y[i]})
		}
	}
	if s.Style == Marks || s.Style == Crosses || len(points) <= mostPoints {
		return points, nil
	}
	x, y := make([]float64, len(points)), make([]float64, len(points))
	for i, p := range points {
		if x[i], y[i] = p.X, p.Y; f.LogX {
			x[i] = math.Log(p.X)
		}
	}
	kept := points[:0]
	for _, i := range thin(x, y, mostPoints) {
		kept = append(kept, points[i])
	}
	return kept, nil
}

type cross struct{}

func (cross) DrawGlyph(c *draw.Canvas, style draw.GlyphStyle, at vg.Point) {
	r := style.Radius
	c.StrokeLines(draw.LineStyle{Color: style.Color, Width: 1.2},
		[]vg.Point{{X: at.X - r, Y: at.Y - r}, {X: at.X + r, Y: at.Y + r}}, []vg.Point{{X: at.X - r, Y: at.Y + r}, {X: at.X + r, Y: at.Y - r}})
}
