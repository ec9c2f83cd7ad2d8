package figure

import (
	"os"
	"path/filepath"
	"sync"

	"golang.org/x/image/font/opentype"
	"gonum.org/v1/plot/font"
	"gonum.org/v1/plot/vg"
	"gonum.org/v1/plot/vg/vgimg"
)

// japaneseFont is the first of the usual fonts that the system has, or nil.
var japaneseFont = sync.OnceValue(func() *opentype.Font {
	windows := filepath.Join(os.Getenv("WINDIR"), "Fonts")
	for _, path := range []string{
		filepath.Join(windows, "YuGothM.ttc"), filepath.Join(windows, "meiryo.ttc"), filepath.Join(windows, "msgothic.ttc"),
		"/System/Library/Fonts/ヒラギノ角ゴシック W3.ttc",
		"/usr/share/fonts/opentype/noto/NotoSansCJK-Regular.ttc", "/usr/share/fonts/noto-cjk/NotoSansCJK-Regular.ttc",
		"/usr/share/fonts/truetype/fonts-japanese-gothic.ttf",
	} {
		data, err := os.ReadFile(path)
		if err != nil {
			continue
		}
		if collection, err := opentype.ParseCollection(data); err == nil {
			if first, err := collection.Font(0); err == nil {
				return first
			}
		}
	}
	return nil
})

// rasterCanvas draws wide characters in the system's Japanese font.
type rasterCanvas struct{ *vgimg.Canvas }

func (c rasterCanvas) FillString(face font.Face, at vg.Point, s string) {
	start := 0
	for i, r := range s {
		if !isWide(r) || japaneseFont() == nil {
			continue
		}
		c.Canvas.FillString(face, at, s[start:i])
		at.X += face.Width(s[start:i])
		c.Canvas.FillString(font.Face{Font: face.Font, Face: japaneseFont()}, at, string(r))
		at.X, start = at.X+face.Font.Size, i+len(string(r))
	}
	c.Canvas.FillString(face, at, s[start:])
}
