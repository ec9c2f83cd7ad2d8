package suite

import (
	"context"
	"fmt"
	"slices"

	"github.com/taishin-fem/taishin/internal/report/page"
	"github.com/taishin-fem/taishin/internal/results"
	"github.com/taishin-fem/taishin/internal/sheet"
)

// section reports on one group.
func (w wording) section(ctx context.Context, number int) page.Section {
	g := w.groups[number]
	var figures page.Figures
	var blocks []page.Block
	if w.IDA != nil {
		push, note := w.pushover(ctx, g)
		figures = page.Figures{w.curves(g, 0, push), w.shearFigure(g, push)}
		for _, m := range w.mainMeasures()[1:] {
			figures = append(figures, w.curves(g, m, nil))
		}
		blocks = []page.Block{page.Note(note[w.Language]), w.capacities(g)}
	} else {
		for _, m := range w.mainMeasures() {
			figures, blocks = append(figures, w.cloud(g, m)), append(blocks, w.demands(g, m))
		}
		blocks = append(blocks, page.Note(w.Say(
			"In the percentiles a collapse ranks above them all. statistics.csv has every measure.",
			"パーセンタイルでは倒壊を最上位に数える。全項目は statistics.csv にある。")))
	}
	if slices.ContainsFunc(g.fits, fit.fitted) {
		figures = append(figures, w.fragilityFigure(g))
	}
	for i := range figures {
		figures[i].Name = fmt.Sprintf("%d-%s", number+1, figures[i].Name)
	}
	note := w.Say("The curves are lognormal, fitted by maximum likelihood.", "対数正規分布を最尤法で当てはめた。")
	if slices.ContainsFunc(g.fits, fit.doubtful) {
		note += w.Say(" The pessimistic median counts a run that did not converge, or whose model was bad, as exceeding the limit.",
			"安全側の中央値は、収束しなかったケースとモデルに不備のあるケースを超過とみなした値である。")
	}
	blocks = append(blocks, w.fragilities(g), page.Note(note))
	return page.Section{Title: w.Sayf("Direction %s", "方向 %s", w.label(g)), Blocks: append([]page.Block{figures}, blocks...)}
}

// mainMeasures are the displacement, which is the first, and those with a limit.
func (w wording) mainMeasures() []int {
	list := []int{0}
	for _, limit := range w.Limits {
		for _, t := range limit.Thresholds {
			if !slices.Contains(list, t.Measure) {
				list = append(list, t.Measure)
			}
		}
	}
	return list
}

func (w wording) measureLabel(measure int) string {
	name := w.Measures[measure]
	if unit := unitOf(name, w.file.Deck.Units); unit != "" {
		return name + " (" + unit + ")"
	}
	return name
}

func (w wording) percentileHead(mean string) []string {
	return []string{mean, "16%", "50%", "84%", w.Say("Max", "最大")}
}

func (w wording) demands(g *group, measure int) page.Table {
	_, sizes := w.stripeSizes()
	size := w.Say("Scale", "倍率")
	if w.Levels != nil {
		size = w.intensityLabel()
	}
	t := page.Table{Caption: w.measureLabel(measure), Head: append([]string{
		size, outcomeWords[completed][w.Language], outcomeWords[collapsed][w.Language], w.Say("No answer", "結果なし"),
	}, w.percentileHead(w.Say("Mean of completed", "完了ケースの平均"))...)}
	for i, runs := range g.stripes {
		n := tally{}.add(runs)
		row := []results.Cell{results.Number(sizes[i]), results.Count(n[completed]), results.Count(n[collapsed]), results.Count(n.unanswered())}
		t.Rows = append(t.Rows, results.Shorts(append(row, demands(runs, measure).cells(collapseWord[w.Language])...)))
	}
	return t
}

func (w wording) limitName(i int) string {
	if i == len(w.Limits)-1 {
		return collapseWord[w.Language]
	}
	return w.Limits[i].Name
}

// byLimit has a row for each limit, which starts with its counts.
func (w wording) byLimit(g *group, caption sheet.Text, head []string, cells func(fit) []results.Cell) page.Table {
	t := page.Table{Caption: fmt.Sprintf(caption[w.Language], w.intensityLabel()), Left: 1, Head: append([]string{
		w.Say("Limit", "限界状態"), w.Say("Exceeded", "超過"), w.Say("Not exceeded", "非超過"), w.Say("No answer", "結果なし"),
	}, head...)}
	for i, f := range g.fits {
		t.Rows = append(t.Rows, append([]string{w.limitName(i)}, results.Shorts(append(f.counts(), cells(f)...))...))
	}
	return t
}

func (w wording) capacities(g *group) page.Table {
	return w.byLimit(g, sheet.Text{"Capacity, in %s", "限界状態に達する強さ %s"}, w.percentileHead(w.Say("Mean of exceeded", "超過ケースの平均")), func(f fit) []results.Cell {
		return f.capacities().cells(notReachedWord[w.Language])
	})
}

func (w wording) fragilities(g *group) page.Table {
	head := []string{w.Say("Median", "中央値"), w.Say("Dispersion", "対数標準偏差")}
	doubtful := slices.ContainsFunc(g.fits, fit.doubtful)
	if doubtful {
		head = append(head, w.Say("Pessimistic median", "安全側の中央値"))
	}
	if slices.ContainsFunc(g.fits, func(f fit) bool { return !f.fitted() }) {
		head = append(head, w.Say("Why there is no curve", "曲線が定まらない理由"))
	}
	return w.byLimit(g, sheet.Text{"Fragility, in %s", "フラジリティ %s"}, head, func(f fit) []results.Cell {
		row := []results.Cell{positive(f.median), positive(f.dispersion)}
		if doubtful {
			row = append(row, positive(f.pessimistic.median))
		}
		return append(row, results.Text(f.refusal[w.Language]))[:len(head)]
	})
}
