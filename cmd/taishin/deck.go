package main

import (
	"fmt"

	"github.com/urfave/cli/v2"

	"github.com/taishin-fem/taishin/internal/run"
)

// deckCommands help to write a deck.
func deckCommands() []*cli.Command { return []*cli.Command{checkCommand(), exampleCommand()} }

func checkCommand() *cli.Command {
	return &cli.Command{
		Name: "check", Usage: "find the faults in a deck and its records, without running it", ArgsUsage: "DECK",
		Action: func(c *cli.Context) error {
			deck, err := loadDeck(c)
			if err != nil {
				return err
			}
			run.Describe(deck, c.App.Writer, c.App.ErrWriter)
			_, err = fmt.Fprintln(c.App.Writer, "No faults found.")
			return err
		},
	}
}
