package verdict

import (
	"cmp"
	"fmt"
	"math"
	"slices"

	"github.com/taishin-fem/taishin/internal/demand"
	"github.com/taishin-fem/taishin/internal/sheet"
)

// What the terminal and the report's first screen show of a verdict.

// Cell is the worst of some rows.
type Cell struct {
	// Status is empty if there are none.
	Status Status
	// Governing is the row of that status with the highest ratio.
	Governing *Row
}

// Words gives the ratio of a cell that has been checked, or else its status.
func (c Cell) Words() sheet.Text {
	if c.Status == "" {
		return sheet.Same("-")
	}
	ratio := sheet.Same(c.Governing.RatioText())
	if c.Status == Pass && c.Governing.hasOwnRatio() {
		return ratio
	}
	if c.Status == Fail && c.Governing.Ratio != nil {
		return sheet.Join(" ", " ", ratio, c.Status.Words())
	}
	return c.Status.Words()
}

// RatioText writes the ratio, with a star if it rests on a recalled constant.
func (r *Row) RatioText() string {
	if r.Ratio == nil {
		return "-"
	}
	text := fmt.Sprintf("%.2f", *r.Ratio)
	if *r.Ratio >= 100 {
		text = fmt.Sprintf("%.3g", *r.Ratio)
	}
	if r.Recalled() != nil {
		return text + "*"
	}
	return text
}

// Grid has a cell for each support and each kind of part. The support "" is the whole bridge.
type Grid struct {
	Supports []string
	Parts    []demand.Part
	cells    map[place]Cell
}

type place struct {
	support string
	part    demand.Part
}

// At returns a cell.
func (g Grid) At(support string, part demand.Part) Cell { return g.cells[place{support, part}] }

// Grid returns the verdict's.
func (v *Verdict) Grid() Grid {
	g, there := Grid{cells: map[place]Cell{}}, map[demand.Part]bool{}
	for _, r := range v.Rows {
		if len(g.Supports) == 0 || g.Supports[len(g.Supports)-1] != r.Support {
			g.Supports = append(g.Supports, r.Support)
		}
		at := place{r.Support, r.Part}
		cell, status := g.cells[at], r.Status()
		if cell.Status.Worse(status) != cell.Status || status == cell.Status && ratioOf(r) > ratioOf(cell.Governing) {
			g.cells[at] = Cell{status, r}
		}
		there[r.Part] = true
	}
	g.Parts = slices.DeleteFunc(slices.Clone(demand.Parts), func(p demand.Part) bool { return !there[p] })
	return g
}

func ratioOf(r *Row) float64 { return *cmp.Or(r.Ratio, new(0.0)) }

// hasOwnRatio leaves out the rows of the model, which repeat that of another, and those of the motions, which are 1 at best.
func (r *Row) hasOwnRatio() bool {
	return r.Ratio != nil && r.Part != demand.Model && r.Part != demand.Motion
}

// SupportWords names a support of the grid.
func SupportWords(support string) sheet.Text {
	if support == "" {
		return sheet.Text{"bridge", "全体"}
	}
	return sheet.Same(support)
}

// Governing returns the rows of a status with the highest ratios, only the worst of each check of a part.
func (v *Verdict) Governing(status Status) []*Row {
	return slices.DeleteFunc(firstOfEach(v.With(status)), func(r *Row) bool { return status == Pass && !r.hasOwnRatio() })
}

// Chief returns the worst row of each check of a part, in the verdict's order. If those are too many, it keeps the worst.
func (v *Verdict) Chief(most int) []*Row {
	rows := firstOfEach(slices.Concat(v.With(Fail), v.With(Unchecked), v.With(Accepted), v.With(Pass)))
	rows = rows[:min(len(rows), most)]
	return slices.DeleteFunc(slices.Clone(v.Rows), func(r *Row) bool { return !slices.Contains(rows, r) })
}

// firstOfEach keeps the first row of each check of a part, whatever its direction and its motion.
func firstOfEach(rows []*Row) []*Row {
	taken := map[demand.Title]bool{}
	return slices.DeleteFunc(rows, func(r *Row) bool {
		check := demand.Title{Support: r.Support, Part: r.Part, Check: r.Check}
		repeated := taken[check]
		taken[check] = true
		return repeated
	})
}

// Omissions words the unchecked rows, one line for all that the same remedy would let be checked.
func (v *Verdict) Omissions() (lines []sheet.Text) {
	type cause struct {
		remedy sheet.Text
		// part is empty where the remedy is for the whole run.
		part demand.Part
	}
	var order []cause
	rows := map[cause][]*Row{}
	for _, r := range v.Rows {
		c := cause{r.Remedy, r.Part}
		if math.IsInf(r.Size, 1) && r.Remedy != demand.ByOtherMeans {
			c.part = ""
		}
		if r.Status() != Unchecked {
			continue
		}
		if rows[c] == nil {
			order = append(order, c)
		}
		rows[c] = append(rows[c], r)
	}
	for _, c := range order {
		lines = append(lines, omission(rows[c]))
	}
	return lines
}

// omission names the rows by their parts and supports, and gives the largest demand among them.
func omission(rows []*Row) sheet.Text {
	largest := rows[0]
	var supports []string
	var parts []sheet.Text
	for _, r := range rows {
		if r.Size > largest.Size || r.Part == demand.Motion && largest.Part != demand.Motion {
			largest = r
		}
		if r.Support != "" && !slices.Contains(supports, r.Support) {
			supports = append(supports, r.Support)
		}
		if !slices.Contains(parts, r.Part.Words()) {
			parts = append(parts, r.Part.Words())
		}
	}
	if len(rows) == 1 {
		return sheet.Join(": ", "：", largest.Words(), largest.Reason())
	}
	subject, remark := sheet.Join(", ", "、", parts...), largest.Remark
	if len(parts) == 1 {
		subject = sheet.Join(" ", " ", sheet.Same(some(supports)), subject)
	}
	if len(parts) == 1 && len(supports) > 1 {
		remark = sheet.Join(" ", "では", sheet.Textf("at %s", "%s ", largest.Support), remark)
	}
	subject = sheet.Join(" ", "", subject, sheet.Textf("(%d rows)", "（%d 項目）", len(rows)))
	return sheet.Join(": ", "：", subject, sheet.Join("; ", "。", remark, largest.Remedy))
}

// Acceptances words the accepted rows, one line for each check and reason.
func (v *Verdict) Acceptances() (lines []sheet.Text) {
	kindOf := func(r *Row) [2]string { return [2]string{r.Check[sheet.English], r.Acceptance} }
	counts := map[[2]string]int{}
	var firsts []*Row
	for _, r := range v.With(Accepted) {
		if counts[kindOf(r)] == 0 {
			firsts = append(firsts, r)
		}
		counts[kindOf(r)]++
	}
	for _, r := range firsts {
		subject := r.Words()
		if more := counts[kindOf(r)] - 1; more > 0 {
			subject = sheet.Join(" ", "", subject, sheet.Textf("and %d more", "ほか %d 項目", more))
		}
		lines = append(lines, sheet.Join(": ", "：", subject, sheet.Same(r.Acceptance)))
	}
	return lines
}
