// Package verdict judges a bridge whose block runs its job.
//
// It starts from the list of all that the bridge's parts must show, in each direction and under
// each kind of motion. A row is unchecked until a check decides it, so nothing is green by
// omission. It then makes the model anew with other choices and shakes it again, and each row
// keeps its worst finding.
package verdict

import (
	"cmp"
	"math"
	"slices"

	"github.com/taishin-fem/taishin/internal/code"
	"github.com/taishin-fem/taishin/internal/code/jra"
	"github.com/taishin-fem/taishin/internal/demand"
	"github.com/taishin-fem/taishin/internal/sheet"
)

// Status is that of a row or of the whole, as summary.json names it.
type Status string

// The whole is Pass, Partial or Fail. A row is any but Partial.
const (
	Pass      Status = "pass"
	Accepted  Status = "accepted"
	Unchecked Status = "unchecked"
	Partial   Status = "partial"
	Fail      Status = "fail"
)

var statusWords = map[Status]sheet.Text{
	Pass: {"OK", "OK"}, Accepted: {"accepted", "承認"}, Unchecked: {"unchecked", "未照査"}, Partial: {"PARTIAL", "一部未照査"}, Fail: {"FAIL", "NG"},
}

// Words returns the status as a table shows it.
func (s Status) Words() sheet.Text { return statusWords[s] }

// Worse returns the worse of two rows' statuses. An empty one is the best.
func (s Status) Worse(other Status) Status {
	order := []Status{Pass, Accepted, Unchecked, Fail}
	if slices.Index(order, other) > slices.Index(order, s) {
		return other
	}
	return s
}

// Key tells a row from the others. Its Motion is empty if it is about them all.
type Key struct {
	demand.Title
	Motion jra.Motion
}

var motionWords = map[jra.Motion]sheet.Text{
	jra.Level1: {"Level 1", "レベル1"}, jra.TypeI: {"Type I", "タイプI"}, jra.TypeII: {"Type II", "タイプII"},
}

// MotionWords names the row's kind of motion.
func (k Key) MotionWords() sheet.Text { return motionWords[k.Motion] }

// Words names the row, as in "P2 column, shear, across, Type II".
func (k Key) Words() sheet.Text {
	subject := sheet.Join(" ", " ", sheet.Same(k.Support), k.Part.Words())
	direction := k.Direction.Words()
	if k.Direction == demand.Both {
		direction = sheet.Text{}
	}
	return sheet.Join(", ", "、", subject, k.Check, direction, k.MotionWords())
}

// Row is one thing that must be shown, with its worst finding.
type Row struct {
	Key
	demand.Finding
	// Case says on which model and under which shaking that was found. It is empty for the job's own histories.
	Case sheet.Text
	// Sheet has the working, in one step; nil if there is none.
	Sheet *sheet.Sheet
	// Acceptance is the deck's reason for accepting it unchecked, or empty.
	Acceptance string
}

// Status returns the row's.
func (r *Row) Status() Status {
	switch {
	case r.Outcome == demand.Passes:
		return Pass
	case r.Outcome == demand.Fails:
		return Fail
	case r.Acceptance != "":
		return Accepted
	}
	return Unchecked
}

// Reason says what the ratio does not. For an unchecked row that is the demand, and what would let it be checked.
func (r *Row) Reason() sheet.Text {
	if r.Status() == Accepted {
		return sheet.Join("; ", "。", r.Remark, sheet.Textf("accepted: %s", "承認理由：%s", r.Acceptance))
	}
	return sheet.Join("; ", "。", r.Remark, r.Case, r.Remedy)
}

// Recalled names the constants that the row rests on and that no document has confirmed.
func (r *Row) Recalled() (names []sheet.Text) {
	for _, source := range r.Sources {
		name := sheet.Text{source.Name.English, source.Name.Japanese}
		if source.Status == code.Recalled && !slices.Contains(names, name) {
			names = append(names, name)
		}
	}
	return names
}

// Verdict is that on a bridge.
type Verdict struct {
	Rows []*Row
	// Incomplete is set if an analysis did not reach its end.
	Incomplete bool
	// Histories counts those that were run for it, beyond the job's own.
	Histories int
	// Notes say what it rests on, and Warnings are about the deck.
	Notes, Warnings []sheet.Text
}

// With returns the rows of a status. Those with the highest ratios come first.
func (v *Verdict) With(status Status) []*Row {
	rows := slices.DeleteFunc(slices.Clone(v.Rows), func(r *Row) bool { return r.Status() != status })
	ratio := func(r *Row) float64 {
		if r.Ratio == nil && status == Fail {
			return math.Inf(1)
		}
		return ratioOf(r)
	}
	slices.SortStableFunc(rows, func(a, b *Row) int { return cmp.Compare(ratio(b), ratio(a)) })
	return rows
}

func (v *Verdict) count(status Status) (n int) {
	for _, r := range v.Rows {
		if r.Status() == status {
			n++
		}
	}
	return n
}

// Status returns that of the whole.
func (v *Verdict) Status() Status {
	switch {
	case v.count(Fail) > 0:
		return Fail
	case v.count(Unchecked) > 0 || v.Incomplete:
		return Partial
	}
	return Pass
}

// Headline gives the status and the counts behind it.
func (v *Verdict) Headline() sheet.Text {
	all, unchecked := len(v.Rows), v.count(Unchecked)
	var line sheet.Text
	switch v.Status() {
	case Fail:
		line = sheet.Textf("FAIL: %d of %d rows fail", "NG：全 %[2]d 項目中 %[1]d 項目が制限値を満足しない", v.count(Fail), all)
	case Partial:
		line = sheet.Textf("PARTIAL: none of %d rows fails, but the bridge is not shown to be safe",
			"一部未照査：全 %d 項目に NG はないが、安全性は示されていない", all)
	default:
		line = sheet.Textf("PASS: %d of %d rows pass", "OK：全 %[2]d 項目中 %[1]d 項目が制限値を満足する", v.count(Pass), all)
	}
	counted := func(n int, english, japanese string) {
		if n > 0 {
			line = sheet.Join("; ", "。", line, sheet.Textf(english, japanese, n))
		}
	}
	counted(unchecked, "%d unchecked", "未照査 %d 項目")
	counted(v.count(Accepted), "%d accepted by the deck, unchecked", "未照査のまま承認 %d 項目")
	if v.Incomplete {
		line = line.Then("; the run is incomplete", "。解析は未完了")
	}
	return line
}
