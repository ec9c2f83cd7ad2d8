package main

import (
	"encoding/json"
	"errors"
	"slices"
	"strings"

	"github.com/urfave/cli/v2"

	"github.com/taishin-fem/taishin/models"
)

// keyFlag is a flag that stands for the deck key of the same name, so that the
// deck's checks serve the command line too.
type keyFlag struct {
	name, usage string
}

func keyFlags(groups ...[]keyFlag) []cli.Flag {
	var flags []cli.Flag
	for _, key := range slices.Concat(groups...) {
		flags = append(flags, &cli.StringFlag{Name: key.name, Usage: key.usage})
	}
	return flags
}

func quoted(s string) string {
	text, _ := json.Marshal(s) // A string always encodes.
	return string(text)
}

// yamlValue takes a mapping or a list as it is, and makes a list of a text with commas.
func yamlValue(value string) string {
	switch value = strings.TrimSpace(value); {
	case strings.HasPrefix(value, "{"), strings.HasPrefix(value, "["):
		return value
	case strings.Contains(value, ","):
		return "[" + value + "]"
	}
	return quoted(value)
}

// givenKeys returns "key: value" for each of the flags that was given.
func givenKeys(c *cli.Context, keys []keyFlag) []string {
	var entries []string
	for _, key := range keys {
		if c.IsSet(key.name) {
			entries = append(entries, key.name+": "+yamlValue(c.String(key.name)))
		}
	}
	return entries
}

// runWritten runs the deck whose entries a command has written from its flags.
func runWritten(c *cli.Context, entries string) error {
	deck, err := models.Parse(commandLine, []byte("{"+entries+"}"))
	if err != nil {
		return withoutPlace(err)
	}
	return runDeck(c, deck, "results")
}

// commandLine names a deck that has been written from flags.
const commandLine = "the command line"

func withoutPlace(err error) error {
	if err == nil {
		return nil
	}
	return errors.New(strings.ReplaceAll(err.Error(), commandLine+":1: ", ""))
}
