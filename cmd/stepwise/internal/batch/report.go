package batch

import (
	"cmp"
	"encoding/json"
	"errors"
	"fmt"
	"os"
	"path/filepath"
	"strings"

	"example.com/stepwise/cmd/stepwise/internal/load"
	"example.com/stepwise/cmd/stepwise/internal/output"
	"example.com/stepwise/interp"
	"example.com/stepwise/robotview/sim"
)

type report struct {
	Steps int64 `json:"steps"`
	*sim.Report
}

// RunAndReport is Run, followed by a summary in JSON however the run ends. The path "-" is standard output.
func (j *Job) RunAndReport(out *output.Writer, path string) error {
	if path == "-" {
		fault := j.Run(out)
		return cmp.Or(fault, json.NewEncoder(out).Encode(j.report()), out.Flush())
	}
	if j.wouldDestroy(path) {
		return fmt.Errorf("--report would overwrite the program or world %s: give it another name, such as report.json", path)
	}
	file, err := os.Create(path) // before the run, which may be long
	if err != nil {
		return cannotReport(err)
	}
	fault := j.Run(out)
	if err := errors.Join(json.NewEncoder(file).Encode(j.report()), file.Close()); err != nil {
		return cannotReport(err)
	}
	return fault
}

func cannotReport(err error) error { return fmt.Errorf("cannot write the report: %w", err) }

func (j *Job) report() report {
	if j.robot == nil {
		return report{Steps: j.Steps()}
	}
	return report{Steps: j.Steps(), Report: new(j.robot.State().Report())}
}

// wouldDestroy reports whether path is an input of this run under any name, or is named like one of another run.
func (j *Job) wouldDestroy(path string) bool {
	target, err := os.Stat(path)
	if err != nil || !target.Mode().IsRegular() {
		return false
	}
	for _, input := range j.inputs {
		if info, err := os.Stat(input); err == nil && os.SameFile(info, target) {
			return true
		}
	}
	if info, err := os.Stdin.Stat(); err == nil && os.SameFile(info, target) {
		return true
	}
	_, err = interp.ByFile(path)
	return err == nil || strings.EqualFold(filepath.Ext(path), load.WorldExtension)
}
