package main

import (
	"fmt"
	"io"
	"io/fs"
	"maps"
	"slices"
	"strings"

	"github.com/urfave/cli/v2"

	"github.com/taishin-fem/taishin/models"
)

// completionScripts ask the program for the words that fit, so that they never
// go out of date. Where it offers none, the shell completes a file's name.
var completionScripts = map[string]string{
	"bash": `_taishin() {
	local IFS=$'\n'
	COMPREPLY=($(taishin completion --words -- "${COMP_WORDS[@]:1:COMP_CWORD}"))
}
complete -o default -F _taishin taishin
`,
	"zsh": `#compdef taishin
_taishin() {
	local -a offered
	offered=(${(f)"$(taishin completion --words -- "${(@)words[2,CURRENT]}")"})
	if (( $#offered )); then compadd -a offered; else _files; fi
}
compdef _taishin taishin
`,
	"fish": `function __taishin_words
	set -l current (commandline -ct)
	taishin completion --words -- (commandline -opc)[2..-1] "$current"
end
complete -c taishin -f -n 'count (__taishin_words) >/dev/null' -a '(__taishin_words)'
`,
	"powershell": `Register-ArgumentCompleter -Native -CommandName taishin -ScriptBlock {
	param($current, $command, $cursor)
	$before = @($command.CommandElements | Select-Object -Skip 1 | Where-Object { $_.Extent.EndOffset -lt $cursor } | ForEach-Object { "$_" })
	taishin completion --words '--' @before "$current "
}
`,
}

func completionCommand() *cli.Command {
	return &cli.Command{
		Name: "completion", Usage: "print the script that lets a shell complete these commands", ArgsUsage: strings.Join(shells(), "|"),
		Flags: []cli.Flag{&cli.BoolFlag{Name: "words", Hidden: true}},
		Action: func(c *cli.Context) error {
			if c.Bool("words") {
				return offer(c.App, c.Args().Slice())
			}
			shell, err := onlyArgument(c)
			if err != nil {
				return err
			}
			script, known := completionScripts[shell]
			if !known {
				return fmt.Errorf("there is no script for %q; use one of %s", shell, strings.Join(shells(), ", "))
			}
			_, err = io.WriteString(c.App.Writer, script)
			return err
		},
	}
}

func shells() []string { return slices.Sorted(maps.Keys(completionScripts)) }

// offer prints the words that can complete the last of those typed.
func offer(app *cli.App, typed []string) error {
	if len(typed) == 0 {
		return nil
	}
	// PowerShell would drop an empty argument, so its script adds a space.
	before, current := typed[:len(typed)-1], strings.TrimSpace(typed[len(typed)-1])
	for _, word := range fitting(app, before, strings.HasPrefix(current, "-")) {
		if strings.HasPrefix(word, current) {
			if _, err := fmt.Fprintln(app.Writer, word); err != nil {
				return err
			}
		}
	}
	return nil
}

func fitting(app *cli.App, before []string, isFlag bool) (words []string) {
	if len(before) == 0 {
		for _, command := range app.VisibleCommands() {
			words = append(words, command.Name)
		}
		return append(words, "--help", "--version")
	}
	command := app.Command(before[0])
	switch last := before[len(before)-1]; {
	case command == nil:
	case isFlag:
		for _, flag := range command.VisibleFlags() {
			words = append(words, "--"+flag.Names()[0])
		}
	case last == "--lang":
		words = []string{"en", "ja"}
	case last == "completion":
		words = shells()
	case last == "example":
		words, _ = fs.Glob(models.Examples(), "*.yaml") // The pattern is valid.
		for i := range words {
			words[i] = strings.TrimSuffix(words[i], ".yaml")
		}
	}
	return words
}
