package haskell

import (
	"strings"
	"testing"

	"example.com/stepwise/interp/internal/source"
)

func read(text string) (t *Term, err error) {
	defer source.Catch(&err)
	return Read(&source.Scanner{Source: source.New("t", text)}), nil
}

func TestReadThenLayout(t *testing.T) {
	for text, want := range map[string]string{
		`A ((B)) $ C - 0x1f {- {- -} -} [0o7,("a",D)] -- end`: `A B (C (-31) [7, ("a", D)])`,
		`Data.Map.empty`:                       `Data.Map.empty`,
		`"é\&1\SO\&H\SOH\x41\DEL\55296\t\"\'"`: `"\233\&1\SO\&H\SOHA\DEL\55296\t\"'"`,
		`A (B`:                                 "t:1:3: this `(` is never closed: expected `)`, found the end of the file",
		`A [B)`:                                "t:1:5: expected `,` or `]`, found `)`",
		`A 1.5`:                                "t:1:3: expected an integer, found `1.5`",
		`A 9223372036854775808`:                "t:1:3: this integer does not fit in 64 bits",
		`"\q"`:                                 "t:1:2: unknown escape `\\q` in a string",
	} {
		term, err := read(text)
		got := ""
		if err != nil {
			got = err.Error()
		} else {
			got = strings.TrimSuffix(Layout(term), "\n")
		}
		if got != want {
			t.Errorf("%s\n got %s\nwant %s", text, got, want)
		}
	}
}

func TestAChainIsNotNesting(t *testing.T) {
	text := strings.Repeat("Cons A $\n", 2*source.MaxNesting) + "B"
	term, err := read(text)
	if err != nil {
		t.Fatal(err)
	}
	laid := Layout(term)
	if _, err := read(laid); err != nil || len(laid) > 2*len(text) {
		t.Errorf("%d bytes became %d, and reading them gave %v", len(text), len(laid), err)
	}
}
