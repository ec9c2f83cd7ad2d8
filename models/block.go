package models

import (
	"github.com/taishin-fem/taishin/internal/bridge"
	"github.com/taishin-fem/taishin/internal/bridge/job"
	"github.com/taishin-fem/taishin/internal/bridge/named"
	"github.com/taishin-fem/taishin/internal/input/syntax"
)

// expandBridge puts the model of a bridge block, if there is one, into the deck's top
// mapping, and reports whether all went well.
func (r *reader) expandBridge(top *syntax.Fields) (*bridge.Model, bool) {
	if !top.Optional("bridge").Present() {
		return nil, true
	}
	b := bridge.Read(top, r.materials, r.changes)
	if r.Failures == 0 && b.HasHinges() {
		r.findAxialForces(b, top.Clone())
	}
	if r.Failures > 0 {
		return nil, false
	}
	model := b.Build()
	model.Merge(top, b.Own)
	return model, r.Failures == 0
}

// findAxialForces reads an elastic model first, since a hinge's strength depends on its
// axial force. That model's warnings are those of the next.
func (r *reader) findAxialForces(b *bridge.Bridge, top *syntax.Fields) {
	warnings, trial := r.Warnings, newReader(r.Document)
	b.BuildElastic().Merge(top, b.Own)
	trial.readModel(top)
	r.Warnings = warnings
	if r.Failures == 0 {
		b.Block.Check(b.TakeAxialForces(named.Index(trial.deck.Structure)))
	}
}

// addJob puts the block's analyses and outputs into the top mapping, once the model and
// the motions have been read. It reports whether all went well.
func (r *reader) addJob(model *bridge.Model, root syntax.Value, top *syntax.Fields) bool {
	if r.Failures > 0 {
		return false
	}
	deck := job.Deck{Structure: named.Index(r.deck.Structure), ModeCount: r.modeCount, CheckOnly: r.checkOnly}
	for _, m := range r.deck.Motions {
		deck.MotionSteps = append(deck.MotionSteps, m.Step)
	}
	made := job.Write(model, deck)
	model.Merge(top, model.Bridge.Own)
	if r.Failures > 0 {
		return false
	}
	for _, doubt := range r.Doubts {
		made.Doubts = append(made.Doubts, doubt.Key)
	}
	path, pipes, motions := r.Path, r.Pipes, r.shaking.Motions
	made.Remake = func(changes bridge.Changes) (job.Holder, error) {
		again := newReader(&syntax.Document{Path: path, Pipes: pipes})
		again.changes, again.shaking.Motions = changes, motions
		again.read(syntax.Value{Doc: again.Document, Node: root.Node})
		return again.finished(), again.Err()
	}
	r.deck.attachedJob = job.Attach(made)
	return true
}
