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

func listing(l compare.Listing, left int) []page.Block {
	if l.Rows == nil {
		return []page.Block{page.Paragraph(l.Title)}
	}
	blocks := []page.Block{page.Table{Caption: l.Title, Head: l.Rows[0], Rows: l.Rows[1:], Left: left}}
	if l.Note != "" {
		blocks = append(blocks, page.Note(l.Note))
	}
	return blocks
}

func (r *Report) comparison(a Analysis) []page.Block {
	c := a.Comparison
	if c == nil {
		return nil
	}
	blocks := []page.Block{page.Paragraph(r.Say(
		"Each pushover is set beside each history: at every hinge event, and when pushed to the history's peak displacement. "+
			"A figure in brackets is the static value over the dynamic one. The numbers on a curve are the order of its events.",
		"各イベントの発生時、および動的解析の最大応答変位まで載荷した状態で、プッシュオーバー解析と動的解析を比較する。"+
			"括弧内は動的解析に対する静的解析の比、曲線上の番号はイベントの発生順序である。"))}
	for n, s := range c.Summaries(r.deck.Units, r.Language) {
		if blocks = append(blocks, page.Heading(s.History)); n < mostRecorded {
			blocks = append(blocks, r.show(a.Name, c.OverlayFigure(n, r.deck.Units, r.Language)))
		}
		if blocks = append(append(blocks, listing(s.Hinges, 2)...), listing(s.Peaks, 1)...); n >= mostRecorded {
			blocks = append(blocks, r.undrawnHistory())
			continue
		}
		moments, shears := c.PierFigures(n, r.deck.Units, r.Language)
		drawn := min(len(moments), mostPiers)
		if drawn > 0 {
			blocks = append(append(blocks, r.showRows(a.Name, moments[:drawn], shears[:drawn])...), page.Note(r.Say(
				"The diagrams are at the instant of the peak displacement; they are not envelopes. Heights count from the lowest beam of each pier.",
				"断面力図は最大応答変位が生じた時刻の値であり、包絡値ではない。高さは各橋脚の最下端のはり要素から測る。")))
		}
		if drawn < len(moments) {
			blocks = append(blocks, page.Note(r.Sayf("The first %d of %d piers are drawn. All are in %s.", "全 %[2]d 基のうち先頭の %[1]d 基を図示する。全体は %[3]s にある。",
				drawn, len(moments), path.Join(a.Name, "piers.csv"))))
		}
	}
	return blocks
}

// showRows sets shears under their moments, unless all fit in one row.
func (r *Report) showRows(folder string, moments, shears []figure.Figure) []page.Block {
	if len(moments) <= 2 {
		return []page.Block{r.show(folder, slices.Concat(moments, shears)...)}
	}
	return []page.Block{r.show(folder, moments...), r.show(folder, shears...)}
}
