package benchmarks

import "cmp"

// figures are the findings on one model, as the JSON has them. Times are in
// seconds. What does not apply is zero, and left out.
type figures struct {
	Model          string  `json:"model"`
	Freedoms       int     `json:"freedoms"`
	Equations      int     `json:"equations"`
	Seconds        float64 `json:"seconds"`
	SpeedUp        float64 `json:"speed_up,omitzero"`
	PeakBytes      int64   `json:"peak_bytes,omitzero"`
	Steps          int     `json:"steps"`
	StepsPerSecond float64 `json:"steps_per_second"`
	Iterations     int     `json:"iterations"`
	Substitutions  int     `json:"substitutions"`
	Factorisations int     `json:"factorisations"`
	Partial        int     `json:"partial_factorisations"`
	Updates        int     `json:"updates"`
	Phases         phases  `json:"phases"`
	Floor          floor   `json:"floor,omitzero"`
	Peer           peer    `json:"peer,omitzero"`
}

type phases struct {
	Read      float64 `json:"read"`
	Static    float64 `json:"static"`
	Modes     float64 `json:"modes"`
	Histories float64 `json:"histories"`
	Rest      float64 `json:"rest"`
}

type floor struct {
	Substitution float64 `json:"substitution"`
	Product      float64 `json:"product"`
	// Step is the solver's time for a step of a history.
	Step    float64 `json:"step,omitzero"`
	PerStep float64 `json:"floors_per_step,omitzero"`
	// PerWholeStep shares all the time of the process among those steps.
	PerWholeStep float64 `json:"floors_per_whole_step,omitzero"`
}

type peer struct {
	Version    string  `json:"version"`
	Solver     string  `json:"system"`
	Algorithm  string  `json:"algorithm"`
	Test       string  `json:"test"`
	Seconds    float64 `json:"seconds"`
	PeakBytes  int64   `json:"peak_bytes,omitzero"`
	Difference float64 `json:"difference"`
	Where      string  `json:"difference_at"`
	Ratio      float64 `json:"ratio"`
}

func (f *figures) addPeer(run *peerRun) {
	f.Peer = peer{
		Version: run.version, Solver: run.settings[0], Algorithm: run.settings[1], Test: cmp.Or(run.settings[2], "strict"),
		Seconds: run.solving.Seconds(), PeakBytes: run.memory,
		Difference: run.difference.share, Where: run.difference.where, Ratio: run.solving.Seconds() / f.Seconds,
	}
}

// newFigures takes the whole process with the threads asked for, and with one.
func newFigures(name string, whole, single usage, p probe) *figures {
	f := &figures{
		Model: name, Freedoms: p.Freedoms, Equations: p.Equations, Seconds: whole.time.Seconds(), PeakBytes: whole.memory,
		Steps: p.Steps, StepsPerSecond: float64(p.Steps) / whole.time.Seconds(),
		Iterations: p.Work.Iterations, Substitutions: p.Work.Substitutions,
		Factorisations: p.Work.Factorisations, Partial: p.Work.Partial, Updates: p.Work.Updates,
		Phases: phases{p.Read, p.Static, p.Modes, p.Histories, max(single.time.Seconds()-p.total(), 0)},
		Floor:  floor{Substitution: p.Substitution, Product: p.Product},
	}
	if single.time != whole.time {
		f.SpeedUp = single.time.Seconds() / f.Seconds
	}
	if steps, least := float64(p.HistorySteps), p.Substitution+p.Product; steps > 0 {
		f.Floor.Step = p.Histories / steps
		f.Floor.PerStep, f.Floor.PerWholeStep = f.Floor.Step/least, single.time.Seconds()/steps/least
	}
	return f
}
