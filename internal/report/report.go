// Package report sets out a run as a document: what was analysed, what was found,
// and whether it passes.
//
// The report holds no date and no timing, so equal runs give equal files. Where it
// leaves something out to stay small, it says so.
package report

import (
	"cmp"
	"fmt"
	"math"
	"path/filepath"
	"slices"
	"strings"

	"gonum.org/v1/gonum/floats"

	"github.com/taishin-fem/taishin/fem"
	"github.com/taishin-fem/taishin/integrator"
	"github.com/taishin-fem/taishin/internal/compare"
	"github.com/taishin-fem/taishin/internal/figure"
	"github.com/taishin-fem/taishin/internal/report/page"
	"github.com/taishin-fem/taishin/internal/results"
	"github.com/taishin-fem/taishin/internal/sheet"
	"github.com/taishin-fem/taishin/internal/verdict"
	"github.com/taishin-fem/taishin/models"
)

// File is the report's name in a result folder.
const File = "report.html"

// Analysis is what an analysis has found, as far as it got. What its type does not give is zero.
type Analysis struct {
	models.Analysis
	// Err is nil if it is complete.
	Err error
	// Remarks say how a pushover went.
	Remarks  []sheet.Text
	Warnings []sheet.Text

	Start    *fem.State
	Envelope *results.Envelope
	Result   integrator.Result
	Modes    []fem.Mode
	// Trace is a pushover's.
	Trace *compare.Trace
	// Damping, EnergyError and Recording are a history's.
	Damping     *fem.Damping
	EnergyError float64
	Recording   *Recording
	Comparison  *compare.Comparison
	Sheet       *sheet.Sheet
	// Figures and Tables are those that an analysis makes for itself.
	Figures []figure.Figure
	Tables  []page.Table
}

// Report is the report of one run. Make it before the run, so that it can record the histories.
type Report struct {
	sheet.Language
	deck     *models.Deck
	analyses []Analysis
	// verdict is nil unless a bridge block has run its job.
	verdict *verdict.Verdict
	// frame is nil in a deck without a structure.
	*frame
	// measures says what the deck's outputs are.
	measures map[fem.Quantity]measure
	figures  []figure.Figure
}

// New starts the report of a deck.
func New(deck *models.Deck, language sheet.Language) *Report {
	r := &Report{Language: language, deck: deck}
	if deck.Structure != nil {
		r.frame = newFrame(deck.Structure)
		r.measures = r.outputMeasures()
	}
	return r
}

// Compose returns the page, and those of its figures that no analysis has saved,
// each named by its path in the result folder. Plain tells that the reference solver was used.
func (r *Report) Compose(analyses []Analysis, judged *verdict.Verdict, plain bool) (page.Page, []figure.Figure) {
	for i, a := range analyses {
		if overflowed(a) {
			analyses[i] = Analysis{Analysis: a.Analysis, Err: a.Err, Warnings: a.Warnings}
		}
	}
	r.analyses, r.verdict = analyses, judged
	p := page.Page{
		Language: r.Language, Kind: r.Say("Seismic analysis report", "耐震解析報告書"),
		Title: cmp.Or(r.deck.Title, filepath.Base(r.deck.Files[0].Path)), Subtitle: r.subtitle(), Lead: r.overview(),
	}
	add := func(title string, blocks []page.Block) {
		if len(blocks) > 0 {
			p.Sections = append(p.Sections, page.Section{Title: title, Blocks: blocks})
		}
	}
	add(r.Say("Verdict", "総合判定"), r.verdictRows())
	add(r.Say("Model", "解析モデル"), r.model())
	add(r.Say("Ground motions", "入力地震動"), r.motions())
	for _, a := range analyses {
		title, blocks := r.analysis(a)
		add(r.Sayf("%s (%s)", "%s（%s）", title, a.Name), slices.Concat(r.cautions(a), blocks))
	}
	add(r.Say("Calculations of the verdict", "総合判定の計算書"), r.verdictSheets())
	add(r.Say("Provenance", "解析の記録"), r.provenance(plain))
	return p, r.figures
}

// overflowed reports whether an analysis failed with numbers too large to draw.
func overflowed(a Analysis) bool {
	return a.Err != nil && a.Envelope != nil && !(floats.Dot(a.Envelope.Final, a.Envelope.Final)+a.EnergyError < math.MaxFloat64)
}

func (r *Report) analysis(a Analysis) (title string, blocks []page.Block) {
	switch plan := a.Plan.(type) {
	case models.Static:
		return r.Say("Static analysis", "静的解析"), r.static(a)
	case models.Modal:
		return r.Say("Natural modes", "固有値解析"), r.modal(a)
	case models.Pushover:
		return r.Say("Pushover", "プッシュオーバー解析"), r.pushover(a, plan)
	case models.History:
		return r.Say("Time history", "時刻歴応答解析"), r.history(a, plan)
	case models.Spectrum:
		return r.Say("Response spectrum analysis", "応答スペクトル法"), r.spectrum(a, plan)
	case models.Compare:
		if plan.Histories == nil {
			return r.Say("Target displacement", "目標変位の推定"), r.comparison(a)
		}
		return r.Say("Static beside dynamic", "静的解析と動的解析の比較"), r.comparison(a)
	case models.Calculation:
		return r.calculation(a)
	case models.LawTest:
		title = r.Say("Hysteresis law", "履歴モデル")
	case models.SectionAnalysis:
		title = r.Say("Section analysis", "断面解析")
	case models.ResponseSpectra:
		title = r.Say("Response spectra", "応答スペクトル")
	}
	if a.Figures != nil {
		blocks = append(blocks, page.Figures(a.Figures))
	}
	for _, t := range a.Tables {
		blocks = append(blocks, r.capped(t, a.Name)...)
	}
	return title, blocks
}

// cautions head an analysis's section.
func (r *Report) cautions(a Analysis) []page.Block {
	var blocks []page.Block
	if a.Err != nil {
		blocks = append(blocks, page.Notice{
			Tone: page.Bad, Title: r.Say("INCOMPLETE: any results below stop short", "解析未完了：以下に結果があっても途中までの値である"), Items: []string{a.Err.Error()},
		})
	}
	if a.Warnings != nil {
		blocks = append(blocks, page.Notice{Tone: page.Caution, Title: r.Say("Warnings", "警告"), Items: r.in(a.Warnings)})
	}
	return blocks
}

func (r *Report) in(texts []sheet.Text) []string {
	words := make([]string, len(texts))
	for i, text := range texts {
		words[i] = text[r.Language]
	}
	return words
}

// show returns figures as a block, and notes them to be saved in a folder.
func (r *Report) show(folder string, figures ...figure.Figure) page.Block {
	for _, f := range figures {
		f.Name = filepath.Join(folder, f.Name)
		r.figures = append(r.figures, f)
	}
	return page.Figures(figures)
}

// mostRows is how many rows of a table of results are shown.
const mostRows = 48

// capped returns a table unless it is empty. A long one is cut, with a note of where the rest is.
func (r *Report) capped(t page.Table, whole string) []page.Block {
	all := len(t.Rows)
	switch {
	case all == 0:
		return nil
	case all <= mostRows:
		return []page.Block{t}
	}
	t.Rows = t.Rows[:mostRows]
	return []page.Block{t, page.Note(r.Sayf("The first %d of %d rows are shown. All are in %s.", "全 %[2]d 行のうち先頭の %[1]d 行を示す。全体は %[3]s にある。", mostRows, all, whole))}
}

// withUnit heads a column or an axis.
func withUnit(name, unit string) string { return name + " (" + unit + ")" }

// beside writes a number, or zero if beside the largest of its kind it is only rounding.
func beside(x, largest float64) string {
	if math.Abs(x) < 1e-9*largest {
		return "0"
	}
	return results.Short(x)
}

// unbroken keeps an equation on one line.
func unbroken(s string) string { return strings.ReplaceAll(s, " ", "\u00a0") }

func percent(share float64) string { return fmt.Sprintf("%.1f", 100*share) }
