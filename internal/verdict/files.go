package verdict

import (
	"fmt"
	"slices"
	"strings"

	"github.com/taishin-fem/taishin/internal/results"
	"github.com/taishin-fem/taishin/internal/sheet"
)

// Summary returns the verdict as summary.json has it.
func (v *Verdict) Summary() results.Object {
	rows := make(results.List, len(v.Rows))
	for i, r := range v.Rows {
		var row results.Object
		for k, cell := range r.cells() {
			row = row.With(columns[k], cell)
		}
		rows[i] = row.With("recalled", results.Texts(english(r.Recalled())))
	}
	return results.Object{}.
		With("status", results.Text(string(v.Status()))).
		With("further_histories", results.Count(v.Histories)).
		With("notes", results.Texts(english(v.Notes))).
		With("warnings", results.Texts(english(v.Warnings))).
		With("rows", rows)
}

var columns = []string{"support", "part", "direction", "motion", "check", "status", "ratio", "reason"}

func (r *Row) cells() []results.Cell {
	var ratio results.Cell
	if r.Ratio != nil {
		ratio = results.Number(*r.Ratio)
	}
	return []results.Cell{
		results.Text(r.Support), results.Text(string(r.Part)), results.Text(string(r.Direction)), results.Text(string(r.Motion)),
		results.Text(r.Check[sheet.English]), results.Text(string(r.Status())), ratio, results.Text(r.Reason()[sheet.English]),
	}
}

func english(texts []sheet.Text) []string {
	words := make([]string, len(texts))
	for i, text := range texts {
		words[i] = text[sheet.English]
	}
	return words
}

// Table returns the rows as verdict.csv has them.
func (v *Verdict) Table() results.Table {
	rows := make([][]results.Cell, len(v.Rows))
	for i, r := range v.Rows {
		rows[i] = append(r.cells(), results.Text(strings.Join(english(r.Recalled()), "; ")))
	}
	return results.NewTable("verdict", append(slices.Clone(columns), "recalled"), rows)
}

// Sheet returns the working of some rows as one calculation.
func (v *Verdict) Sheet(rows []*Row) *sheet.Sheet {
	whole := &sheet.Sheet{Title: sheet.Text{"Calculations of the verdict", "総合判定の計算書"}, Source: v.Headline(), Notes: slices.Clone(v.Notes)}
	for _, r := range rows {
		if r.Sheet == nil || r.Sheet.Sections[0].Rows == nil && r.Sheet.Sections[0].Table == nil {
			continue
		}
		step := *r.Sheet.Sections[0]
		remark := func(english, japanese string, words sheet.Text) {
			if words != (sheet.Text{}) {
				step.Remarks = append(step.Remarks, sheet.Join(": ", "：", sheet.Text{english, japanese}, words))
			}
		}
		remark(r.Status().Words()[sheet.English], r.Status().Words()[sheet.Japanese], r.Reason())
		remark("* Constants that are only recalled", "* 資料による裏付けのない定数", sheet.Join("; ", "；", r.Recalled()...))
		whole.Sections = append(whole.Sections, &step)
		for _, note := range r.Sheet.Notes {
			whole.Note(note[sheet.English], note[sheet.Japanese])
		}
		for _, warning := range r.Sheet.Warnings {
			warning = sheet.Join(": ", "：", sheet.Same(r.Support), warning)
			whole.Warn(warning[sheet.English], warning[sheet.Japanese])
		}
	}
	return whole
}

// mostListed is how many rows the terminal lists of those that fail, and mostNearest of those that pass.
const mostListed, mostNearest = 12, 3

// Lines returns the verdict for the terminal, with its headline last.
func (v *Verdict) Lines() []string {
	grid := v.Grid()
	table := [][]string{{""}}
	for _, part := range grid.Parts {
		table[0] = append(table[0], string(part))
	}
	for _, support := range grid.Supports {
		row := []string{SupportWords(support)[sheet.English]}
		for _, part := range grid.Parts {
			row = append(row, grid.At(support, part).Words()[sheet.English])
		}
		table = append(table, row)
	}
	var lines []string
	paragraph := func(heading string, items []string) {
		if len(items) > 0 {
			lines = append(lines, "", heading)
		}
		for _, item := range items {
			lines = append(lines, "  "+item)
		}
	}
	paragraph("Demand over limit, at its worst (* rests on a recalled constant):", results.Align(table, 1))
	paragraph("Fails:", rowLines(v.Governing(Fail), mostListed))
	paragraph("Not checked:", english(v.Omissions()))
	paragraph("Accepted by the deck, unchecked:", english(v.Acceptances()))
	if v.Status() != Fail {
		nearest := v.Governing(Pass)
		paragraph("Nearest to their limits:", rowLines(nearest[:min(len(nearest), mostNearest)], mostNearest))
	}
	return append(lines, "", v.Notes[0][sheet.English], "Verdict: "+v.Headline()[sheet.English])
}

func rowLines(rows []*Row, most int) []string {
	var lines []string
	for _, r := range rows[:min(len(rows), most)] {
		line := sheet.Join(": ", "：", r.Words(), r.Reason())
		lines = append(lines, fmt.Sprintf("%-6s %s", r.RatioText(), line[sheet.English]))
	}
	if len(rows) > most {
		lines = append(lines, fmt.Sprintf("and %d more; see verdict.csv", len(rows)-most))
	}
	return lines
}
