package main

import "github.com/urfave/cli/v2"

func exampleCommand() *cli.Command { return &cli.Command{Name: "example"} }
