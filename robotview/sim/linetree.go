package sim

// A lineTree finds the segments near a point. It groups segments whose ends are
// close and bounds each group by a thick segment. Unlike a grid or a tree of
// boxes, it pays no more for a long diagonal than for a short piece.
//
// The root is node 0, and a node's first child follows it.
type lineTree []lineNode

type lineNode struct {
	axis   Segment
	radius float64 // the whole group lies within this of axis; 0 in a leaf
	second int     // index of the second child
}

// Segments that differ by less than this many cm count as one, which bounds the
// depth of the tree.
const sameSegment = 1e-6

// newLineTree reorders segments.
func newLineTree(segments []Segment) lineTree {
	if len(segments) == 0 {
		return nil
	}
	for i, s := range segments {
		// One direction for all, so that a segment and its reverse are close.
		if s.A.X+s.A.Y > s.B.X+s.B.Y {
			segments[i] = Segment{s.B, s.A}
		}
	}
	return make(lineTree, 0, 2*len(segments)).add(segments)
}

func (t lineTree) add(group []Segment) lineTree {
	low, high := group[0].coordinates(), group[0].coordinates()
	for _, s := range group[1:] {
		for i, c := range s.coordinates() {
			low[i], high[i] = min(low[i], c), max(high[i], c)
		}
	}
	var middle, spread [4]float64
	widest := 0
	for i := range middle {
		middle[i], spread[i] = mul(low[i]+high[i], 0.5), mul(high[i]-low[i], 0.5)
		if spread[i] > spread[widest] {
			widest = i
		}
	}
	if spread[widest] < sameSegment {
		return append(t, lineNode{axis: group[0]})
	}

	split := 0
	for i, s := range group {
		if s.coordinates()[widest] < middle[widest] {
			group[i], group[split] = group[split], s
			split++
		}
	}
	self := len(t)
	t = append(t, lineNode{
		axis:   Segment{Point{middle[0], middle[1]}, Point{middle[2], middle[3]}},
		radius: max(hypot(spread[0], spread[1]), hypot(spread[2], spread[3])) + sameSegment,
	})
	t = t.add(group[:split])
	t[self].second = len(t)
	return t.add(group[split:])
}

// visit serves World.LinesNear from node i down. It returns false once yield does.
func (t lineTree) visit(i int, p Point, reach, blur float64, yield func(Segment) bool) bool {
	node := &t[i]
	switch {
	case node.axis.DistanceTo(p) > reach+node.radius:
		return true
	case node.radius <= max(blur, 0):
		return yield(node.axis)
	}
	return t.visit(i+1, p, reach, blur, yield) && t.visit(node.second, p, reach, blur, yield)
}

func (s Segment) coordinates() [4]float64 { return [4]float64{s.A.X, s.A.Y, s.B.X, s.B.Y} }
