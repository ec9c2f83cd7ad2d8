package export

import (
	"errors"
	"fmt"
	"reflect"
	"regexp"
	"slices"
	"strings"
)

// refusals gathers what cannot be expressed, with the users of each cause.
type refusals struct {
	causes []string
	users  map[string][]string
}

// refuse notes a cause. Its user is an element, an output or an analysis.
func (r *refusals) refuse(cause, kind, name string) {
	users, user := r.users[cause], fmt.Sprintf("%s %q", kind, name)
	if r.users == nil {
		r.users = map[string][]string{}
	}
	if users == nil {
		r.causes = append(r.causes, cause)
	}
	if users == nil || users[len(users)-1] != user {
		r.users[cause] = append(users, user)
	}
}

func (r *refusals) err() error {
	const shown = 4
	if r.causes == nil {
		return nil
	}
	lines := []string{"the export to OpenSees has no exact counterpart for:"}
	for _, cause := range r.causes {
		users := r.users[cause]
		line := "  " + cause + ": " + strings.Join(users[:min(len(users), shown)], ", ")
		if len(users) > shown {
			line += fmt.Sprintf(" and %d more", len(users)-shown)
		}
		lines = append(lines, line)
	}
	return errors.New(strings.Join(lines, "\n"))
}

// otherFields names the fields of a struct that are set, and not among those
// handled. So an option that the export has never heard of is refused, not dropped.
func otherFields[T any](value T, handled ...string) (names []string) {
	v := reflect.ValueOf(value)
	for i := range v.NumField() {
		if name := v.Type().Field(i).Name; !v.Field(i).IsZero() && !slices.Contains(handled, name) {
			names = append(names, words(name, " "))
		}
	}
	return names
}

// typeName is a law's or an element's type as a deck spells it.
func typeName[T any](value T) string { return words(reflect.TypeOf(value).Name(), "-") }

var wordStart = regexp.MustCompile(`([a-z])([A-Z])`)

func words(identifier, separator string) string {
	return strings.ToLower(wordStart.ReplaceAllString(identifier, "${1}"+separator+"${2}"))
}
