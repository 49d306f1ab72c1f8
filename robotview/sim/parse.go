package sim

import (
	"errors"
	"fmt"
	"math"
	"strconv"
	"strings"
	"unicode"
	"unicode/utf8"
)

// maxCoordinate bounds the numbers of a segment, in cells.
const maxCoordinate = 1_000_000

const segmentHint = "after the grid, each line is one segment, such as (1,2) (4.5,2)"

// An Error is a fault in the text of a world.
type Error struct {
	Offset  int // in bytes, from the start of the text
	Message string
	Hint    string
}

func (e *Error) Error() string { return e.Message }

// ParseWorld reads a grid of walls followed by line segments. Any error is an *Error.
func ParseWorld(text string) (*World, error) {
	gridEnd := len(text)
	if i := strings.IndexByte(text, '('); i >= 0 {
		gridEnd = strings.LastIndexByte(text[:i], '\n') + 1
	}
	walls, start, placed := parseGrid(text[:gridEnd])
	lines, err := parseSegments(text, gridEnd)
	if err != nil {
		return nil, err
	}
	world := newWorld(walls, lines, start)
	if !placed && !world.HasLines() && !world.HasWalls() {
		return nil, &Error{
			Message: "the world is empty: it has no wall, line or robot",
			Hint:    "draw walls with X, +, | or -, and place the robot with >, v, < or ^",
		}
	}
	if world.blocks(start.Point) {
		return nil, &Error{
			Message: "the robot starts inside this wall",
			Hint:    "put >, v, < or ^ on a floor cell; without one the robot starts at the top left",
		}
	}
	return world, nil
}

const (
	wallMarks  = "X+|-"
	robotMarks = ">v<^" // a quarter turn apart
)

func parseGrid(grid string) (walls [][]bool, start Pose, placed bool) {
	start.Point = centre(0, 0)
	for line := range strings.Lines(grid) {
		row := make([]bool, utf8.RuneCountInString(line[:strings.LastIndexAny(line, wallMarks)+1]))
		x := 0
		for _, r := range line {
			if strings.ContainsRune(wallMarks, r) {
				row[x] = true
			} else if i := strings.IndexRune(robotMarks, r); i >= 0 && !placed {
				start, placed = Pose{centre(float64(x), float64(len(walls))), float64(90 * i)}, true
			}
			x++
		}
		walls = append(walls, row)
	}
	return walls, start, placed
}

func parseSegments(text string, offset int) ([]Segment, error) {
	var segments []Segment
	for line := range strings.Lines(text[offset:]) {
		content := strings.TrimRightFunc(line, unicode.IsSpace)
		if content != "" {
			s := scanner{rest: content, end: offset + len(content)}
			segments = append(segments, s.segment())
			if s.err != nil {
				return nil, s.err
			}
		}
		offset += len(line)
	}
	return segments, nil
}

// A scanner reads the line of one segment, and keeps the first fault it meets.
type scanner struct {
	rest string // what is still unread
	end  int    // offset of the end of the line in the whole text
	err  *Error
}

func (s *scanner) segment() Segment {
	segment := Segment{s.point("to start a segment"), s.point("to start the second point")}
	s.skipSpace()
	if strings.HasPrefix(s.rest, "(") {
		s.fail("a segment has only two points", "start the next segment on a line of its own")
	} else if s.rest != "" {
		s.fail("unexpected "+s.found()+" after the segment", "a line holds one segment and nothing else, not even a comment")
	}
	return segment
}

func (s *scanner) point(purpose string) Point {
	s.expect("(", purpose, segmentHint)
	x := s.number()
	s.expect(",", "between x and y", segmentHint)
	y := s.number()
	hint := segmentHint
	if strings.HasPrefix(s.rest, ",") {
		hint = "a point has two numbers, and decimals take a full stop: (1.5,2)"
	}
	s.expect(")", "to close the point", hint)
	return centre(x, y)
}

func (s *scanner) number() float64 {
	s.skipSpace()
	word := s.word()
	value, err := strconv.ParseFloat(word, 64)
	switch {
	case errors.Is(err, strconv.ErrSyntax) || strings.Trim(word, "0123456789+-.eE") != "":
		s.fail("expected a number, found "+s.found(), "numbers count cells and look like 3, -1 or 2.5")
	case math.Abs(value) > maxCoordinate:
		s.fail("the number "+s.found()+" is too large", fmt.Sprintf("numbers count cells, up to %d either way", maxCoordinate))
	}
	s.rest = s.rest[len(word):]
	return value
}

func (s *scanner) expect(mark, purpose, hint string) {
	s.skipSpace()
	rest, ok := strings.CutPrefix(s.rest, mark)
	if !ok {
		s.fail(fmt.Sprintf("expected %q %s, found %s", mark, purpose, s.found()), hint)
	}
	s.rest = rest
}

func (s *scanner) skipSpace() { s.rest = strings.TrimLeftFunc(s.rest, unicode.IsSpace) }

// word returns the unread text up to the next space or punctuation.
func (s *scanner) word() string {
	end := strings.IndexFunc(s.rest, func(r rune) bool {
		return unicode.IsSpace(r) || strings.ContainsRune("(),;", r)
	})
	if end < 0 {
		return s.rest
	}
	return s.rest[:end]
}

// found names what comes next, for a message.
func (s *scanner) found() string {
	const longest = 20
	word := s.word()
	switch {
	case s.rest == "":
		return "the end of the line"
	case word == "":
		return fmt.Sprintf("%.1q", s.rest)
	case utf8.RuneCountInString(word) > longest:
		return fmt.Sprintf("%.*q...", longest, word)
	}
	return strconv.Quote(word)
}

func (s *scanner) fail(message, hint string) {
	if s.err == nil {
		s.err = &Error{Offset: s.end - len(s.rest), Message: message, Hint: hint}
	}
}
