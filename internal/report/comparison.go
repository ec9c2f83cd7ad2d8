package report

import (
	"path"
	"slices"

	"github.com/taishin-fem/taishin/internal/compare"
	"github.com/taishin-fem/taishin/internal/figure"
	"github.com/taishin-fem/taishin/internal/report/page"
)

// mostPiers is how many piers have their diagrams drawn.
const mostPiers = 12

func listing(l compare.Listing) []page.Block {
	if l.Rows == nil {
		return []page.Block{page.Paragraph(l.Title)}
	}
	blocks := []page.Block{page.Table{Caption: l.Title, Head: l.Rows[0], Rows: l.Rows[1:], Left: l.Left}}
	for _, note := range l.Notes {
		blocks = append(blocks, page.Note(note))
	}
	return blocks
}

func (r *Report) comparison(a Analysis) []page.Block {
	if a.Comparison == nil {
		return nil
	}
	return slices.Concat(r.answer(a), r.patterns(a), r.besideHistories(a), r.targets(a))
}

// answer says whether a pushover can stand in for a history.
func (r *Report) answer(a Analysis) []page.Block {
	answer, given := a.Comparison.Answer(r.Language)
	if !given {
		return nil
	}
	notice := page.Notice{Tone: page.Caution, Title: answer.Title, Items: answer.Reasons}
	if answer.StandsIn {
		notice.Tone = page.Good
	}
	blocks := append([]page.Block{notice}, listing(answer.Errors)...)
	if figures := a.Comparison.AnswerFigures(r.deck.Units, r.Language); figures != nil {
		blocks = append(blocks, r.show(a.Name, figures...))
	}
	return blocks
}

// patterns says what the further patterns are, and where one gave no answer.
func (r *Report) patterns(a Analysis) []page.Block {
	var blocks []page.Block
	for _, text := range r.in(slices.Concat(a.Comparison.Legend, a.Comparison.Notes)) {
		blocks = append(blocks, page.Note(text))
	}
	return blocks
}

func (r *Report) targets(a Analysis) []page.Block {
	var blocks []page.Block
	for n, d := range a.Comparison.Designs(r.deck.Units, r.Language) {
		blocks = append(blocks, page.Heading(r.Sayf("From the spectrum %s alone", "設計スペクトル %s による推定", d.Spectrum)))
		blocks = append(blocks, listing(d.Targets)...)
		if figures := a.Comparison.SpectrumFigures(n, r.deck.Units, r.Language); figures != nil {
			blocks = append(blocks, r.show(a.Name, figures...), page.Note(r.Say(
				"The structure is one oscillator here. N2 idealises its curve (dashed) and reads the elastic spectrum. "+
					"Equivalent linearisation, or the capacity spectrum method, finds where the curve meets the spectrum for the damping that it has there.",
				"構造を1自由度系に縮約している。N2法は耐力曲線を完全弾塑性（破線）に理想化して弾性スペクトルを読む。"+
					"等価線形化法（キャパシティスペクトル法）は、耐力曲線と、その点の等価減衰定数に対するスペクトルとの交点を求める。")))
		}
		blocks = append(blocks, listing(d.Demands)...)
	}
	return blocks
}

func (r *Report) besideHistories(a Analysis) []page.Block {
	c := a.Comparison
	var blocks []page.Block
	for n, s := range c.Summaries(r.deck.Units, r.Language) {
		blocks = append(blocks, page.Heading(s.History))
		if n == 0 {
			blocks = append(blocks, page.Paragraph(r.Say(
				"Each pushover is pushed both ways and set beside the history: at the history's own peak displacements, and at every hinge "+
					"event. A figure in brackets is the static value over the dynamic one. The numbers on a curve are the order of its events.",
				"正負両方向に載荷し、動的解析の最大応答変位まで載荷した状態、および各イベントの発生時で比較する。"+
					"括弧内は動的解析に対する静的解析の比、曲線上の番号はイベントの発生順序である。")))
		}
		blocks = append(blocks, listing(s.Envelopes)...)
		if n < mostRecorded {
			blocks = append(append(blocks, r.pierFigures(a, n)...), r.show(a.Name, c.OverlayFigure(n, r.deck.Units, r.Language)))
		} else {
			blocks = append(blocks, r.undrawnHistory())
		}
		blocks = slices.Concat(blocks, listing(s.Hinges), listing(s.Estimates))
	}
	return blocks
}

func (r *Report) pierFigures(a Analysis, history int) []page.Block {
	shears, moments := a.Comparison.PierFigures(history, r.deck.Units, r.Language)
	drawn := min(len(shears), mostPiers)
	if drawn == 0 {
		return nil
	}
	blocks := append(r.showRows(a.Name, shears[:drawn], moments[:drawn]), page.Note(r.Say(
		"The diagrams are envelopes: the greatest magnitude at any time, and either way. Heights count from the lowest beam of each pier.",
		"断面力図は全時刻・正負両方向の絶対値の包絡である。高さは各橋脚の最下端のはり要素から測る。")))
	if drawn < len(shears) {
		blocks = append(blocks, page.Note(r.Sayf("The first %d of %d piers are drawn. All are in %s.",
			"全 %[2]d 基のうち先頭の %[1]d 基を図示する。全体は %[3]s にある。", drawn, len(shears), path.Join(a.Name, "piers.csv"))))
	}
	return blocks
}

// showRows sets moments under their shears, unless all fit in one row.
func (r *Report) showRows(folder string, shears, moments []figure.Figure) []page.Block {
	if len(moments) <= 2 {
		return []page.Block{r.show(folder, slices.Concat(shears, moments)...)}
	}
	return []page.Block{r.show(folder, shears...), r.show(folder, moments...)}
}
