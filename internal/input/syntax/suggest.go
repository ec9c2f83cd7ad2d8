package syntax

import (
	"fmt"
	"slices"
	"strings"
)

// Suggest names the option that was probably meant, or else lists some after intro.
func Suggest(written string, options []string, intro string) string {
	if meant := Nearest(written, options); meant != "" {
		return fmt.Sprintf("did you mean %q?", meant)
	}
	const shown = 20
	if len(options) > shown {
		options = append(slices.Clone(options[:shown/2]), "...")
	}
	return intro + " " + strings.Join(options, ", ")
}

// Nearest returns the option that takes the fewest slips to turn into written,
// or "" if all take too many.
func Nearest(written string, options []string) string {
	a := []rune(Keyword(written))
	best, fewest := "", max(len(a)/3, min(len(a)-1, 1))+1
	for _, option := range options {
		b := []rune(Keyword(option))
		if len(a) > 100 || max(len(a)-len(b), len(b)-len(a)) >= fewest {
			continue
		}
		if n := slips(a, b); n < fewest {
			best, fewest = option, n
		}
	}
	return best
}

// slips counts insertions, deletions, replacements and swaps of neighbours.
func slips(a, b []rune) int {
	older, previous, current := make([]int, len(b)+1), make([]int, len(b)+1), make([]int, len(b)+1)
	for j := range current {
		current[j] = j
	}
	for i := range a {
		older, previous, current = previous, current, older
		current[0] = i + 1
		for j := range b {
			n := previous[j]
			if a[i] != b[j] {
				n = 1 + min(n, previous[j+1], current[j])
			}
			if i > 0 && j > 0 && a[i] == b[j-1] && a[i-1] == b[j] {
				n = min(n, older[j-1]+1)
			}
			current[j+1] = n
		}
	}
	return current[len(b)]
}
