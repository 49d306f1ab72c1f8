//go:build unix

package main

import (
	"flag"
	"os"
	"path/filepath"
	"testing"
	"time"

	"github.com/rogpeppe/go-internal/testscript"

	"example.com/stepwise/cmd/stepwise/internal/svg"
)

var redraw = flag.Bool("redraw", false, "rewrite the pictures in docs/img")

// TestPictures holds the manual's pictures to the real screen. Its scripts are those of TestScreens, with one more command:
//
//	picture NAME   the screen is docs/img/NAME.svg
func TestPictures(t *testing.T) {
	params := screenParams()
	params.Dir = "testdata/pictures"
	params.Cmds["picture"] = onScreen((*screen).picture)
	testscript.Run(t, params)
}

func (s *screen) picture(_ bool, args []string) {
	path := filepath.Join("../../docs/img", args[0]+".svg")
	if *redraw {
		time.Sleep(2 * time.Second) // syntax colours come after the first frame
		s.mu.Lock()
		drawn := svg.Screen(s.terminal)
		s.mu.Unlock()
		s.ts.Check(os.WriteFile(path, []byte(drawn), 0o644))
	}
	want, err := os.ReadFile(path)
	s.ts.Check(err)
	s.await(path+" (if it is stale: go test ./cmd/stepwise -run TestPictures -redraw)", func() bool {
		return svg.Screen(s.terminal) == string(want)
	})
}
