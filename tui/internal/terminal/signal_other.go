//go:build !unix

package terminal

// onResize has nothing to do where the console reports its size among the keys.
func onResize(func()) (stop func()) { return func() {} }

func suspend() error { return nil }
