package report

import (
	"github.com/taishin-fem/taishin/internal/report/page"
	"github.com/taishin-fem/taishin/internal/sheet"
)

func tone(row *sheet.Row) page.Tone {
	switch {
	case row.Check == nil:
		return ""
	case row.Check.Passed:
		return page.Good
	}
	return page.Bad
}

// calculation sets out a design method's sheet.
func (r *Report) calculation(a Analysis) (title string, blocks []page.Block) {
	s := a.Sheet
	if s == nil {
		return r.Say("Calculation sheet", "計算書"), nil
	}
	return s.Title[r.Language], r.sheetBlocks(s)
}

func (r *Report) sheetBlocks(s *sheet.Sheet) []page.Block {
	blocks := []page.Block{page.Paragraph(s.Source[r.Language])}
	for _, section := range s.Sections {
		blocks = append(blocks, page.Heading(section.Title[r.Language]))
		if listed := section.Table; listed != nil {
			t := page.Table{Head: r.in(listed.Columns), Left: 1}
			for _, row := range listed.Rows {
				t.Rows = append(t.Rows, r.in(row))
			}
			blocks = append(blocks, t)
		}
		t, width := page.Table{Left: 3, Widths: []int{34, 22, 22}}, 0
		for _, row := range section.Rows {
			cells := row.Cells(r.Language)
			t.Rows, t.Tones, width = append(t.Rows, cells), append(t.Tones, tone(row)), max(width, len(cells))
		}
		if t.Head = r.in(sheet.Columns[:width]); t.Rows != nil {
			blocks = append(blocks, t)
		}
		for _, remark := range r.in(section.Remarks) {
			blocks = append(blocks, page.Note(remark))
		}
	}
	for _, note := range r.in(s.Notes) {
		blocks = append(blocks, page.Note(note))
	}
	return blocks
}
