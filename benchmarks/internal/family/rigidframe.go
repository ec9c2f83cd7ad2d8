package family

import "fmt"

// rigidFrame is a plane girder, monolithic with piers that have a hinge at each
// end and stand on sprung footings.
func rigidFrame(d *deck, spans int) {
	const pieces, span = 8, 52.0
	d.laws.add("lower: {type: clough, yield: [0.0015, 150000], ultimate: [0.032, 180000]}")
	d.laws.add("upper: {type: clough, yield: [0.0013, 125000], ultimate: [0.027, 150000]}")
	d.sections.add("girder: {E: 3.1e+7, A: 9, Iz: 20, weight: 280}")
	d.sections.add("pier: {E: 2.65e+7, A: 16.5, Iz: 5.5, weight: 404}")
	var girder []string
	for i := range spans*pieces + 1 {
		girder = append(girder, fmt.Sprint("G", i))
		d.nodes.add("G%d: [%g, 0]", i, float64(i)*span/pieces)
	}
	d.beams("girder", "section: girder", girder...)
	d.supports.add("G0: [uy]")
	d.supports.add("G%d: [uy]", spans*pieces)
	for n := 1; n < spans; n++ {
		framePier(d, fmt.Sprint("P", n), girder[n*pieces], float64(n)*span, 18.5+2*float64(n%3))
	}
	d.outputs.add("girder: {node: %s, displacement: ux}", girder[len(girder)/2])
	d.outputs.add("moment: {element: P1-lower, force: rz}")
	d.outputs.add("rotation: {element: P1-lower, deformation: rz}")
	d.outputs.add("shear: {element: P1-shaft1, end: i, force: uy}")
}

// framePier hangs a pier from a node of the girder. Its height is that between the hinges.
func framePier(d *deck, pier, girder string, x, height float64) {
	const pieces, top = 8, -2.75
	node := func(name string, y float64) string {
		d.nodes.add("%s-%s: [%g, %g]", pier, name, x, y)
		return pier + "-" + name
	}
	base := top - height
	var shaft []string
	for i := range pieces + 1 {
		shaft = append(shaft, node(fmt.Sprint(i), base+height*float64(i)/pieces))
	}
	head, neck, ankle := node("head", top+0.75), node("neck", top), node("ankle", base)
	foot, footing, sole := node("foot", base-0.75), node("footing", base-2.25), node("sole", base-3.75)
	d.weights.add("%s: 10500", footing)
	d.masses.add("%s: {rz: 13600}", footing)
	d.elements.add("%s-joint: {type: rigid, nodes: [%s, %s]}", pier, girder, head)
	d.beams(pier+"-top", "section: pier", neck, head)
	d.elements.add("%s-upper: {type: spring, nodes: [%s, %s], ux: rigid, uy: rigid, rz: upper}", pier, neck, shaft[pieces])
	d.beams(pier+"-shaft", "section: pier", shaft...)
	d.elements.add("%s-lower: {type: spring, nodes: [%s, %s], ux: rigid, uy: rigid, rz: lower}", pier, ankle, shaft[0])
	d.beams(pier+"-stub", "section: pier", foot, ankle)
	d.elements.add("%s-body: {type: rigid, nodes: [%s, %s, %s]}", pier, footing, foot, sole)
	d.elements.add("%s-soil: {type: spring, nodes: [%s], ux: 6.0e+6, uy: 2.0e+7, rz: 2.5e+8}", pier, sole)
}
