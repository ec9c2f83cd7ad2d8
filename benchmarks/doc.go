// Package benchmarks times the solver. Run it with
//
//	go test -run '^$' -bench . -cpu 1 ./benchmarks
package benchmarks
