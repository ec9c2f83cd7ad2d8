package suite

import (
	"fmt"
	"io"
	"strings"

	"github.com/taishin-fem/taishin/internal/report/page"
	"github.com/taishin-fem/taishin/internal/results"
	"github.com/taishin-fem/taishin/internal/sheet"
	"github.com/taishin-fem/taishin/internal/suite/spec"
)

const (
	printedGroups = 4
	printedCauses = 6
)

// say writes lines for people, whose loss spoils no result.
func say(w io.Writer, indent string, lines ...string) {
	for _, line := range lines {
		_, _ = fmt.Fprintln(w, results.Printable(indent+line))
	}
}

func (b *batch) taskNoun() string {
	if b.IDA != nil {
		return "curve"
	}
	return "run"
}

func (b *batch) intensityLabel() string {
	name, unit := strings.ToUpper(string(b.Intensity.Kind)), b.file.Deck.Units.Length+"/s"
	if b.Intensity.Kind == spec.Sa {
		name = fmt.Sprintf("Sa(%g s)", b.Intensity.Period)
	}
	if b.Intensity.IsAcceleration() {
		unit += "²"
	}
	return name + " (" + unit + ")"
}

func (b *batch) effort() string {
	return fmt.Sprintf("%s computed, %d kept from before", results.Counted(int(b.computed.Load()), "run"), b.reused.Load())
}

func (b *batch) printPlan() {
	factors := []string{results.Counted(len(b.Records), "record"), results.Counted(len(b.Directions), "direction")}
	if b.Scales != nil {
		factors = append(factors, results.Counted(len(b.Scales), "scale"))
	} else if b.Levels != nil {
		factors = append(factors, results.Counted(len(b.Levels), "level"))
	}
	if b.Swept != nil {
		factors = append(factors, results.Counted(b.Combinations(), "swept combination"))
	}
	if b.Random != nil {
		factors = append(factors, results.Counted(b.Samples, "random sample"))
	}
	if b.Title != "" {
		say(b.Report, "", b.Title)
	}
	say(b.Report, "", results.Counted(len(b.runs), b.taskNoun())+": "+strings.Join(factors, " x "))
	say(b.Options.Warnings, "warning: ", b.Suite.Warnings...)
}

func (f *findings) print() {
	printTable := func(t page.Table) {
		say(f.Report, "", "", "  "+t.Caption)
		say(f.Report, "  ", results.Align(append([][]string{t.Head}, t.Rows...), t.Left)...)
	}
	var counts []string
	for _, o := range outcomes {
		if f.tally[o] > 0 {
			counts = append(counts, fmt.Sprint(f.tally[o], " ", o))
		}
	}
	say(f.Report, "", f.effort()+": "+strings.Join(counts, ", "))
	causes := f.causes()
	for _, c := range causes[:min(len(causes), printedCauses)] {
		say(f.Report, "  ", fmt.Sprintf("%d %s: %s", c.runs, c.outcome, c.text))
	}
	if len(causes) > printedCauses {
		say(f.Report, "  ", fmt.Sprintf("and %s", results.Counted(len(causes)-printedCauses, "other cause")))
	}
	english := wording{f, sheet.English}
	for _, g := range f.groups[:min(len(f.groups), printedGroups)] {
		if say(f.Report, "", "", f.label(g)); f.IDA != nil {
			printTable(english.capacities(g))
		} else {
			printTable(english.demands(g, 0))
		}
		printTable(english.fragilities(g))
	}
	if len(f.groups) > printedGroups {
		say(f.Report, "", "", fmt.Sprintf("and %d more in statistics.csv and fragility.csv", len(f.groups)-printedGroups))
	}
	for _, w := range f.warnings {
		say(f.Options.Warnings, "warning: ", w[sheet.English])
	}
	say(f.Report, "", "", "Results are in "+f.Out)
}
