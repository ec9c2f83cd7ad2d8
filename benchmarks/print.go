package benchmarks

import (
	"encoding/json"
	"fmt"
	"io"
	"runtime"
	"slices"
	"strconv"
	"strings"

	"github.com/taishin-fem/taishin/internal/results"
)

func (b Bench) print(out io.Writer, all []figures) error {
	if all == nil {
		return nil
	}
	system := runtime.GOOS + "/" + runtime.GOARCH
	if b.JSON {
		encoder := json.NewEncoder(out)
		encoder.SetIndent("", "  ")
		return encoder.Encode(struct {
			System  string    `json:"system"`
			Threads int       `json:"threads"`
			Repeat  int       `json:"repeat"`
			Models  []figures `json:"models"`
		}{system, b.Threads, b.Repeat, all})
	}
	lines := append([]string{fmt.Sprintf("%s; threads: %d; fastest of %d", system, b.Threads, b.Repeat), ""}, results.Align(table(all), 1)...)
	_, err := io.WriteString(out, strings.Join(lines, "\n")+"\n")
	return err
}

// table has a column for each model, and leaves out the rows that apply to none.
func table(all []figures) [][]string {
	var rows [][]string
	for _, f := range all {
		for i, c := range f.cells() {
			if i == len(rows) {
				rows = append(rows, []string{c.label})
			}
			rows[i] = append(rows[i], c.text)
		}
	}
	return slices.DeleteFunc(rows, func(row []string) bool { return strings.Join(row[1:], "") == "" })
}

type cell struct{ label, text string }

func (f figures) cells() []cell {
	const micro, mega = 1e-6, 1e6
	return []cell{
		{"", results.Printable(f.Model)},
		{"nodal freedoms", count(f.Freedoms)}, {"equations", count(f.Equations)}, {"steps", count(f.Steps)},
		{"whole process (s)", amount(f.Seconds)}, {"times faster than one thread", amount(f.SpeedUp)},
		{"steps a second", amount(f.StepsPerSecond)}, {"peak memory (MB)", amount(float64(f.PeakBytes) / mega)},
		{"iterations", count(f.Iterations)}, {"substitutions", count(f.Substitutions)}, {"factorisations", count(f.Factorisations)},
		{"partial factorisations", count(f.Partial)}, {"rank-one updates", count(f.Updates)},
		{"phase: read and build (s)", amount(f.Phases.Read)}, {"phase: static (s)", amount(f.Phases.Static)},
		{"phase: modes (s)", amount(f.Phases.Modes)}, {"phase: histories (s)", amount(f.Phases.Histories)},
		{"phase: results and the rest (s)", amount(f.Phases.Rest)},
		{"floor: substitution (us)", amount(f.Floor.Substitution / micro)}, {"floor: product (us)", amount(f.Floor.Product / micro)},
		{"step, solver (us)", amount(f.Floor.Step / micro)},
		{"floors a step, solver", amount(f.Floor.PerStep)}, {"floors a step, whole process", amount(f.Floor.PerWholeStep)},
		{"peer: OpenSees", results.Printable(f.Peer.Version)}, {"peer: system", f.Peer.Solver}, {"peer: algorithm", f.Peer.Algorithm}, {"peer: test", f.Peer.Test},
		{"peer: time (s)", amount(f.Peer.Seconds)}, {"peer: peak memory (MB)", amount(float64(f.Peer.PeakBytes) / mega)},
		{"peer: largest difference", amount(f.Peer.Difference)}, {"times faster than the peer", amount(f.Peer.Ratio)},
	}
}

func count(n int) string {
	if n == 0 {
		return ""
	}
	return strconv.Itoa(n)
}

func amount(x float64) string {
	if x == 0 {
		return ""
	}
	return results.Short(x)
}
