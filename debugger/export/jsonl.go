package export

import (
	"encoding/json"
	"fmt"
	"io"
	"unicode/utf8"

	"example.com/stepwise/interp"
)

// jsonStep is one line of a jsonl trace. Scripts rely on the field names.
type jsonStep struct {
	Step    int64       `json:"step"`
	Kind    interp.Kind `json:"kind"`
	Rule    string      `json:"rule"`
	Line    int         `json:"line"`
	Col     int         `json:"col"`
	EndLine int         `json:"end_line"`
	EndCol  int         `json:"end_col"` // just past the last character
	Depth   int         `json:"depth"`
	Text    string      `json:"text"`
	Value   string      `json:"value,omitempty"`
	Warning string      `json:"warning,omitempty"`
	*jsonMatch
}

type jsonMatch struct {
	ClauseLine int               `json:"clause_line"`
	Matched    bool              `json:"matched"`
	Reason     string            `json:"reason,omitempty"`
	Bindings   map[string]string `json:"bindings,omitzero"` // a match that binds nothing has {}
}

type jsonlWriter struct {
	encoder *json.Encoder
	src     *interp.Source
}

func startJSONL(w io.Writer, src *interp.Source) stepWriter {
	encoder := json.NewEncoder(escaper{w})
	encoder.SetEscapeHTML(false)
	return jsonlWriter{encoder, src}
}

func (j jsonlWriter) write(step *interp.Step) error {
	from, to := j.src.Position(step.Span.From), j.src.Position(step.Span.To)
	line := jsonStep{
		Step: step.Number, Kind: step.Kind, Rule: step.Rule,
		Line: from.Line, Col: from.Col, EndLine: to.Line, EndCol: to.Col,
		Depth: step.Depth, Text: step.Text, Value: step.Value, Warning: step.Warning,
	}
	if step.Kind == interp.MatchStep {
		line.jsonMatch = matchOf(step.Attempts[len(step.Attempts)-1])
	}
	return j.encoder.Encode(line)
}

func matchOf(attempt interp.Attempt) *jsonMatch {
	if !attempt.Matched {
		return &jsonMatch{ClauseLine: attempt.Line, Reason: attempt.Reason}
	}
	bindings := map[string]string{}
	for _, binding := range attempt.Bindings {
		bindings[binding.Name] = binding.Value.String()
	}
	return &jsonMatch{ClauseLine: attempt.Line, Matched: true, Bindings: bindings}
}

// escaper spells out the characters that JSON allows in a string but a terminal would obey.
type escaper struct{ w io.Writer }

func (e escaper) Write(line []byte) (int, error) {
	out := make([]byte, 0, len(line))
	for _, r := range string(line) {
		if r >= 0x7f && interp.Visible(string(r)) != string(r) {
			out = fmt.Appendf(out, `\u%04x`, r)
		} else {
			out = utf8.AppendRune(out, r)
		}
	}
	if _, err := e.w.Write(out); err != nil {
		return 0, err
	}
	return len(line), nil
}
