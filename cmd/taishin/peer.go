package main

import (
	"os"

	"github.com/urfave/cli/v2"

	"github.com/taishin-fem/taishin/benchmarks"
)

// peerCommands set Taishin beside another solver.
func peerCommands() []*cli.Command { return []*cli.Command{exportCommand(), benchCommand()} }

func benchCommand() *cli.Command {
	return &cli.Command{
		Name: "bench", Usage: "time model families or decks", ArgsUsage: "[FAMILY[:SIZE] | DECK]...",
		Description: "The families are rigid-frame, viaduct, fibre and space-frame. Without an argument, all four run.",
		Flags: []cli.Flag{
			&cli.IntFlag{Name: "steps", Usage: "give a family's history `N` steps", DefaultText: "the family's own"},
			&cli.IntFlag{Name: "histories", Usage: "give a family `N` independent histories", DefaultText: "1"},
			&cli.IntFlag{Name: "modes", Usage: "time a family's lowest `N` modes, in place of a history", DefaultText: "none"},
			&cli.IntFlag{Name: "threads", Usage: "run with `N` threads", Value: 1},
			&cli.IntFlag{Name: "repeat", Usage: "take the fastest of `N` runs", Value: 3},
			&cli.StringFlag{Name: "peer", Usage: "also run the OpenSees executable at `PATH`, and compare"},
			&cli.StringFlag{Name: "peer-settings", Usage: "run the peer with `'SYSTEM, ALGORITHM, TEST'`", DefaultText: "search for the fastest"},
			&cli.Float64Flag{Name: "tolerance", Usage: "the `SHARE` of an output's peak by which the peer may differ", Value: 0.002},
			&cli.StringFlag{Name: "keep", Usage: "keep the decks and results in `DIR`"},
			switchFlag("json", "print JSON, not a table"),
			&cli.StringFlag{Name: "probe", Hidden: true},
		},
		Action: bench,
	}
}

func bench(c *cli.Context) error {
	if c.IsSet("probe") {
		return benchmarks.Probe(c.String("probe"), c.App.Writer)
	}
	program, err := os.Executable()
	if err != nil {
		return failure{err}
	}
	b := benchmarks.Bench{
		Program: program, Models: c.Args().Slice(), Steps: c.Int("steps"), Histories: c.Int("histories"), Modes: c.Int("modes"),
		Threads: c.Int("threads"), Repeat: c.Int("repeat"), Keep: c.String("keep"), JSON: c.Bool("json"),
		Peer: c.String("peer"), PeerSettings: c.String("peer-settings"), Tolerance: c.Float64("tolerance"),
	}
	if err := b.Check(); err != nil {
		return err
	}
	if err := b.Run(c.Context, c.App.Writer, c.App.ErrWriter); err != nil {
		return failure{err}
	}
	return nil
}
