package verdict

import (
	"slices"
	"strings"

	"github.com/taishin-fem/taishin/internal/bridge/job"
	"github.com/taishin-fem/taishin/internal/demand"
	"github.com/taishin-fem/taishin/internal/sheet"
)

// addDeckRows adds those about what the deck holds beyond its parts: entries beside the block, odd values and other checks.
func (s *Study) addDeckRows(analyses []Analysis) {
	j := s.first.job
	if names := j.Beside(); names != nil {
		s.rows.keep(undecided(modelKey("", sheet.Text{"entries beside the block", "ブロック外の入力"}, ""),
			sheet.Textf("the verdict knows nothing of %s", "%s は照査の対象外である", some(names)), demand.ByOtherMeans))
	}
	if j.Doubts != nil {
		s.rows.keep(undecided(modelKey("", sheet.Text{"odd values", "通常の範囲外の入力値"}, ""),
			sheet.Textf("the warnings on %s may be slips of the pen", "%s の警告は入力の誤りの可能性がある", some(j.Doubts)),
			sheet.Text{"mend them, or list the row under accept", "修正するか、accept にその旨を記すこと"}))
	}
	failed := slices.ContainsFunc(s.rows.rows, func(r *Row) bool { return r.Outcome == demand.Fails })
	for _, a := range analyses {
		key := modelKey("", sheet.Textf("checks of %s", "%s の照査", a.Name), "")
		remark := sheet.Textf("%d of them fail", "%d 項目が NG", a.Failures)
		switch {
		case a.Failures == 0:
		case !j.Wrote(a.Name) || slices.Contains(j.Beside(), a.Name):
			s.rows.keep(&Row{Key: key, Finding: demand.Finding{Outcome: demand.Fails, Remark: remark}})
		case !failed:
			// The job's verification is of the model as first made, and takes each plane apart.
			s.rows.keep(undecided(key, remark,
				sheet.Text{"see its sheet; give shear_span as the verdict has it", "計算書を参照すること（shear_span を照査の値に合わせる）"}))
		}
	}
}

// some writes the first few of some names.
func some(names []string) string {
	const most = 6
	if len(names) > most {
		names = append(slices.Clone(names[:most]), "...")
	}
	return strings.Join(names, ", ")
}

// accept gives the unchecked rows the deck's reasons, and warns of any reason that answers for none.
func accept(rows []*Row, acceptances []job.Acceptance) (warnings []sheet.Text) {
	for _, a := range acceptances {
		used := false
		var failing *Row
		for _, row := range rows {
			if !a.Covers(row.Title, row.Motion) {
				continue
			}
			if row.Outcome == demand.Undecided {
				row.Acceptance, used = a.Reason, true
			}
			if row.Outcome == demand.Fails {
				failing = row
			}
		}
		switch {
		case failing != nil:
			warning := sheet.Textf("accept, on line %d, names a row that fails, and only an unchecked one can be accepted",
				"%d 行目の accept は NG の項目を指しているが、承認できるのは未照査の項目だけである", a.Line)
			warnings = append(warnings, sheet.Join(": ", "：", warning, failing.Words()))
		case !used:
			warnings = append(warnings, sheet.Textf("accept, on line %d, names no unchecked row; verdict.csv has their names",
				"%d 行目の accept に該当する未照査の項目がない。項目名は verdict.csv にある", a.Line))
		}
	}
	return warnings
}

func notes(j *job.Job) []sheet.Text {
	site := j.Bridge.Site
	notes := []sheet.Text{
		sheet.Textf("After the Japan Road Association's specifications of %d, at performance level %d. "+
			"A 2025 edition exists and is not implemented. No compliance with any code is claimed.",
			"道路橋示方書（%d年版）に準じ、耐震性能%dとして照査した。2025年版には対応していない。基準への適合を保証するものではない。", site.Edition, site.Level),
		{"A row marked * rests on a constant that is only recalled, which the deck can override.",
			"* 印の項目は資料による裏付けのない定数を用いている（入力データで変更できる）。"},
		{"Each history has one horizontal component. Vertical shaking, earth pressure, temperature and live load are not in it.",
			"各時刻歴解析は水平1成分の入力による。鉛直動、土圧、温度変化、活荷重は考慮していない。"},
	}
	if site.Edition == 2017 {
		notes = append(notes, sheet.Text{"The partial factors of 2017 on shear and on foundations are not applied.", "2017年版のせん断と基礎の部分係数は考慮していない。"})
	}
	if j.Bridge.IsAlone() {
		notes = append(notes, sheet.Text{"It is on one pier alone: the girder, its seats and its gaps are not in the deck.",
			"橋脚単体の照査であり、主桁、桁かかり長、遊間は含まない。"})
	}
	if given := j.Bridge.Constants.Given; given != nil {
		own := sheet.Textf("The deck has its own constants: %s.", "入力データで変更した定数：%s。", strings.Join(given, ", "))
		notes[0] = sheet.Join(" ", "", notes[0], own)
	}
	return notes
}
