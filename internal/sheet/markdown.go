package sheet

import (
	"slices"
	"strings"
)

// Columns are the headings that go with [Row.Cells].
var Columns = []Text{{"item", "項目"}, {"formula", "算定式"}, {"values put in", "代入値"}, {"result", "結果"}, {"limit", "制限値"}, {"verdict", "判定"}}

// Outcome writes the row's result with its unit.
func (r *Row) Outcome(language Language) string {
	if r.Word != (Text{}) {
		return r.Word[language]
	}
	return strings.TrimSpace(Number(r.Result) + " " + r.Unit)
}

// Cells writes the row. Only a check has the last two [Columns].
func (r *Row) Cells(language Language) []string {
	formula := r.Symbol + r.Formula
	if r.Symbol != "" && r.Formula != "" {
		formula = r.Symbol + " = " + r.Formula
	}
	cells := []string{r.Label[language], formula, r.Values, r.Outcome(language)}
	if c := r.Check; c != nil {
		cells = append(cells, strings.TrimSpace(c.Relation+" "+Number(c.Limit)+" "+r.Unit), c.Verdict()[language])
	}
	return cells
}

func in(language Language, texts []Text) []string {
	cells := make([]string, len(texts))
	for i, text := range texts {
		cells[i] = text[language]
	}
	return cells
}

// escaper keeps a deck's names from being read as markup.
var escaper = strings.NewReplacer("|", `\|`, "*", `\*`, "< ", "< ", "<", `\<`, "[", `\[`, "`", "\\`", `\`, `\\`, "\n", " ")

func writeTable(b *strings.Builder, head []string, rows [][]string) {
	b.WriteString("\n")
	for _, row := range slices.Concat([][]string{head, slices.Repeat([]string{"---"}, len(head))}, rows) {
		for _, cell := range slices.Concat(row, make([]string, len(head)-len(row))) {
			b.WriteString("| " + escaper.Replace(cell) + " ")
		}
		b.WriteString("|\n")
	}
}

func (section *Section) markdown(b *strings.Builder, language Language) {
	b.WriteString("\n## " + escaper.Replace(section.Title[language]) + "\n")
	if t := section.Table; t != nil {
		var rows [][]string
		for _, row := range t.Rows {
			rows = append(rows, in(language, row))
		}
		writeTable(b, in(language, t.Columns), rows)
	}
	var rows [][]string
	width := 0
	for _, row := range section.Rows {
		rows = append(rows, row.Cells(language))
		width = max(width, len(rows[len(rows)-1]))
	}
	if rows != nil {
		writeTable(b, in(language, Columns[:width]), rows)
	}
	for _, remark := range section.Remarks {
		b.WriteString("\n" + escaper.Replace(remark[language]) + "\n")
	}
}

func writeList(b *strings.Builder, title string, items []string) {
	if len(items) > 0 {
		b.WriteString("\n## " + title + "\n\n")
	}
	for _, item := range items {
		b.WriteString("- " + escaper.Replace(item) + "\n")
	}
}

// Markdown writes the sheet, its warnings first.
func (s *Sheet) Markdown(language Language) string {
	var b strings.Builder
	b.WriteString("# " + s.Title[language] + "\n\n" + s.Source[language] + "\n")
	writeList(&b, Text{"Warnings", "警告"}[language], in(language, s.Warnings))
	for _, section := range s.Sections {
		section.markdown(&b, language)
	}
	writeList(&b, Text{"Notes", "注記"}[language], in(language, s.Notes))
	return b.String()
}
