package suite

import (
	"context"
	"fmt"
	"slices"
	"strings"

	"github.com/taishin-fem/taishin/internal/report/page"
	"github.com/taishin-fem/taishin/internal/results"
	"github.com/taishin-fem/taishin/internal/sheet"
	"github.com/taishin-fem/taishin/internal/suite/spec"
	"github.com/taishin-fem/taishin/internal/version"
)

// The report is for reading; the CSV files have everything.
const (
	reportedGroups = 24
	reportedCauses = 30
)

// wording puts findings into a language.
type wording struct {
	*findings
	sheet.Language
}

var outcomeWords = map[outcome]sheet.Text{
	completed: {"Completed", "完了"}, collapsed: {"Collapsed", "倒壊"}, notConverged: {"Not converged", "収束せず"},
	badRecord: {"Bad record", "記録の不備"}, badModel: {"Bad model", "モデルの不備"},
}

func (f *findings) page(ctx context.Context) page.Page {
	w := wording{f, f.Language}
	p := page.Page{
		Language: w.Language, Kind: w.Say("Suite of time histories", "時刻歴応答解析の一括計算"), Title: f.Title,
		Subtitle: "Taishin " + version.String(), Lead: w.lead(), Sections: []page.Section{w.conditions()},
	}
	if causes := f.causes(); causes != nil {
		p.Sections = append(p.Sections, w.endings(causes))
	}
	for i := range min(len(f.groups), reportedGroups) {
		p.Sections = append(p.Sections, w.section(ctx, i))
	}
	p.Sections = append(p.Sections, w.inputs())
	return p
}

func (w wording) lead() []page.Block {
	facts := page.Facts{{Label: w.Say("Runs", "計算ケース"), Value: fmt.Sprint(w.tally.total())}}
	for _, o := range outcomes {
		if o != badModel || w.tally[o] > 0 {
			facts = append(facts, page.Fact{Label: outcomeWords[o][w.Language], Value: fmt.Sprint(w.tally[o])})
		}
	}
	blocks := []page.Block{facts}
	if n := w.tally.unanswered(); n > 0 {
		blocks = append(blocks, page.Notice{Tone: page.Bad, Title: w.Sayf("%d of %d runs gave no answer", "%d / %d ケースで結果が得られなかった", n, w.tally.total()),
			Items: []string{w.Say("They are neither safe nor collapsed. Each table counts them, and leaves them out of its means, percentiles and fits.",
				"これらは安全とも倒壊とも判定しない。各表に件数を示し、平均・パーセンタイル・フラジリティの推定からは除く。")}})
	}
	warnings := w.allWarnings(w.Language)
	if slices.ContainsFunc(w.Records, func(r spec.Record) bool { return strings.Contains(r.Source, "SYNTHETIC") }) {
		warnings = append(warnings, w.Say("Synthetic motions are used: they are no records, and no standard waveforms.", "模擬地震動を用いている。観測記録でも標準波形でもない。"))
	}
	if len(w.groups) > reportedGroups {
		warnings = append(warnings, w.Sayf("Only the first %d of %d cases are shown; the CSV files have all.", "%[2]d 条件のうち最初の %[1]d 条件のみを示す。全条件は CSV ファイルにある。",
			reportedGroups, len(w.groups)))
	}
	if warnings != nil {
		blocks = append(blocks, page.Notice{Tone: page.Caution, Title: w.Say("Warnings", "警告"), Items: warnings})
	}
	return blocks
}

func (w wording) thresholds(list []spec.Threshold) (parts []string) {
	for _, t := range list {
		parts = append(parts, strings.TrimSpace(fmt.Sprintf("%s > %g %s", w.Measures[t.Measure], t.Value, unitOf(w.Measures[t.Measure], w.file.Deck.Units))))
	}
	return parts
}

func (w wording) conditions() page.Section {
	t := page.Table{Head: []string{w.Say("Item", "項目"), w.Say("Setting", "設定")}, Left: 2}
	add := func(item string, parts ...string) { t.Rows = append(t.Rows, []string{item, strings.Join(parts, "; ")}) }
	for _, d := range w.Directions {
		add(w.Sayf("Direction %s", "方向 %s", d.Name), w.Sayf("time step, damping and starting state of the history %q", "時間刻み・減衰・初期状態は解析 %q による", d.History))
	}
	add(w.Say("Intensity", "地震動の強さ"), w.intensityLabel())
	if w.IDA != nil {
		add(w.Say("Search", "探索"), w.Sayf("from %s to %s, bracketed within %g%%", "%s から %s まで、許容幅 %g%%", results.Short(w.IDA.From), results.Short(w.IDA.To), 100*w.IDA.Tolerance))
	}
	for _, s := range w.Swept {
		add(s.Path, strings.Join(s.Values, ", "))
	}
	for _, r := range w.Random {
		add(r.Path, w.Sayf("random, with median %s and 16th to 84th percentile %s to %s; %d samples from seed %d", "乱数：中央値 %s、16～84%% 値 %s～%s、標本数 %d、シード %d",
			results.Short(r.Quantile(0.5)), results.Short(r.Quantile(0.16)), results.Short(r.Quantile(0.84)), w.Samples, w.Seed))
	}
	for _, limit := range w.Limits[:len(w.Limits)-1] {
		add(w.Sayf("Limit %s", "限界状態 %s", limit.Name), append(w.thresholds(limit.Thresholds), w.Say("or collapse", "または倒壊"))...)
	}
	add(w.Say("Collapse", "倒壊"), append([]string{
		w.Sayf("a law passes %.4g%% of its ultimate deformation, or loses all its strength", "変形が終局変形の %.4g%% を超える、または耐力を失う", 100*w.Collapse.Ultimate),
		w.Sayf("a beam sways by more than %.4g%% of its length", "梁要素の部材角が %.4g%% を超える", 100*w.Collapse.Drift),
	}, w.thresholds(w.Collapse.Thresholds)...)...)
	return page.Section{Title: w.Say("Conditions", "計算条件"), Blocks: []page.Block{t}}
}

func (w wording) endings(causes []cause) page.Section {
	t := page.Table{Head: []string{w.Say("Outcome", "結果"), w.Say("Cause", "原因"), w.Say("Runs", "ケース数"), w.Say("First run", "最初の番号")}, Left: 2}
	for _, c := range causes[:min(len(causes), reportedCauses)] {
		t.Rows = append(t.Rows, []string{outcomeWords[c.outcome][w.Language], c.text, fmt.Sprint(c.runs), fmt.Sprint(c.first)})
	}
	s := page.Section{Title: w.Say("Runs that did not complete", "完了しなかったケース"), Blocks: []page.Block{t}}
	if more := len(causes) - reportedCauses; more > 0 {
		s.Blocks = append(s.Blocks, page.Note(w.Sayf("%d more causes are in runs.csv.", "ほかの %d 件の原因は runs.csv にある。", more)))
	}
	return s
}

func (w wording) inputs() page.Section {
	records := page.Table{Caption: w.Say("Records, before scaling", "地震動（倍率を乗じる前）"), Left: 2,
		Head: []string{w.Say("Record", "地震動"), w.Say("Source", "出典"), w.Say("Duration (s)", "継続時間 (s)"), w.intensityLabel()}}
	for _, r := range w.records {
		row := []string{r.Name, r.Fault}
		if r.Fault == "" {
			row = []string{r.Name, r.Source, results.Short(r.Along.Duration()), results.Short(r.intensity())}
		}
		records.Rows = append(records.Rows, row)
	}
	files := page.Table{Caption: w.Say("Files", "入力ファイル"), Head: []string{w.Say("File", "ファイル"), "SHA-256"}, Left: 2}
	for _, file := range w.file.Files {
		files.Rows = append(files.Rows, []string{file.Path, file.SHA256})
	}
	return page.Section{Title: w.Say("Inputs", "入力"), Blocks: []page.Block{records, files}}
}
