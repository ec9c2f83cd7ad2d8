package syntax

import (
	"strings"
	"unicode"
)

// plainPunctuation turns the full-width spaces and punctuation that a Japanese
// keyboard types into those that YAML knows, where they stand between things.
// Those inside a name, a title or a path stay, as does everything in quotes.
func plainPunctuation(content string) string {
	if !strings.ContainsAny(content, "\u3000\u00a0，：") {
		return content
	}
	var out strings.Builder
	for line := range strings.Lines(content) {
		out.WriteString(plainLine([]rune(line)))
	}
	return out.String()
}

func plainLine(line []rune) string {
	var out []rune
	var quote rune
	last, depth := '\n', 0 // last is the latest character that is no space
	for i, c := range line {
		next := '\n'
		for _, r := range line[i+1 : min(i+40, len(line))] {
			if !unicode.IsSpace(r) {
				next = r
				break
			}
		}
		between := strings.ContainsRune("\n:,[{-", last)
		switch {
		case quote != 0:
			if c == quote {
				quote = 0
			}
		case between && (c == '"' || c == '\''):
			quote = c
		case c == '\u3000' && last == '\n':
			out, c = append(out, ' '), ' ' // as wide as it looks
		case unicode.IsSpace(c) && c > '~' && (between || strings.ContainsRune("\n:,]}[{#&*，：", next) || out[len(out)-1] == ' ' && last == ':'):
			c = ' '
		case c == '，' && depth > 0:
			out, c = append(out, ','), ' '
			last = ','
		case c == '：' && (depth > 0 || !strings.Contains(string(line[:i]), "：") && !strings.Contains(string(line), ": ")):
			out, c = append(out, ':'), ' '
			last = ':'
		case c == '[' || c == '{':
			depth++
		case c == ']' || c == '}':
			depth--
		}
		out = append(out, c)
		if !unicode.IsSpace(c) {
			last = c
		}
	}
	return string(out)
}
