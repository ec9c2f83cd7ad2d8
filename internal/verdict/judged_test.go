package verdict_test

import (
	"strconv"
	"strings"
	"testing"

	"github.com/taishin-fem/taishin/internal/testing/decks"
)

// judged is a run that has ended with a verdict.
type judged struct {
	decks.Outcome
	t *testing.T
}

func judge(t *testing.T, deck string, files ...string) judged {
	t.Helper()
	return judged{decks.Attempt(t, deck, files...), t}
}

func (j judged) status() string {
	j.t.Helper()
	status, _ := j.Figure("verdict", "status").(string)
	return status
}

// rows returns those with the given values, written as column and value.
func (j judged) rows(pairs ...string) []map[string]string {
	j.t.Helper()
	return j.Table("verdict").Where(pairs...).Rows
}

// has requires a row with the given values, and returns the first.
func (j judged) has(pairs ...string) map[string]string {
	j.t.Helper()
	rows := j.rows(pairs...)
	if len(rows) == 0 {
		_, digest, _ := strings.Cut(j.Report, "Demand over limit")
		j.t.Fatalf("no row has %q:%s", pairs, digest)
	}
	return rows[0]
}

func (j judged) is(status string) judged {
	j.t.Helper()
	if j.status() != status {
		_, digest, _ := strings.Cut(j.Report, "Demand over limit")
		j.t.Fatalf("the verdict is %s, want %s:%s", j.status(), status, digest)
	}
	return j
}

// ratio returns the highest of some rows.
func (j judged) ratio(pairs ...string) (highest float64) {
	j.t.Helper()
	j.has(pairs...)
	for _, row := range j.rows(pairs...) {
		ratio, _ := strconv.ParseFloat(row["ratio"], 64)
		highest = max(highest, ratio)
	}
	return highest
}

// sound returns a deck that passes, with some texts in place of others.
func sound(t *testing.T, name string, changes ...string) string {
	t.Helper()
	deck := decks.ReadText(t, "testdata/"+name+".yaml")
	for i := 0; i < len(changes); i += 2 {
		if !strings.Contains(deck, changes[i]) {
			t.Fatalf("%s has no %q", name, changes[i])
		}
		deck = strings.Replace(deck, changes[i], changes[i+1], 1)
	}
	return deck
}
