// Package figure draws line plots and line drawings, as SVG or PNG.
package figure

import (
	"image/color"
	"io"

	"gonum.org/v1/plot/vg"
	"gonum.org/v1/plot/vg/draw"
	"gonum.org/v1/plot/vg/vgimg"
)

// Figure is a plot or a drawing. The labels of a plot's axes carry their units.
type Figure struct {
	// Name is that of its file, without the extension.
	Name, Title, X, Y string
	LogX              bool
	Size              Size
	Series            []Series
	// Drawing, unless nil, takes the place of the axes and the series.
	Drawing Drawing
}

// Size is a figure's share of the width of a page.
type Size int

// The sizes.
const (
	Half Size = iota
	Full
	// Strip is full in width and low, for a time history.
	Strip
	Third
	Quarter
)

// extent is in points, without the title and the legend.
func (s Size) extent() vg.Point {
	return [...]vg.Point{Half: {X: 312, Y: 210}, Full: {X: 636, Y: 270}, Strip: {X: 636, Y: 112}, Third: {X: 204, Y: 165}, Quarter: {X: 150, Y: 165}}[s]
}

const titleHeight = 18

// layout is a figure with the room that its parts take.
type layout struct {
	Figure
	legend legend
	size   vg.Point
}

func (f Figure) layout() layout {
	l := layout{Figure: f, size: f.Size.extent()}
	keys := f.keys()
	if f.Drawing != nil {
		keys, l.size.Y = f.Drawing.keys(), f.Drawing.height(l.size)
	}
	l.legend = newLegend(keys, l.size.X)
	if l.size.Y += l.legend.height(); f.Title != "" {
		l.size.Y += titleHeight
		l.size.X = max(l.size.X, min(lettering(10).Width(f.Title)+12, Full.extent().X))
	}
	return l
}

func (l layout) paint(canvas vg.CanvasSizer) error {
	c := draw.New(canvas)
	c.SetColor(color.White)
	c.Fill(c.Path())
	if l.Title != "" {
		style := lettering(10)
		style.XAlign = draw.XCenter
		c.FillText(style, vg.Point{X: c.Center().X, Y: c.Max.Y - titleHeight + 3}, l.Title)
		c = draw.Crop(c, 0, 0, 0, -titleHeight)
	}
	l.legend.draw(c)
	c = draw.Crop(c, 0, 0, l.legend.height(), 0)
	if l.Drawing != nil {
		if svg, ok := canvas.(*svgCanvas); ok {
			defer svg.group(c.Size().Y)()
		}
		l.Drawing.draw(c)
		return nil
	}
	p, err := l.plot()
	if err == nil {
		p.Draw(draw.Crop(c, 2, -6, 2, -4))
	}
	return err
}

// SVG writes the figure as an SVG element, which serves as a file and within a page.
func (f Figure) SVG(w io.Writer) error {
	l := f.layout()
	c := newSVGCanvas(l.size)
	if err := l.paint(c); err != nil {
		return err
	}
	_, err := w.Write(c.finish())
	return err
}

// PNG writes the figure as a picture.
func (f Figure) PNG(w io.Writer) error {
	l := f.layout()
	c := vgimg.NewWith(vgimg.UseWH(l.size.X, l.size.Y), vgimg.UseDPI(200))
	if err := l.paint(rasterCanvas{c}); err != nil {
		return err
	}
	_, err := vgimg.PngCanvas{Canvas: c}.WriteTo(w)
	return err
}
