package figure

import (
	"fmt"

	"gonum.org/v1/plot/vg"
	"gonum.org/v1/plot/vg/draw"
)

// key is how something is drawn: as a mark if that has a shape, and otherwise as a line.
type key struct {
	name string
	line draw.LineStyle
	mark draw.GlyphStyle
}

// legend is rows of keys. It goes under the plot, where it hides no curve.
type legend [][]key

const (
	legendRow, legendSample, legendGap = 12, 16, 14
	mostLegendRows                     = 12
)

func (k key) width() vg.Length { return legendSample + legendGap + lettering(8).Width(k.name) }

func newLegend(keys []key, width vg.Length) legend {
	var rows legend
	var used vg.Length
	for _, k := range keys {
		if k.name == "" {
			continue
		}
		if used += k.width(); rows == nil || used > width {
			rows, used = append(rows, nil), k.width()
		}
		rows[len(rows)-1] = append(rows[len(rows)-1], k)
	}
	if len(rows) > mostLegendRows {
		rest := 0
		for _, row := range rows[mostLegendRows-1:] {
			rest += len(row)
		}
		rows = append(rows[:mostLegendRows-1], []key{{name: fmt.Sprintf("(+%d)", rest)}})
	}
	return rows
}

func (l legend) height() vg.Length { return legendRow * vg.Length(len(l)) }

func (l legend) draw(c draw.Canvas) {
	style := lettering(8)
	style.YAlign = draw.YCenter
	for i, row := range l {
		at := vg.Point{X: c.Center().X + legendGap/2, Y: c.Min.Y + legendRow*(vg.Length(len(l)-i)-0.5)}
		for _, k := range row {
			at.X -= k.width() / 2
		}
		at.X = max(at.X, c.Min.X)
		for _, k := range row {
			if k.mark.Shape != nil {
				c.DrawGlyph(k.mark, at.Add(vg.Point{X: legendSample - 4}))
			} else if k.line.Color != nil {
				c.StrokeLine2(k.line, at.X, at.Y, at.X+legendSample, at.Y)
			}
			c.FillText(style, at.Add(vg.Point{X: legendSample + 3}), k.name)
			at.X += k.width()
		}
	}
}
