package figure

import (
	"image/color"

	"gonum.org/v1/plot"
	"gonum.org/v1/plot/text"
	"gonum.org/v1/plot/vg"
	"gonum.org/v1/plot/vg/draw"
)

// drawLegend sets the legend in rows under the plot, where it hides no curve,
// and returns the room that is left.
func (f Figure) drawLegend(c draw.Canvas) draw.Canvas {
	const rowHeight, sample, indent, mostRows = 12, 16, 30, 6
	style := text.Style{Color: color.Black, Font: sans(9), Handler: plot.DefaultTextHandler, YAlign: draw.YCenter}
	type place struct {
		series, row int
		x           vg.Length
	}
	var places []place
	x, rows := c.Max.X, 0
	for i, s := range f.Series {
		if s.Name == "" {
			continue
		}
		// The font lacks wide characters, so it measures them too narrow.
		width := sample + 14 + style.Width(s.Name) + vg.Length(len(s.Name)-len([]rune(s.Name)))*1.5
		if x+width > c.Max.X {
			if rows == mostRows {
				break
			}
			x, rows = c.Min.X+indent, rows+1
		}
		places, x = append(places, place{i, rows, x}), x+width
	}
	for _, p := range places {
		s, y := f.Series[p.series], c.Min.Y+rowHeight*(vg.Length(rows-p.row)+0.4)
		if s.Style == Marks {
			c.DrawGlyph(mark(f.colour(p.series)), vg.Point{X: p.x + sample/2, Y: y})
		} else {
			c.StrokeLine2(s.line(f.colour(p.series)), p.x, y, p.x+sample, y)
		}
		c.FillText(style, vg.Point{X: p.x + sample + 4, Y: y}, s.Name)
	}
	return draw.Crop(c, 0, 0, rowHeight*vg.Length(rows), 0)
}
