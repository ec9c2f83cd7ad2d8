package design_test

import (
	"fmt"
	"math"
	"strconv"
	"strings"
	"testing"

	"github.com/taishin-fem/taishin/internal/shared"
	"github.com/taishin-fem/taishin/internal/sheet"
	"github.com/taishin-fem/taishin/internal/testing/decks"
)

// published sets a run's figures beside printed ones, and holds the manual's page to them.
type published struct {
	decks.Outcome
	t *testing.T
	// tolerance is the share allowed beyond the printed rounding.
	tolerance float64
	// astray has the rows that do not follow from their publication, which the page must mark.
	astray map[string]bool
}

// row checks figures, given as path and printed value, which make one line of the page.
func (p published) row(label string, pairs ...string) {
	p.t.Helper()
	line := "| " + label + " |"
	for i := 0; i < len(pairs); i += 2 {
		printed, got := pairs[i+1], p.Number(strings.Split(pairs[i], "/")...)
		want, _ := strconv.ParseFloat(printed, 64)
		_, decimals, _ := strings.Cut(printed, ".")
		follows, mark := math.Abs(got-want) <= max(p.tolerance*math.Abs(want), 0.5*math.Pow10(-len(decimals))), ""
		if !follows {
			mark = " †"
		}
		if follows == p.astray[pairs[i]] {
			p.t.Errorf("%s is %g against the printed %s; listed as not following: %t", pairs[i], got, printed, p.astray[pairs[i]])
		}
		line += fmt.Sprintf(" %s | %s (%+.1f%%)%s |", printed, sheet.Number(got), math.Round(1000*(got/want-1))/10+0, mark)
	}
	if !strings.Contains(decks.ReadText(p.t, "../../docs/published.md"), line+"\n") {
		p.t.Errorf("docs/published.md lacks the line\n%s", line)
	}
}

func publishedIn(t *testing.T, deck string, astray ...string) published {
	t.Helper()
	p := published{decks.Solve(t, deck), t, 0.01, map[string]bool{}}
	for _, path := range astray {
		p.astray[path] = true
	}
	return p
}

func TestPublishedDisplacementBasedDesign(t *testing.T) {
	p := publishedIn(t, decks.Example(t, "displacement-based"), "drift-3.0/Kcr", "drift-1.5/yield_displacement", "drift-3.0/yield_displacement",
		"drift-1.5/curvature_ductility", "drift-3.0/curvature_ductility", "drift-1.5/hoop_ratio", "drift-3.0/hoop_ratio")
	for _, r := range [][4]string{
		{"μ", "ductility", "3.33", "6.41"}, {"ζ", "damping", "0.174", "0.209"}, {"Keff (kN/m)", "Keff", "36079", "6413"},
		{"Hu (kN)", "Hu", "5412", "1924"}, {"Hd (kN)", "Hd", "4847", "1514"}, {"Icr (m⁴)", "Icr", "1.227", "0.373"},
		{"Kcr (kN/m)", "Kcr", "110430", "32922"}, {"Δy (m)", "yield_displacement", "0.0439", "0.0460"},
		{"μφ", "curvature_ductility", "8.99", "19.54"}, {"φu (1/m)", "ultimate_curvature", "0.0118", "0.0270"},
		{"εcu", "ultimate_strain", "0.00667", "0.0142"}, {"ρs", "hoop_ratio", "0.0018", "0.0078"},
	} {
		p.row(r[0], "drift-1.5/"+r[1], r[2], "drift-3.0/"+r[1], r[3])
	}
	// The plastic moment of a thin ring of bars alone, As·fy·2r/π, with the lever of the
	// concrete at its greatest, bounds the first pier's strength well below 48470.
	steel := 0.016 * math.Pi * 1.4 * 1.4 * 295e3
	if strength := p.Number("drift-1.5", "Mn"); strength < steel*2*1.3/math.Pi || strength > (steel+3570)*1.4 {
		t.Errorf("the strength is %g", strength)
	}
	decks.Mentions(t, p.Report, "1 of 10 checks FAILED")
}

func TestPublishedCapacityDesign(t *testing.T) {
	p := publishedIn(t, decks.Example(t, "capacity-design"))
	p.row("Shear at the nominal moments", "pier/shear", "266.6")
	p.row("Required shear", "pier/required_shear", "373.2")
	p.row("Nominal shear strength", "pier/nominal_shear", "439.1")
}

func TestPublishedEnergyBalance(t *testing.T) {
	rows := [][3]string{{"0.35", "0.140", "0.132"}, {"0.38", "0.157", "0.127"}, {"0.40", "0.169", "0.124"}, {"0.42", "0.181", "0.121"}, {"0.45", "0.198", "0.116"}}
	p := publishedIn(t, decks.Example(t, "energy-based"))
	for _, r := range rows {
		name := "factor-" + r[0]
		factor, _ := strconv.ParseFloat(r[0], 64)
		printed, _ := strconv.ParseFloat(r[2], 64)
		// The yield displacement, and the one force that the printed column has in the pier's loop.
		const yield, force = 0.0048, 1717
		plastic := p.Number(name, "pier_plastic_displacement")
		// The printed rounding is 0.5 mm, and the publication's g of 9.8 is worth 0.1 mm.
		decks.Near(t, name+", with that force", yield+plastic*4312*factor/force-printed, 0, 0.0006)
		if r[0] == "0.40" {
			decks.Near(t, name, yield+plastic, printed, 0.01)
		}
		p.row(fmt.Sprintf("%s | %s | %.4f | %.4f", r[0], r[2], yield+plastic, yield+plastic*4312*factor/force), name+"/bearing_displacement", r[1])
	}
}

func TestPublishedTwoLevelPier(t *testing.T) {
	p := publishedIn(t, decks.Example(t, "two-level-pier"))
	p.row("Damping, upper", "published/upper/damping", "0.10")
	p.row("Damping, lower", "published/lower/damping", "0.02")
	p.row("Limit coefficient, first", "published/upper_limit", "0.72")
	p.row("Limit coefficient, second", "published/lower_limit", "1.62")
	p.row("Design coefficient", "published/coefficient", "0.24")
}

func TestPublishedCableStayedEstimates(t *testing.T) {
	p := publishedIn(t, decks.Example(t, "cable-stayed"), "KT/moment", "KTS2/moment", "KT/gamma_1", "short-500KT/moment")
	p.row("α", "AL/alpha", "1.494")
	p.row("Me (tf·s²/m)", "AL/mass", "2539.3")
	p.row("γ", "KS/gamma", "0.861")
	p.row("γ1, springs at 24 m", "KT/gamma_1", "0.835")
	p.row("γ1, springs at 20 m", "KT-20/gamma_1", "0.835")
	for _, r := range [][4]string{
		{"AL", "0.083", "4.95", "118622"}, {"KS", "0.169", "2.30", "55117"}, {"KT", "0.167", "2.32", "79332"}, {"KT-20", "0.167", "2.32", "79332"},
		{"ALS2", "0.123", "3.53", "146695"}, {"KSS2", "0.189", "2.31", "95725"}, {"KTS2", "0.188", "2.33", "119662"}, {"KTS2-20", "0.188", "2.33", "119662"},
		{"short-AL", "0.196", "2.22", "61940"}, {"short-500KS", "0.226", "1.88", "52454"}, {"short-1000KS", "0.252", "1.68", "46873"},
		{"short-1500KS", "0.276", "1.54", "42967"}, {"short-2000KS", "0.297", "1.42", "39979"}, {"short-500KT", "0.224", "1.90", "57550"},
		{"short-1000KT", "0.248", "1.71", "55446"}, {"short-1500KT", "0.270", "1.57", "54258"}, {"short-2000KT", "0.291", "1.46", "53574"},
	} {
		p.row(r[0], r[0]+"/frequency", r[1], r[0]+"/travel", r[2], r[0]+"/moment", r[3])
	}
}

func TestPublishedCableStayedAnalyses(t *testing.T) {
	_, estimate, _ := strings.Cut(decks.Example(t, "cable-stayed-model"), "  estimate:")
	estimate = "  estimate:" + strings.NewReplacer("analysis: cqc", "analysis: type-1", "spectrum: type-1", "spectrum: jra-type-1-II").Replace(estimate)
	free := decks.ReadText(t, shared.Path(t, "cases/cable-stayed-free/deck.yaml"))
	for _, r := range [][5]string{
		{"AL, model", free, "0.081", "5.24", "117000"},
		{"KS, model", decks.ReadText(t, shared.Path(t, "cases/cable-stayed-end-springs/deck.yaml")), "0.167", "2.32", "54000"},
		{"KT, model", strings.ReplaceAll(free, "uy: 10000000}", "uy: 10000000, ux: 1250}"), "0.164", "2.45", "76700"},
	} {
		p := published{Outcome: decks.Solve(t, r[1]+estimate), t: t, tolerance: 0.07}
		p.row(r[0], "estimate/model/frequency", r[2], "estimate/model/travel", r[3], "estimate/model/moment", r[4])
	}
}

func TestPublishedFoundations(t *testing.T) {
	p := publishedIn(t, `
analyses:
  normal: &piles
    type: site
    moduli: normal
    boring:
      layers: [{soil: clay, thickness: 5, N: 2}, {soil: clay, thickness: 12, N: 3.8}, {soil: sand, thickness: 6, N: 20}, {soil: sand, thickness: 2, N: 50}]
    foundation: {type: piles, method: cast-in-place, depth: 0, length: 25, diameter: 1.2, E: 2.5e+7, x: [-4.5, -1.5, 1.5, 4.5], z: [-3, 0, 3]}
  seismic: {<<: *piles, moduli: seismic}
  footing:
    type: site
    moduli: normal
    boring: {layers: [{soil: sand, thickness: 9, N: 7}, {soil: sand, thickness: 2, N: 50}]}
    foundation: {type: spread, depth: 1, size: [3, 20]}
`)
	p.tolerance = 1e-3
	for _, r := range [][3]string{
		{"Piles: β (1/m)", "normal/beta", "0.149629"}, {"Piles: BH (m)", "normal/loaded_width", "2.8319"}, {"Piles: KV (kN/m)", "normal/KV", "560774"},
		{"Piles: K1, normal", "normal/K1", "33490"}, {"Piles: K2, normal", "normal/K2", "120476"}, {"Piles: K4, normal", "normal/K4", "807526"},
		{"Piles: K1, seismic", "seismic/K1", "54140"}, {"Piles: K2, seismic", "seismic/K2", "164549"}, {"Piles: K4, seismic", "seismic/K4", "943120"},
		{"Footing: kV (kN/m³)", "footing/kV", "5703.862"},
	} {
		p.row(r[0], r[1], r[2])
	}
	// The same publication's movement of the cap under H = 2410.5 and M = 19623.1.
	ss, sr, rr := p.Number("seismic", "Ass"), p.Number("seismic", "Asr"), p.Number("seismic", "Arr")
	decks.Near(t, "sway", (2410.5*rr-19623.1*sr)/(ss*rr-sr*sr), 0.00472, 2e-3)
	decks.Near(t, "rotation", (19623.1*ss-2410.5*sr)/(ss*rr-sr*sr), 0.00033262, 1e-3)
}
