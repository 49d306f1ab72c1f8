package main

import (
	"fmt"
	"runtime"
	"runtime/debug"
)

// describeVersion says only what Go recorded in the binary, so no build can claim to be another.
func describeVersion() string {
	info, ok := debug.ReadBuildInfo()
	if !ok {
		info = &debug.BuildInfo{}
	}
	return fmt.Sprintf("%s %s %s/%s", describeBuild(info), runtime.Version(), runtime.GOOS, runtime.GOARCH)
}

func describeBuild(info *debug.BuildInfo) string {
	name := info.Main.Version
	if name == "" || name == "(devel)" {
		name = "devel"
	}
	commit, tree := "not recorded", ""
	for _, setting := range info.Settings {
		switch {
		case setting.Key == "vcs.revision":
			commit = fmt.Sprintf("%.12s", setting.Value)
		case setting.Key == "vcs.modified" && setting.Value == "true":
			tree = ", with uncommitted changes"
		}
	}
	return fmt.Sprintf("%s (commit %s%s)", name, commit, tree)
}
