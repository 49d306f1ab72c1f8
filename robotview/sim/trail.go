package sim

const (
	trailSpacing = 2.0 // cm driven between points
	maxTrail     = 2048
)

// A trail shares its array with States and marks, so an element, once written,
// is never written again.
type trail []Point

// add appends p. A full trail first loses every other point of its older half.
func (t trail) add(p Point) trail {
	if len(t) < maxTrail {
		return append(t, p)
	}
	thinned := make(trail, 0, maxTrail)
	for i := 0; i < maxTrail/2; i += 2 {
		thinned = append(thinned, t[i])
	}
	return append(append(thinned, t[maxTrail/2:]...), p)
}
