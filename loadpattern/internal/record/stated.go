package record

import (
	"fmt"
	"math"
	"regexp"
	"slices"
	"strings"

	"github.com/taishin-fem/taishin/loadpattern/text"
)

// The parts of a statement such as "Sampling interval (sec): 0.02".
const (
	stepNames = `\bd_?t|Δt|\bdelta(?:[ _]?t)?|time[ _]?(?:step|interval|increment)|sampl(?:e|ing)[ _]?(?:interval|period|step)|` +
		`sampling[ _]time|step[ _]size|(?:時間)?刻み(?:時間|幅)?|時間間隔|サンプリング(?:間隔|周期)|时间间隔|步长|采样(?:间隔|周期)`
	rateNames   = `sampl(?:e|ing)[ _]?(?:rate|freq(?:uency|\.)?)|サンプリング(?:周波数|レート)|采样频?率`
	timeUnits   = `msec|ms|millisec[a-z]*|ミリ秒|毫秒|[uμ]s(?:ec)?\b|microsec[a-z]*|sec[a-z]*|s|秒|k?hz|sps`
	unitBefore  = `(?:[\s_,]*(?:[(\[]|in )?\s*(` + timeUnits + `)\s*[)\]]?)?`
	connective  = `(?:[\s:=,;"|]|\bof\b|\bis\b)*`
	statedValue = `(1/\d+|(?:\d*[.,]\d+|\d+\.?)(?:[ed][-+]?\d+)?)`
	unitAfter   = `[\s,;"(\[]*(` + timeUnits + `)?`
)

var (
	stepStatement = regexp.MustCompile(`(?i)(?:` + stepNames + `|^\W*(?:step|interval))` +
		unitBefore + connective + statedValue + unitAfter)
	rateStatement = regexp.MustCompile(`(?i)(?:` + rateNames + `)` + unitBefore + connective + statedValue + unitAfter)
	// These have the number first: "at 0.02 sec intervals", "100 samples per second".
	stepPhrase = regexp.MustCompile(`(?i)()` + statedValue + `\s*(msec|ms|sec[a-z]*|s|秒)\.?\s*` +
		`(?:time )?(?:intervals?|steps?|spacing|刻み|間隔)` +
		`|(?:spaced at|intervals of)\s*()` + statedValue + `\s*(msec|ms|sec[a-z]*|s)\b`)
	ratePhrase = regexp.MustCompile(`(?i)(\d+(?:\.\d*)?)\s*(?:sps\b|samples(?:/| per )s|hz sampl)|\bf_?s\s*[:=]\s*(\d+(?:\.\d*)?)\s*hz`)
	powerOfTen = regexp.MustCompile(`(?i)(\d)\s*[x×*]\s*10\s*(?:\^|\*\*)?[({]?[-−](\d)[)}]?`)
	// No record has one to nine samples a second to three decimals.
	thousandsOfHertz = regexp.MustCompile(`^[1-9],\d{3}$`)
	countStatement   = regexp.MustCompile(`(?i)(?:\bnpts|(?:number|no\.?) of (?:data|points|samples|values)(?: points)?|データ数|点数)` +
		`[\s:=,;"|]*(\d+)(?:$|[^\d.,])`)
)

// statedStep returns the time step that a line of a header gives, or zero.
func statedStep(line string) float64 {
	if !hasDigit(line) {
		return 0
	}
	line = powerOfTen.ReplaceAllString(line, "${1}e-$2")
	if match := stepStatement.FindStringSubmatch(line); match != nil {
		value, unit := statedNumber(match[2]), match[1]+match[3]
		// "Step 1" numbers something.
		if value < 1 || unit != "" || strings.ContainsAny(match[0], ":=") {
			return inSeconds(value, unit)
		}
	}
	if match := rateStatement.FindStringSubmatch(line); match != nil {
		value, unit := statedNumber(match[2]), strings.ToLower(match[1]+match[3])
		if thousandsOfHertz.MatchString(match[2]) && unit != "khz" {
			value *= 1000
		}
		if value >= 1 && !strings.HasPrefix(unit, "m") && inSeconds(value, unit) == value {
			return 1 / value
		}
		return inSeconds(value, unit)
	}
	if match := stepPhrase.FindStringSubmatch(line); match != nil {
		return inSeconds(statedNumber(match[2]+match[5]), match[3]+match[6])
	}
	if match := ratePhrase.FindStringSubmatch(line); match != nil && statedNumber(match[1]+match[2]) >= 1 {
		return 1 / statedNumber(match[1]+match[2])
	}
	return 0
}

func statedNumber(written string) float64 {
	if divisor, isFraction := strings.CutPrefix(written, "1/"); isFraction {
		return 1 / max(statedNumber(divisor), 1)
	}
	value, _ := text.Number(strings.Replace(written, ",", ".", 1))
	return value
}

func inSeconds(value float64, unit string) float64 {
	switch unit = strings.ToLower(unit); {
	case strings.HasPrefix(unit, "micro"), strings.HasPrefix(unit, "u"), strings.HasPrefix(unit, "μ"):
		return value / 1e6
	case strings.HasPrefix(unit, "m"), unit == "ミリ秒", unit == "毫秒":
		return value / 1000
	case unit == "hz" && value > 0:
		return 1 / value
	case unit == "khz" && value > 0:
		return 1 / (1000 * value)
	}
	return value
}

// statedCount returns the number of samples that a line of a header gives, or zero.
func statedCount(line string) float64 {
	if match := countStatement.FindStringSubmatch(line); match != nil {
		return statedNumber(match[1])
	}
	return 0
}

// stated returns the first value that the header states, and its line.
func (g *grid) stated(read func(line string) float64) (value float64, line int) {
	for i, line := range headOf(g.header) {
		if value := read(line); value > 0 {
			return value, i
		}
	}
	return 0, 0
}

// statedSteps returns the different steps that the header states, as that of a resampled record may.
func (g *grid) statedSteps() []float64 {
	const longestLine = 1000
	var steps []float64
	for _, line := range headOf(g.header) {
		line = line[:min(len(line), longestLine)]
		starts := []int{0}
		for _, pattern := range []*regexp.Regexp{stepStatement, rateStatement} {
			for _, span := range pattern.FindAllStringIndex(line, -1) {
				starts = append(starts, span[0])
			}
		}
		for _, start := range starts {
			if step := statedStep(line[start:]); step > 0 && !isAmongSteps(step, steps) {
				steps = append(steps, step)
			}
		}
	}
	return steps
}

// isAmongSteps allows for a step that is printed with few digits beside its rate.
func isAmongSteps(step float64, steps []float64) bool {
	return slices.ContainsFunc(steps, func(other float64) bool { return math.Abs(other/step-1) < 0.02 })
}

// checkStatedSteps refuses a header with several steps, unless the one given chooses among them.
func (g *grid) checkStatedSteps(given float64) error {
	steps := g.statedSteps()
	if len(steps) < 2 || given > 0 && isAmongSteps(given, steps) {
		return nil
	}
	_, line := g.stated(statedStep)
	return atLine(line, fmt.Sprintf("the header speaks of steps of %g and %g s; give the right one as dt", steps[0], steps[1]))
}
