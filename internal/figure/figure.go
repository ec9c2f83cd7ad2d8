// Package figure draws line plots, as SVG or PNG.
package figure

import (
	"fmt"
	"image/color"
	"io"

	"gonum.org/v1/plot"
	"gonum.org/v1/plot/font"
	"gonum.org/v1/plot/plotter"
	"gonum.org/v1/plot/vg"
	"gonum.org/v1/plot/vg/draw"
	"gonum.org/v1/plot/vg/vgimg"
	"gonum.org/v1/plot/vg/vgsvg"
)

// Figure is a plot. The labels of its axes carry their units.
type Figure struct {
	// Name is that of its file, without the extension.
	Name, Title, X, Y string
	LogX              bool
	// Wide suits a time history.
	Wide   bool
	Series []Series
}

// Style is how a series is drawn.
type Style int

// The styles.
const (
	Solid Style = iota
	Dashed
	Faint
	Marks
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

func sans(size vg.Length) font.Font {
	return font.Font{Typeface: "Liberation", Variant: "Sans", Size: size}
}

func (f Figure) plot() (*plot.Plot, error) {
	p := plot.New()
	p.Title.Text, p.X.Label.Text, p.Y.Label.Text = f.Title, f.X, f.Y
	p.Title.TextStyle.Font, p.Title.Padding = sans(11), 4
	for _, axis := range []*plot.Axis{&p.X, &p.Y} {
		axis.Label.TextStyle.Font, axis.Tick.Label.Font, axis.Tick.Marker = sans(10), sans(9), linearTicks{}
		axis.Padding, axis.Tick.Length, axis.Label.Padding = 0, 4, 3
	}
	grid := plotter.NewGrid()
	grid.Vertical.Color, grid.Horizontal.Color = color.Gray{Y: 225}, color.Gray{Y: 225}
	p.Add(grid)
	for i, s := range f.Series {
		if err := s.draw(p, f.points(s), f.colour(i)); err != nil {
			return nil, fmt.Errorf("figure %s: %w", f.Name, err)
		}
	}
	fit(&p.Y, true)
	if f.LogX && p.X.Min < p.X.Max {
		p.X.Scale, p.X.Tick.Marker = plot.LogScale{}, logTicks{}
	} else {
		fit(&p.X, false)
	}
	return p, nil
}

func (f Figure) colour(i int) color.NRGBA {
	s := f.Series[i]
	if s.Colour > 0 {
		i = s.Colour - 1
	}
	if s.Style == Faint {
		return color.NRGBA{150, 150, 150, 255}
	}
	return palette[i%len(palette)]
}

func (f Figure) points(s Series) plotter.XYs {
	var points plotter.XYs
	for _, i := range Thin(s.X, s.Y, mostPoints) {
		if !f.LogX || s.X[i] > 0 {
			points = append(points, plotter.XY{X: s.X[i], Y: s.Y[i]})
		}
	}
	return points
}

func (s Series) line(colour color.Color) draw.LineStyle {
	style := draw.LineStyle{Color: colour, Width: 1.2}
	if s.Style == Dashed {
		style.Dashes = []vg.Length{4, 2}
	}
	if s.Style == Faint || len(s.X) > mostPoints {
		style.Width = 0.7
	}
	return style
}

func mark(colour color.Color) draw.GlyphStyle {
	return draw.GlyphStyle{Color: colour, Radius: 2.2, Shape: draw.CircleGlyph{}}
}

func (s Series) draw(p *plot.Plot, points plotter.XYs, colour color.Color) error {
	points, err := plotter.CopyXYs(points)
	switch {
	case err != nil || len(points) == 0:
		return err
	case s.Style != Marks && len(points) > 1:
		p.Add(&plotter.Line{XYs: points, LineStyle: s.line(colour)})
		return nil
	}
	p.Add(&plotter.Scatter{XYs: points, GlyphStyle: mark(colour)})
	if len(s.Labels) != len(points) {
		return nil
	}
	labels, err := plotter.NewLabels(plotter.XYLabels{XYs: points, Labels: s.Labels})
	if err != nil {
		return err
	}
	for i := range labels.TextStyle {
		labels.TextStyle[i].Font, labels.TextStyle[i].Color, labels.TextStyle[i].XAlign = sans(8), colour, draw.XRight
	}
	labels.Offset = vg.Point{X: -2, Y: 3}
	p.Add(labels)
	return nil
}

func (f Figure) size() (width, height vg.Length) {
	if f.Wide {
		return 640, 190
	}
	return 380, 280
}

func (f Figure) render(c vg.CanvasSizer) error {
	p, err := f.plot()
	if err != nil {
		return err
	}
	whole := draw.New(c)
	whole.SetColor(color.White)
	whole.Fill(whole.Path())
	p.Draw(f.drawLegend(draw.Crop(whole, 4, -14, 4, -4)))
	return nil
}

// SVG writes the figure as an SVG document.
func (f Figure) SVG(w io.Writer) error {
	c := vgsvg.New(f.size())
	if err := f.render(c); err != nil {
		return err
	}
	_, err := c.WriteTo(w)
	return err
}

// PNG writes the figure as a picture. Its font has no Japanese.
func (f Figure) PNG(w io.Writer) error {
	c := vgimg.NewWith(vgimg.UseWH(f.size()), vgimg.UseDPI(180))
	if err := f.render(c); err != nil {
		return err
	}
	_, err := vgimg.PngCanvas{Canvas: c}.WriteTo(w)
	return err
}
