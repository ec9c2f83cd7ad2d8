package suite

import (
	"strings"
	"testing"
)

func TestRunsThatEndNearTheirPeakAreCounted(t *testing.T) {
	// The undamped oscillator is at the top of its fourth swing after 2.2 s, and back at rest after 1.88 s.
	const suite = "records: [records/one.txt, records/two.txt]\nscales: [1]"
	longer := strings.Replace(oscillator, "dt: 0.002", "dt: 0.002, duration: 4", 1)
	for deck, warns := range map[string]bool{oscillator: true, longer: false} {
		inFolder(t, deck)
		write(t, "records/one.txt", steady(1, 2.2))
		write(t, "records/two.txt", steady(1, 1.88))
		// The second time, the runs come from the journal.
		for range 2 {
			if printed := perform(t, suite); strings.Contains(printed, "1 of the runs ended with their record") != warns {
				t.Error(printed)
			}
		}
	}
}

func TestRunsInWhichDampingCarriesMuchAreCounted(t *testing.T) {
	for damping, warns := range map[string]bool{"mass: 12": true, "mass: 1": false} {
		t.Run(damping, func(t *testing.T) {
			inFolder(t, strings.Replace(oscillator, "dt: 0.002", "dt: 0.002, damping: {type: rayleigh, "+damping+"}", 1))
			write(t, "records/one.txt", steady(20, 0.2)+strings.Repeat("0\n", 200))
			if printed := perform(t, "records: [records/one.txt]"); strings.Contains(printed, "in 1 of the runs the damping") != warns {
				t.Error(printed)
			}
		})
	}
}
