package figure

import (
	"encoding/xml"
	"fmt"
	"image"
	"image/color"
	"math"
	"strconv"
	"strings"

	"gonum.org/v1/plot/font"
	"gonum.org/v1/plot/vg"
)

// grain is how many units of the SVG make a point.
const grain = 10

// svgCanvas writes paths as relative moves in whole units. That is less than half
// the size of the library's SVG, which counts in a page of a hundred figures.
type svgCanvas struct {
	out  []byte
	size vg.Point
	pen
	saved []pen
}

type pen struct {
	colour color.Color
	width  vg.Length
	dashes []vg.Length
	// A point goes to origin + X·x + Y·y.
	origin, x, y vg.Point
}

func newSVGCanvas(size vg.Point) *svgCanvas {
	c := &svgCanvas{size: size, pen: pen{colour: color.Black, width: 1, x: vg.Point{X: 1}, y: vg.Point{Y: 1}}}
	c.out = fmt.Appendf(nil, `<svg xmlns="http://www.w3.org/2000/svg" width="%.0fpt" height="%.0fpt" viewBox="0 0 %.0f %.0f" stroke-linejoin="round" `+
		`font-family="Liberation Sans,Arial,Helvetica,Hiragino Sans,Yu Gothic,Noto Sans CJK JP,sans-serif">`, size.X, size.Y, grain*size.X, grain*size.Y)
	return c
}

func (c *svgCanvas) finish() []byte { return append(c.out, "</svg>\n"...) }

// group gathers what is drawn until its end, so that a page's script can draw it anew.
func (c *svgCanvas) group(height vg.Length) (end func()) {
	c.out = fmt.Appendf(c.out, `<g data-height="%d">`, units(height))
	return func() { c.out = append(c.out, "</g>"...) }
}

func (c *svgCanvas) Size() (x, y vg.Length)                      { return c.size.X, c.size.Y }
func (c *svgCanvas) SetLineWidth(width vg.Length)                { c.width = width }
func (c *svgCanvas) SetLineDash(dashes []vg.Length, _ vg.Length) { c.dashes = dashes }
func (c *svgCanvas) SetColor(colour color.Color)                 { c.colour = colour }
func (c *svgCanvas) Translate(by vg.Point)                       { c.origin = c.origin.Add(c.turn(by)) }
func (c *svgCanvas) Scale(x, y float64)                          { c.x, c.y = c.x.Scale(vg.Length(x)), c.y.Scale(vg.Length(y)) }
func (c *svgCanvas) Push()                                       { c.saved = append(c.saved, c.pen) }
func (c *svgCanvas) Pop()                                        { c.pen, c.saved = c.saved[len(c.saved)-1], c.saved[:len(c.saved)-1] }

// DrawImage completes [vg.Canvas]. No figure holds an image.
func (*svgCanvas) DrawImage(vg.Rectangle, image.Image) {}

func (c *svgCanvas) Rotate(angle float64) {
	sin, cos := vg.Length(math.Sin(angle)), vg.Length(math.Cos(angle))
	c.x, c.y = c.turn(vg.Point{X: cos, Y: sin}), c.turn(vg.Point{X: -sin, Y: cos})
}

func (p pen) turn(v vg.Point) vg.Point { return p.x.Scale(v.X).Add(p.y.Scale(v.Y)) }

func units(l vg.Length) int { return int(math.Round(grain * float64(l))) }

func (c *svgCanvas) place(p vg.Point) image.Point {
	p = c.origin.Add(c.turn(p))
	return image.Pt(units(p.X), units(c.size.Y-p.Y))
}

func (c *svgCanvas) paint(attribute string) {
	r, g, b, _ := c.colour.RGBA()
	c.out = fmt.Appendf(c.out, ` %s="#%02x%02x%02x"`, attribute, r>>8, g>>8, b>>8)
}

// path writes lines, and whole circles, which are the only arcs of a figure.
func (c *svgCanvas) path(path vg.Path) {
	c.out = append(c.out, `<path d="`...)
	var at image.Point
	for _, part := range path {
		switch to := c.place(part.Pos); part.Type {
		case vg.MoveComp:
			c.out, at = fmt.Appendf(c.out, "M%d %d", to.X, to.Y), to
			c.out = append(c.out, "l0 0"...)
		case vg.LineComp:
			if to == at {
				continue
			}
			for _, n := range [...]int{to.X - at.X, to.Y - at.Y} {
				if n >= 0 {
					c.out = append(c.out, ' ')
				}
				c.out = strconv.AppendInt(c.out, int64(n), 10)
			}
			at = to
		case vg.ArcComp:
			r := units(part.Radius)
			c.out = fmt.Appendf(c.out, "a%d %[1]d 0 0 0 %d 0a%[1]d %[1]d 0 0 0 %[3]d 0", r, -2*r, 2*r)
		case vg.CloseComp:
			c.out = append(c.out, 'z')
		}
	}
	c.out = append(c.out, '"')
}

func (c *svgCanvas) Stroke(path vg.Path) {
	c.path(path)
	c.paint("stroke")
	if len(c.dashes) == 2 {
		c.out = fmt.Appendf(c.out, ` stroke-dasharray="%d %d"`, units(c.dashes[0]), units(c.dashes[1]))
	}
	c.out = fmt.Appendf(c.out, ` stroke-width="%d" fill="none"/>`, units(c.width))
}

func (c *svgCanvas) Fill(path vg.Path) {
	c.path(path)
	c.paint("fill")
	c.out = append(c.out, "/>"...)
}

func (c *svgCanvas) FillString(face font.Face, at vg.Point, s string) {
	to := c.place(at)
	c.out = fmt.Appendf(c.out, `<text x="%d" y="%d" font-size="%d"`, to.X, to.Y, units(face.Font.Size))
	if angle := math.Atan2(float64(c.x.Y), float64(c.x.X)); angle != 0 {
		c.out = fmt.Appendf(c.out, ` transform="rotate(%.0f %d %d)"`, -angle*180/math.Pi, to.X, to.Y)
	}
	c.paint("fill")
	var escaped strings.Builder
	_ = xml.EscapeText(&escaped, []byte(s)) // A builder does not fail.
	c.out = fmt.Appendf(c.out, ">%s</text>", &escaped)
}
