package methods

// BearingRestraints has the inputs of the type bearing-restraints: the elements that stand for each type of bearing.
type BearingRestraints struct {
	Fixed     []int `view:"fixed,list"`
	Movable   []int `view:"movable,list"`
	Rubber    []int `view:"rubber,list"`
	Isolation []int `view:"isolation,list"`
}

func (in *BearingRestraints) read(f *form) {
	in.Fixed = f.bearings(f.Optional("fixed"))
	in.Movable = f.bearings(f.Optional("movable"))
	in.Rubber = f.bearings(f.Optional("rubber"))
	in.Isolation = f.bearings(f.Optional("isolation"))
}
