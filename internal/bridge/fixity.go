package bridge

import (
	"github.com/taishin-fem/taishin/internal/bridge/draft"
	"github.com/taishin-fem/taishin/internal/input/plain"
	"github.com/taishin-fem/taishin/internal/input/syntax"
)

// The devices that a keyword describes in full.
type (
	monolithic struct{}
	fixed      struct{}
	movable    struct{}
	free       struct{}
)

var keywordDevices = []struct {
	word   string
	device device
}{{"monolithic", monolithic{}}, {"fixed", fixed{}}, {"movable", movable{}}, {"free", free{}}}

func readDeviceKeyword(v syntax.Value) device {
	if v.Says("rubber") || v.Says("isolated") {
		v.Fail("it needs its properties, such as {type: rubber, k: 30000} or {type: isolated, K1: 40000, K2: 6000, Qd: 500}")
		return rubber{}
	}
	var words []string
	for _, k := range keywordDevices {
		words = append(words, k.word)
	}
	return keywordDevices[max(v.Choice(words...), 0)].device
}

func (monolithic) traits() traits { return traits{carries: true, holds: true} }

func (monolithic) element(_ *Model, _ *Bearing, below, above string) plain.Tree {
	return draft.Joining("rigid", above, below)
}

func (fixed) traits() traits { return traits{carries: true, holds: true} }

func (fixed) element(_ *Model, b *Bearing, below, above string) plain.Tree {
	return draft.RigidIn(b.spring("spring", below, above), "ux")
}

func (movable) traits() traits { return traits{carries: true} }

func (movable) element(_ *Model, b *Bearing, below, above string) plain.Tree {
	return b.spring("spring", below, above)
}

func (free) traits() traits { return traits{} }

func (free) element(_ *Model, b *Bearing, below, above string) plain.Tree {
	return b.spring("spring", below, above)
}
