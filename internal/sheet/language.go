package sheet

import (
	"fmt"
	"slices"
)

var languageCodes = Text{"en", "ja"}

// ParseLanguage reads a language's code.
func ParseLanguage(code string) (Language, error) {
	at := slices.Index(languageCodes[:], code)
	if at < 0 {
		return English, fmt.Errorf("there is no language %q; use en or ja", code)
	}
	return Language(at), nil
}

// Code returns the language's code, such as "ja".
func (l Language) Code() string { return languageCodes[l] }

// Say chooses between two wordings.
func (l Language) Say(english, japanese string) string { return Text{english, japanese}[l] }

// Textf fills two wordings with the same values.
func Textf(english, japanese string, values ...any) Text {
	return Text{fmt.Sprintf(english, values...), fmt.Sprintf(japanese, values...)}
}

// Sayf chooses between two wordings, and fills in the values.
func (l Language) Sayf(english, japanese string, values ...any) string {
	return Textf(english, japanese, values...)[l]
}

// Then returns the text with more words after it.
func (t Text) Then(english, japanese string) Text {
	return Text{t[English] + english, t[Japanese] + japanese}
}

// Join puts a separator of each language between the texts that are not empty.
func Join(english, japanese string, texts ...Text) (joined Text) {
	for _, text := range texts {
		switch {
		case text == Text{}:
		case joined == Text{}:
			joined = text
		default:
			joined = joined.Then(english+text[English], japanese+text[Japanese])
		}
	}
	return joined
}
