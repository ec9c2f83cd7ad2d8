package run_test

import (
	"encoding/json"
	"fmt"
	"math"
	"os"
	"path/filepath"
	"strconv"
	"strings"
	"testing"

	"github.com/taishin-fem/taishin/internal/testing/decks"

	"gonum.org/v1/gonum/floats"

	"github.com/taishin-fem/taishin/internal/shared"
)

// specimen is a spiral column of the PEER Structural Performance Database, in mm, kN and MPa.
type specimen struct {
	Name                            string
	Fpc, Fyt, Fyl, Diameter, AxLoad float64
	Length                          float64 `json:"L_Inflection"`
	PDelta                          string  `json:"P_Delta"`
	Dlb, Nlb, Dsp, S, Cc            float64
	Data                            struct{ Disp, Force []float64 }
}

// deck is the one recipe for all specimens, which the verification page describes.
func (c specimen) deck() string {
	core := c.Diameter - 2*c.Cc
	spiral, bar := math.Pi*c.Dsp*c.Dsp/(core*c.S), math.Pi*c.Dlb*c.Dlb/4
	effective := (1 - (c.S-c.Dsp)/(2*core)) / (1 - c.Nlb*bar/(math.Pi*core*core/4))
	hinge := min(max(0.08*c.Length+0.022*c.Dlb*c.Fyl, 0.044*c.Dlb*c.Fyl), c.Length/4)
	// The bars pull out of the footing as much as this length of cracked column bends.
	modulus := 4700 * math.Sqrt(c.Fpc)
	slip := 0.35 * modulus * math.Pi * math.Pow(c.Diameter, 4) / 64 / (0.022 * c.Dlb * c.Fyl)
	geometry := "p-delta"
	if strings.Contains(c.PDelta, "Feff") {
		geometry = "linear"
	}
	return fmt.Sprintf(`
units: {force: N, length: mm}
dimension: 2
nodes: {base: [0, 0], top: [0, %v]}
loads: {axial: {top: {uy: %v}}, side: {top: {ux: 1}}}
sections:
  column:
    fibres:
      - {radius: %v, cells: [10, 24], law: {type: mander, fc: %v, E: %v, pressure: %v}}
      - {radius: [%[3]v, %[7]v], cells: [2, 24], law: {type: kent-park, peak: [0.002, %[4]v], residual: [0.005, 0]}}
      - {radius: %[8]v, area: %v, count: %v, law: {type: menegotto-pinto, E: 200000, fy: %v, ratio: 0.02, r0: 15}}
elements:
  column: {type: beam, nodes: [base, top], section: column, hinges: [%v, 0], geometry: %s}
  slip: {type: spring, nodes: [base], ux: rigid, uy: rigid, rz: %v}
outputs: {force: {base_shear: ux}, u: {node: top, displacement: ux}}
analyses:
  axial: {type: static, load: axial}
  test: {type: pushover, after: axial, direction: ux, control: top, load: side, step: %v, to: %s}`,
		c.Length, -1000*c.AxLoad, core/2, c.Fpc, modulus, effective*spiral*c.Fyt/2, c.Diameter/2,
		(core-c.Dsp-c.Dlb)/2, bar, c.Nlb, c.Fyl, hinge, geometry, slip, c.Length/1000, strings.ReplaceAll(fmt.Sprint(c.Data.Disp), " ", ", "))
}

// ramDepth returns how far below the column's base a specimen's axial ram is pinned.
func ramDepth(t *testing.T, name string) float64 {
	data, err := os.ReadFile(shared.Path(t, "columns/spiral_properties.txt"))
	if err != nil {
		t.Fatal(err)
	}
	for line := range strings.Lines(string(data)) {
		if fields := strings.Split(strings.TrimSpace(line), "\t"); len(fields) > 1 && fields[1] == name {
			depth, _ := strconv.ParseFloat(strings.ReplaceAll(fields[len(fields)-1], ",", ""), 64)
			return depth
		}
	}
	return 0
}

func loopArea(x, y []float64) (area float64) {
	for i := 1; i < len(x); i++ {
		area += (y[i] + y[i-1]) / 2 * (x[i] - x[i-1])
	}
	return area
}

// The aims are 10% in force and 20% in energy. The page must report what each
// column gives, hit or miss.
func TestLaboratoryColumns(t *testing.T) {
	files, _ := filepath.Glob(shared.Path(t, "columns/test_*.json"))
	page, _ := os.ReadFile("../../docs/verification.md")
	for _, file := range files {
		t.Run(filepath.Base(file), func(t *testing.T) {
			t.Parallel()
			var c specimen
			if data, err := os.ReadFile(file); err != nil || json.Unmarshal(data, &c) != nil {
				t.Fatalf("it cannot be read: %v", err)
			}
			got := decks.Solve(t, c.deck()).Table("test/outputs")
			u, force := got.Column("u"), mapped(got.Column("force"), func(n float64) float64 { return n / 1000 })
			if strings.Contains(c.PDelta, "Ram") {
				// The leaning ram pulls back, and the actuator makes up for that.
				floats.AddScaled(force, c.AxLoad/(c.Length+ramDepth(t, c.Name)), u)
			}
			peak, measured := floats.Norm(force, math.Inf(1)), floats.Norm(c.Data.Force, math.Inf(1))
			row := fmt.Sprintf("| %s | %.0f | %.2f | %.2f |", c.Name, measured, peak/measured, loopArea(u, force)/loopArea(c.Data.Disp, c.Data.Force))
			if t.Log(row); !strings.Contains(string(page), row) {
				t.Errorf("the verification page should have the row %s", row)
			}
		})
	}
}
