version: "2"
run:
  tests: true
  timeout: 20m
linters:
  default: standard
  enable: [errorlint, gocritic, misspell, nilerr, predeclared, revive, unconvert, unparam, usestdlibvars, wastedassign]
  settings:
    misspell:
      locale: UK
      # The standard library's spelling.
      ignore-rules: [color, center, gray, dialog, analyze, artifact, normalize, initialize, labeled]
issues:
  max-issues-per-linter: 0
  max-same-issues: 0
formatters:
  enable: [gofmt, goimports]
  settings:
    goimports:
      local-prefixes: [github.com/taishin-fem/taishin]
