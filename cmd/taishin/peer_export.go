package main

import (
	"errors"
	"io"

	"github.com/urfave/cli/v2"

	"github.com/taishin-fem/taishin/internal/export"
	"github.com/taishin-fem/taishin/internal/results"
	"github.com/taishin-fem/taishin/internal/run"
)

func exportCommand() *cli.Command {
	return &cli.Command{
		Name: "export", Usage: "write a deck as a script for OpenSees", ArgsUsage: "DECK --to opensees",
		Flags: []cli.Flag{
			&cli.StringFlag{Name: "to", Usage: "the `PROGRAM`: opensees"},
			&cli.StringFlag{Name: "out", Aliases: []string{"o"}, Usage: "write the script to `FILE`", DefaultText: "standard output"},
			&cli.GenericFlag{Name: "analysis", Usage: "export only `NAME` and what it starts from; may be repeated", Value: &repeated{}, DefaultText: "all"},
		},
		Action: exportDeck,
	}
}

// repeated gathers a flag's values whole. The parser's own list would split a name at its commas.
type repeated []string

func (r *repeated) String() string { return "" }

func (r *repeated) Set(value string) error {
	*r = append(*r, value)
	return nil
}

func exportDeck(c *cli.Context) error {
	if c.String("to") != "opensees" {
		return errors.New("give --to opensees, the one program that decks are exported to")
	}
	deck, err := loadDeck(c)
	if err != nil {
		return err
	}
	if err := run.Inputs(deck.Files).Spare(c.String("out")); err != nil {
		return err
	}
	script, err := export.OpenSees(deck, *c.Generic("analysis").(*repeated))
	if err != nil {
		return err
	}
	write := func(w io.Writer) error {
		_, err := w.Write(script)
		return err
	}
	if c.IsSet("out") {
		err = results.WriteWhole(c.String("out"), write)
	} else {
		err = write(c.App.Writer)
	}
	if err != nil {
		return failure{err}
	}
	return nil
}
