package run

import (
	"fmt"
	"io"
	"path/filepath"
	"strings"
	"time"

	"github.com/taishin-fem/taishin/internal/report"
	"github.com/taishin-fem/taishin/internal/results"
	"github.com/taishin-fem/taishin/internal/sheet"
	"github.com/taishin-fem/taishin/models"
)

// printLine writes a line. The results are in the files, so a closed pipe is no error.
func printLine(w io.Writer, line string) {
	if w != nil {
		_, _ = fmt.Fprintln(w, strings.TrimRight(results.Printable(line), " "))
	}
}

// Describe prints what a deck holds to out, and its warnings to warnings.
func Describe(deck *models.Deck, out, warnings io.Writer) {
	if deck.Title != "" {
		printLine(out, deck.Title)
	}
	size := results.Counted(len(deck.Analyses), "analysis")
	if s := deck.Structure; s != nil {
		size = fmt.Sprintf("%dD, %s, %s, %s, %s", s.Model().Dimension, results.Counted(len(s.Model().Nodes), "node"),
			results.Counted(len(s.Model().Members), "element"), results.Counted(s.Equations(), "equation"), size)
	}
	printLine(out, fmt.Sprintf("%s; units %s, %s, s", size, deck.Units.Force, deck.Units.Length))
	for _, m := range deck.Motions {
		line := fmt.Sprintf("motion %s: %s; %s s", m.Name, m.Source, results.Short(m.Duration()))
		// In a deck that is only checked, a matched motion has no peak yet.
		if m.Target == nil || m.Peak() > 0 {
			line += fmt.Sprintf(", peak %s %s/s2", results.Short(m.Peak()), deck.Units.Length)
		}
		printLine(out, line)
	}
	for _, line := range defaultLines(deck.Defaults) {
		printLine(out, line)
	}
	for _, warning := range deck.Warnings {
		printLine(warnings, "warning: "+warning)
	}
}

// defaultLines wraps the defaults, a group to a paragraph.
func defaultLines(defaults []models.Default) []string {
	const width = 120
	var lines []string
	for i, group := range report.GroupDefaults(defaults) {
		if i == 0 {
			lines = append(lines, "defaults, which the deck can override:")
		}
		line := "  " + strings.TrimPrefix(group.Key+": ", ": ") + group.Entries[0]
		for _, entry := range group.Entries[1:] {
			if len(line)+len(entry) > width {
				lines, line = append(lines, line+";"), "    "+entry
			} else {
				line += "; " + entry
			}
		}
		lines = append(lines, line)
	}
	return lines
}

func (r *runner) printDeck() { Describe(r.deck, r.Report, r.Warnings) }

func (r *runner) printJob(j *job) {
	heading := fmt.Sprintf("\n%s (%s)", j.Name, j.Type)
	switch {
	case j.status != complete:
		heading += ": " + strings.ToUpper(string(j.status))
		if j.headline != "" {
			heading += " after " + j.headline + "; results so far:"
		}
	case j.headline != "":
		heading += ": " + j.headline
	}
	if j.took > time.Second {
		heading += fmt.Sprintf(" [%.1f s]", j.took.Seconds())
	}
	printLine(r.Report, heading)
	for _, line := range j.lines {
		printLine(r.Report, "  "+line)
	}
	for _, warning := range j.warnings {
		printLine(r.Warnings, fmt.Sprintf("warning: analysis %q: %s", j.Name, warning[sheet.English]))
	}
}

func (r *runner) printEnd(whole, reported bool) {
	if whole {
		printLine(r.Report, "\nResults are in "+r.Out)
	} else {
		printLine(r.Report, "\nINCOMPLETE results are in "+r.Out)
	}
	if reported {
		printLine(r.Report, "The report is "+filepath.Join(r.Out, report.File))
	}
}
