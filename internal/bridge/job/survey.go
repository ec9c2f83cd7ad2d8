package job

import "github.com/taishin-fem/taishin/fem"

// mostNodesSurveyed bounds the model whose modes are sought only to check its deck. A long
// bridge has hundreds of nearly equal periods, which take minutes to part.
const mostNodesSurveyed = 1000

// skipsSurvey reports whether the job is written without the structure's modes.
func (d Deck) skipsSurvey() bool {
	return d.CheckOnly && len(d.Structure.Model().Nodes) > mostNodesSurveyed
}

// survey returns the modes from which the job takes its defaults. Where it is skipped, one
// mode without a shape stands for them: the job's keys can be judged with any.
func (d Deck) survey() ([]fem.Mode, error) {
	if d.skipsSurvey() {
		return []fem.Mode{{Period: 1, Participation: [3]float64{1, 1, 1}, Damping: 0.02}}, nil
	}
	return d.Structure.NewState().Modes(surveyedModes)
}

// withdrawDefaults takes back the defaults noted since the first few, if they rest on no survey.
func (w writer) withdrawDefaults(kept int) {
	if w.deck.skipsSurvey() {
		w.doc.Defaults = w.doc.Defaults[:kept]
		w.doc.Note(w.keys, "modes", "chosen in the run, as are the job's other defaults")
	}
}
