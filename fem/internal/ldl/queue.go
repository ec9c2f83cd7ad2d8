package ldl

// vertexQueue is a binary heap whose first vertex is the best to eliminate.
type vertexQueue struct {
	heap  []int32
	place []int // of each vertex in heap
	score []float64
	late  []bool
}

func (q *vertexQueue) before(i, j int) bool {
	u, v := q.heap[i], q.heap[j]
	if q.late[u] != q.late[v] {
		return q.late[v]
	}
	if q.score[u] != q.score[v] {
		return q.score[u] < q.score[v]
	}
	return u < v
}

func (q *vertexQueue) swap(i, j int) {
	q.heap[i], q.heap[j] = q.heap[j], q.heap[i]
	q.place[q.heap[i]], q.place[q.heap[j]] = i, j
}

func (q *vertexQueue) take() int32 {
	first, last := q.heap[0], len(q.heap)-1
	q.swap(0, last)
	q.heap = q.heap[:last]
	q.sink(0)
	return first
}

func (q *vertexQueue) rescore(v int32, score float64) {
	q.score[v] = score
	i := q.place[v]
	for ; i > 0 && q.before(i, (i-1)/2); i = (i - 1) / 2 {
		q.swap(i, (i-1)/2)
	}
	q.sink(i)
}

func (q *vertexQueue) sink(i int) {
	for {
		best := i
		for child := 2*i + 1; child <= 2*i+2 && child < len(q.heap); child++ {
			if q.before(child, best) {
				best = child
			}
		}
		if best == i {
			return
		}
		q.swap(i, best)
		i = best
	}
}
