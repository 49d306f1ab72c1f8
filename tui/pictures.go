package tui

import tea "github.com/charmbracelet/bubbletea"

// pictureFor is the picture that a key asks for, or nil.
func pictureFor(*bench, tea.KeyMsg) pane { return nil }
