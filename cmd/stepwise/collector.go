package main

import (
	"os"
	"runtime"
	"runtime/debug"
	"runtime/metrics"
)

// Go collects garbage whenever the heap has doubled. Programs here keep little and discard much, so a
// small heap may instead grow by up to garbageFloor. A large one is left to the usual rule, and
// --max-memory is not affected, since it counts only what is live.
const (
	garbageFloor = 16 << 20
	usualPercent = 100
	mostPercent  = 400 // Go's smallest heap, 4 MiB, grows with this to garbageFloor
)

// paceCollector keeps to garbageFloor from now on, unless the user has set GOGC.
func paceCollector() {
	if os.Getenv("GOGC") == "" {
		setPace(mostPercent)
	}
}

// setPace sets the percentage, and has it reconsidered after the next collection.
func setPace(percent int) {
	debug.SetGCPercent(percent)
	runtime.AddCleanup(new(*byte), func(struct{}) { setPace(percentFor(liveBytes())) }, struct{}{})
}

func percentFor(live uint64) int {
	return int(min(max(100*garbageFloor/max(live, 1), usualPercent), mostPercent))
}

func liveBytes() uint64 {
	sample := []metrics.Sample{{Name: "/gc/heap/live:bytes"}}
	metrics.Read(sample)
	return sample[0].Value.Uint64()
}
