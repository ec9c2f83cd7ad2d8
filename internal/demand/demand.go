// Package demand holds the kinds of thing that a part of a bridge must show, and works
// each on a calculation sheet. It knows no part: a part fills one in with its own signals and limits.
//
// Numbers are in the deck's units.
package demand

import (
	"github.com/taishin-fem/taishin/internal/code"
	"github.com/taishin-fem/taishin/internal/demand/gauge"
	"github.com/taishin-fem/taishin/internal/sheet"
)

// Part is a kind of part, as summary.json names it.
type Part string

// The kinds of part.
const (
	Column     Part = "column"
	Bearing    Part = "bearing"
	Seat       Part = "seat"
	Gap        Part = "gap"
	Foundation Part = "foundation"
	Abutment   Part = "abutment"
	Girder     Part = "girder"
	Tower      Part = "tower"
	Stay       Part = "stay"
	Arch       Part = "arch"
	Motion     Part = "motion"
	Model      Part = "model"
)

// Parts lists them in the order in which they are shown.
var Parts = []Part{Column, Bearing, Seat, Gap, Foundation, Abutment, Girder, Tower, Stay, Arch, Motion, Model}

var japaneseParts = map[Part]string{
	Column: "柱", Bearing: "支承", Seat: "桁かかり", Gap: "遊間", Foundation: "基礎", Abutment: "橋台",
	Girder: "主桁", Tower: "主塔", Stay: "斜材", Arch: "アーチ", Motion: "地震動", Model: "解析モデル",
}

// Words names the part.
func (p Part) Words() sheet.Text { return sheet.Text{string(p), japaneseParts[p]} }

// Direction is that of a demand, as summary.json names it.
type Direction string

// Both is that of a resultant or a vertical force.
const (
	Along  Direction = "along"
	Across Direction = "across"
	Both   Direction = "both"
)

var japaneseDirections = map[Direction]string{Along: "橋軸方向", Across: "橋軸直角方向", Both: "両方向"}

// Words names the direction.
func (d Direction) Words() sheet.Text { return sheet.Text{string(d), japaneseDirections[d]} }

// Title says what is to be shown, and of what.
type Title struct {
	// Support is empty where it is about the whole bridge.
	Support   string
	Part      Part
	Direction Direction
	Check     sheet.Text
}

// Heading implements [Demand] for a type that holds a title.
func (t Title) Heading() Title { return t }

// Demand is one thing that must be shown under a kind of motion.
type Demand interface {
	Heading() Title
	// Gauges are to be read through each history. A demand without any needs no history.
	Gauges() []gauge.Gauge
	// Judge adds its working to the sheet's current step.
	Judge(s *sheet.Sheet, records []Record) Finding
}

// Record is what a demand's gauges have read in one history.
type Record struct {
	Name     string
	Readings []gauge.Reading
}

// Outcome is what a check decides, from the best to the worst.
type Outcome int

// The outcomes.
const (
	Passes Outcome = iota
	Undecided
	Fails
)

// Finding is a demand's judgement.
type Finding struct {
	Outcome Outcome
	// Ratio is the demand over its limit; nil if there is none.
	Ratio *float64
	// Remark says what the ratio does not. Where the check is undecided it gives the demand,
	// whose Size lets the largest be chosen, and the Remedy says what would decide it.
	Remark, Remedy sheet.Text
	Size           float64
	// Sources are the constants that it rests on.
	Sources []code.Source
}

// Exceeds reports whether the finding is worse than another.
func (f Finding) Exceeds(other Finding) bool {
	if f.Outcome != other.Outcome {
		return f.Outcome > other.Outcome
	}
	// Of findings that are alike, the first stands, since it is that of the plainer model.
	const margin = 1.002
	if f.Ratio != nil && other.Ratio != nil {
		return *f.Ratio > *other.Ratio*margin
	}
	return f.Size > other.Size*margin
}

// Checked returns the finding of a sheet's requirement.
func Checked(row *sheet.Row, sources ...code.Source) Finding {
	demand, limit := row.Result, row.Check.Limit
	if row.Check.Relation == "≥" {
		demand, limit = limit, demand
	}
	f := Finding{Sources: sources}
	if !row.Check.Passed {
		f.Outcome = Fails
	}
	if limit > 0 {
		f.Ratio = new(max(demand, 0) / limit)
	}
	return f
}

// Lacking returns the finding on a demand that a key of the deck would let be checked.
func Lacking(remark sheet.Text, size float64, key string) Finding {
	return Finding{Outcome: Undecided, Remark: remark, Size: size, Remedy: sheet.Textf("give %s", "%s を与えること", key)}
}

// ByOtherMeans is the remedy for what no key can decide.
var ByOtherMeans = sheet.Text{"check it by other means, and list the row under accept", "別途照査し、accept にその旨を記すこと"}

// Constant is one of a code's, or the deck's own value in its place.
type Constant struct {
	Value float64
	// Given is set if the deck has given the value. It then has no Sources.
	Given   bool
	Sources []code.Source
}

// Show puts it on a sheet.
func (c Constant) Show(s *sheet.Sheet, symbol, english, japanese string) {
	if c.Given {
		english, japanese = english+", as the deck gives it", japanese+"（入力値）"
	}
	s.Given(symbol, c.Value, sheet.Plain, english, japanese)
}

// Known is a demand whose finding needs no history.
type Known struct {
	Title
	Work func(s *sheet.Sheet) Finding
}

// Gauges implements [Demand].
func (Known) Gauges() []gauge.Gauge { return nil }

// Judge implements [Demand].
func (k Known) Judge(s *sheet.Sheet, _ []Record) Finding { return k.Work(s) }

// Doubted is a demand that can fail, but not pass, since the model may not be what it assumes.
type Doubted struct {
	Demand
	Remark sheet.Text
}

// Judge implements [Demand].
func (d Doubted) Judge(s *sheet.Sheet, records []Record) Finding {
	if f := d.Demand.Judge(s, records); f.Outcome == Fails {
		return f
	}
	return Finding{Outcome: Undecided, Remark: d.Remark, Remedy: ByOtherMeans}
}
