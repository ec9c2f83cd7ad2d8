// Package page builds a document as one HTML file that needs no network, and
// prints on A4. All that it is given is text, never markup.
package page

import (
	"bytes"
	"cmp"
	"crypto/sha256"
	_ "embed" // for the style and the script
	"encoding/base64"
	"fmt"
	"html"
	"io"
	"strings"

	"github.com/taishin-fem/taishin/internal/sheet"
)

var (
	//go:embed page.css
	style string
	//go:embed save.js
	saveScript string
	//go:embed viewer.js
	viewerScript string
)

// Page is a document. Its texts are in its Language.
type Page struct {
	Language sheet.Language
	// Kind goes above the title, and Subtitle below it.
	Kind, Title, Subtitle string
	// Lead comes before the contents, and is not numbered.
	Lead     []Block
	Sections []Section
}

// Section is a numbered chapter.
type Section struct {
	Title  string
	Blocks []Block
}

// Block is a part of a section.
type Block interface{ write(w *writer) }

type writer struct {
	bytes.Buffer
	language sheet.Language
	// section is 0 in the lead. The others count within it.
	section, headings, figures, tables int
	err                                error
}

// put writes markup, with each %s replaced by a text.
func (w *writer) put(markup string, texts ...string) {
	for _, text := range texts {
		before, after, _ := strings.Cut(markup, "%s")
		w.WriteString(before)
		w.WriteString(html.EscapeString(text))
		markup = after
	}
	w.WriteString(markup)
}

// caption writes the next number of a kind, and a title.
func (w *writer) caption(kind string, count *int, title string) {
	if *count++; w.section > 0 {
		w.put("<b>%s</b> ", fmt.Sprintf("%s%d.%d", kind, w.section, *count))
	}
	w.put("%s", title)
}

func (w *writer) blocks(blocks []Block) {
	for _, b := range blocks {
		b.write(w)
		w.put("\n")
	}
}

// fewestForContents is how many sections call for a list of them.
const fewestForContents = 3

// Write writes the page.
func (p Page) Write(out io.Writer) error {
	w, script := &writer{language: p.Language}, strings.ReplaceAll(saveScript+viewerScript, "\r\n", "\n") // A browser sums it with such line ends.
	// The policy lets the page run its own script and load nothing.
	sum := sha256.Sum256([]byte(script))
	policy := "default-src 'none'; style-src 'unsafe-inline'; img-src data: blob:; script-src 'sha256-" + base64.StdEncoding.EncodeToString(sum[:]) + "'"
	w.put(`<!DOCTYPE html>
<html lang="%s"><head><meta charset="utf-8"><meta name="viewport" content="width=device-width, initial-scale=1">
<meta http-equiv="Content-Security-Policy" content="%s"><link rel="icon" href="data:,">
<title>%s</title>`, p.Language.Code(), policy, cmp.Or(p.Title, p.Kind))
	w.put("<style>" + style + "</style></head><body><main>\n")
	w.put(`<header><p class="kind">%s</p><h1>%s</h1><p>%s</p></header>`, p.Kind, p.Title, p.Subtitle)
	w.blocks(p.Lead)
	if len(p.Sections) >= fewestForContents {
		w.put("<nav><h3>%s</h3><ol>", p.Language.Say("Contents", "目次"))
		for i, s := range p.Sections {
			w.put(`<li><a href="#section-%s">%s</a></li>`, fmt.Sprint(i+1), s.Title)
		}
		w.put("</ol></nav>\n")
	}
	for _, s := range p.Sections {
		w.section, w.headings, w.figures, w.tables = w.section+1, 0, 0, 0
		w.put(`<section id="section-%s"><h2><span>%s</span>%s</h2>`, fmt.Sprint(w.section), fmt.Sprint(w.section), s.Title)
		w.blocks(s.Blocks)
		w.put("</section>\n")
	}
	w.put("</main><script>" + script + "</script></body></html>\n")
	if w.err != nil {
		return w.err
	}
	_, err := w.WriteTo(out)
	return err
}
