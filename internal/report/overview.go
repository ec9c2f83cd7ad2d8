package report

import (
	"cmp"
	"fmt"
	"math"
	"slices"
	"strings"

	"github.com/taishin-fem/taishin/element"
	"github.com/taishin-fem/taishin/internal/report/page"
	"github.com/taishin-fem/taishin/internal/results"
	"github.com/taishin-fem/taishin/internal/sheet"
	"github.com/taishin-fem/taishin/internal/version"
)

func (r *Report) subtitle() string {
	parts := []string{r.Sayf("Units: %s, %s, s", "単位：%s, %s, s", r.deck.Units.Force, r.deck.Units.Length), "Taishin " + version.String()}
	if r.frame != nil {
		m := r.structure.Model()
		parts = slices.Insert(parts, 0, r.Sayf("%dD model; nodes: %d, elements: %d", "%d次元骨組モデル（節点数 %d、要素数 %d）", m.Dimension, len(m.Nodes), len(m.Members)))
	}
	return strings.Join(parts, " · ")
}

// overview is the first screen.
func (r *Report) overview() []page.Block {
	if r.verdict != nil {
		return slices.Concat(r.unfinished(), r.verdictOverview(), r.warnings(), r.damage())
	}
	checks := r.checks()
	return slices.Concat(r.verdicts(checks), r.warnings(), r.damage(), r.governing(checks))
}

// check is a row of an analysis's sheet.
type check struct {
	*sheet.Row
	analysis string
}

// usage is above 1 if the check fails. It is negative where a ratio means nothing.
func (c check) usage() float64 {
	demand, capacity := c.Result, c.Check.Limit
	if c.Check.Relation == "≥" {
		demand, capacity = capacity, demand
	}
	if capacity <= 0 || demand < 0 {
		return -1
	}
	return demand / capacity
}

// checks returns those that fail, and then the others; the nearest to its limit first.
func (r *Report) checks() []check {
	var failed, passed []check
	for _, a := range r.analyses {
		if a.Sheet == nil {
			continue
		}
		for _, row := range a.Sheet.Checks() {
			if row.Check.Passed {
				passed = append(passed, check{row, a.Name})
			} else {
				failed = append(failed, check{row, a.Name})
			}
		}
	}
	byUsage := func(a, b check) int { return cmp.Compare(b.usage(), a.usage()) }
	slices.SortStableFunc(failed, byUsage)
	slices.SortStableFunc(passed, byUsage)
	return append(failed, passed...)
}

func failures(checks []check) int {
	return len(slices.DeleteFunc(slices.Clone(checks), func(c check) bool { return c.Check.Passed }))
}

// unfinished lists the analyses that are, if any.
func (r *Report) unfinished() (blocks []page.Block) {
	var unfinished []string
	for _, a := range r.analyses {
		if a.Err != nil {
			unfinished = append(unfinished, a.Name+": "+a.Err.Error())
		}
	}
	if unfinished != nil {
		blocks = append(blocks, page.Notice{Tone: page.Bad, Items: unfinished, Title: r.Sayf(
			"INCOMPLETE: %d of %d analyses did not finish. Do not design from this report.",
			"解析未完了：%[2]d 件中 %[1]d 件の解析が完了していない。本書を設計に用いてはならない。", len(unfinished), len(r.analyses))})
	}
	return blocks
}

func (r *Report) verdicts(checks []check) []page.Block {
	unfinished := r.unfinished()
	var notice page.Notice
	switch all, failed := len(checks), failures(checks); {
	case failed > 0:
		notice = page.Notice{Tone: page.Bad, Title: r.Sayf("FAIL: %d of %d checks failed", "照査結果 NG：%[2]d 項目中 %[1]d 項目が制限値を満足しない", failed, all)}
	case unfinished != nil:
		notice.Title = r.Say("No verdict, because the run is incomplete", "解析が未完了のため、判定は行わない")
	case all > 0 && r.deck.Defaults != nil:
		notice = page.Notice{Tone: page.Caution, Title: r.Sayf("PARTIAL: the deck's own %d checks passed, but only a block's job judges the whole bridge",
			"一部未照査：指定された %d 項目は制限値を満足するが、橋全体の判定は行っていない", all)}
	case all > 0:
		notice = page.Notice{Tone: page.Good, Title: r.Sayf("OK: %d of %[1]d checks passed", "照査結果 OK：全 %d 項目が制限値を満足する", all)}
	default:
		notice.Title = r.Say("All analyses are complete. The deck asks for no design check.", "すべての解析が完了した。照査項目は指定されていない。")
	}
	return append(unfinished, notice)
}

func (r *Report) warnings() []page.Block {
	items := slices.Clone(r.deck.Warnings)
	for _, a := range r.analyses {
		for _, warning := range r.in(a.Warnings) {
			items = append(items, r.Sayf("%s: %s", "%s：%s", a.Name, warning))
		}
	}
	if r.verdict != nil {
		items = append(items, r.in(r.verdict.Warnings)...)
	}
	var synthetic []string
	for _, m := range r.deck.Motions {
		if m.Synthetic {
			synthetic = append(synthetic, m.Name)
		}
	}
	if synthetic != nil {
		items = append(items, r.Sayf("Synthetic motions, which are neither records nor a code's standard waveforms: %s",
			"模擬地震動を用いている（観測記録でも基準の標準波形でもない）：%s", strings.Join(synthetic, ", ")))
	}
	if items == nil {
		return nil
	}
	return []page.Block{page.Notice{Tone: page.Caution, Title: r.Say("Warnings", "警告"), Items: items}}
}

// mostGoverning is how many checks the first screen lists, unless more fail.
const mostGoverning = 8

func (r *Report) governing(checks []check) []page.Block {
	if checks == nil {
		return nil
	}
	t := page.Table{Left: 2, Head: []string{
		r.Say("Analysis", "解析名"), r.Say("Check", "照査項目"), r.Say("Result", "応答値"), r.Say("Limit", "制限値"), r.Say("Ratio", "照査比"), r.Say("Verdict", "判定"),
	}}
	for _, c := range checks[:min(len(checks), max(mostGoverning, failures(checks)))] {
		cells, usage := c.Cells(r.Language), "-"
		if c.usage() >= 0 {
			usage = fmt.Sprintf("%.2f", c.usage())
		}
		t.Rows, t.Tones = append(t.Rows, []string{c.analysis, cells[0], cells[3], cells[4], usage, cells[5]}), append(t.Tones, tone(c.Row))
	}
	if len(t.Rows) == len(checks) {
		return []page.Block{t}
	}
	return []page.Block{t, page.Note(r.Sayf("These are the %d of %d checks with the highest ratios. The calculation sheets have them all.",
		"全 %[2]d 項目のうち照査比の大きい %[1]d 項目を示す。全項目は計算書にある。", len(t.Rows), len(checks)))}
}

// damaging returns the analyses that the first screen speaks of: the histories or,
// without any, the pushovers or else the static analyses.
func (r *Report) damaging() []Analysis {
	for _, kind := range []string{"history", "pushover", "static"} {
		if found := slices.DeleteFunc(slices.Clone(r.analyses), func(a Analysis) bool { return a.Type != kind || a.Envelope == nil }); len(found) > 0 {
			return found
		}
	}
	return nil
}

func (r *Report) damage() []page.Block {
	if r.frame == nil {
		return nil
	}
	analyses := r.damaging()
	var names []string
	for _, a := range analyses {
		if names = append(names, a.Name); a.Err != nil {
			names[len(names)-1] += r.Say(" (INCOMPLETE)", "（未完了）")
		}
	}
	demands := r.demands(analyses...)
	var blocks []page.Block
	if facts := r.facts(analyses, demands); facts != nil {
		blocks = append(blocks, facts)
	}
	if !slices.ContainsFunc(demands, demand.graded) {
		return append(blocks, r.show("", r.damageFigure(r.Say("The structure", "構造モデル"), nil)))
	}
	title := r.Sayf("Damage: the worst state in %s", "損傷状況（%s の最大応答）", strings.Join(names, ", "))
	return append(blocks, r.show("", r.damageFigure(title, demands)), r.damageKey())
}

// largestDisplacement returns the node that moves most in a direction.
func (r *Report) largestDisplacement(e *results.Envelope, f element.Freedom) (node int, peak float64) {
	for n := range r.structure.Model().Nodes {
		// The margin keeps rounding from choosing between nodes that move alike.
		if value, _ := e.Peak(r.structure.Displacement(n, f)); value > peak*(1+1e-9) {
			node, peak = n, value
		}
	}
	return node, peak
}

func (r *Report) facts(analyses []Analysis, demands []demand) page.Facts {
	var facts page.Facts
	if at := slices.IndexFunc(r.analyses, func(a Analysis) bool { return a.Modes != nil }); at >= 0 {
		a := r.analyses[at]
		facts = append(facts, page.Fact{Label: r.Say("First natural period", "1次固有周期"), Value: fmt.Sprintf("%#.3g s", a.Modes[0].Period), Source: a.Name})
	}
	if analyses == nil || analyses[0].Type == "static" {
		return facts
	}
	displacement := page.Fact{Label: r.Say("Peak horizontal displacement", "最大水平変位")}
	shear := page.Fact{Label: r.Say("Peak base shear", "最大ベースシア")}
	furthest, strongest := math.Inf(-1), math.Inf(-1)
	for _, a := range analyses {
		for _, f := range r.horizontals() {
			if node, peak := r.largestDisplacement(a.Envelope, f); peak > furthest {
				furthest, displacement.Value = peak, r.movement(f).write(peak)
				displacement.Source = fmt.Sprintf("%s, %s %v", a.Name, r.structure.Model().Nodes[node].Name, f)
			}
			if peak, _ := a.Envelope.Peak(r.structure.BaseShear(f)); peak > strongest {
				strongest, shear.Value, shear.Source = peak, r.action(f).write(peak), fmt.Sprintf("%s, %v", a.Name, f)
			}
		}
	}
	facts = append(facts, displacement, shear)
	// Bearings are meant to yield, so their ductility is no headline.
	var worst demand
	for _, d := range demands {
		if d.kind != bearingGauge && d.ductility > worst.ductility {
			worst = d
		}
	}
	if worst.ductility > 0 {
		facts = append(facts, page.Fact{Label: r.Say("Highest ductility of a member", "部材の最大応答塑性率"), Value: ductilityText(worst.ductility), Source: worst.title})
	}
	return facts
}
