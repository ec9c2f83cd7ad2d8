package run

import (
	"errors"
	"strings"

	"github.com/taishin-fem/taishin/internal/compare"
	"github.com/taishin-fem/taishin/models"
)

func (r *runner) compare(j *job, plan models.Compare) error {
	var pushovers []compare.Pushover
	var histories []compare.History
	for _, name := range plan.Pushovers {
		pushovers = append(pushovers, r.jobs[name].pushover)
	}
	for _, name := range plan.Histories {
		histories = append(histories, r.jobs[name].histories[j.Name])
	}
	c := compare.New(pushovers, histories, plan.Piers)
	j.headline = strings.Join(plan.Pushovers, ", ") + " against " + strings.Join(plan.Histories, ", ")
	j.lines, j.warnings, j.shown.Comparison = c.Lines(r.deck.Units), c.Warnings, c
	tables := c.Tables()
	curves := len(tables) - 1
	return errors.Join(r.keep(j, tables[:curves]...), r.folder.WriteTable(j.Name, tables[curves]))
}
