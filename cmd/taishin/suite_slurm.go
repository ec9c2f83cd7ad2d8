package main

import (
	"context"
	"errors"
	"fmt"
	"os"
	"path/filepath"

	"github.com/urfave/cli/v2"

	"github.com/taishin-fem/taishin/internal/suite"
	"github.com/taishin-fem/taishin/internal/suite/slurm"
	"github.com/taishin-fem/taishin/models"
)

func slurmFlags() []cli.Flag {
	return []cli.Flag{
		switchFlag("slurm", "submit the suite to Slurm, as a job array and a job that gathers it"),
		&cli.IntFlag{Name: "jobs", Usage: "with --slurm, give the array at most `N` tasks", Value: 32},
		&cli.StringSliceFlag{Name: "sbatch", Usage: "with --slurm, pass an `OPTION` to sbatch, as in --sbatch=--time=30"},
	}
}

func submitSuite(c *cli.Context) error {
	if c.Int("jobs") < 1 {
		return fmt.Errorf("--jobs must be 1 or more, not %d", c.Int("jobs"))
	}
	if c.IsSet("threads") {
		return errors.New("a job uses the cores that Slurm gives it; in place of --threads, give --sbatch=--cpus-per-task=N")
	}
	return withSuite(c, func(ctx context.Context, s *models.Suite, o suite.Options) error {
		work, err := slurmWork(c, o)
		if err != nil {
			return err
		}
		work.Shards = min(c.Int("jobs"), suite.Tasks(s))
		if err := suite.Prepare(s, o); err != nil {
			return err
		}
		jobs, err := slurm.Submit(ctx, work)
		if err != nil {
			return err
		}
		if jobs.Cluster != "" {
			jobs.Array += " on the cluster " + jobs.Cluster
		}
		_, err = fmt.Fprintf(o.Report, "Submitted job %s, an array of %d, and job %s, which will gather the results into %s. "+
			"Their logs go to %s.\n", jobs.Array, jobs.Shards, jobs.Gather, o.Out, filepath.Join(o.Out, suite.StateFolder))
		return err
	})
}

// slurmWork repeats this command with absolute paths.
func slurmWork(c *cli.Context, o suite.Options) (slurm.Work, error) {
	program, noProgram := os.Executable()
	file, noFile := filepath.Abs(c.Args().First())
	out, noOut := filepath.Abs(o.Out)
	return slurm.Work{
		Shard: []string{program, "suite", file, "--out", out},
		Gather: []string{
			program, "gather", file, "--out", out, "--lang", c.String("lang"), fmt.Sprintf("--png=%t", o.PNG), fmt.Sprintf("--no-report=%t", !o.HTML),
		},
		Logs: filepath.Join(out, suite.StateFolder), Options: c.StringSlice("sbatch"),
	}, errors.Join(noProgram, noFile, noOut)
}
