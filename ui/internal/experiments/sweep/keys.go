package sweep

import (
	"slices"
	"time"

	tea "github.com/charmbracelet/bubbletea"

	"clc/engine/methods"
	"clc/ui/internal/keys"
	"clc/ui/internal/pane"
	"clc/ui/internal/pane/session"
	"clc/ui/internal/words"
)

func (p *sweepPane) Keys() pane.Keys {
	chosen := func() string {
		if p.change == nil {
			return "Press s to choose what to sweep."
		}
		return ""
	}
	scrub := keys.OnEach(", .", ", .", "", "move along the sweep from any pane; 1-8 show a stage at that point", func(key string) {
		p.Scroll(keys.Direction(key == "."))
	})
	if p.env.Hidden() {
		scrub.Short = "scrub"
	}
	return pane.Keys{
		Focused: []keys.Action{
			keys.Columns("scrub", p.Scroll),
			keys.OnEach("up down k j", "↑↓", "", "go to the next or the last change of order", func(key string) {
				p.jumpToChange(keys.Direction(key == "up" || key == "k"))
			}),
			keys.OnEach("pgup pgdown shift+left shift+right", "pgup/pgdn", "", "move ten points (also shift+←→)", func(key string) {
				p.Scroll(10 * keys.Direction(key == "pgdown" || key == "shift+right"))
			}),
			keys.OnEach("home end g G", "home/end", "", "go to either end", func(key string) {
				p.Scroll(p.points * keys.Direction(key == "end" || key == "G"))
			}),
			keys.On("enter", "keep", "keep the point as an edit", p.keep).Called("keep"),
		},
		Anywhere: []keys.Action{scrub, keys.On("space", "play", "play the sweep, or stop it", p.togglePlay).Called("play").Unless(chosen)},
		Settings: []keys.Action{
			pane.RateKey(&p.rate),
			keys.On("M", "method", "choose the other method", func() {
				pane.OfferMethods(p.env, "Set beside CLC", p.against, p.setAgainst)
			}).Called("method").Unless(chosen),
			keys.On("X", "", "plot the other method's own figures too, or hide them", func() {
				p.values = !p.values
				p.setAgainst(p.against)
			}).Called("values").Unless(chosen),
			keys.On("I", "", "zoom in on where the order changes, or out again", p.toggleZoom).Called("zoom in").Unless(chosen),
			keys.On("F", "", "choose the curves to highlight", func() { p.offerHighlights(0) }).Called("highlight").Unless(chosen),
			keys.On("N", "size", "set the range and the number of points", p.askRange).Called("range").Unless(chosen),
		},
	}
}

// setAgainst chooses the other method. If its figures are plotted, CLC's become those of the same kind.
func (p *sweepPane) setAgainst(id string) {
	p.against = id
	if method, err := methods.Find(id); err == nil && p.values {
		p.rate = rateLike(method)
	}
}

// rateLike returns the rate of CLC that is best set beside a method's own figures.
func rateLike(m methods.Method) pane.Rate {
	if m.Measure == methods.FractionLike {
		return pane.FractionLike
	}
	return pane.RankLike
}

func (p *sweepPane) scrubTo(point int) { p.cursor, p.playing = keys.Within(point, p.points), player{} }

func (p *sweepPane) jumpToChange(direction int) {
	swept := p.job.Value
	if swept == nil || !gridOf(swept).equal(p.span) {
		return
	}
	stops := slices.Concat([]int{0}, swept.OrderChanges(), swept.OtherChanges(), []int{p.points - 1})
	slices.Sort(stops)
	if direction < 0 {
		slices.Reverse(stops)
	}
	if k := slices.IndexFunc(stops, func(stop int) bool { return (stop-p.cursor)*direction > 0 }); k >= 0 {
		p.scrubTo(stops[k])
	}
}

func (p *sweepPane) keep() {
	election := p.Trial()
	if election == nil {
		p.env.Refuse("There is no point to keep.")
		return
	}
	p.env.Say("Kept the point at " + words.Weight(p.weight(p.cursor)) + ". Press u to undo.")
	p.env.Keep("keep a point of the sweep", election)
}

const (
	// playTime is how long a whole sweep takes to play, and playPace how long one frame.
	playTime = 8 * time.Second
	playPace = 40 * time.Millisecond
)

// player moves the cursor by the clock, so that slow frames do not slow the play.
type player struct {
	on      bool
	started time.Time
	from    int
	nextAt  time.Time
}

func (p *sweepPane) togglePlay() {
	p.playing = player{on: !p.playing.on, started: p.env.Now(), from: p.cursor % (p.points - 1)}
}

func (p *sweepPane) play() {
	if !p.playing.on {
		return
	}
	now, last := p.env.Now(), p.points-1
	p.cursor = min(p.playing.from+int(float64(last)*now.Sub(p.playing.started).Seconds()/playTime.Seconds()), last)
	p.playing.on = p.cursor < last
	if p.playing.on && !now.Before(p.playing.nextAt) {
		p.playing.nextAt = now.Add(playPace)
		p.env.Emit(tea.Tick(playPace, func(time.Time) tea.Msg { return session.Refresh{} }))
	}
}
