version: "2"
run:
  tests: true
  timeout: 20m
linters:
  default: standard
  enable: [depguard, errorlint, gocritic, misspell, nilerr, predeclared, revive, unconvert, unparam, usestdlibvars, wastedassign]
  settings:
    depguard:
      rules:
        tools:
          files: ["${base-path}/tools/**", "!$test"]
          list-mode: lax
          deny: &ours [{pkg: github.com/taishin-fem/taishin, desc: imports run down the table in docs/architecture.md}]
          allow:
            - github.com/taishin-fem/taishin/tools
        leaves:
          files: ["${base-path}/internal/code/**", "${base-path}/internal/sheet/**", "${base-path}/internal/figure/**", "${base-path}/internal/units/**", "${base-path}/internal/parallel/**", "${base-path}/internal/version/**", "${base-path}/internal/heap/**", "!$test"]
          list-mode: lax
          deny: *ours
          allow:
            - github.com/taishin-fem/taishin/internal/code
        hysteresis:
          files: ["${base-path}/hysteresis/**", "!$test"]
          list-mode: lax
          deny: *ours
          allow:
            - github.com/taishin-fem/taishin/hysteresis
        element:
          files: ["${base-path}/element/**", "!$test"]
          list-mode: lax
          deny: *ours
          allow:
            - github.com/taishin-fem/taishin/element
            - github.com/taishin-fem/taishin/hysteresis
            - github.com/taishin-fem/taishin/internal/code
        fem:
          files: ["${base-path}/fem/**", "!$test"]
          list-mode: lax
          deny: *ours
          allow:
            - github.com/taishin-fem/taishin/fem
            - github.com/taishin-fem/taishin/element
            - github.com/taishin-fem/taishin/hysteresis
        loadpattern:
          files: ["${base-path}/loadpattern/**", "!$test"]
          list-mode: lax
          deny: *ours
          allow:
            - github.com/taishin-fem/taishin/loadpattern
            - github.com/taishin-fem/taishin/fem
            - github.com/taishin-fem/taishin/element
            - github.com/taishin-fem/taishin/hysteresis
            - github.com/taishin-fem/taishin/internal/code
        integrator:
          files: ["${base-path}/integrator/**", "!$test"]
          list-mode: lax
          deny: *ours
          allow:
            - github.com/taishin-fem/taishin/integrator
            - github.com/taishin-fem/taishin/loadpattern
            - github.com/taishin-fem/taishin/fem
            - github.com/taishin-fem/taishin/element
            - github.com/taishin-fem/taishin/hysteresis
        syntax:
          files: ["${base-path}/internal/input/syntax/**", "${base-path}/internal/input/plain/**", "!$test"]
          list-mode: lax
          deny: *ours
          allow:
            - github.com/taishin-fem/taishin/internal/input/plain
            - github.com/taishin-fem/taishin/internal/units
            - github.com/taishin-fem/taishin/loadpattern/text
        below-the-readers:
          files: ["${base-path}/internal/ground/**", "${base-path}/internal/shear/**", "${base-path}/internal/demand/**", "${base-path}/internal/suite/spec/**", "!$test"]
          list-mode: lax
          deny:
            - pkg: github.com/taishin-fem/taishin/internal/input
        below-the-bridge:
          files: ["${base-path}/internal/ground/**", "${base-path}/internal/shear/**", "${base-path}/internal/demand/**", "${base-path}/internal/suite/spec/**", "${base-path}/internal/input/**", "!$test"]
          list-mode: lax
          deny:
            - pkg: github.com/taishin-fem/taishin/internal/bridge
            - pkg: github.com/taishin-fem/taishin/models
            - pkg: github.com/taishin-fem/taishin/internal/results
            - pkg: github.com/taishin-fem/taishin/internal/plans
        bridge:
          files: ["${base-path}/internal/bridge/**", "!$test"]
          list-mode: lax
          deny:
            - pkg: github.com/taishin-fem/taishin/models
        below-the-results:
          files: ["${base-path}/models/**", "${base-path}/internal/bridge/**", "${base-path}/internal/input/**", "${base-path}/internal/demand/**", "${base-path}/internal/ground/**", "${base-path}/internal/shear/**", "!$test"]
          list-mode: lax
          deny:
            - pkg: github.com/taishin-fem/taishin/internal/results
            - pkg: github.com/taishin-fem/taishin/internal/plans
            - pkg: github.com/taishin-fem/taishin/internal/compare
            - pkg: github.com/taishin-fem/taishin/internal/spectra
            - pkg: github.com/taishin-fem/taishin/internal/design
            - pkg: github.com/taishin-fem/taishin/internal/verdict
            - pkg: github.com/taishin-fem/taishin/internal/report
            - pkg: github.com/taishin-fem/taishin/internal/run
            - pkg: github.com/taishin-fem/taishin/internal/export
        results:
          files: ["${base-path}/internal/results/**", "${base-path}/internal/plans/**", "!$test"]
          list-mode: lax
          deny:
            - pkg: github.com/taishin-fem/taishin/internal/compare
            - pkg: github.com/taishin-fem/taishin/internal/spectra
            - pkg: github.com/taishin-fem/taishin/internal/design
            - pkg: github.com/taishin-fem/taishin/internal/verdict
        studies:
          files: ["${base-path}/internal/compare/**", "${base-path}/internal/spectra/**", "!$test"]
          list-mode: lax
          deny:
            - pkg: github.com/taishin-fem/taishin/internal/design
            - pkg: github.com/taishin-fem/taishin/internal/verdict
        below-the-report:
          files: ["${base-path}/internal/results/**", "${base-path}/internal/plans/**", "${base-path}/internal/compare/**", "${base-path}/internal/spectra/**", "${base-path}/internal/design/**", "${base-path}/internal/verdict/**", "!$test"]
          list-mode: lax
          deny:
            - pkg: github.com/taishin-fem/taishin/internal/report
            - pkg: github.com/taishin-fem/taishin/internal/run
            - pkg: github.com/taishin-fem/taishin/internal/export
            - pkg: github.com/taishin-fem/taishin/internal/suite
        report:
          files: ["${base-path}/internal/report/**", "!$test"]
          list-mode: lax
          deny:
            - pkg: github.com/taishin-fem/taishin/internal/run
            - pkg: github.com/taishin-fem/taishin/internal/export
            - pkg: github.com/taishin-fem/taishin/internal/suite
        run:
          files: ["${base-path}/internal/run/**", "!$test"]
          list-mode: lax
          deny:
            - pkg: github.com/taishin-fem/taishin/internal/export
            - pkg: github.com/taishin-fem/taishin/internal/suite
        product:
          files: ["${base-path}/**", "!${base-path}/tools/**", "!${base-path}/cmd/**", "!${base-path}/benchmarks/**", "!${base-path}/internal/testing/**", "!$test"]
          list-mode: lax
          deny:
            - pkg: github.com/taishin-fem/taishin/tools
            - pkg: github.com/taishin-fem/taishin/benchmarks
            - pkg: github.com/taishin-fem/taishin/internal/testing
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
