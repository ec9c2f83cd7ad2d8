package main

import (
	"cmp"
	"io"
	"path/filepath"
	"strings"

	"github.com/urfave/cli/v2"
	"golang.org/x/term"

	"github.com/taishin-fem/taishin/internal/heap"
	"github.com/taishin-fem/taishin/internal/run"
	"github.com/taishin-fem/taishin/internal/sheet"
	"github.com/taishin-fem/taishin/models"
)

func runCommand() *cli.Command {
	return &cli.Command{
		Name: "run", Usage: "run every analysis of a deck", ArgsUsage: "DECK",
		Flags: append(outFlags("the deck's name with -results"),
			threadsFlag(),
			switchFlag("strict", "exit with 1 if the verdict or a design check fails"),
			switchFlag("require-pass", "exit with 1 unless the verdict is pass: also if anything is unchecked"),
			switchFlag("plain", "use the slow reference solver, which factorises at every iteration")),
		Action: withThreads(func(c *cli.Context) error {
			defer heap.Prepare()()
			deck, err := loadDeck(c)
			if err != nil {
				return err
			}
			name := filepath.Base(c.Args().First())
			return runDeck(c, deck, strings.TrimSuffix(name, filepath.Ext(name))+"-results")
		}),
	}
}

func outFlags(defaultFolder string) []cli.Flag {
	return []cli.Flag{
		&cli.StringFlag{Name: "out", Aliases: []string{"o"}, Usage: "write the results into `DIR`", DefaultText: defaultFolder},
		switchFlag("png", "save each figure as PNG as well as SVG"),
		switchFlag("no-report", "skip report.html and its figures"),
		&cli.StringFlag{Name: "lang", Usage: "write the report and the figures in this `LANGUAGE`: en or ja", Value: "en"},
	}
}

func runDeck(c *cli.Context, deck *models.Deck, defaultFolder string) error {
	language, err := sheet.ParseLanguage(c.String("lang"))
	if err != nil {
		return err
	}
	options := run.Options{
		HTML: !c.Bool("no-report"), Language: language,
		Out: cmp.Or(c.String("out"), defaultFolder), Plain: c.Bool("plain"), PNG: c.Bool("png"),
		Strict: c.Bool("strict"), RequirePass: c.Bool("require-pass"),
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
	if s, ok := w.(stream); ok && term.IsTerminal(int(s.file.Fd())) {
		return w
	}
	return nil
}
