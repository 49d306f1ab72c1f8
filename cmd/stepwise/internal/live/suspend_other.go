//go:build !unix

package live

// refuseSuspension has nothing to do where there is no job control.
func refuseSuspension() {}
