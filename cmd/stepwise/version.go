package main

import (
	"fmt"
	"runtime"
	"runtime/debug"
)

// version is set for a release with -ldflags "-X main.version=v1.2.3".
var version string

// describeVersion falls back on what Go recorded, which for a build in a checkout names the commit.
func describeVersion() string {
	name := version
	if info, ok := debug.ReadBuildInfo(); ok && name == "" {
		name = info.Main.Version
	}
	if name == "" {
		name = "(devel)"
	}
	return fmt.Sprintf("%s %s %s/%s", name, runtime.Version(), runtime.GOOS, runtime.GOARCH)
}
