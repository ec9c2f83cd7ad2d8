package report

import (
	"cmp"
	"slices"

	"github.com/taishin-fem/taishin/internal/bridge"
	"github.com/taishin-fem/taishin/internal/bridge/job"
	"github.com/taishin-fem/taishin/internal/bridge/named"
	kinds "github.com/taishin-fem/taishin/internal/demand"
	"github.com/taishin-fem/taishin/internal/figure"
	"github.com/taishin-fem/taishin/internal/verdict"
)

// statusColours are in the order of the legend.
var statusColours = []struct {
	status verdict.Status
	colour uint32
}{{verdict.Pass, 0x2f9e77}, {verdict.Accepted, 0x6d8fb3}, {verdict.Unchecked, 0xf0b400}, {verdict.Fail, 0xc4122f}}

// verdictFigure draws each part of a bridge in the colour of its worst row.
func (r *Report) verdictFigure() figure.Figure {
	scene, grid, structure := r.scene(false), r.verdict.Grid(), named.Index(r.structure)
	point := func(node int) int {
		scene.Points = append(scene.Points, structure.Model().Nodes[node].At)
		return len(scene.Points) - 1
	}
	var lines, marks []figure.Part
	labelled := map[string]bool{}
	for _, look := range statusColours {
		line := figure.Part{Look: figure.Look{Name: look.status.Words()[r.Language], Colour: rgb(look.colour), Symbol: figure.Line, Size: 2.4}}
		mark := figure.Part{Look: figure.Look{Colour: rgb(look.colour), Symbol: figure.Square, Size: 3.2}}
		for _, piece := range job.Of(r.deck).Pieces {
			if pieceStatus(grid, piece) != look.status {
				continue
			}
			for _, name := range piece.Elements {
				nodes := structure.Model().Members[structure.Member(name)].Nodes
				for i := 1; i < len(nodes) && len(line.Paths) < mostLines; i++ {
					line.Paths = append(line.Paths, []int{point(nodes[0]), point(nodes[i])})
				}
			}
			if isSquare := piece.Kind == kinds.Bearing || piece.Kind == kinds.Foundation || piece.Kind == kinds.Abutment; isSquare && piece.Nodes != nil {
				label := ""
				if piece.Kind != kinds.Bearing && !labelled[piece.Support] && len(labelled) < mostLabels {
					label, labelled[piece.Support] = piece.Support, true
				}
				mark.Paths, mark.Labels = append(mark.Paths, []int{point(structure.Node(piece.Nodes[0]))}), append(mark.Labels, label)
			}
		}
		lines, marks = append(lines, line), append(marks, mark)
	}
	scene.Parts = slices.Concat(lines, marks)
	title := r.Say("The verdict, part by part; squares are bearings, foundations and abutments", "部材ごとの判定（四角は支承、基礎、橋台）")
	return figure.Figure{Name: "verdict", Title: title, Size: figure.Full, Drawing: scene.Drawing(0, nil)}
}

// pieceStatus lets a bearing stand for its seat too, and a monolithic joint go with its support.
func pieceStatus(grid verdict.Grid, piece bridge.Piece) verdict.Status {
	of := func(part kinds.Part) verdict.Status { return grid.At(piece.Support, part).Status }
	if piece.Kind == kinds.Bearing {
		return cmp.Or(of(kinds.Bearing).Worse(of(kinds.Seat)), of(kinds.Column), of(kinds.Abutment))
	}
	return of(piece.Kind)
}
