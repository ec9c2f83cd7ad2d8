package compare

import (
	"fmt"
	"math"
	"slices"
	"strings"

	"github.com/taishin-fem/taishin/internal/compare/target"
	"github.com/taishin-fem/taishin/internal/results"
	"github.com/taishin-fem/taishin/internal/sheet"
	"github.com/taishin-fem/taishin/models"
)

// Summary is one history beside all the pushovers, for people to read.
type Summary struct {
	History string
	// Hinges has no rows if nothing yields.
	Envelopes, Hinges, Estimates Listing
}

// Listing is a table whose first row is its head.
type Listing struct {
	Title string
	Rows  [][]string
	// Left is how many columns hold words.
	Left int
	// Notes explain the rows.
	Notes []string
}

const (
	// mostRows is how many rows of a table a listing shows.
	mostRows = 24
	// mostPrinted is how many histories the terminal shows one by one.
	mostPrinted = 3
)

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
		summaries = append(summaries, Summary{pairs[0].history.Name, w.envelopeListing(pairs), w.hingeListing(pairs),
			w.estimateListing(pairs)})
	}
	return summaries
}

// Lines returns the comparison for the terminal. The answer comes last.
func (c *Comparison) Lines(units models.Units) []string {
	var lines []string
	add := func(listings ...Listing) {
		for _, l := range listings {
			if l.Rows == nil {
				lines = append(lines, "", l.Title)
			} else {
				lines = slices.Concat(lines, []string{"", l.Title + ":"}, results.Align(l.Rows, l.Left), wrapped(l.Notes...))
			}
		}
	}
	if len(c.histories) > mostPrinted {
		lines = append(lines, "Each history by itself is in the report, and in piers.csv, hinges.csv and estimates.csv.")
	} else {
		for _, s := range c.Summaries(units, sheet.English) {
			add(s.Envelopes, s.Hinges, s.Estimates)
		}
	}
	for _, d := range c.Designs(units, sheet.English) {
		add(d.Targets)
		if c.answer == nil {
			add(d.Demands)
		}
	}
	if answer, given := c.Answer(sheet.English); given {
		add(answer.Errors)
		lines = slices.Concat(lines, []string{""}, wrapped(answer.Title+" "+strings.Join(answer.Reasons, " ")))
	}
	for _, note := range c.Notes {
		lines = append(lines, wrapped(note[sheet.English])...)
	}
	return lines
}

// wrapped breaks paragraphs into lines for a terminal.
func wrapped(paragraphs ...string) []string {
	const width = 110
	var lines []string
	for _, paragraph := range paragraphs {
		line := ""
		for word := range strings.FieldsSeq(paragraph) {
			if line != "" && len(line)+len(word) >= width {
				lines, line = append(lines, line), ""
			}
			line = strings.TrimSpace(line + " " + word)
		}
		lines = append(lines, line)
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
			if h.inBoth() && !h.sameSide() {
				opposite, row[len(row)-1] = true, "*"+row[len(row)-1]
			}
		}
		ranges = append(ranges, "", p.yieldRange())
	}
	listing := Listing{Rows: append(w.shortened(rows, "hinges.csv"), ranges), Left: 2, Title: w.Sayf(
		"Control displacement (%s) at each hinge event, against the push to the hinge's own side",
		"各イベント発生時の着目点変位 (%s)（ヒンジと同じ向きの載荷と比較）", w.units.Length)}
	if opposite {
		listing.Notes = []string{w.Say("* In the history the control was on the other side, so a higher mode brought this about.",
			"* 動的解析では着目点が逆側にあり、高次モードによって生じたイベントである。")}
	}
	return listing
}

// yieldRange writes the least and the greatest ratio at yield.
func (p pair) yieldRange() string {
	low, high := math.Inf(1), 0.0
	for _, h := range p.hinges {
		if r, ok := h.ratio().Float(); ok && !h.ultimate {
			low, high = min(low, r), max(high, r)
		}
	}
	if high == 0 {
		return "-"
	}
	return fmt.Sprintf("%.0f-%.0f%%", 100*low, 100*high)
}

// row is a gauge that a listing shows.
type row struct {
	label string
	gauge int
}

// mainRows returns the base shear, and the shear at the foot of each pier, the force in each bearing that
// takes any, and the moments.
func (w wording) mainRows(peaks []float64) []row {
	force := " (" + w.units.Force + ")"
	rows := []row{{quantityNames[baseShear].text[w.Language] + force, w.shear}}
	piers := w.piers()
	for _, pier := range piers {
		rows = append(rows, row{w.pierName(pier) + w.Say(", shear at foot", " 基部せん断力") + force, pier[0].shear})
	}
	for _, b := range w.bearings {
		if peaks[b.force] > 1e-6*peaks[w.shear] {
			rows = append(rows, row{w.all[b.force].place + w.Say(", force", " 水平力") + force, b.force})
		}
	}
	moment := " (" + w.units.Force + " " + w.units.Length + ")"
	for _, pier := range piers {
		rows = append(rows, row{w.pierName(pier) + w.Say(", moment at foot", " 基部曲げモーメント") + moment, pier[0].moment})
	}
	return rows
}

func headOf(pairs []pair) []string {
	head := []string{"", pairs[0].history.Name}
	for _, p := range pairs {
		head = append(head, p.pushover.Name)
	}
	return head
}

func (w wording) envelopeListing(pairs []pair) Listing {
	seen, rows := pairs[0].history.seen, [][]string{headOf(pairs)}
	for _, r := range w.mainRows(seen.peaks()) {
		cells := []string{r.label, results.Short(seen.peak(r.gauge))}
		for _, p := range pairs {
			cells = append(cells, withRatio(p.peak(r.gauge)))
		}
		rows = append(rows, cells)
	}
	return Listing{Rows: w.shortened(rows, "piers.csv"), Left: 1, Title: w.Sayf(
		"Greatest forces, with each pushover taken to the history's peaks of %s and %s %s",
		"断面力の最大値（プッシュオーバー解析は動的解析の最大応答変位 %s、%s %s まで載荷）",
		results.Short(seen.low[w.control]), results.Short(seen.high[w.control]), w.units.Length)}
}

func (w wording) estimateListing(pairs []pair) Listing {
	history := pairs[0].history
	listing := Listing{Rows: [][]string{headOf(pairs)}, Left: 1, Title: w.Sayf(
		"Peak displacement (%s), as estimated from the record's elastic spectrum", "弾性応答スペクトルから推定した最大変位 (%s)", w.units.Length)}
	for _, rule := range target.Rules {
		cells := []string{ruleNames[rule][w.Language], results.Short(math.Abs(history.Peak.Displacement))}
		for _, p := range pairs {
			cells = append(cells, w.marked(withRatio(p.estimate(rule)), p.estimates, rule, &listing))
		}
		listing.Rows = append(listing.Rows, cells)
	}
	return listing
}

// marked puts a mark on an estimate by a rule that does not apply, and says why, or why there is none, in the listing's notes.
func (w wording) marked(cell string, e estimates, rule target.Rule, listing *Listing) string {
	var note string
	mark := "†"
	switch {
	case e.byRule[rule].curve == nil:
		mark, note = "", w.Say("- The push falls to nothing, or is far past its ultimate point, short of the demand by this rule.",
			"- この推定法の応答値に達する前に、耐力を失うか、終局点を大きく超える。")
	case e.applies[rule]:
		return cell
	case e.isolated:
		note = w.Say("† Not for an isolated bridge, whose period and damping come from its bearings after yield. "+
			"Use equivalent linearisation.",
			"† 免震橋の周期と減衰は支承の降伏後の特性で決まるため、適用できない。等価線形化法によること。")
	case rule == target.EqualEnergy:
		note = w.Sayf("† Equal energy is for periods below the spectrum's corner, here %.2f s. Above it, it tends to overstate.",
			"† エネルギー一定則は、スペクトルの折れ点周期（%.2f s）より短周期の構造に適する。長周期側では過大になりやすい。", e.corner)
	default:
		note = w.Sayf("† Equal displacement is for periods above the spectrum's corner, here %.2f s. Below it, it tends to understate.",
			"† 変位一定則は、スペクトルの折れ点周期（%.2f s）より長周期の構造に適する。短周期側では過小になりやすい。", e.corner)
	}
	if !slices.Contains(listing.Notes, note) {
		listing.Notes = append(listing.Notes, note)
	}
	return mark + cell
}
