package ldl

import (
	"math"
	"math/rand/v2"
	"slices"
	"testing"

	"gonum.org/v1/gonum/floats"
	"gonum.org/v1/gonum/mat"
)

func newGraph(n int) Graph {
	return Graph{Size: slices.Repeat([]int{1}, n), Neighbours: make([][]int32, n), Varying: make([]bool, n)}
}

func (g Graph) join(u, v int) {
	for _, pair := range [][2]int{{u, v}, {v, u}} {
		if at, found := slices.BinarySearch(g.Neighbours[pair[0]], int32(pair[1])); !found && u != v {
			g.Neighbours[pair[0]] = slices.Insert(g.Neighbours[pair[0]], at, int32(pair[1]))
		}
	}
}

// problem is a random indefinite matrix, both factorised and dense.
type problem struct {
	graph    Graph
	symbolic *Symbolic
	factor   *Factor
	dense    *mat.SymDense
}

func newProblem(random *rand.Rand) problem {
	n := 1 + random.IntN(25)
	g := newGraph(n)
	for v := range n {
		g.Size[v], g.Varying[v] = 1+random.IntN(7), v == 0 || random.IntN(5) == 0
		g.join(v, random.IntN(n))
		g.join(random.IntN(n), random.IntN(n))
	}
	s, border := Analyse(g, g.Varying), random.IntN(3)*2
	p := problem{g, s, New(s, border), mat.NewSymDense(s.Equations+border, nil)}
	add := func(i, j int, value float64) {
		p.factor.Add(i, j, value)
		p.dense.SetSym(i, j, p.dense.At(i, j)+value)
	}
	for v := range n {
		for _, u := range append([]int32{int32(v)}, g.Neighbours[v]...) {
			for k := range g.Size[v] * g.Size[u] {
				add(s.First[v]+k/g.Size[u], s.First[u]+k%g.Size[u], random.NormFloat64())
			}
		}
	}
	for i := range s.Equations + border {
		add(i, i, math.Copysign(80, random.Float64()-0.3))
		for j := s.Equations; j < s.Equations+border; j++ {
			add(i, j, random.NormFloat64())
		}
	}
	p.factor.Condense()
	p.factor.FactorTail()
	return p
}

func (p problem) check(t *testing.T, random *rand.Rand) {
	t.Helper()
	want := make([]float64, p.dense.SymmetricDim())
	for i := range want {
		want[i] = random.NormFloat64()
	}
	var x mat.VecDense
	x.MulVec(p.dense, mat.NewVecDense(len(want), want))
	p.factor.Solve(x.RawVector().Data)
	if !floats.EqualApprox(x.RawVector().Data, want, 1e-9) {
		t.Fatalf("solution %v, want %v", x.RawVector().Data, want)
	}
}

func TestSolutionAndInertiaMatchDenseAlgebra(t *testing.T) {
	random := rand.New(rand.NewPCG(3, 1))
	defer func(was bool) { vectorised = was }(vectorised)
	for trial := range 200 {
		// The second half tests the twins of the assembly.
		vectorised = vectorised && trial < 100
		p := newProblem(random)
		p.check(t, random)
		var eigen mat.EigenSym
		eigen.Factorize(p.dense, false)
		negative := func(v float64) bool { return v < 0 }
		if got, want := floats.Count(negative, p.factor.Pivots()), floats.Count(negative, eigen.Values(nil)); got != want {
			t.Fatalf("%d negative pivots, %d negative eigenvalues", got, want)
		}
	}
}

func TestUpdatesAndNewTailsMatchTheChangedMatrix(t *testing.T) {
	random := rand.New(rand.NewPCG(3, 2))
	for range 100 {
		p := newProblem(random)
		columns, w := []int{p.symbolic.First[0]}, []float64{1.5}
		for _, u := range p.graph.Neighbours[0] {
			if p.graph.Varying[u] && len(columns) == 1 {
				columns, w = append(columns, p.symbolic.First[u]), append(w, -2)
			}
		}
		if !p.factor.Update(-3, columns, w) {
			t.Fatal("a mild update was refused")
		}
		each := func(add func(i, j int, value float64)) {
			for a := range columns {
				for b := range a + 1 {
					add(columns[a], columns[b], -3*w[a]*w[b])
				}
			}
		}
		each(func(i, j int, value float64) { p.dense.SetSym(i, j, p.dense.At(i, j)+value) })
		p.check(t, random)
		p.factor.ResetTail()
		each(func(i, j int, value float64) { p.factor.AddAt(p.factor.Slot(i, j), value) })
		p.factor.FactorTail()
		p.check(t, random)
	}
}

func TestUpdateRefusesToCancelAPivot(t *testing.T) {
	g := newGraph(1)
	g.Varying[0] = true
	f := New(Analyse(g), 0)
	f.Add(0, 0, 1)
	f.FactorTail()
	if f.Update(-1+1e-9, []int{0}, []float64{1}) {
		t.Error("nine digits were lost without a word")
	}
}

// Holding back the teeth of a comb would couple each with every other.
func TestFillOfALongCombStaysLinear(t *testing.T) {
	const teeth = 2000
	g := newGraph(2 * teeth)
	for v := range teeth {
		g.join(v, (v+1)%teeth)
		g.join(v, teeth+v)
		g.Varying[teeth+v] = true
	}
	if entries := len(New(Analyse(g, g.Varying), 0).values); entries > 6*teeth {
		t.Errorf("%d entries for %d equations", entries, 2*teeth)
	}
}
