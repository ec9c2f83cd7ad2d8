package models

// Calculation is a design method with its inputs.
type Calculation struct {
	plan
	// Needs names the analyses whose results it uses.
	Needs []string
}

func designKinds() []kind[Plan] { return nil }

func (r *reader) readWater(value) {}
