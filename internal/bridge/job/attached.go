package job

import (
	"slices"

	"github.com/taishin-fem/taishin/fem"
	"github.com/taishin-fem/taishin/internal/bridge"
	"github.com/taishin-fem/taishin/internal/bridge/draft"
)

// Job is what the verdict needs to know of a block's job, beyond the deck that it has become.
type Job struct {
	*bridge.Model
	// Planes are those in which it shakes the bridge.
	Planes []bridge.Plane
	// Modes are the lowest of the unloaded structure.
	Modes         []fem.Mode
	HasOwnDamping bool
	Accepted      []Acceptance
	// Doubts are the keys whose values are likely slips of the pen.
	Doubts []string
	// Remake reads the same deck again, with changes to its block.
	Remake func(bridge.Changes) (Holder, error)
}

// History names the analysis that shakes the bridge with a motion in a plane.
func (j *Job) History(m bridge.Motion, plane bridge.Plane) string {
	return historyName(j.Dimension, m, plane)
}

// Wrote reports whether an analysis is one of the job's own.
func (j *Job) Wrote(analysis string) bool {
	return slices.Contains(j.Written, draft.Name{Key: "analyses", Name: analysis})
}

// Attachment lets a deck carry its job, without a name that its users could come to rely on.
type Attachment struct{ job *Job }

// Attach returns one for a job.
func Attach(j *Job) Attachment { return Attachment{j} }

func (a Attachment) attached() *Job { return a.job }

// Holder is a deck that embeds an [Attachment].
type Holder interface{ attached() *Job }

// Of returns a deck's job, or nil.
func Of(deck Holder) *Job { return deck.attached() }
