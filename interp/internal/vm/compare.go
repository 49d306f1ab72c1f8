package vm

// Comparison is the work list of a structural equality test. It uses no Go stack, and on values
// that share parts its cost follows their size in memory, not their size when written out.
type Comparison struct {
	todo  [][2]Value
	count int
	seen  map[[2]Value]struct{}
}

// Small comparisons are quicker without remembering the pairs they met.
const rememberAfter = 1 << 21

// Add queues two values that must be equal too.
func (c *Comparison) Add(a, b Value) { c.todo = append(c.todo, [2]Value{a, b}) }

// Next gives a pair that is still to be compared.
func (c *Comparison) Next() (a, b Value, ok bool) {
	for len(c.todo) > 0 {
		pair := c.todo[len(c.todo)-1]
		c.todo = c.todo[:len(c.todo)-1]
		if c.count++; c.count < rememberAfter || !c.met(pair) {
			return pair[0], pair[1], true
		}
	}
	return Value{}, Value{}, false
}

func (v Value) hasParts() bool { return v.Type() == Cell || v.Type() == Vector || v.Type() == Closure }

func (c *Comparison) met(pair [2]Value) bool {
	if !pair[0].hasParts() {
		return false
	}
	if c.seen == nil {
		c.seen = map[[2]Value]struct{}{}
	}
	_, met := c.seen[pair]
	c.seen[pair] = struct{}{}
	return met
}
