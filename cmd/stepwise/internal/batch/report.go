package batch

import (
	"encoding/json"
	"errors"
	"fmt"
	"os"

	"example.com/stepwise/cmd/stepwise/internal/output"
	"example.com/stepwise/debugger/export"
	"example.com/stepwise/robotview/sim"
)

// Figures are the content of a report. What is nil is left out.
type Figures struct {
	Steps *int64 `json:"steps,omitempty"`
	*sim.Report
	Estimated bool `json:"estimated,omitempty"`
}

// A Report is a file that waits for its figures. A nil one drops them.
type Report struct{ file *os.File }

// CreateReport comes before the run, which may be long. The path "-" is standard output, and "" gives nil.
// It refuses to overwrite the inputs.
func CreateReport(path string, inputs ...string) (*Report, error) {
	switch {
	case path == "":
		return nil, nil
	case path == "-":
		return &Report{os.Stdout}, nil
	case export.WouldDestroy(path, inputs):
		return nil, fmt.Errorf("--report would overwrite the program or world %s: give it another name, such as report.json", path)
	}
	file, err := os.Create(path)
	if err != nil {
		return nil, cannotReport(err)
	}
	return &Report{file}, nil
}

// Write completes the report.
func (r *Report) Write(figures Figures) error {
	if r == nil {
		return nil
	}
	err := json.NewEncoder(r.file).Encode(figures)
	if r.file != os.Stdout {
		err = errors.Join(err, r.file.Close())
	}
	if err != nil {
		return cannotReport(err)
	}
	return nil
}

// RunAndReport is Run, followed by a summary however the run ends. The path is as for CreateReport.
func (j *Job) RunAndReport(out *output.Writer, path string) error {
	defer j.release()
	report, err := CreateReport(path, j.inputs...)
	if err != nil {
		return err
	}
	fault := j.Run(out)
	out.Flush() // a failure is in fault already
	if err := report.Write(j.figures()); err != nil && !output.IsClosedPipe(err) {
		return err
	}
	return fault
}

func cannotReport(err error) error { return fmt.Errorf("cannot write the report: %w", err) }

func (j *Job) figures() Figures {
	figures := Figures{Steps: new(j.Steps()), Estimated: j.real != nil}
	switch {
	case j.real != nil:
		figures.Report = new(j.real.Estimate().Report())
	case j.simulated != nil:
		figures.Report = new(j.simulated.State().Report())
	}
	return figures
}
