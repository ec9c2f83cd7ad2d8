package family

import "fmt"

// spaceFrame has six storeys on isolators. It is a third as many bays wide as it
// is long, so that its band grows with its size.
func spaceFrame(d *deck, bays int) {
	const storeys = 6
	d.laws.add("lrb: {type: bilinear, k: 13000, fy: 200, ratio: 0.154}")
	d.sections.add("column: {E: 2.7e+7, A: 1, Iz: 0.083, Iy: 0.083, G: 1.1e+7, J: 0.14, weight: 24.5}")
	d.sections.add("girder: {E: 2.7e+7, A: 0.7, Iz: 0.07, Iy: 0.025, G: 1.1e+7, J: 0.06, weight: 35}")
	name := func(i, j, level int) string { return fmt.Sprintf("N%d-%d-%d", i, j, level) }
	for i := range bays + 1 {
		for j := range max(bays/3, 1) + 1 {
			var column []string
			for level := range storeys + 1 {
				node := name(i, j, level)
				column = append(column, node)
				d.nodes.add("%s: [%d, %g, %d]", node, 8*i, 4.5*float64(level), 7*j)
				if level > 0 && i > 0 {
					d.beams(node+"-x", "section: girder", name(i-1, j, level), node)
				}
				if level > 0 && j > 0 {
					d.beams(node+"-z", "section: girder", name(i, j-1, level), node)
				}
			}
			d.beams(fmt.Sprintf("C%d-%d-", i, j), "section: column", column...)
			d.elements.add("B%d-%d: {type: spring, nodes: [%s], ux: lrb, uy: 3.0e+6, uz: lrb}", i, j, column[0])
		}
	}
	d.outputs.add("roof_ux: {node: %s, displacement: ux}", name(0, 0, storeys))
	d.outputs.add("roof_uz: {node: %s, displacement: uz}", name(0, 0, storeys))
	d.outputs.add("bearing: {element: B0-0, force: ux}")
}
