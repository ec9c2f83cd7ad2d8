package benchmarks

import (
	"os"
	"path/filepath"
	"strings"
	"testing"

	"github.com/taishin-fem/taishin/internal/export"
	"github.com/taishin-fem/taishin/internal/run"
	"github.com/taishin-fem/taishin/internal/shared"
	"github.com/taishin-fem/taishin/models"
)

// openSees returns the executable that the tests of real runs need.
func openSees(t *testing.T) string {
	t.Helper()
	path := os.Getenv("TAISHIN_OPENSEES")
	if path == "" {
		t.Skip("TAISHIN_OPENSEES does not name an OpenSees executable")
	}
	return path
}

// expectAgreement runs a deck's script after a prelude, and holds it against a result folder.
func expectAgreement(t *testing.T, deck *models.Deck, prelude, reference string, tolerance float64) {
	t.Helper()
	folder := t.TempDir()
	script, err := export.OpenSees(deck, nil)
	if err == nil {
		err = os.WriteFile(filepath.Join(folder, scriptFile), append([]byte(prelude), script...), 0o644)
	}
	if err != nil {
		t.Fatal(err)
	}
	u, err := launch(t.Context(), folder, 1, openSees(t), scriptFile)
	if err != nil {
		t.Fatal(err)
	}
	worst, err := compareResults(reference, filepath.Join(folder, "opensees-results"))
	if t.Logf("differs by %.1e (%s)", worst.share, worst.where); err != nil || worst.share > tolerance {
		t.Errorf("want at most %g; %v\n%s", tolerance, err, u.stderr)
	}
}

func TestExportedReferenceCases(t *testing.T) {
	openSees(t)
	paths, _ := filepath.Glob(shared.Path(t, "cases/*/deck.yaml"))
	for _, path := range paths {
		name := filepath.Base(filepath.Dir(path))
		t.Run(name, func(t *testing.T) {
			prelude := ""
			if strings.HasPrefix(name, "speed-") || strings.HasPrefix(name, "viaduct") {
				if prelude = "set solver SparseSYM\nset test {NormUnbalance 1e-3}\n"; testing.Short() {
					t.Skip("it takes OpenSees long")
				}
			}
			deck, err := models.Load(path)
			if err != nil {
				t.Fatal(err)
			}
			if _, err := export.OpenSees(deck, nil); err != nil && (strings.Contains(err.Error(), "the law takeda") || strings.Contains(err.Error(), "alpha above 0")) {
				t.Skip(err)
			}
			expectAgreement(t, deck, prelude, filepath.Join(filepath.Dir(path), "expected"), 0.002)
		})
	}
}

// TestExportedFeatures holds OpenSees against Taishin on what the reference cases lack.
func TestExportedFeatures(t *testing.T) {
	openSees(t)
	paths, _ := filepath.Glob("testdata/*.yaml")
	for _, path := range paths {
		t.Run(filepath.Base(path), func(t *testing.T) {
			ours := t.TempDir()
			deck, err := models.Load(path)
			if err == nil {
				err = run.Deck(t.Context(), deck, run.Options{Out: ours})
			}
			if err != nil {
				t.Fatal(err)
			}
			expectAgreement(t, deck, "", ours, 1e-5)
		})
	}
}

// TestHalvedStepsLeaveNoRows has steps fail, with every algorithm and then in their first half too.
//
//nolint:misspell // OpenSees's own command.
func TestHalvedStepsLeaveNoRows(t *testing.T) {
	openSees(t)
	const failing = "rename analyze reallyAnalyze\nproc analyze {args} {expr {[incr ::calls] % 40 > 30 ? -3 : [reallyAnalyze {*}$args]}}\n"
	deck, err := models.Load(shared.Path(t, "cases/law-bilinear/deck.yaml"))
	if err != nil {
		t.Fatal(err)
	}
	expectAgreement(t, deck, failing, shared.Path(t, "cases/law-bilinear/expected"), 1e-6)
}
