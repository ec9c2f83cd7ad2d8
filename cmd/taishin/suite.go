package main

import (
	"cmp"
	"context"
	"errors"
	"fmt"
	"path/filepath"
	"slices"
	"strconv"
	"strings"

	"github.com/urfave/cli/v2"

	"github.com/taishin-fem/taishin/internal/sheet"
	"github.com/taishin-fem/taishin/internal/suite"
	"github.com/taishin-fem/taishin/models"
)

// suiteCommands run a deck many times.
func suiteCommands() []*cli.Command {
	flags := func() []cli.Flag {
		return append(outFlags("the file's name with -results"), threadsFlag())
	}
	return []*cli.Command{{
		Name: "suite", Usage: "run a deck over records, scales, directions and parameters", ArgsUsage: "FILE",
		Flags: slices.Concat(flags(), []cli.Flag{
			&cli.StringFlag{Name: "shard", Usage: "do only part `I/N` of the runs, for taishin gather"},
		}, slurmFlags()),
		Action: withThreads(runSuite),
	}, {
		Name: "gather", Usage: "write the results of a suite whose shards have ended", ArgsUsage: "FILE", Flags: flags(),
		Action: withThreads(func(c *cli.Context) error { return withSuite(c, suite.Gather) }),
	}}
}

func runSuite(c *cli.Context) error {
	switch {
	case c.Bool("slurm") && c.IsSet("shard"):
		return errors.New("give either --slurm or --shard, not both")
	case c.Bool("slurm"):
		return submitSuite(c)
	case c.IsSet("jobs") || c.IsSet("sbatch"):
		return errors.New("--jobs and --sbatch go with --slurm")
	case !c.IsSet("shard"):
		return withSuite(c, suite.Run)
	}
	var shard suite.Shard
	number, count, _ := strings.Cut(c.String("shard"), "/")
	shard.Number, _ = strconv.Atoi(number)
	shard.Count, _ = strconv.Atoi(count)
	if shard.Number < 1 || shard.Number > shard.Count || shard.Count > 1<<30 {
		return fmt.Errorf("--shard takes I/N with I from 1 to N, such as 2/8, not %q", c.String("shard"))
	}
	return withSuite(c, func(ctx context.Context, s *models.Suite, o suite.Options) error {
		return suite.RunShard(ctx, s, shard, o)
	})
}

func withSuite(c *cli.Context, work func(context.Context, *models.Suite, suite.Options) error) error {
	path, err := onlyArgument(c)
	if err != nil {
		return err
	}
	language, err := sheet.ParseLanguage(c.String("lang"))
	if err != nil {
		return err
	}
	s, err := models.LoadSuite(path)
	if err != nil {
		return err
	}
	err = work(c.Context, s, suite.Options{
		Out:  cmp.Or(c.String("out"), strings.TrimSuffix(filepath.Base(path), filepath.Ext(path))+"-results"),
		HTML: !c.Bool("no-report"), PNG: c.Bool("png"), Language: language,
		Report: c.App.Writer, Warnings: c.App.ErrWriter, Progress: terminal(c.App.ErrWriter),
	})
	if err != nil {
		return failure{err}
	}
	return nil
}
