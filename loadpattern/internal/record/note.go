package record

import (
	"errors"
	"fmt"
	"strings"
)

// wholeFile is the line of a note that is about no single one.
const wholeFile = -1

// note tells of numbers that were left out, or read in one of two possible ways.
// Its line counts from 0.
type note struct {
	line int
	text string
}

// in starts the note with its place in a file.
func (n note) in(path string) string {
	if n.line == wholeFile {
		return path + ": " + n.text
	}
	return fmt.Sprintf("%s:%d: %s", path, n.line+1, n.text)
}

func placed(path string, notes []note) []string {
	var all []string
	for _, n := range notes {
		all = append(all, n.in(path))
	}
	return all
}

// lineError is a fault in a line, counted from 0.
type lineError struct {
	line  int
	cause error
}

func (e *lineError) Error() string { return e.cause.Error() }
func (e *lineError) Unwrap() error { return e.cause }

func atLine(line int, cause string) error { return &lineError{line, errors.New(cause)} }

// located starts an error with the path and, if it has one, its line.
func located(path string, err error) error {
	if fault, ok := errors.AsType[*lineError](err); ok {
		return fmt.Errorf("%s:%d: %w", path, fault.line+1, err)
	}
	if err != nil {
		return fmt.Errorf("%s: %w", path, err)
	}
	return nil
}

// excerpt quotes the start of a line or a cell.
func excerpt(s string) string {
	const longest = 30
	s = strings.Join(strings.Fields(s[:min(len(s), 200)]), " ")
	if runes := []rune(s); len(runes) > longest {
		s = string(runes[:longest]) + "..."
	}
	return fmt.Sprintf("%q", s)
}
