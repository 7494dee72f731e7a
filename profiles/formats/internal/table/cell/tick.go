package cell

// Tick is what a cell is in a column of tick boxes.
type Tick int

// The ticks. Yes and Maybe are also the ranks that they give.
const (
	No Tick = iota
	Yes
	Maybe
	Unsure
	NotATick
)

var (
	// signs are never the answer to a question of fact, as "Yes" can be.
	tickSigns = SetOf("ok, x, ✓, ✔, ✔️, ✅, ☑, ☒, √, ○, ◯, 〇, ●, approve, approved")
	yesWords  = SetOf("1, yes, y, true, checked, selected, on, oui, ja, sí, si, sì, sim, да, tak, はい, 是, vrai, wahr")
	noWords   = SetOf("0, no, n, false, unchecked, off, non, nein, nee, não, nie, いいえ, 否, faux, falsch, ✗, ✘, ❌, ☐, ×, disapprove")
	maybes    = SetOf(`(ok), (yes), (x), (✓), maybe, ifneedbe, if need be, if needed, under reserve, △, si nécessaire, peut-être,
		wenn nötig, wenn notwendig, unter vorbehalt, vielleicht, si es necesario, en caso de ser necesario, se necessario, indien nodig`)
	unsures = SetOf("unknown, inconnu, unbekannt, desconocido, sconosciuto, onbekend")
)

// Tick reads the [Text] of a cell as a tick box. Some forms tick a box by
// repeating its label.
func (w Words) Tick(text, label string) Tick {
	key := Key(text)
	switch {
	case key == "" || w.unranked[key] || noWords[key]:
		return No
	case w.noOpinion[key]:
		return Unsure
	case tickSigns[key] || yesWords[key] || key == Key(label):
		return Yes
	case maybes[key]:
		return Maybe
	case unsures[key] || noOpinionWords[key] || recusalWords[key]:
		return Unsure
	case fillerWords[key] || doubtfulFillers[key] && key != "-1":
		return No
	}
	return NotATick
}

// IsPollTick reports whether a tick is one that only polls use, such as "OK" or "If need be".
func IsPollTick(text string) bool {
	key := Key(text)
	return tickSigns[key] || maybes[key] && key != "maybe"
}

// Box is [Words.Tick] for a box that may stand for a rank, which is 0 if it does
// not. Such a box is also ticked by its rank, and by "1 (97%)", in which a
// scanner adds how much of the box was filled.
func (w Words) Box(text, label string, rank int) Tick {
	tick := w.Tick(text, label)
	if tick != NotATick {
		return tick
	}
	switch m := w.Mark(text); {
	case m.Kind != Number && m.Kind != Ordinal:
	case m.Value == 0:
		return No
	case m.Value == 1 || m.Value == float64(rank):
		return Yes
	}
	return NotATick
}
