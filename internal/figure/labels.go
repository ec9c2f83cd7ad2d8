package figure

import (
	"image/color"
	"math"
	"slices"

	"gonum.org/v1/plot"
	"gonum.org/v1/plot/plotter"
	"gonum.org/v1/plot/vg"
	"gonum.org/v1/plot/vg/draw"
)

type label struct {
	text   string
	at     plotter.XY
	colour color.Color
	// backed sets the text on white.
	backed bool
}

// labels are set so that none covers another, a labelled mark, or what is already taken.
type labels []label

// Plot implements [plot.Plotter].
func (l labels) Plot(c draw.Canvas, p *plot.Plot) {
	x, y := p.Transforms(&c)
	l.draw(c, nil, func(at plotter.XY) vg.Point { return vg.Point{X: x(at.X), Y: y(at.Y)} })
}

func around(centre, half vg.Point) vg.Rectangle {
	return vg.Rectangle{Min: centre.Sub(half), Max: centre.Add(half)}
}

func (l labels) draw(c draw.Canvas, taken []vg.Rectangle, place func(plotter.XY) vg.Point) {
	for _, one := range l {
		taken = append(taken, around(place(one.at), vg.Point{X: 3, Y: 3}))
	}
	style := lettering(7.5)
	style.XAlign, style.YAlign = draw.XCenter, draw.YCenter
	for _, one := range l {
		if one.text == "" {
			continue
		}
		at, half := place(one.at), vg.Point{X: style.Width(one.text)/2 + 1, Y: 4.2}
		centre, edge, far := freePlace(c, taken, at, half)
		if far {
			c.StrokeLine2(draw.LineStyle{Color: one.colour, Width: 0.3}, at.X, at.Y, edge.X, edge.Y)
		}
		if one.backed {
			c.SetColor(color.White)
			c.Fill(around(centre, half).Path())
		}
		style.Color, taken = one.colour, append(taken, around(centre, half))
		c.FillText(style, centre, one.text)
	}
}

// freePlace searches outward from a point for room for a box. It returns the box's
// centre, the point at which a leader meets it, and whether it needs one.
func freePlace(c draw.Canvas, taken []vg.Rectangle, at, half vg.Point) (centre, edge vg.Point, far bool) {
	const nearest, ring, rings = 5, 8, 8
	for r := range rings {
		for _, eighths := range [...]float64{3, 5, 7, 1, 2, 6, 0, 4} {
			sin, cos := math.Sincos(eighths * math.Pi / 4)
			edge = at.Add(vg.Point{X: vg.Length(cos), Y: vg.Length(sin)}.Scale(nearest + ring*vg.Length(r)))
			centre = edge.Add(vg.Point{X: half.X * vg.Length(math.Round(cos)), Y: half.Y * vg.Length(math.Round(sin))})
			box := around(centre, half)
			if c.Contains(box.Min) && c.Contains(box.Max) && !slices.ContainsFunc(taken, func(t vg.Rectangle) bool {
				return t.Min.X < box.Max.X && box.Min.X < t.Max.X && t.Min.Y < box.Max.Y && box.Min.Y < t.Max.Y
			}) {
				return centre, edge, r > 0
			}
		}
	}
	return at.Add(half), at, false
}
