package shaking

import (
	"fmt"
	"slices"
	"strings"
	"testing"
)

func TestNoFactorOfASeriesIsLostOrMadeUp(t *testing.T) {
	for content, want := range map[string]string{
		"0\n#N/A\n2\n0\n": "line 2: expected one factor", "NaN\n1\n2\n0\n": "line 1: expected one factor",
		"0\n\n2\n0\n": "line 2 is empty", "3\n0\n2\n0\n": "the count of the others",
	} {
		if _, err := parseSeries([]byte(content), 0.1); !strings.Contains(fmt.Sprint(err), want) {
			t.Errorf("%q: error %v, want one with %q", content, err, want)
		}
	}
	if s, err := parseSeries([]byte("# a blow\n\nfactor\n0\n2\n0\n\n"), 0.1); err != nil || !slices.Equal(s.Factors, []float64{0, 2, 0}) {
		t.Errorf("%v, %v", s, err)
	}
}
