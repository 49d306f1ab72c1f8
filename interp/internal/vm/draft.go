package vm

// draft holds the instructions of the functions being built, innermost last. It grows by pages, because
// growing one long slice would copy a large program many times over.
type draft struct {
	pages []*[draftPage]instr
	count int
}

const draftPage = 64

func (d *draft) add(in instr) {
	if d.count == len(d.pages)*draftPage {
		d.pages = append(d.pages, new([draftPage]instr))
	}
	d.pages[d.count/draftPage][d.count%draftPage] = in
	d.count++
}

// take removes the instructions from start on, and gives them in a slice with no spare room.
func (d *draft) take(start int) []instr {
	code := make([]instr, d.count-start)
	for at := start; at < d.count; {
		at += copy(code[at-start:], d.pages[at/draftPage][at%draftPage:])
	}
	d.count = start
	return code
}
