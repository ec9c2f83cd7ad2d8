package compare

import (
	"fmt"
	"math"
	"slices"
	"strings"

	"github.com/taishin-fem/taishin/internal/results"
	"github.com/taishin-fem/taishin/internal/sheet"
	"github.com/taishin-fem/taishin/models"
)

// Answer says whether a pushover can stand in for a history, for people to read.
type Answer struct {
	// Title is the answer itself, and StandsIn is set if that is yes.
	Title    string
	StandsIn bool
	Reasons  []string
	Errors   Listing
}

// enoughMotions is the least number whose mean design practice accepts.
const enoughMotions = 3

// Answer reports false if there is no history.
func (c *Comparison) Answer(language sheet.Language) (Answer, bool) {
	a, w := c.answer, wording{Comparison: c, Language: language}
	if a == nil {
		return Answer{}, false
	}
	made := Answer{StandsIn: a.standing() == standsIn, Errors: w.errorListing()}
	switch a.standing() {
	case standsIn:
		made.Title = w.Sayf("A pushover can stand in for a history here: use %s.", "この橋ではプッシュオーバー解析で動的解析を代用できる（載荷法：%s）。",
			a.patterns[a.best()].name)
	case partlyIn:
		made.Title = w.Say("A pushover can stand in for a history here only in part.", "この橋ではプッシュオーバー解析による代用は一部の応答に限られる。")
		made.Reasons = w.byQuantity()
	default:
		made.Title = w.Say("A pushover cannot stand in for a history here.", "この橋ではプッシュオーバー解析で動的解析を代用できない。")
		made.Reasons = w.byQuantity()
	}
	if a.unfinished != nil {
		made.Reasons = slices.Insert(made.Reasons, 0, w.Sayf("%s did not run to the end, and the mean leaves that out.",
			"%s は途中で終了しており、平均に含まれない。", strings.Join(a.unfinished, ", ")))
	}
	if c.stations == nil {
		made.Reasons = append(made.Reasons, w.Say("No pier was compared, so this says nothing of their shears; list them under piers.",
			"橋脚を比較していないため、そのせん断力は判定に含まれない。piers に指定すること。"))
	}
	if n := len(c.histories); n < enoughMotions {
		made.Reasons = append(made.Reasons, w.Sayf("This rests on only %[1]s; give three or more.", "この判定は %[2]d 波のみによる。3 波以上を与えること。",
			results.Counted(n, "motion"), n))
	}
	return made, true
}

// byQuantity says which pattern serves in what, and what none serves in.
func (w wording) byQuantity() []string {
	var served, missed, reasons []string
	a := w.answer
	for _, l := range a.lines {
		name := quantityNames[l.quantity].text[w.Language]
		if !l.decides() {
			continue
		}
		if a.serves(l) {
			k := nearest(len(l.misses), func(k int) float64 { return a.passing(l.misses[k].weight()) })
			served = append(served, w.Sayf("%s (%s)", "%s（%s）", name, a.patterns[k].name))
		} else {
			missed = append(missed, name)
		}
	}
	comma := w.Say(", ", "、")
	if served != nil {
		reasons = append(reasons, w.Sayf("Near enough: %s.", "許容誤差内：%s。", strings.Join(served, comma)))
	}
	if missed != nil {
		reasons = append(reasons, w.Sayf("No pattern is near enough in: %s.", "どの載荷法も許容誤差を超える：%s。", strings.Join(missed, comma)))
	} else if a.unfinished == nil && a.lines != nil {
		reasons = append(reasons, w.Say("No one pattern serves in all of them.", "すべてを満たす載荷法はない。"))
	}
	return reasons
}

func (w wording) errorListing() Listing {
	a, head := w.answer, []string{""}
	for _, p := range a.patterns {
		head = append(head, p.name)
	}
	rows := [][]string{append(head, w.Say("nearest", "最も近い"))}
	for _, l := range a.lines {
		cells := []string{quantityNames[l.quantity].text[w.Language]}
		for _, m := range l.misses {
			cells = append(cells, m.text(l.quantity, a.tolerance))
		}
		best := "-"
		if k := l.nearest(); k >= 0 {
			best = a.patterns[k].name
		}
		rows = append(rows, append(cells, best))
	}
	n := len(w.histories)
	title := w.Sayf("Error of each pattern by itself, against the mean of %d histories", "各載荷法の誤差（動的解析 %d 波の平均に対する）", n)
	if n == 1 {
		title = w.Sayf("Error of each pattern by itself, against %s", "各載荷法の誤差（%s に対する）", w.histories[0].Name)
	}
	return Listing{Title: title, Rows: rows, Left: 1, Notes: []string{w.Sayf(
		"Each is taken to its own target by %[1]s, and judged at its worst place. Of the hinge order it is the share of pairs that are "+
			"the other way round. * is beyond -%.0[2]f%% or +%.0[3]f%%.",
		"各載荷法の目標変位は%[1]sで求め、誤差が最大の箇所で評価する。塑性化の順序は、順序が逆転するヒンジの組の割合である。"+
			"* は -%.0[2]f%% ～ +%.0[3]f%% の範囲外を示す。", w.rulesUsed(), 100*a.tolerance, 100*a.tolerance/overstating)}}
}

// rulesUsed names those that have given targets.
func (w wording) rulesUsed() string {
	var used [len(ruleNames)]bool
	for _, at := range w.aims {
		used[at.Rule] = used[at.Rule] || at.curve != nil
	}
	var names []string
	for rule, name := range ruleNames {
		if used[rule] {
			names = append(names, name[w.Language])
		}
	}
	if names == nil {
		return w.Say("an elastic spectrum", "弾性応答スペクトル")
	}
	return strings.Join(names, w.Say(" or ", "または"))
}

func (m miss) text(q quantity, tolerance float64) string {
	if !m.known {
		return "-"
	}
	percent := math.Round(100*m.error()) + 0 // Adding zero turns -0 into 0.
	text := fmt.Sprintf("%+.0f%%", percent)
	if q == hingeOrder {
		text = fmt.Sprintf("%.0f%%", math.Abs(percent))
	}
	if m.weight() > tolerance {
		return "* " + text
	}
	return text
}

// Design is what a design spectrum alone asks, for people to read.
type Design struct {
	Spectrum         string
	Targets, Demands Listing
}

// Designs returns one for each spectrum.
func (c *Comparison) Designs(units models.Units, language sheet.Language) []Design {
	var all []Design
	w := wording{c, language, units}
	for _, d := range c.designs {
		all = append(all, Design{d.name, w.targetListing(d), w.demandListing(d)})
	}
	return all
}

func (w wording) targetListing(d design) Listing {
	listing := Listing{Title: w.Sayf("Target displacement under %s", "%s に対する目標変位", d.name), Left: 2, Rows: [][]string{{
		w.Say("pushover", "載荷法"), w.Say("rule", "推定法"), w.Sayf("control (%s)", "着目点変位 (%s)", w.units.Length),
		w.Sayf("base shear (%s)", "ベースシア (%s)", w.units.Force), w.Say("period (s)", "周期 (s)"), w.Say("damping", "減衰定数"),
		w.Say("ultimate point", "終局点"),
	}}}
	for k, e := range d.estimates {
		for _, rule := range spectrumRules {
			cells, at := []string{w.pushovers[k].Name, ruleNames[rule][w.Language]}, e.byRule[rule]
			if at.curve == nil {
				listing.Rows = append(listing.Rows, append(cells, w.marked("-", e, rule, &listing), "-", "-", "-", "-"))
				continue
			}
			spent := w.Say("not reached", "未到達")
			if at.isSpent() {
				spent = w.Say("PASSED", "超過")
			}
			listing.Rows = append(listing.Rows, append(cells, w.marked(results.Short(at.moved()), e, rule, &listing),
				results.Short(math.Abs(at.reading()[w.shear])), results.Short(at.Period), fmt.Sprintf("%.1f%%", 100*at.Damping), spent))
		}
	}
	return listing
}

func (w wording) demandListing(d design) Listing {
	first := slices.IndexFunc(d.static, func(peaks []float64) bool { return peaks != nil })
	if first < 0 {
		return Listing{Title: w.Sayf("No pattern reaches the demand of %s.", "%s の応答値に達する載荷法はない。", d.name)}
	}
	head := []string{""}
	for _, p := range w.patterns {
		head = append(head, p.name)
	}
	rows := [][]string{head}
	control := row{w.Sayf("%s, displacement (%s)", "%s 変位 (%s)", w.all[w.control].place, w.units.Length), w.control}
	for _, r := range append([]row{control}, w.mainRows(d.static[first])...) {
		cells := []string{r.label}
		for _, peaks := range d.static {
			if peaks == nil {
				cells = append(cells, "-")
			} else {
				cells = append(cells, results.Short(peaks[r.gauge]))
			}
		}
		rows = append(rows, cells)
	}
	return Listing{Rows: w.shortened(rows, "demands.csv"), Left: 1, Title: w.Sayf(
		"Greatest responses under %s by each pattern, at its target by %s", "%s に対する各載荷法の最大応答値（目標変位は%sによる）", d.name, w.rulesUsed())}
}
