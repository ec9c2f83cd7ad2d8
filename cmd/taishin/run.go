package main

import (
	"cmp"
	"io"
	"os"
	"path/filepath"
	"strings"

	"github.com/urfave/cli/v2"
	"golang.org/x/term"

	"github.com/taishin-fem/taishin/internal/run"
	"github.com/taishin-fem/taishin/models"
)

func runCommand() *cli.Command {
	return &cli.Command{
		Name: "run", Usage: "run every analysis of a deck", ArgsUsage: "DECK",
		Flags: append(outFlags("the deck's name with -results"),
			switchFlag("strict", "exit with 1 if a design check fails"),
			switchFlag("plain", "use the slow reference solver, which factorises at every iteration")),
		Action: func(c *cli.Context) error {
			deck, err := loadDeck(c)
			if err != nil {
				return err
			}
			name := filepath.Base(c.Args().First())
			return runDeck(c, deck, strings.TrimSuffix(name, filepath.Ext(name))+"-results")
		},
	}
}

func outFlags(defaultFolder string) []cli.Flag {
	return []cli.Flag{
		&cli.StringFlag{Name: "out", Aliases: []string{"o"}, Usage: "write the results into `DIR`", DefaultText: defaultFolder},
		switchFlag("png", "save each figure as PNG as well as SVG"),
	}
}

func runDeck(c *cli.Context, deck *models.Deck, defaultFolder string) error {
	options := run.Options{
		Out: cmp.Or(c.String("out"), defaultFolder), Plain: c.Bool("plain"), PNG: c.Bool("png"), Strict: c.Bool("strict"),
		Report: c.App.Writer, Warnings: c.App.ErrWriter, Progress: terminal(c.App.ErrWriter),
	}
	if err := run.Deck(c.Context, deck, options); err != nil {
		return failure{err}
	}
	return nil
}

func loadDeck(c *cli.Context) (*models.Deck, error) {
	path, err := onlyArgument(c)
	if err != nil {
		return nil, err
	}
	return models.Load(path)
}

// terminal returns w if it is a terminal, and otherwise nil.
func terminal(w io.Writer) io.Writer {
	if file, ok := w.(*os.File); ok && term.IsTerminal(int(file.Fd())) {
		return w
	}
	return nil
}
