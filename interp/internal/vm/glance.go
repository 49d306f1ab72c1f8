package vm

// Glancing reports whether the text is for the screen, where a part may be summed up, and not for output.
func (p *Printer) Glancing() bool { return p.limit < maxPrinted }
