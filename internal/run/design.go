package run

import (
	"context"

	"github.com/taishin-fem/taishin/models"
)

// findings is what a design calculation leaves for the report and the verdict.
type findings struct{}

func (r *runner) calculate(context.Context, *job, models.Calculation) error { return nil }

// judge prints the run's verdict table. Under Strict, a failed check is its error.
func (r *runner) judge() error { return nil }
