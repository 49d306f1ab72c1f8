package source

import "testing"

func TestNearest(t *testing.T) {
	names := []string{"xs", "foo", "sum", "n", "total", "Total2"}
	for name, want := range map[string]string{
		"x": "xs", "fo": "foo", "su": "sum", "ns": "n", "N": "n", "totla": "total", "total2": "Total2",
		"": "", "y": "", "ys": "", "f": "", "um": "", "sum": "",
	} {
		if got := Nearest(name, names); got != want {
			t.Errorf("%q gives %q, want %q", name, got, want)
		}
	}
}
