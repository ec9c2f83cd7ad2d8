package suite

import (
	"encoding/json"
	"math"
	"strings"

	"github.com/taishin-fem/taishin/internal/results"
	"github.com/taishin-fem/taishin/internal/suite/spec"
)

// outcome is how a run ended.
type outcome string

const (
	completed    outcome = "completed"
	collapsed    outcome = "collapsed"
	notConverged outcome = "not-converged"
	badRecord    outcome = "bad-record"
	badModel     outcome = "bad-model"
)

var outcomes = [...]outcome{completed, collapsed, notConverged, badRecord, badModel}

// result is what a run found. It is stored, so a change to it needs a new stateFormat,
// but for a field that may be left out.
type result struct {
	Outcome outcome `json:"outcome"`
	Cause   string  `json:"cause,omitempty"`
	// Time is how far the run got.
	Time float64 `json:"time"`
	// Values follow the suite's measures. Only a completed run has them: the peaks
	// of another would be averaged by mistake.
	Values []amount `json:"values,omitempty"`
	// NearPeak marks a run that ended with its record while the response was still near its peak.
	NearPeak bool `json:"near_peak,omitempty"`
	// HeavyDamping is set if the damping matrix carried a large share of the forces.
	// A stored run that lacks it is read as before.
	HeavyDamping bool `json:"heavy_damping,omitempty"`
}

// amount is a number, or unknown.
type amount float64

var unknown = amount(math.NaN())

func (a amount) known() bool { return !math.IsNaN(float64(a)) }

func (a amount) MarshalJSON() ([]byte, error) {
	if !a.known() {
		return []byte("null"), nil
	}
	return json.Marshal(float64(a))
}

func (a *amount) UnmarshalJSON(data []byte) error {
	*a = unknown // which null leaves
	return json.Unmarshal(data, (*float64)(a))
}

func (a amount) cell() results.Cell {
	if !a.known() {
		return results.Cell{}
	}
	return results.Number(float64(a))
}

// refused is the result of a variant that cannot be read, loaded or shaken.
func refused(err error) *result {
	first, _, _ := strings.Cut(err.Error(), "\n")
	return &result{Outcome: badModel, Cause: first}
}

func (r *result) value(measure int) amount {
	if measure >= len(r.Values) {
		return unknown
	}
	return r.Values[measure]
}

// verdict is how a run stands to a limit state.
type verdict int

const (
	within verdict = iota
	exceeds
	undecided
)

func (r *result) against(limit spec.Limit) verdict {
	if r.Outcome == collapsed {
		return exceeds
	}
	if r.Outcome != completed {
		return undecided
	}
	v := within
	for _, t := range limit.Thresholds {
		if value := r.value(t.Measure); !value.known() {
			v = undecided
		} else if float64(value) > t.Value {
			return exceeds
		}
	}
	return v
}

// tally counts runs by outcome.
type tally map[outcome]int

func (t tally) unanswered() int { return t[notConverged] + t[badRecord] + t[badModel] }

func (t tally) total() int { return t[completed] + t[collapsed] + t.unanswered() }
