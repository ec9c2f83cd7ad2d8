// Package benchmarks is the work behind the command taishin bench: it times the
// program on model families and on given decks, alone or beside a peer.
//
// For a profile, use its Go benchmarks:
//
//	go test -run '^$' -bench Case -cpu 1 -cpuprofile cpu.out ./benchmarks
package benchmarks
