package main

import (
	"errors"
	"path/filepath"
	"strings"

	"github.com/urfave/cli/v2"
)

// The flags of the spectrum command are keys of the deck that it writes and runs.
var (
	motionKeys = []keyFlag{
		{"component", "the `NAME` or number of the record's component"},
		{"scale", "multiply the motion by a `FACTOR`"},
		{"peak", "scale the motion to a `PEAK`, in m/s2 or such as 180gal"},
		{"trim", "keep the record from `START,END` in seconds"},
		{"baseline", "remove the record's `mean` or drift"},
		{"match", "adjust the motion to a design `SPECTRUM`"},
		{"range", "match between the periods `FROM,TO` (default: 0.1,5)"},
		{"seed", "synthesise the motion from a `NUMBER`, in place of FILE"},
		{"duration", "the `SECONDS` of a synthetic motion (default: 30)"},
	}
	spectraKeys = []keyFlag{
		{"damping", "damping `RATIOS`, such as 0.02,0.05 (default: 0.05)"},
		{"periods", "`PERIODS`, such as 0.5,1,2 or '{from: 0.1, to: 4, count: 80}'"},
		{"design", "add a design `SPECTRUM`, such as jra-type-2-II or '{type: eurocode-8, ground: C, ag: 0.3 g}'"},
		{"ductility", "add constant-ductility spectra at these `VALUES`"},
		{"strength", "add constant-strength spectra at these `VALUES` of yield force over weight"},
		{"law", "the `LAW` of those spectra, as in a deck (default: elastic-perfectly plastic)"},
	}
)

func spectrumCommand() *cli.Command {
	return &cli.Command{
		Name: "spectrum", Usage: "compute and plot a record's spectra, or a design spectrum", ArgsUsage: "[FILE]",
		Flags: append(append(keyFlags(spectraKeys, motionKeys), recordFlags()...), outFlags("results")...),
		Action: func(c *cli.Context) error {
			motion, name := givenKeys(c, append(motionKeys, keyFlag{name: "units"}, keyFlag{name: "dt"}, keyFlag{name: "layout"})), "motion"
			if c.Args().Present() {
				path, err := onlyArgument(c)
				if err != nil {
					return err
				}
				motion, name = append(motion, "file: "+quoted(path)), filepath.Base(path)
			} else if len(motion) == 0 && !c.IsSet("design") {
				return errors.New("give a record's FILE, a --seed with --match, or a --design spectrum; see taishin spectrum --help")
			}
			deck := "analyses: {spectra: {" + strings.Join(append(givenKeys(c, spectraKeys), "type: response-spectra"), ", ") + "}}"
			if motion != nil {
				deck = "motions: {" + quoted(name) + ": {" + strings.Join(motion, ", ") + "}}, " + deck
			}
			return runWritten(c, deck)
		},
	}
}
