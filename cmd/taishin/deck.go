package main

import (
	"errors"
	"fmt"
	"io"
	"runtime/debug"

	"github.com/urfave/cli/v2"

	"github.com/taishin-fem/taishin/internal/run"
	"github.com/taishin-fem/taishin/models"
)

// deckCommands help to write a deck.
func deckCommands() []*cli.Command {
	return []*cli.Command{checkCommand(), exampleCommand(), expandCommand(), schemaCommand()}
}

// checkMemory is where the collector starts to work harder, since reading a large deck
// leaves as much garbage as it keeps. It refuses nothing.
const checkMemory = 2 << 30

func checkCommand() *cli.Command {
	return &cli.Command{
		Name: "check", Usage: "find the faults in a deck and its records, without running it", ArgsUsage: "DECK",
		Action: func(c *cli.Context) error {
			path, err := onlyArgument(c)
			if err != nil {
				return err
			}
			usual := debug.SetMemoryLimit(-1) // A negative limit only asks.
			debug.SetMemoryLimit(min(usual, checkMemory))
			defer debug.SetMemoryLimit(usual)
			deck, err := models.Check(path)
			if err != nil {
				return err
			}
			run.Describe(deck, c.App.Writer, c.App.ErrWriter)
			_, err = fmt.Fprintln(c.App.Writer, "No faults found.")
			return err
		},
	}
}

func expandCommand() *cli.Command {
	return &cli.Command{
		Name: "expand", Usage: "print a deck with its bridge block written out as nodes, elements and analyses", ArgsUsage: "DECK",
		Action: func(c *cli.Context) error {
			path, err := onlyArgument(c)
			if err != nil {
				return err
			}
			deck, err := models.Expand(path)
			if err != nil {
				return err
			}
			if _, err := c.App.Writer.Write(deck); err != nil {
				return failure{err}
			}
			return nil
		},
	}
}

func schemaCommand() *cli.Command {
	return &cli.Command{
		Name: "schema", Usage: "print the JSON Schema of a deck, with which editors complete and check one",
		Action: func(c *cli.Context) error {
			if c.Args().Present() {
				return errors.New("it takes no argument; use: taishin schema > deck.schema.json")
			}
			if _, err := io.WriteString(c.App.Writer, models.Schema()); err != nil {
				return failure{err}
			}
			return nil
		},
	}
}
