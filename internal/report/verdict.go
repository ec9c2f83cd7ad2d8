package report

import (
	"slices"
	"strings"

	"github.com/taishin-fem/taishin/internal/report/page"
	"github.com/taishin-fem/taishin/internal/sheet"
	"github.com/taishin-fem/taishin/internal/verdict"
)

var statusTones = map[verdict.Status]page.Tone{
	verdict.Pass: page.Good, verdict.Accepted: page.Caution, verdict.Unchecked: page.Caution, verdict.Partial: page.Caution, verdict.Fail: page.Bad,
}

// mostFailures is how many the first screen lists.
const mostFailures = 6

// verdictOverview heads the first screen: the verdict, what fails, what was not checked, and where.
func (r *Report) verdictOverview() []page.Block {
	v := r.verdict
	lead := page.Notice{Tone: statusTones[v.Status()], Title: v.Headline()[r.Language]}
	failing := v.Governing(verdict.Fail)
	for _, row := range failing[:min(len(failing), mostFailures)] {
		ratio := sheet.Text{}
		if row.Ratio != nil {
			ratio = sheet.Same(row.RatioText())
		}
		lead.Items = append(lead.Items, sheet.Join(": ", "：", row.Words(), sheet.Join("; ", "。", ratio, row.Reason()))[r.Language])
	}
	if more := len(failing) - mostFailures; more > 0 {
		lead.Items = append(lead.Items, r.Sayf("and %d more checks, in the section Verdict", "ほか %d 件（総合判定の章を参照）", more))
	}
	blocks := []page.Block{lead}
	caution := func(title string, items []sheet.Text) {
		if items != nil {
			blocks = append(blocks, page.Notice{Tone: page.Caution, Title: title, Items: r.in(items)})
		}
	}
	caution(r.Say("Not checked", "未照査の項目"), v.Omissions())
	caution(r.Say("Accepted by the deck, unchecked", "未照査のまま承認した項目"), v.Acceptances())
	blocks = append(blocks, r.capped(r.gridTable(), "verdict.csv")...)
	return append(blocks, page.Note(strings.Join(r.in(v.Notes), " ")), r.show("", r.verdictFigure()))
}

func (r *Report) gridTable() page.Table {
	grid := r.verdict.Grid()
	t := page.Table{Left: 1, Head: []string{r.Say("Demand over limit", "照査比の最大値")}}
	for _, part := range grid.Parts {
		t.Head = append(t.Head, part.Words()[r.Language])
	}
	for _, support := range grid.Supports {
		row, tones := []string{verdict.SupportWords(support)[r.Language]}, []page.Tone{""}
		for _, part := range grid.Parts {
			cell := grid.At(support, part)
			row, tones = append(row, cell.Words()[r.Language]), append(tones, statusTones[cell.Status])
		}
		t.Rows, t.CellTones = append(t.Rows, row), append(t.CellTones, tones)
	}
	return t
}

// mostVerdictRows is how many rows the section lists, and mostSheets how many are worked in the report.
const mostVerdictRows, mostSheets = 400, 120

// verdictRows lists all that must be shown or, if that is too much, all but what passes with more to spare than its like.
func (r *Report) verdictRows() []page.Block {
	if r.verdict == nil {
		return nil
	}
	rows := r.verdict.Rows
	if len(rows) > mostVerdictRows {
		rows = r.verdict.Chief(mostVerdictRows)
	}
	t := page.Table{Left: 5, Widths: []int{7, 11, 47, 11, 8}, Head: []string{
		r.Say("Support", "支点"), r.Say("Part", "部材"), r.Say("Check", "照査項目"), r.Say("Direction", "方向"), r.Say("Motion", "地震動"),
		r.Say("Ratio", "照査比"), r.Say("Verdict", "判定"),
	}}
	for _, row := range rows {
		check := row.Check[r.Language]
		if reason := row.Reason()[r.Language]; reason != "" {
			check = r.Sayf("%s (%s)", "%s（%s）", check, reason)
		}
		t.Rows = append(t.Rows, []string{
			row.Support, row.Part.Words()[r.Language], check, row.Direction.Words()[r.Language], row.MotionWords()[r.Language],
			row.RatioText(), row.Status().Words()[r.Language],
		})
		t.Tones = append(t.Tones, statusTones[row.Status()])
	}
	blocks := []page.Block{page.Paragraph(r.Sayf(
		"Each row has its worst finding, in the job's histories and in %d more with other modelling choices. A row that is not checked never counts as passed.",
		"各項目は、時刻歴解析およびモデル化を変えた %d 件の再解析のうち最も厳しい結果を示す。未照査の項目を合格とは扱わない。", r.verdict.Histories)), t}
	if len(rows) < len(r.verdict.Rows) {
		blocks = append(blocks, page.Note(r.Sayf("These are the worst of each check: %d of %d rows. All are in verdict.csv.",
			"照査項目ごとに最も厳しい %d 行（全 %d 行）を示す。全体は verdict.csv にある。", len(rows), len(r.verdict.Rows))))
	}
	return blocks
}

// verdictSheets works the worst row of each check.
func (r *Report) verdictSheets() []page.Block {
	if r.verdict == nil {
		return nil
	}
	s := r.verdict.Sheet(r.verdict.Chief(mostSheets))
	s.Source = sheet.Text{"The worst row of each check is worked here, and every row in verdict.md.", "照査項目ごとに最も厳しいケースを示す。全ケースは verdict-ja.md にある。"}
	return slices.Concat(r.cautions(Analysis{Warnings: s.Warnings}), r.sheetBlocks(s))
}
