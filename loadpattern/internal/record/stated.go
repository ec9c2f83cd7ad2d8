package record

import (
	"regexp"
	"strings"

	"github.com/taishin-fem/taishin/loadpattern/text"
)

// The parts of a statement such as "Sampling interval (sec): 0.02".
const (
	stepNames = `\bd_?t|Δt|\bdelta(?:[ _]?t)?|time[ _]?(?:step|interval|increment)|sampl(?:e|ing)[ _]?(?:interval|period|step)|` +
		`sampling[ _]time|step[ _]size|(?:時間)?刻み(?:時間|幅)?|時間間隔|サンプリング(?:間隔|周期)|时间间隔|步长|采样(?:间隔|周期)`
	rateNames   = `sampl(?:e|ing)[ _]?(?:rate|freq(?:uency|\.)?)|サンプリング(?:周波数|レート)|采样频?率`
	timeUnits   = `msec|ms|millisec[a-z]*|sec[a-z]*|s|秒|hz|sps`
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
	ratePhrase     = regexp.MustCompile(`(?i)(\d+(?:\.\d*)?)\s*(?:sps\b|samples(?:/| per )s|hz sampl)`)
	countStatement = regexp.MustCompile(`(?i)(?:\bnpts|(?:number|no\.?) of (?:data|points|samples|values)(?: points)?|データ数|点数)` +
		`[\s:=,;"|]*(\d+)(?:$|[^\d.,])`)
)

// statedStep returns the time step that a line of a header gives, or zero.
func statedStep(line string) float64 {
	if !hasDigit(line) {
		return 0
	}
	if match := stepStatement.FindStringSubmatch(line); match != nil {
		value, unit := statedNumber(match[2]), match[1]+match[3]
		// "Step 1" numbers something.
		if value < 1 || unit != "" || strings.ContainsAny(match[0], ":=") {
			return inSeconds(value, unit)
		}
	}
	if match := rateStatement.FindStringSubmatch(line); match != nil {
		value, unit := statedNumber(match[2]), strings.ToLower(match[1]+match[3])
		if value >= 1 && !strings.HasPrefix(unit, "m") {
			return 1 / value
		}
		return inSeconds(value, unit)
	}
	if match := stepPhrase.FindStringSubmatch(line); match != nil {
		return inSeconds(statedNumber(match[2]+match[5]), match[3]+match[6])
	}
	if match := ratePhrase.FindStringSubmatch(line); match != nil && statedNumber(match[1]) >= 1 {
		return 1 / statedNumber(match[1])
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
	case strings.HasPrefix(unit, "m"):
		return value / 1000
	case unit == "hz" && value > 0:
		return 1 / value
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
