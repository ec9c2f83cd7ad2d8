package run

import (
	"errors"
	"fmt"

	"github.com/taishin-fem/taishin/element/rc"
	"github.com/taishin-fem/taishin/hysteresis"
	"github.com/taishin-fem/taishin/internal/figure"
	"github.com/taishin-fem/taishin/internal/results"
	"github.com/taishin-fem/taishin/models"
)

// curveOf converts points from N and mm. The powers are those of length in the
// deformation and in the force.
func curveOf(u models.Units, name string, deformation, force float64, points ...hysteresis.Point) figure.Series {
	s := figure.Series{Name: name}
	for _, p := range points {
		s.Add(u.FromMillimetres(p.Deformation, 0, deformation), u.FromMillimetres(p.Force, 1, force))
	}
	return s
}

func seriesTable(name string, s figure.Series, columns ...string) results.Table {
	rows := make([][]results.Cell, len(s.X))
	for i := range rows {
		if s.Labels != nil {
			rows[i] = append(rows[i], results.Text(s.Labels[i]))
		}
		rows[i] = results.Numbers(rows[i], s.X[i], s.Y[i])
	}
	return results.NewTable(name, columns, rows)
}

func (j *job) sayPoints(s figure.Series, x, y string) {
	rows := [][]string{{"", x, y}}
	for i, label := range s.Labels {
		rows = append(rows, []string{label, results.Short(s.X[i]), results.Short(s.Y[i])})
	}
	j.lines = append(j.lines, results.Align(rows, 1)...)
}

func (r *runner) section(j *job, plan models.SectionAnalysis) error {
	u, c := r.deck.Units, plan.Column
	b, err := c.Bend()
	if err != nil {
		return err
	}
	curve, shaft := curveOf(u, "section", -1, 1, b.Curve...), b.Shaft()
	points := curveOf(u, "", -1, 1, b.Crack, b.FirstYield, shaft.Yield, b.Ultimate)
	points.Style, points.Labels = figure.Marks, []string{"crack", "first yield", "yield", "ultimate"}
	skeleton := curveOf(u, "skeleton", -1, 1, hysteresis.Point{}, shaft.Crack, shaft.Yield, shaft.Ultimate)
	skeleton.Style = figure.Dashed
	x, y := fmt.Sprintf("Curvature (1/%s)", u.Length), fmt.Sprintf("Moment (%s %s)", u.Force, u.Length)
	j.headline = "the " + map[bool]string{false: "concrete's", true: "bars'"}[b.ByBars] + " strain sets the ultimate point"
	j.sayPoints(points, x, y)
	err = errors.Join(
		r.keep(j, seriesTable("points", points, "point", "curvature", "moment"), seriesTable("curve", curve, "curvature", "moment")),
		r.draw(j, figure.Figure{Name: "curve", Title: "Moment and curvature", X: x, Y: y, Series: []figure.Series{curve, skeleton, points}}),
		r.interaction(j, c, y))
	if c.Height == 0 {
		return err
	}
	return errors.Join(err, r.pier(j, c))
}

func (r *runner) interaction(j *job, c rc.Column, moment string) error {
	strengths, err := c.Interaction()
	u, series := r.deck.Units, []figure.Series{{Name: "crack"}, {Name: "first yield"}, {Name: "ultimate"}}
	var rows [][]results.Cell
	for _, s := range strengths {
		axial := u.FromMillimetres(s.Axial, 1, 0)
		row := results.Numbers(nil, axial)
		for i, m := range []float64{s.Crack, s.FirstYield, s.Ultimate} {
			if row = append(row, results.Cell{}); m != 0 {
				row[i+1] = results.Number(u.FromMillimetres(m, 1, 1))
				series[i].Add(u.FromMillimetres(m, 1, 1), axial)
			}
		}
		rows = append(rows, row)
	}
	return errors.Join(err, r.keep(j, results.NewTable("interaction", []string{"axial", "crack", "first_yield", "ultimate"}, rows)),
		r.draw(j, figure.Figure{Name: "interaction", Title: "Axial force and moment", X: moment, Y: "Compression (" + u.Force + ")", Series: series}))
}

func (r *runner) pier(j *job, c rc.Column) error {
	p, err := c.Pier()
	if err != nil {
		return err
	}
	u, capacity, hinge := r.deck.Units, p.Capacity, p.Hinge()
	points := curveOf(u, "", 1, 0, capacity.Crack, capacity.Yield, capacity.Ultimate)
	points.Style, points.Labels = figure.Marks, []string{"crack", "yield", "ultimate"}
	spring := curveOf(u, "", 0, 1, hinge.Yield, hinge.Ultimate)
	spring.Labels = points.Labels[1:]
	integrated := []hysteresis.Point{{}}
	for _, foot := range p.Curve[1:] {
		if force := foot.Force / p.Height; force > integrated[len(integrated)-1].Force {
			integrated = append(integrated, hysteresis.Point{Deformation: p.Displacement(foot), Force: force})
		}
	}
	bent, design := curveOf(u, "curvature integrated, up to the peak", 1, 0, integrated...), curveOf(u, "design", 1, 0, hysteresis.Point{}, capacity.Yield, capacity.Ultimate)
	design.Style = figure.Dashed
	length, stiffness := u.FromMillimetres(p.HingeLength, 0, 1), u.FromMillimetres(p.YieldStiffness(), 1, 2)
	j.figures = j.figures.With("hinge_length", results.Number(length)).With("yield_stiffness", results.Number(stiffness))
	x, y := "Displacement ("+u.Length+")", "Force ("+u.Force+")"
	j.sayPoints(points, x, y)
	j.say(fmt.Sprintf("hinge length %s %s; yield stiffness EI %s %s %[2]s2", results.Short(length), u.Length, results.Short(stiffness), u.Force))
	return errors.Join(
		r.keep(j, seriesTable("pier", points, "point", "displacement", "force"), seriesTable("hinge", spring, "point", "rotation", "moment"),
			seriesTable("pier_curve", bent, "displacement", "force")),
		r.draw(j, figure.Figure{Name: "pier", Title: "The pier", X: x, Y: y, Series: []figure.Series{bent, design, points}}))
}
