package dap

import (
	"context"
	"errors"
	"fmt"
	"strings"

	protocol "github.com/google/go-dap"

	"example.com/stepwise/interp"
)

// row is one line of the client's tree of variables: a value, or else a text with parts.
type row struct {
	name  string
	value interp.Datum
	watch string // the variable or element that it is, if any

	text  string
	parts []row
}

// rows is what a row or a scope unfolds to. Each row is made when it is asked for.
type rows struct {
	count   int
	at      func(i int) row
	indexed bool
}

func listOf(all []row) rows { return rows{count: len(all), at: func(i int) row { return all[i] }} }

func (r row) unfold() rows {
	if !r.value.IsSet() {
		return listOf(r.parts)
	}
	parts := r.value.Parts()
	return rows{count: parts.Count, indexed: parts.Count > 0 && strings.HasPrefix(parts.At(0).Name, "["), at: func(i int) row {
		part := parts.At(i)
		child := row{name: part.Name, value: part.Value}
		if r.watch != "" {
			child.watch = fmt.Sprintf("%s[%d]", r.watch, i)
		}
		return child
	}}
}

func (r rows) from(start int) rows {
	return rows{count: r.count - start, indexed: r.indexed, at: func(i int) row { return r.at(start + i) }}
}

func (r rows) watchOf(name string) string {
	for i := range r.count {
		if row := r.at(i); row.name == name {
			return row.watch
		}
	}
	return ""
}

// shelf keeps the rows that the client has references to, until the next move. A run never uses a reference twice.
type shelf struct {
	expired int
	kept    []rows
}

func (s *shelf) put(r rows) (reference int) {
	s.kept = append(s.kept, r)
	return s.expired + len(s.kept)
}

func (s *shelf) clear() { *s = shelf{expired: s.expired + len(s.kept)} }

// offer is a variable that unfolds to parts, if there are any.
func (s *shelf) offer(name, text string, parts rows) protocol.Variable {
	v := protocol.Variable{Name: name, Value: text}
	if parts.count == 0 {
		return v
	}
	if v.VariablesReference = s.put(parts); parts.indexed {
		v.IndexedVariables = parts.count
	} else {
		v.NamedVariables = parts.count
	}
	return v
}

func (s *shelf) variable(r row) protocol.Variable {
	if r.value.IsSet() {
		r.text = r.value.String()
	}
	return s.offer(r.name, r.text, r.unfold())
}

func (s *server) rows(reference int) (rows, error) {
	if _, err := s.paused(); err != nil {
		return rows{}, err
	}
	shelf := s.run.shelf
	if reference <= shelf.expired || reference > shelf.expired+len(shelf.kept) {
		return rows{}, fmt.Errorf("there are no variables of reference %d at this stop", reference)
	}
	return shelf.kept[reference-shelf.expired-1], nil
}

func (s *server) variables(args protocol.VariablesArguments) (body protocol.VariablesResponseBody, err error) {
	rows, err := s.rows(args.VariablesReference)
	if err != nil {
		return body, err
	}
	if args.Filter == "named" && rows.indexed || args.Filter == "indexed" && !rows.indexed {
		rows.count = 0
	}
	from, to, err := page(args.Start, args.Count, rows.count)
	body.Variables = []protocol.Variable{}
	for i := from; i < to; i++ {
		body.Variables = append(body.Variables, s.run.shelf.variable(rows.at(i)))
	}
	if args.Count == 0 && to < rows.count { // a client that cannot page unfolds the rest
		body.Variables = append(body.Variables, s.run.shelf.offer("…", fmt.Sprint(rows.count-to, " more"), rows.from(to)))
	}
	return body, err
}

func (s *server) evaluate(args protocol.EvaluateArguments) (body protocol.EvaluateResponseBody, err error) {
	_, frame, err := s.frame(args.FrameId)
	if err != nil {
		return body, err
	}
	if strings.TrimSpace(args.Expression) == "" {
		return body, errors.New("give an expression")
	}
	ctx, cancel := context.WithTimeout(context.Background(), evaluationTime)
	defer cancel()
	value, err := s.run.session.Evaluate(ctx, frame, args.Expression)
	if errors.Is(err, context.DeadlineExceeded) {
		return body, fmt.Errorf("the expression has no value after %v", evaluationTime)
	} else if err != nil {
		return body, err
	}
	v := s.run.shelf.offer("", value.String(), row{value: value}.unfold())
	return protocol.EvaluateResponseBody{Result: v.Value, VariablesReference: v.VariablesReference,
		NamedVariables: v.NamedVariables, IndexedVariables: v.IndexedVariables}, nil
}
