package syntax

import (
	"fmt"
	"slices"
	"strings"

	"github.com/taishin-fem/taishin/internal/input/plain"
	"github.com/taishin-fem/taishin/loadpattern/text"
)

// Default is a value that a reader assumed or worked out.
type Default struct {
	// Key is the path of the key that overrides it.
	Key, Value string
}

// Note lists the default of a key. The mapping may be absent, so the document is named.
func (d *Document) Note(f *Fields, key, value string) {
	// Parts that share a mapping are read one after the other.
	const recent = 100
	noted := Default{strings.TrimPrefix(f.Path+"."+key, "."), value}
	if !slices.Contains(d.Defaults[max(len(d.Defaults)-recent, 0):], noted) {
		d.Defaults = append(d.Defaults, noted)
	}
}

// Rounded keeps four digits, so that a default as printed is the value used.
func Rounded(x float64) float64 {
	x, _ = text.Number(fmt.Sprintf("%.4g", x))
	return x
}

// Assume reads a number, or notes its default.
func (d *Document) Assume(f *Fields, key string, fallback float64, read func(Value) float64) float64 {
	if v := f.Optional(key); v.Present() {
		return read(v)
	}
	d.Note(f, key, plain.Number(Rounded(fallback)).String())
	return Rounded(fallback)
}

// AssumeCount is [Document.Assume] for a whole number up to a limit.
func (d *Document) AssumeCount(f *Fields, key string, fallback, limit int) int {
	return int(d.Assume(f, key, float64(fallback), func(v Value) float64 { return float64(v.CountUpTo(limit)) }))
}

// Choose reads a keyword, or notes its default, which is the first.
func (d *Document) Choose(f *Fields, key string, options ...string) string {
	v := f.Optional(key)
	if !v.Present() {
		d.Note(f, key, options[0])
	}
	return v.WordOrFirst(options...)
}
