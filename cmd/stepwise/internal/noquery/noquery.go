// Package noquery keeps bubbletea from asking the terminal for its background colour at start-up.
// The question swallows typed input, and holds up every command for five seconds if it goes unanswered.
//
// Import it for its effect. It works because Go initialises packages in the order of their import
// paths, and this one sorts before bubbletea's.
package noquery

import "github.com/charmbracelet/lipgloss"

// The answer does not matter, as the theme uses the terminal's own palette.
func init() { lipgloss.SetHasDarkBackground(true) }
