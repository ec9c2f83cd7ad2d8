package slurm

import "testing"

func TestTheArrayKeepsToTheClustersLimits(t *testing.T) {
	for config, want := range map[string]int{
		"":                                  1001,
		"MaxArraySize            = 0\n":     0,
		"MaxArraySize            = 40001\n": 9999,
		"MaxArraySize = 1001\nMaxJobCount = 50\n":                                       49,
		"MaxArraySize = 1001\nSchedulerParameters = bf_continue,max_array_tasks=20,x\n": 20,
	} {
		if got := largestArray(config); got != want {
			t.Errorf("%q: %d, want %d", config, got, want)
		}
	}
}
