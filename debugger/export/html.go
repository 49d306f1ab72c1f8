package export

import (
	"context"
	"crypto/sha256"
	_ "embed"
	"encoding/base64"
	"encoding/json"
	"html"
	"io"
	"strings"
)

const maxHTMLSteps = 10_000

var (
	//go:embed page/page.html
	pageHTML string
	//go:embed page/page.css
	pageCSS string
	//go:embed page/panes.js
	panesJS string
	//go:embed page/robot.js
	robotJS string
	//go:embed page/controls.js
	controlsJS string
)

// pageData is all that the page's script knows.
type pageData struct {
	Source  []sourceToken `json:"source"`
	Matches bool          `json:"matches"` // whether the program has any
	World   *pageWorld    `json:"world"`
	Printed *printout     `json:"printed"`
	Ending  ending        `json:"ending"`
	First   int64         `json:"first"` // the number of Steps[0]
	Steps   [][]int       `json:"steps"`
	Texts   []string      `json:"texts"`
	Lists   [][]int       `json:"lists"`
}

func writeHTML(ctx context.Context, w io.Writer, run *Recording) error {
	moments := run.Moments
	if run.Start.State.Steps() == 0 || len(moments) == 0 {
		moments = append([]Moment{run.Start}, moments...)
	}
	packer := newPacker(run)
	data := pageData{Source: highlight(run.Program), Matches: run.Program.Matches, World: worldOf(run),
		Printed: packer.printed, Ending: run.ending(), First: moments[0].State.Steps()}
	for _, moment := range moments {
		if err := ctx.Err(); err != nil {
			return err
		}
		data.Steps = append(data.Steps, packer.moment(moment))
	}
	data.Texts, data.Lists = packer.texts, packer.lists
	encoded, err := json.Marshal(data) // this escapes every <, so nothing can end the script element
	if err != nil {
		return err
	}
	style, script := withLF(pageCSS), withLF(panesJS+robotJS+controlsJS)
	_, err = strings.NewReplacer(
		"{{title}}", html.EscapeString(run.title()),
		"{{language}}", html.EscapeString(run.Program.Language.Name),
		"{{semantics}}", html.EscapeString(run.Program.Semantics.String()),
		"{{style}}", style, "{{style-hash}}", policyHash(style),
		"{{script}}", script, "{{script-hash}}", policyHash(script),
		"{{data}}", string(encoded),
	).WriteString(w, pageHTML)
	return err
}

// withLF gives text the line ends that a browser hashes, whatever those of the checkout.
func withLF(text string) string { return strings.ReplaceAll(text, "\r\n", "\n") }

// policyHash is how a Content-Security-Policy allows one script or style.
func policyHash(text string) string {
	sum := sha256.Sum256([]byte(text))
	return "sha256-" + base64.StdEncoding.EncodeToString(sum[:])
}
