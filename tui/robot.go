package tui

import (
	tea "github.com/charmbracelet/bubbletea"

	"example.com/stepwise/robotview"
)

type robotPane struct{}

func (*robotPane) follow(*scene)            {}
func (*robotPane) press(*scene, tea.KeyMsg) {}

func (*robotPane) draw(s *scene, in area) content {
	lines := robotview.Render(robotview.Scene{World: s.world, State: s.robot}, in.width, in.height, s.theme.robot)
	return content{title: "Robot", detail: s.worldTitle, lines: lines}
}
