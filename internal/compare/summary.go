package compare

import (
	"fmt"
	"math"
	"slices"

	"github.com/taishin-fem/taishin/internal/results"
	"github.com/taishin-fem/taishin/internal/sheet"
	"github.com/taishin-fem/taishin/models"
)

// Summary is one history beside all the pushovers, for people to read.
type Summary struct {
	History string
	// Hinges has no rows if nothing yields.
	Hinges, Peaks Listing
}

// Listing is a table whose first row is its head.
type Listing struct {
	Title string
	Rows  [][]string
	// Note, unless empty, explains a mark in the rows.
	Note string
}

// mostRows is how many rows of a table a listing shows.
const mostRows = 24

// wording is what a text for people depends on.
type wording struct {
	*Comparison
	sheet.Language
	units models.Units
}

// Summaries returns one for each history.
func (c *Comparison) Summaries(units models.Units, language sheet.Language) []Summary {
	var summaries []Summary
	for _, pairs := range c.pairs {
		w := wording{c, language, units}
		summaries = append(summaries, Summary{pairs[0].history.Name, w.hingeListing(pairs), w.peakListing(pairs)})
	}
	return summaries
}

// Lines returns the comparison for the terminal.
func (c *Comparison) Lines(units models.Units) []string {
	var lines []string
	add := func(l Listing, left int) {
		if l.Rows == nil {
			lines = append(lines, "", l.Title)
			return
		}
		if lines = slices.Concat(lines, []string{"", l.Title + ":"}, results.Align(l.Rows, left)); l.Note != "" {
			lines = append(lines, l.Note)
		}
	}
	for _, s := range c.Summaries(units, sheet.English) {
		add(s.Hinges, 2)
		add(s.Peaks, 1)
	}
	return lines
}

// withRatio writes a static value and its ratio to the dynamic one.
func withRatio(value, ratio results.Cell) string {
	if r, ok := ratio.Float(); ok {
		return fmt.Sprintf("%s (%.2f)", value.Short(), r)
	}
	return value.Short()
}

func (w wording) shortened(rows [][]string, file string) [][]string {
	if len(rows) <= mostRows+1 {
		return rows
	}
	return append(rows[:mostRows:mostRows], []string{w.Sayf("(%d more in %s)", "（他 %d 行は %s）", len(rows)-mostRows, file)})
}

func (w wording) hingeListing(pairs []pair) Listing {
	history, laws := pairs[0].history, w.structure.Nonlinearities()
	var limits []limit
	for _, p := range pairs {
		for _, h := range p.hinges {
			if !slices.Contains(limits, h.limit) {
				limits = append(limits, h.limit)
			}
		}
	}
	if limits == nil {
		return Listing{Title: w.Sayf("Nothing yields in %s or in the pushovers.", "%s でもプッシュオーバー解析でも降伏は生じない。", history.Name)}
	}
	order := w.Say("order", "順序")
	rows := [][]string{{w.Say("hinge", "部位"), w.Say("event", "イベント"), order, w.Say("time (s)", "時刻 (s)"), history.Name}}
	ranges := []string{w.Say("ratios at yield", "降伏時の比の範囲"), "", "", "", ""}
	for _, l := range limits {
		label := l.label(w.structure, laws)
		rows = append(rows, []string{label[0].Short() + " " + label[1].Short(), l.name()[w.Language], "-", "-", "-"})
	}
	opposite := false
	for _, p := range pairs {
		rows[0] = append(rows[0], order, p.pushover.Name)
		low, high := math.Inf(1), 0.0
		for i := range limits {
			rows[i+1] = append(rows[i+1], "-", "-")
		}
		for _, h := range p.hinges {
			row := rows[1+slices.Index(limits, h.limit)]
			for k, cell := range h.dynamic.cells(float64(h.dynamic.order), h.dynamic.At, h.dynamic.Displacement) {
				row[2+k] = cell.Short()
			}
			static := h.static.cells(float64(h.static.order), h.static.Displacement)
			row[len(row)-2], row[len(row)-1] = static[0].Short(), withRatio(static[1], h.ratio())
			if h.inBoth() && h.dynamic.Negative != h.static.Negative {
				opposite, row[len(row)-1] = true, "*"+row[len(row)-1]
			}
			if r, ok := h.ratio().Float(); ok && !h.ultimate {
				low, high = min(low, r), max(high, r)
			}
		}
		if ranges = append(ranges, "", "-"); high > 0 {
			ranges[len(ranges)-1] = fmt.Sprintf("%.0f-%.0f%%", 100*low, 100*high)
		}
	}
	listing := Listing{Rows: append(w.shortened(rows, "hinges.csv"), ranges), Title: w.Sayf(
		"Control displacement (%s) at each hinge event, with the ratio of static to dynamic", "各イベント発生時の着目点変位 (%s)（括弧内は静的／動的）", w.units.Length)}
	if opposite {
		listing.Note = w.Say("* The history first reached this on the other side than the pushover.", "* 動的解析では、静的解析と逆向きで最初に生じた。")
	}
	return listing
}

func (w wording) peakListing(pairs []pair) Listing {
	history, units := pairs[0].history, w.units
	rows := [][]string{{"", history.Name}}
	for _, p := range pairs {
		rows[0] = append(rows[0], p.pushover.Name)
	}
	add := func(label, unit string, dynamic float64, static func(pair) (value, ratio results.Cell)) {
		row := []string{label + " (" + unit + ")", results.Short(dynamic)}
		for _, p := range pairs {
			row = append(row, withRatio(static(p)))
		}
		rows = append(rows, row)
	}
	peak := math.Abs(history.Peak.Displacement)
	add(w.Say("peak by equal displacement", "変位一定則による最大変位"), units.Length, peak, func(p pair) (_, _ results.Cell) {
		return p.estimate.elastic, p.overPeak(p.estimate.elastic)
	})
	add(w.Say("peak by equal energy", "エネルギー一定則による最大変位"), units.Length, peak, func(p pair) (_, _ results.Cell) {
		return p.estimate.equalEnergy, p.overPeak(p.estimate.equalEnergy)
	})
	add(w.Say("base shear", "ベースシア"), units.Force, history.Peak.BaseShear, func(p pair) (_, _ results.Cell) {
		if shear, ok := p.staticShear().Float(); ok {
			return p.staticShear(), results.Ratio(shear, history.Peak.BaseShear)
		}
		return results.Cell{}, results.Cell{}
	})
	for _, st := range feet(w.stations) {
		for k, dynamic := range st.forces(history.atPeak) {
			label := w.structure.Model().Members[st.member].Name + [...]string{w.Say(", shear at foot", " 基部せん断力"), w.Say(", moment at foot", " 基部曲げモーメント")}[k]
			add(label, [...]string{units.Force, units.Force + " " + units.Length}[k], dynamic, func(p pair) (_, _ results.Cell) {
				return p.staticForce(st, k, dynamic)
			})
		}
	}
	return Listing{Rows: w.shortened(rows, "piers.csv"), Title: w.Sayf("At the dynamic peak of %s %s (t = %s s)", "最大応答変位 %s %s（t = %s s）における比較",
		results.Short(history.Peak.Displacement), units.Length, results.Short(history.Peak.At))}
}
