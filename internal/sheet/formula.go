package sheet

import (
	"fmt"
	"math"
	"regexp"
	"slices"
	"strconv"
	"strings"
)

// A token is a symbol, a number or any other character.
var tokenPattern = regexp.MustCompile(`\pL[\pL0-9]*|[0-9][0-9.]*(?:e[-+]?[0-9]+)?|\S`)

var functions = map[string]func([]float64) float64{
	"min":   slices.Min[[]float64],
	"max":   slices.Max[[]float64],
	"abs":   func(x []float64) float64 { return math.Abs(x[0]) },
	"log10": func(x []float64) float64 { return math.Log10(x[0]) },
	// Design coefficients go to two decimals, halves upward. The margin keeps a
	// product such as 0.85·1.1·… that is a half in decimals from falling short in binary.
	"round2": func(x []float64) float64 { return math.Round(100*x[0]+1e-9) / 100 },
}

// Number writes five significant digits: enough to follow a sheet with a calculator.
func Number(x float64) string {
	if size := math.Abs(x); size >= 1e4 && size < 1e9 {
		return strconv.FormatFloat(x, 'f', 0, 64)
	}
	return strconv.FormatFloat(x+0, 'g', 5, 64)
}

// substitute puts the symbols' values into a formula.
func (s *Sheet) substitute(formula string) string {
	return tokenPattern.ReplaceAllStringFunc(formula, func(token string) string {
		switch value, known := s.symbols[token]; {
		case !known:
			return token
		case value < 0:
			return "(−" + Number(-value) + ")"
		default:
			return Number(value)
		}
	})
}

func (s *Sheet) evaluate(formula string) (value float64, values string) {
	p := parser{tokens: tokenPattern.FindAllString(formula, -1), symbols: s.symbols}
	if value = p.sum(); p.bad || len(p.tokens) > 0 {
		s.fail(fmt.Errorf("the formula %q cannot be evaluated", formula))
	}
	return value, s.substitute(formula)
}

// parser evaluates by recursive descent:
//
//	sum     = product {("+" | "−") product}
//	product = power {("·" | "/") power}
//	power   = "−" power | atom ["²" | "³" | "⁴" | "^" atom]
//	atom    = number | symbol | "π" | "√" atom | "(" sum ")" | function "(" sum {"," sum} ")"
type parser struct {
	tokens  []string
	symbols map[string]float64
	bad     bool
}

func (p *parser) take(token string) bool {
	if len(p.tokens) == 0 || p.tokens[0] != token {
		return false
	}
	p.tokens = p.tokens[1:]
	return true
}

func (p *parser) need(token string) { p.bad = !p.take(token) || p.bad }

func (p *parser) sum() float64 {
	for x := p.product(); ; {
		switch {
		case p.take("+"):
			x += p.product()
		case p.take("−"):
			x -= p.product()
		default:
			return x
		}
	}
}

func (p *parser) product() float64 {
	for x := p.power(); ; {
		switch {
		case p.take("·"):
			x *= p.power()
		case p.take("/"):
			x /= p.power()
		default:
			return x
		}
	}
}

func (p *parser) power() float64 {
	if p.take("−") {
		return -p.power()
	}
	x := p.atom()
	for i, mark := range strings.Split("²³⁴", "") {
		if p.take(mark) {
			return math.Pow(x, float64(i+2))
		}
	}
	if p.take("^") {
		return math.Pow(x, p.atom())
	}
	return x
}

func (p *parser) atom() float64 {
	switch {
	case len(p.tokens) == 0:
		p.bad = true
		return 0
	case p.take("π"):
		return math.Pi
	case p.take("√"):
		return math.Sqrt(p.atom())
	case p.take("("):
		defer p.need(")")
		return p.sum()
	}
	token := p.tokens[0]
	p.tokens = p.tokens[1:]
	if function := functions[token]; function != nil {
		p.need("(")
		arguments := []float64{p.sum()}
		for p.take(",") {
			arguments = append(arguments, p.sum())
		}
		p.need(")")
		return function(arguments)
	}
	if value, known := p.symbols[token]; known {
		return value
	}
	value, err := strconv.ParseFloat(token, 64)
	p.bad = p.bad || err != nil
	return value
}
