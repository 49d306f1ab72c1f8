package interptest

import (
	"fmt"
	"strings"
)

// Robot is a robot without a body. It logs what it is asked, and its readings change with each request.
type Robot struct {
	log      strings.Builder
	requests int
}

// Log has a line for each request so far.
func (r *Robot) Log() string { return r.log.String() }

func (r *Robot) note(request string) {
	r.requests++
	r.log.WriteString(request + "\n")
}

func (r *Robot) Drive(left, right int64) error {
	r.note(fmt.Sprintf("motors %d %d", left, right))
	return nil
}

func (r *Robot) SetLED(n, red, green, blue int64) error {
	r.note(fmt.Sprintf("led %d: %d %d %d", n, red, green, blue))
	return nil
}

// Distance is 10.5 cm for each request so far, this one included.
func (r *Robot) Distance() (float32, error) {
	r.note("distance")
	return 10.5 * float32(r.requests), nil
}

// Line sees white on the left, and on the right only at every third request.
func (r *Robot) Line() (leftWhite, rightWhite bool, err error) {
	r.note("line")
	return true, r.requests%3 == 0, nil
}
