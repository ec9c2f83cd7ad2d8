package report

import (
	"fmt"
	"path/filepath"
	"strconv"

	"github.com/taishin-fem/taishin/internal/report/page"
	"github.com/taishin-fem/taishin/internal/version"
)

func (r *Report) provenance(plain bool) []page.Block {
	program := r.Sayf("Computed by Taishin %s.", "解析プログラム：Taishin %s。", version.String())
	if plain {
		program += r.Say(" The reference solver was used.", "参照用ソルバーを用いた。")
	}
	files := page.Table{Caption: r.Say("Input files", "入力ファイル"), Head: []string{r.Say("File", "ファイル"), "SHA-256"}, Left: 2}
	for _, f := range r.deck.Files {
		files.Rows = append(files.Rows, []string{filepath.Base(f.Path), f.SHA256})
	}
	solver := page.Table{Caption: r.Say("Analyses and the solver's work", "解析の一覧と計算量"), Left: 2, Head: []string{
		r.Say("Analysis", "解析名"), r.Say("Type", "種類"), r.Say("Steps", "ステップ数"), r.Say("Steps\nhalved", "分割回数"), r.Say("Iterations", "反復回数"),
		r.Say("Factorisations\nwhole / partial", "行列分解\n全体／部分"), r.Say("Energy\nerror", "エネルギー\n誤差"), r.Say("Status", "状態"),
	}}
	for _, a := range r.analyses {
		row, tone := []string{a.Name, a.Type, "-", "-", "-", "-", "-", r.Say("complete", "完了")}, page.Tone("")
		if work := a.Result.Work; a.Result.Steps > 0 || work.Iterations > 0 {
			copy(row[2:], []string{
				strconv.Itoa(a.Result.Steps), strconv.Itoa(a.Result.Divisions), strconv.Itoa(work.Iterations), fmt.Sprintf("%d / %d", work.Factorisations, work.Partial),
			})
		}
		if a.Damping != nil {
			row[6] = fmt.Sprintf("%.1e", a.EnergyError)
		}
		if a.Err != nil {
			row[7], tone = r.Say("INCOMPLETE", "未完了"), page.Bad
		}
		solver.Rows, solver.Tones = append(solver.Rows, row), append(solver.Tones, tone)
	}
	return []page.Block{page.Paragraph(program), files, solver}
}
