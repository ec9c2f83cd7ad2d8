package sheet

import (
	"math"
	"math/rand"
	"strings"
	"testing"
	"testing/quick"
)

func started() *Sheet {
	s := New("kN", "m")
	s.Step("Step", "手順")
	return s
}

func TestFormulasFollowTheUsualPrecedence(t *testing.T) {
	for formula, want := range map[string]float64{
		"1 + 2·3": 7, "8/4/2": 1, "8 − 4 − 2": 2, "−2²": -4, "2·3³/2⁴": 3.375, "16^(−3/4)": 0.125, "√4·3": 6, "3/√(4)": 1.5, "2·π": 2 * math.Pi,
		"max(1, min(5, 3), 2)": 3, "abs(1 − 3)": 2, "log10(1e+02)": 2, "round2(0.145)": 0.15, "round2(0.1449)": 0.14,
	} {
		if s := started(); math.Abs(s.Value(formula)-want) > 1e-15 || s.Err() != nil {
			t.Errorf("%s is %g, want %g; %v", formula, s.Value(formula), want, s.Err())
		}
	}
}

func TestValuesPutInGiveTheResult(t *testing.T) {
	property := func(a, b int16) bool {
		s, x, y := started(), float64(a)/7, float64(b)*1e-9
		s.Given("δ", x, Length, "", "")
		s.Given("δ0", y, Length, "", "")
		row := s.Work("A = δ² − δ·δ0", Area, "", "")
		return math.Abs(row.Result-(x*x-x*y)) <= 1e-12*x*x && math.Abs(s.Value(row.Values)-row.Result) <= 2e-4*x*x && s.Err() == nil
	}
	if err := quick.Check(property, &quick.Config{Rand: rand.New(rand.NewSource(1))}); err != nil {
		t.Error(err)
	}
}

func TestBadRowsAreErrors(t *testing.T) {
	for i, add := range []func(*Sheet){
		func(s *Sheet) { s.Work("x = y", Plain, "", "") },
		func(s *Sheet) { s.Work("x = (1", Plain, "", "") },
		func(s *Sheet) { s.Work("x = 1 2", Plain, "", "") },
		func(s *Sheet) { s.Work("x = 1/0", Plain, "", "") },
		func(s *Sheet) { s.Check("1 ≤ 1/0", Plain, "", "") },
		func(s *Sheet) { s.Confirm("x = 1", 1.001, Plain, "", "") },
	} {
		s := started()
		if add(s); s.Err() == nil {
			t.Errorf("row %d gave no error", i)
		}
	}
}

func TestMarkdownShowsLimitAndVerdict(t *testing.T) {
	s := started()
	s.Given("P", 3, Force, "a|b", "荷重")
	s.Check("2·P ≤ 5", Force, "upper", "上限")
	s.Check("P ≥ 3", Force, "lower", "下限")
	s.Within("P", 0, 2, "the rule", "式")
	for language, words := range [][]string{
		{`| a\|b | P |`, "| upper | 2·P ≤ 5 | 2·3 ≤ 5 | 6 kN | ≤ 5 kN | FAIL |", "≥ 3 kN | OK |", "the rule, 0 to 2"},
		{"| 上限 |", "| NG |", "0～2"},
	} {
		for _, word := range words {
			if text := s.Markdown(Language(language)); !strings.Contains(text, word) {
				t.Errorf("%q is missing from:\n%s", word, text)
			}
		}
	}
}
