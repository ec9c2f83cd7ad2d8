package main

import (
	"strings"

	"github.com/urfave/cli/v2"
)

var protocolKeys = []keyFlag{
	{"to", "the deformations to go through, as `TARGETS` such as 2,-2,4,-4,0"},
	{"step", "the longest `STEP` (default: a thousandth of the way)"},
	{"rate", "the `SPEED`, for viscous laws (default: 1)"},
}

func lawCommand() *cli.Command {
	return &cli.Command{
		Name: "law", Usage: "drive a law through a protocol and plot its loops", ArgsUsage: "'{type: bilinear, k: 100, fy: 100, ratio: 0.1}' --to TARGETS",
		Flags: append(keyFlags(protocolKeys), outFlags("results")...),
		Action: func(c *cli.Context) error {
			law, err := onlyArgument(c)
			if err != nil {
				return err
			}
			return runWritten(c, "analyses: {law: {"+strings.Join(append(givenKeys(c, protocolKeys), "type: law", "law: "+yamlValue(law)), ", ")+"}}")
		},
	}
}
