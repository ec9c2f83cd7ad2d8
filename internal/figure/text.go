package figure

import (
	"image/color"

	"golang.org/x/text/width"
	"gonum.org/v1/plot/font"
	"gonum.org/v1/plot/text"
	"gonum.org/v1/plot/vg"
)

func sans(size vg.Length) font.Font {
	return font.Font{Typeface: "Liberation", Variant: "Sans", Size: size}
}

func lettering(size vg.Length) text.Style {
	return text.Style{Color: color.Black, Font: sans(size), Handler: letters}
}

// letters sets text in a font that has no Japanese. Another font will draw each
// wide character, one em wide.
var letters = wideText{text.Plain{Fonts: font.DefaultCache}}

type wideText struct{ text.Plain }

func isWide(r rune) bool {
	kind := width.LookupRune(r).Kind()
	return kind == width.EastAsianWide || kind == width.EastAsianFullwidth
}

// Lines keeps a text on one line, whatever a name in it may hold.
func (wideText) Lines(s string) []string { return []string{s} }

func (t wideText) Box(s string, f font.Font) (across, height, depth vg.Length) {
	var narrow []rune
	var wide vg.Length
	for _, r := range s {
		if isWide(r) {
			wide += f.Size
		} else {
			narrow = append(narrow, r)
		}
	}
	across, height, depth = t.Plain.Box(string(narrow), f)
	return across + wide, height, depth
}

func (t wideText) Draw(c vg.Canvas, s string, style text.Style, at vg.Point) {
	across, height, depth := t.Box(s, style.Font)
	c.Push()
	defer c.Pop()
	c.SetColor(style.Color)
	c.Translate(at)
	c.Rotate(style.Rotation)
	c.FillString(t.Fonts.Lookup(style.Font, style.Font.Size),
		vg.Point{X: across * vg.Length(style.XAlign), Y: (height+depth)*vg.Length(style.YAlign) + style.Font.Size - height}, s)
}
