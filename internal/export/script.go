package export

import (
	"fmt"
	"slices"
	"strconv"
	"strings"
	"unicode/utf16"

	"gonum.org/v1/gonum/spatial/r3"
)

// script is Tcl in the making.
type script struct {
	text  []byte
	depth int
}

func (s *script) line(format string, values ...any) {
	s.text = append(fmt.Appendf(append(s.text, strings.Repeat("    ", s.depth)...), format, values...), '\n')
}

// block writes a command whose last word is in braces, over several lines.
func (s *script) block(head string, body func()) {
	s.line("%s {", head)
	s.depth++
	body()
	s.depth--
	if s.line("}"); s.depth == 0 {
		s.line("")
	}
}

// list is a block of words.
func (s *script) list(head string, words []string) {
	s.block(head, func() {
		for row := range slices.Chunk(words, 10) {
			s.line("%s", strings.Join(row, " "))
		}
	})
}

// numbers keeps 15 digits: all that a deck gave, without the noise of arithmetic.
func numbers(values ...float64) string {
	words := make([]string, len(values))
	for i, v := range values {
		words[i] = strconv.FormatFloat(v+0, 'g', 15, 64)
	}
	return strings.Join(words, " ")
}

func integers(values []int) string { return strings.Trim(fmt.Sprint(values), "[]") }

func components(v r3.Vec) []float64 { return []float64{v.X, v.Y, v.Z} }

// quote makes any text one literal word, which is as safe in a comment and
// between braces. It is ASCII, since Tcl reads scripts in the system's encoding.
func quote(text string) string {
	word := []byte{'"'}
	for _, unit := range utf16.Encode([]rune(text)) {
		if unit < ' ' || unit > '~' || strings.ContainsRune(`"\$[]{}`, rune(unit)) {
			word = fmt.Appendf(word, `\u%04x`, unit)
		} else {
			word = append(word, byte(unit))
		}
	}
	return string(append(word, '"'))
}
