package page

import (
	"cmp"
	"fmt"

	"github.com/taishin-fem/taishin/internal/figure"
)

// Heading starts a numbered part of a section.
type Heading string

func (h Heading) write(w *writer) {
	w.put("<h3>")
	if w.headings++; w.section > 0 {
		w.put("<span>%s</span>", fmt.Sprintf("%d.%d", w.section, w.headings))
	}
	w.put("%s</h3>", string(h))
}

// Paragraph is running text.
type Paragraph string

func (p Paragraph) write(w *writer) { w.put("<p>%s</p>", string(p)) }

// Note is small print on what stands above it.
type Note string

func (n Note) write(w *writer) { w.put(`<p class="note">%s</p>`, string(n)) }

// Tone is how good a piece of news is. The zero Tone is neither good nor bad.
type Tone string

// The tones.
const (
	Good    Tone = "good"
	Caution Tone = "caution"
	Bad     Tone = "bad"
)

// Notice is a box that must not be missed.
type Notice struct {
	Tone  Tone
	Title string
	Items []string
}

func (n Notice) write(w *writer) {
	w.put(`<div class="notice %s"><strong>%s</strong>`, string(n.Tone), n.Title)
	if n.Items != nil {
		w.put("<ul>")
		for _, item := range n.Items {
			w.put("<li>%s</li>", item)
		}
		w.put("</ul>")
	}
	w.put("</div>")
}

// Facts are headline values, side by side.
type Facts []Fact

// Fact is a value with what it is, and where it comes from.
type Fact struct{ Label, Value, Source string }

func (facts Facts) write(w *writer) {
	w.put(`<dl class="facts">`)
	for _, f := range facts {
		w.put("<div><dt>%s</dt><dd>%s</dd><dd>%s</dd></div>", f.Label, f.Value, f.Source)
	}
	w.put("</dl>")
}

// Table is numbered if it has a caption. Rows may be shorter than the head.
type Table struct {
	Caption string
	Head    []string
	Rows    [][]string
	// Left is how many columns are set to the left. The others hold numbers.
	Left int
	// Widths, unless nil, are the first columns' percentages of the table. Their words may break.
	Widths []int
	// Tones, unless nil, has one for each row, which colours its last cell.
	Tones []Tone
	// CellTones, unless nil, has one for each cell.
	CellTones [][]Tone
}

// mostUnbroken is how many rows of a table are kept on one sheet of paper.
const mostUnbroken = 14

func (t Table) write(w *writer) {
	if len(t.Rows) > mostUnbroken {
		w.put(`<div class="table"><table>`)
	} else {
		w.put(`<div class="table short"><table>`)
	}
	if t.Caption != "" {
		w.put("<caption>")
		w.caption(w.language.Say("Table ", "表-"), &w.tables, t.Caption)
		w.put("</caption>")
	}
	for _, width := range t.Widths {
		w.put(`<col style="width: %s%">`, fmt.Sprint(width))
	}
	w.put("<thead>")
	t.row(w, "th", t.Head, "", nil)
	w.put("</thead><tbody>")
	for i, row := range t.Rows {
		var tone Tone
		if t.Tones != nil {
			tone = t.Tones[i]
		}
		var cellTones []Tone
		if t.CellTones != nil {
			cellTones = t.CellTones[i]
		}
		t.row(w, "td", row, tone, cellTones)
	}
	w.put("</tbody></table></div>")
}

func (t Table) row(w *writer, tag string, cells []string, tone Tone, cellTones []Tone) {
	if tone == "" {
		w.put("<tr>")
	} else {
		w.put(`<tr class="%s">`, string(tone))
	}
	for i := range max(len(cells), len(t.Head)) {
		w.put("<%s", tag)
		switch {
		case i < len(cellTones) && cellTones[i] != "":
			w.put(` class="n %s"`, string(cellTones[i]))
		case i >= t.Left:
			w.put(` class="n"`)
		}
		if w.put(">"); i < len(cells) {
			w.put("%s", cells[i])
		}
		w.put("</%s>", tag)
	}
	w.put("</tr>\n")
}

// Figures stand side by side, as many to a row as their sizes allow. Each has
// its title as a numbered caption, and buttons that save it.
type Figures []figure.Figure

func (figures Figures) write(w *writer) {
	w.put(`<div class="figures">`)
	for _, f := range figures {
		w.figure(f)
		w.put("</figure>")
	}
	w.put("</div>")
}

// figure leaves its element open.
func (w *writer) figure(f figure.Figure) {
	width := map[figure.Size]string{figure.Half: "half", figure.Third: "third", figure.Quarter: "quarter"}[f.Size]
	w.put(`<figure class="%s" data-name="%s">`, cmp.Or(width, "full"), f.Name)
	title := f.Title
	f.Title = ""
	w.err = cmp.Or(w.err, f.SVG(w))
	w.put("<figcaption>")
	w.caption(w.language.Say("Figure ", "図-"), &w.figures, title)
	w.put("</figcaption>")
}
