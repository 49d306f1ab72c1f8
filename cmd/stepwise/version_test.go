package main

import (
	"runtime/debug"
	"testing"
)

func TestTheVersionTellsTheCommitAndTheStateOfTheTree(t *testing.T) {
	const commit = "0123456789abcdef0123456789abcdef01234567"
	for _, c := range []struct{ module, commit, modified, want string }{
		{"v1.2.0", commit, "false", "v1.2.0 (commit 0123456789ab)"},
		{"v1.2.0+dirty", commit, "true", "v1.2.0+dirty (commit 0123456789ab, with uncommitted changes)"},
		{"(devel)", "", "", "devel (commit not recorded)"},
		{"", "", "", "devel (commit not recorded)"},
	} {
		info := &debug.BuildInfo{Main: debug.Module{Version: c.module}}
		if c.commit != "" {
			info.Settings = []debug.BuildSetting{{Key: "vcs.revision", Value: c.commit}, {Key: "vcs.modified", Value: c.modified}}
		}
		if got := describeBuild(info); got != c.want {
			t.Errorf("got %q, want %q", got, c.want)
		}
	}
}
