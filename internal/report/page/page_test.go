package page

import (
	"math"
	"strings"
	"testing"

	"github.com/taishin-fem/taishin/internal/figure"
	"github.com/taishin-fem/taishin/internal/sheet"
)

func written(t *testing.T, p Page) string {
	t.Helper()
	var b strings.Builder
	if err := p.Write(&b); err != nil {
		t.Fatal(err)
	}
	return b.String()
}

func TestTextNeverBecomesMarkup(t *testing.T) {
	const text = `"><blink>%s&`
	f := figure.Figure{Name: text, Title: text, X: text, Y: text, Series: []figure.Series{{Name: text, X: []float64{1}, Y: []float64{1}, Labels: []string{text}}}}
	blocks := []Block{
		Heading(text), Paragraph(text), Note(text), Notice{Bad, text, []string{text}}, Facts{{text, text, text}},
		Table{Caption: text, Head: []string{text}, Rows: [][]string{{text}}}, Figures{f},
	}
	got := written(t, Page{Kind: text, Title: text, Subtitle: text, Sections: []Section{{text, blocks}}})
	// Five places in the page, eleven in the blocks and six in the figure.
	if n := strings.Count(got, "&gt;&lt;blink&gt;%s&amp;"); n != 22 || strings.Contains(got, "<blink") {
		t.Errorf("the text is there %d times:\n%s", n, got)
	}
}

func TestNumbersCountWithinSections(t *testing.T) {
	blocks := []Block{Table{Caption: "t"}, Figures{{Title: "a"}, {Title: "b"}}}
	got := written(t, Page{Language: sheet.Japanese, Sections: []Section{{"one", blocks}, {"two", blocks}}})
	for _, want := range []string{`lang="ja"`, "<b>図-1.2</b> b", "<b>図-2.1</b> a", "<b>表-2.1</b> t"} {
		if !strings.Contains(got, want) {
			t.Errorf("%q is missing", want)
		}
	}
}

func TestAFigureThatIsNotFiniteIsAnError(t *testing.T) {
	bad := Figures{{Name: "bad", Series: []figure.Series{{X: []float64{0, 1}, Y: []float64{0, math.NaN()}}}}}
	if err := (Page{Lead: []Block{bad}}).Write(new(strings.Builder)); err == nil || !strings.Contains(err.Error(), "figure bad") {
		t.Errorf("got %v", err)
	}
}
