package lanes

import (
	"fmt"
	"math"
	"strings"
)

func (k *Kernel) variant(suffix string) string {
	return strings.ToLower(k.name[:1]) + k.name[1:] + suffix
}

// list joins what each parameter gives.
func (k *Kernel) list(each func(*Array) string) string {
	parts := make([]string, len(k.params))
	for i, p := range k.params {
		parts[i] = each(p)
	}
	return strings.Join(parts, ", ")
}

// signature declares the parameters and results, an array's type starting with prefix.
func (k *Kernel) signature(first, prefix string) string {
	params := k.list(func(p *Array) string {
		return p.name + " " + map[arrayKind]string{floatBlocks: prefix + "float64", table: prefix + "float64", indexBlocks: prefix + "int32", scalar: "float64"}[p.kind]
	})
	if k.results == nil {
		return fmt.Sprintf("(%s int, %s)", first, params)
	}
	return fmt.Sprintf("(%s int, %s) (%s float64)", first, params, k.resultNames(""))
}

func (k *Kernel) resultNames(suffix string) string {
	names := make([]string, len(k.results))
	for i, r := range k.results {
		names[i] = r.name + suffix
	}
	return strings.Join(names, ", ")
}

// call returns a statement that calls a variant and keeps its results.
func (k *Kernel) call(variant, arguments, keep string) string {
	if k.results == nil {
		keep = ""
	}
	return fmt.Sprintf("%s%s(%s)\n", keep, k.variant(variant), arguments)
}

// dispatcher returns the exported function. The assembly takes the whole blocks,
// and the twin what is left.
func (k *Kernel) dispatcher() string {
	var b strings.Builder
	fmt.Fprintf(&b, "// %s %s\nfunc %s%s {\ndone := 0\nif n >= %d && level > plainGo {\ndone = n - n%%%[5]d\n",
		k.name, strings.ReplaceAll(k.doc, "\n", "\n// "), k.name, k.signature("n", "[]"), width)
	for _, p := range k.params {
		if p.fields > 0 {
			fmt.Fprintf(&b, "_ = %s[%d*done-1]\n", p.name, p.fields)
		}
	}
	pointers := fmt.Sprintf("done/%d, %s", width, k.list(func(p *Array) string {
		if p.kind == scalar {
			return p.name
		}
		return "&" + p.name + "[0]"
	}))
	keep := k.resultNames("") + " = "
	fmt.Fprintf(&b, "if level == withAVX512 {\n%s} else {\n%s}\nif done == n {\nreturn %s\n}\n}\n",
		k.call(avx512.suffix, pointers, keep), k.call(avx2.suffix, pointers, keep), k.resultNames(""))
	b.WriteString(k.call("Go", "done, n, "+k.list(func(p *Array) string { return p.name }), k.resultNames("Left")+" := "))
	var totals []string
	for _, r := range k.results {
		totals = append(totals, fmt.Sprintf(map[opcode]string{opSum: "%s + %[1]sLeft", opLargest: "max(%s, %[1]sLeft)"}[r.code], r.name))
	}
	if totals != nil {
		fmt.Fprintf(&b, "return %s\n", strings.Join(totals, ", "))
	}
	return b.String() + "}\n\n"
}

func element(p *Array, field int) string {
	if p.fields == 1 {
		return p.name + "[i]"
	}
	return fmt.Sprintf("%sAt[%d]", p.name, width*field)
}

var expressions = map[opcode]string{
	opAdd: "$0 + $1", opSub: "$0 - $1", opMul: "$0 * $1", opDiv: "$0 / $1", opMulAdd: "$0*$1 + $2", opMulSub: "$2 - $0*$1",
	opMin: "ifLess($0, $1, $0, $1)", opMax: "ifLess($1, $0, $0, $1)", opSelect: "ifLess($0, $1, $2, $3)",
	opAnd:  "math.Float64frombits(math.Float64bits($0) & math.Float64bits($1))",
	opOr:   "math.Float64frombits(math.Float64bits($0) | math.Float64bits($1))",
	opSkip: "if !($0 < $1) {\ncontinue\n}",
}

func (k *Kernel) twin() string {
	var b strings.Builder
	fmt.Fprintf(&b, "func %s%s {\nfor i := first; i < n; i++ {\n", k.variant("Go"), k.signature("first, n", "[]"))
	for _, p := range k.params {
		if p.fields > 1 {
			fmt.Fprintf(&b, "%sAt := %[1]s[i/%d*%d+i%%%[2]d:][:%[4]d]\n", p.name, width, width*p.fields, width*(p.fields-1)+1)
		}
	}
	for id, op := range k.operations {
		if op.code < opStore {
			fmt.Fprintf(&b, "x%d := ", id)
		}
		b.WriteString(k.statement(op) + "\n")
	}
	if b.WriteString("}\n"); k.results != nil {
		fmt.Fprintf(&b, "return %s\n", k.resultNames(""))
	}
	return b.String() + "}\n\n"
}

func (k *Kernel) statement(op operation) string {
	var args, places []string
	for i, id := range op.args {
		args, places = append(args, fmt.Sprint("x", id)), append(places, fmt.Sprint("$", i), fmt.Sprint("x", id))
	}
	switch op.code {
	case opScalar:
		return op.param.name
	case opConstant:
		if x := math.Float64frombits(op.bits); math.Abs(x) > 1e-300 && math.Abs(x) < 1e300 || op.bits == 0 {
			return fmt.Sprintf("float64(%v)", x)
		}
		return fmt.Sprintf("math.Float64frombits(%#x)", op.bits)
	case opLoad:
		return element(op.param, op.field)
	case opGather:
		return fmt.Sprintf("%s[%s]", op.param.name, element(op.indices, op.field))
	case opShiftLeft:
		return fmt.Sprintf("math.Float64frombits(math.Float64bits(%s) << %d)", args[0], op.field)
	case opShiftRight:
		return fmt.Sprintf("math.Float64frombits(math.Float64bits(%s) >> %d)", args[0], op.field)
	case opStore:
		return fmt.Sprintf("%s = %s", element(op.param, op.field), args[0])
	case opScatter:
		return fmt.Sprintf("%s[%s] += %s", op.param.name, element(op.indices, op.field), args[0])
	case opSum:
		return fmt.Sprintf("%s += %s", k.results[op.field].name, strings.Join(args, " * "))
	case opLargest:
		return fmt.Sprintf("%s = ifLess(%[1]s, %s, %[2]s, %[1]s)", k.results[op.field].name, args[0])
	default:
		return strings.NewReplacer(places...).Replace(expressions[op.code])
	}
}
