package samples

import (
	"path"
	"strings"
)

// DefaultWorld has walls, and a line under the robot.
const DefaultWorld = "track"

const worldFolder = "worlds"

// Worlds lists the names of the built-in worlds.
func Worlds() []string {
	var names []string
	for _, file := range glob(worldFolder + "/*.world") {
		names = append(names, strings.TrimSuffix(path.Base(file), ".world"))
	}
	return names
}

// World gives the text of a built-in world.
func World(name string) (text string, ok bool) { return read(worldFolder + "/" + name + ".world") }

func worldOf(file string) string {
	switch {
	case file == "komainski/avoider.kom":
		return "room"
	case file == "komainski/maze.kom":
		return "maze"
	case path.Ext(file) == ".kom":
		return DefaultWorld
	}
	return ""
}
