version: "2"
run:
  tests: true
  timeout: 20m
linters:
  default: standard
  enable: [errorlint, gocritic, misspell, nilerr, predeclared, revive, unconvert, unparam, usestdlibvars, wastedassign]
  settings:
    staticcheck:
      # math.Pow(x, 2) reads as the formula does.
      checks: [all, -QF1005]
    misspell:
      locale: UK
      # The standard library's spelling.
      ignore-rules: [color, center, gray, factorize, normalize]
issues:
  max-issues-per-linter: 0
  max-same-issues: 0
formatters:
  enable: [gofmt, goimports]
  settings:
    goimports:
      local-prefixes: [github.com/taishin-fem/taishin]
