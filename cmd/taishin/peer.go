package main

import "github.com/urfave/cli/v2"

// peerCommands set Taishin beside another solver.
func peerCommands() []*cli.Command { return nil }
