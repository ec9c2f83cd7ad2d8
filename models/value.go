package models

import (
	"cmp"
	"fmt"
	"math"
	"slices"
	"strings"

	"go.yaml.in/yaml/v3"

	"github.com/taishin-fem/taishin/loadpattern/text"
)

// largestNumber keeps products of a deck's numbers finite.
const largestNumber = 1e50

// value is a place in a deck. Reading it as the wrong thing records a fault and
// gives a zero. Reading an absent value gives a zero in silence.
type value struct {
	doc   *document
	node  *yaml.Node // nil if absent
	owner string     // what it is part of, such as `element "pier"`
	key   string
}

func (v value) present() bool { return v.node != nil }

func (v value) child(node *yaml.Node, key string) value {
	if node.Kind == yaml.AliasNode {
		node = node.Alias
	}
	return value{v.doc, node, v.owner, key}
}

// named makes v the owner of what it holds.
func (v value) named(kind, name string) value {
	v.owner, v.key = fmt.Sprintf("%s %q", kind, name), ""
	return v
}

func (v value) prefix() string {
	prefix := ""
	for _, part := range []string{v.owner, v.key} {
		if part != "" {
			prefix += part + ": "
		}
	}
	return prefix
}

func (v value) fail(cause string) {
	if v.present() {
		v.doc.add(fault{v.node.Line, v.node.Column, v.prefix() + cause})
	}
}

// check records err, if any, and reports whether there was none.
func (v value) check(err error) bool {
	if err != nil {
		v.fail(err.Error())
	}
	return err == nil
}

func (v value) warn(cause string) {
	v.doc.warnings = append(v.doc.warnings, v.doc.place(v.node.Line)+": "+v.prefix()+cause)
}

func (v value) is(kind yaml.Kind) bool { return v.present() && v.node.Kind == kind }

func (v value) isEmpty() bool {
	return v.is(yaml.ScalarNode) && v.node.Tag == "!!null" && v.node.Value == ""
}

// expect records that something else was wanted here.
func (v value) expect(what string) {
	if !v.present() {
		return
	}
	v.asked(func(q *questions) { q.refused = true })
	found := fmt.Sprintf("%.60q", v.node.Value)
	switch {
	case v.is(yaml.MappingNode):
		found = "a mapping"
	case v.is(yaml.SequenceNode):
		found = fmt.Sprintf("a list of %d", len(v.node.Content))
	case v.isEmpty():
		found = "nothing"
	}
	v.fail("expected " + what + ", found " + found)
}

func (v value) text() string {
	v.asked(func(q *questions) { q.text = true })
	if !v.is(yaml.ScalarNode) {
		v.expect("text")
		return ""
	}
	return v.node.Value
}

// keyword returns the value in the form in which keywords are compared.
func keyword(s string) string { return strings.ToLower(strings.TrimSpace(text.Fold(s))) }

func (v value) says(word string) bool {
	v.asked(func(q *questions) { q.words = append(q.words, word) })
	return v.is(yaml.ScalarNode) && sameKeyword(v.node.Value, word)
}

// choice returns the index of the option that the value names, or -1.
func (v value) choice(options ...string) int {
	v.asked(func(q *questions) { q.words = append(q.words, options...) })
	at := slices.IndexFunc(options, v.says)
	if at >= 0 || !v.present() {
		return at
	}
	if v.is(yaml.ScalarNode) && !v.isEmpty() {
		v.fail(fmt.Sprintf("%.60q is not known here; %s", v.node.Value, suggest(v.node.Value, options, "use one of")))
	} else {
		v.expect("one of " + strings.Join(options, ", "))
	}
	return -1
}

func (v value) asNumber() (float64, bool) {
	v.asked(func(q *questions) { q.number = cmp.Or(q.number, "a number") })
	if !v.is(yaml.ScalarNode) {
		return 0, false
	}
	n, ok := text.Number(v.node.Value)
	return n, ok && math.Abs(n) <= largestNumber
}

// numberThat returns a number that passes the test, described by what.
func (v value) numberThat(what string, test func(float64) bool) float64 {
	v.asked(func(q *questions) { q.number = what })
	n, ok := v.asNumber()
	if ok && test(n) {
		return n
	}
	if v.is(yaml.ScalarNode) && strings.Contains(v.node.Value, ",") {
		what += " (with a decimal point, and no commas)"
	}
	v.expect(what)
	return 0
}

func (v value) number() float64 { return v.numberThat("a number", func(float64) bool { return true }) }

func (v value) positive() float64 {
	return v.numberThat("a positive number", func(n float64) bool { return n >= 1/largestNumber })
}

func (v value) nonNegative() float64 {
	return v.numberThat("a number of zero or more", func(n float64) bool { return n >= 0 })
}

// ratio reads a damping ratio. One of 1 or more is nearly always a percentage.
func (v value) ratio() float64 {
	return v.numberThat("a ratio from 0 to below 1 (write 5% as 0.05)", func(n float64) bool { return n >= 0 && n < 1 })
}

func (v value) count() int {
	return int(v.numberThat("a whole number of 1 or more", func(n float64) bool { return n >= 1 && n < 1<<31 && n == math.Trunc(n) }))
}

// or reads the value with read, or returns the default if it is absent.
func (v value) or(fallback float64, read func(value) float64) float64 {
	if !v.present() {
		return fallback
	}
	return read(v)
}

// list returns the items of a list. A single item may go without brackets.
func (v value) list() []value {
	v.asked(func(q *questions) { q.list = true })
	if v.is(yaml.ScalarNode) && !v.isEmpty() {
		return []value{v}
	}
	if !v.is(yaml.SequenceNode) || len(v.node.Content) == 0 {
		v.expect("a list with at least one item")
		return nil
	}
	items := make([]value, len(v.node.Content))
	for i, node := range v.node.Content {
		items[i] = v.child(node, v.key)
	}
	return items
}

// tuple reads a list of n numbers, whose form is shown in a message. It always returns n.
func (v value) tuple(n int, form string, read func(value) float64) []float64 {
	v.asked(func(q *questions) { q.length = n })
	numbers := make([]float64, n)
	if !v.is(yaml.SequenceNode) || len(v.node.Content) != n {
		v.expect(form)
		return numbers
	}
	for i, item := range v.list() {
		numbers[i] = read(item)
	}
	return numbers
}

// oneOrMore is list for items that are mappings.
func (v value) oneOrMore() []value {
	if v.is(yaml.MappingNode) {
		return []value{v}
	}
	return v.list()
}

func (v value) truth() bool { return v.choice("false", "true") == 1 }
