// Package lanes compiles a loop body, written once as arithmetic on values, into
// AVX-512 and AVX2 assembly and a twin in plain Go.
//
// A kernel runs over n items, eight at a time. An array with several fields for
// each item is stored in blocks of eight items, field after field: field f of
// item i is at (i/8)·8·fields + 8·f + i%8.
package lanes

// width is the number of items in a block.
const width = 8

type opcode int

const (
	opScalar opcode = iota
	opConstant
	opLoad
	opGather
	opAdd
	opSub
	opMul
	opDiv
	opMin
	opMax
	opAnd
	opOr
	opShiftLeft
	opShiftRight
	opMulAdd // a·b + c
	opMulSub // c - a·b
	opSelect // a < b ? c : d
	// Those below have no value.
	opStore
	opScatter
	opSum
	opLargest
	opSkip // go on to the next items unless a < b for some
)

type operation struct {
	code    opcode
	args    []int
	param   *Array // of a load, a store or a scalar; the table of a gather or scatter
	indices *Array
	field   int // also the size of a shift, and the number of a result
	bits    uint64
}

type arrayKind int

const (
	floatBlocks arrayKind = iota
	indexBlocks
	table
	scalar
)

// Array is a parameter of a kernel.
type Array struct {
	kernel *Kernel
	name   string
	kind   arrayKind
	fields int
}

// Kernel is a loop body under construction.
type Kernel struct {
	name, doc  string
	params     []*Array
	operations []operation
	results    []result
}

type result struct {
	name string
	code opcode
}

// New starts a kernel. Its function takes n, then the parameters in the order
// in which they are declared.
func New(name, doc string) *Kernel { return &Kernel{name: name, doc: doc} }

func (k *Kernel) declare(name string, kind arrayKind, fields int) *Array {
	k.params = append(k.params, &Array{k, name, kind, fields})
	return k.params[len(k.params)-1]
}

// Blocks declares an array with the given number of fields for each item.
func (k *Kernel) Blocks(name string, fields int) *Array { return k.declare(name, floatBlocks, fields) }

// Vector declares an array with one value for each item.
func (k *Kernel) Vector(name string) *Array { return k.Blocks(name, 1) }

// Input declares a vector and loads it.
func (k *Kernel) Input(name string) Value { return k.Vector(name).Load(0) }

// Indices declares blocks of places in a table. The assembly does not check them.
func (k *Kernel) Indices(name string, fields int) *Array { return k.declare(name, indexBlocks, fields) }

// Table declares an array that is reached through indices.
func (k *Kernel) Table(name string) *Array { return k.declare(name, table, 0) }

// Scalar declares a number that is the same for all items.
func (k *Kernel) Scalar(name string) Value {
	return k.emit(operation{code: opScalar, param: k.declare(name, scalar, 0)})
}

func (k *Kernel) emit(op operation, args ...Value) Value {
	for _, arg := range args {
		op.args = append(op.args, arg.id)
	}
	k.operations = append(k.operations, op)
	return Value{k, len(k.operations) - 1}
}

// Load reads a field of the item.
func (a *Array) Load(field int) Value {
	return a.kernel.emit(operation{code: opLoad, param: a, field: field})
}

// Store writes a field of the item.
func (a *Array) Store(field int, v Value) {
	a.kernel.emit(operation{code: opStore, param: a, field: field}, v)
}

// Gather reads a table at the place that a field of indices gives.
func (a *Array) Gather(indices *Array, field int) Value {
	return a.kernel.emit(operation{code: opGather, param: a, indices: indices, field: field})
}

// Scatter adds to a table at the place that a field of indices gives. Items may share a place.
func (a *Array) Scatter(indices *Array, field int, v Value) {
	a.kernel.emit(operation{code: opScatter, param: a, indices: indices, field: field}, v)
}

// Sum adds a result: the sum of v over the items.
func (k *Kernel) Sum(name string, v Value) { k.reduce(name, opSum, v) }

// SumProduct is Sum of a·b, in one instruction.
func (k *Kernel) SumProduct(name string, a, b Value) { k.reduce(name, opSum, a, b) }

// Largest adds a result: the greatest of zero and v over the items. It passes over NaN.
func (k *Kernel) Largest(name string, v Value) { k.reduce(name, opLargest, v) }

func (k *Kernel) reduce(name string, code opcode, factors ...Value) {
	k.emit(operation{code: code, field: len(k.results)}, factors...)
	k.results = append(k.results, result{name, code})
}

// SkipUnlessLess saves the work that follows, which must change nothing for an
// item whose a is not less than its b.
func (k *Kernel) SkipUnlessLess(a, b Value) { k.emit(operation{code: opSkip}, a, b) }
