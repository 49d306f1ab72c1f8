package sim

import "math"

// A Point is a place on the floor, in cm. Y grows downward.
type Point struct{ X, Y float64 }

// A Segment is the centre line of one straight piece of black tape.
type Segment struct{ A, B Point }

// A Box is an upright rectangle.
type Box struct{ Min, Max Point }

// A Pose is the middle of the axle and the way the robot faces.
type Pose struct {
	Point
	Heading float64 // degrees in [0, 360): 0 is right, 90 is down
}

// Offset returns the point that lies so many cm ahead of p and to its right.
func (p Pose) Offset(ahead, right float64) Point {
	sin, cos := sincos(p.Heading)
	return Point{
		p.X + mul(ahead, cos) - mul(right, sin),
		p.Y + mul(ahead, sin) + mul(right, cos),
	}
}

// Include returns b, grown to hold everything within margin of p.
func (b Box) Include(p Point, margin float64) Box {
	return Box{
		Point{min(b.Min.X, p.X-margin), min(b.Min.Y, p.Y-margin)},
		Point{max(b.Max.X, p.X+margin), max(b.Max.Y, p.Y+margin)},
	}
}

// DistanceTo returns how far p is from the nearest point of s.
func (s Segment) DistanceTo(p Point) float64 {
	dx, dy := s.B.X-s.A.X, s.B.Y-s.A.Y
	px, py := p.X-s.A.X, p.Y-s.A.Y
	t := 0.0
	if square := mul(dx, dx) + mul(dy, dy); square > 0 {
		t = min(max((mul(px, dx)+mul(py, dy))/square, 0), 1)
	}
	return hypot(px-mul(t, dx), py-mul(t, dy))
}

// mul is a product that the compiler may not fuse with a sum. Fusing rounds
// differently, and a run must be the same on every processor.
func mul(a, b float64) float64 { return float64(a * b) }

func hypot(x, y float64) float64 { return math.Sqrt(mul(x, x) + mul(y, y)) }

// sincos stands in for math.Sincos, whose last bit depends on the processor.
// It takes degrees, and is exact at right angles.
func sincos(degrees float64) (sin, cos float64) {
	quarters := math.Round(degrees / 90)
	x := mul(degrees-mul(quarters, 90), math.Pi/180)
	square := mul(x, x)
	sin, cos = 1, 1
	for n := 16.0; n > 0; n -= 2 { // Taylor series, by Horner's rule
		sin = 1 - mul(sin, square)/(n*(n+1))
		cos = 1 - mul(cos, square)/(n*(n-1))
	}
	sin = mul(sin, x)
	switch int(quarters) & 3 {
	case 1:
		return cos, -sin
	case 2:
		return -sin, -cos
	case 3:
		return -cos, sin
	}
	return sin, cos
}

// wrap brings an angle that is less than a turn out of range into [0, 360).
func wrap(degrees float64) float64 {
	if degrees < 0 {
		degrees += 360
	}
	if degrees >= 360 {
		degrees -= 360
	}
	return degrees
}
