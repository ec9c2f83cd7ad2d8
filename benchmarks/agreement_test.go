package benchmarks

import (
	"errors"
	"io/fs"
	"math"
	"os"
	"strings"
	"testing"
	"testing/fstest"
)

func folderWith(t *testing.T, name, content string) string {
	t.Helper()
	root := t.TempDir()
	if err := os.CopyFS(root, fstest.MapFS{"a/" + name: {Data: []byte(content)}}); err != nil {
		t.Fatal(err)
	}
	return root
}

func TestDifferences(t *testing.T) {
	for _, c := range []struct {
		file, reference, other string
		share                  float64
		where                  string
	}{
		{"outputs.csv", "\ufefftime,u,f\n0,0,1\n0.2,-4,1\n", "time,f,u\n0,1,0.1\n0.1,9,9\n2e-1,1,-4\n", 0.025, "u at time 0"},
		{"peaks.csv", "output,value\nu,100\nf,2\n", "output,value\nu,101\nf,2.1\n", 0.05, "value at output f"},
		{"modes.csv", "mode,period,mass_ux,damping\n1,2,0.5,0.1\n2,0.1,0.2,0.1\n", "mode,period,mass_ux\n1,2,0.53\n2,0.101,0.2\n", 0.03, "mass_ux at mode 1"},
		{"modes.csv", "mode,period,mass_ux\n1,2,0.5\n2,2,0\n3,1,0\n", "mode,period,mass_ux\n1,2,0\n2,2,0.5\n3,1.01,0\n", 0.01, "period at mode 3"},
	} {
		got, err := compareResults(folderWith(t, c.file, c.reference), folderWith(t, c.file, c.other))
		if err != nil || math.Abs(got.share-c.share) > 1e-12 || !strings.HasSuffix(got.where, c.where) {
			t.Errorf("%q: want %g in %s, got %+v, %v", c.other, c.share, c.where, got, err)
		}
	}
}

func TestIncompleteAnswersDoNotAgree(t *testing.T) {
	reference := folderWith(t, "outputs.csv", "step,u\n0,0\n1,1\n")
	for other, want := range map[string]string{
		"step,u\n0,0\n": "no row for step 1", "step,v\n0,0\n1,1\n": `no column "u"`, "step,u\n0,0\n1,NaN\n": "no finite number", "": "EOF",
	} {
		if _, err := compareResults(reference, folderWith(t, "outputs.csv", other)); err == nil || !strings.Contains(err.Error(), want) {
			t.Errorf("%q: want %q, got %v", other, want, err)
		}
	}
	if _, err := compareResults(reference, t.TempDir()); !errors.Is(err, fs.ErrNotExist) {
		t.Errorf("without the file: %v", err)
	}
	bare := folderWith(t, "outputs.csv", "step\n0\n1\n")
	if _, err := compareResults(bare, bare); err == nil {
		t.Error("results without outputs agree")
	}
}
