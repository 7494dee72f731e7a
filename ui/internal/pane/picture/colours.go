package picture

import (
	"math"

	"clc/ui/internal/colour"
	"clc/ui/internal/draw"
)

func shadeCharacter(t draw.Theme, strength float64) string {
	ramp := [...]string{"·", "░", "▒", "▓", "█"}
	if t.ASCII {
		ramp = [...]string{".", ":", "+", "%", "#"}
	}
	return ramp[cellOf(visible(strength), len(ramp))]
}

// visible lifts small strengths, which the eye would otherwise take for none.
func visible(strength float64) float64 { return math.Pow(max(strength, 0), 0.6) }

var (
	white = colour.RGB{R: 255, G: 255, B: 255}
	black = colour.RGB{R: 16, G: 16, B: 16}
	grey  = colour.RGB{R: 140, G: 140, B: 140}
)

// colourOf fades to white unless the background is known to be dark. A pale picture reads
// on any background, where black bands on a light one look like the strongest colour.
func colourOf(scheme colour.Scheme, s shade) colour.RGB {
	full := grey
	if s.option != Tie {
		full = scheme.Option(s.option)
	}
	if scheme == colour.Auto {
		scheme = colour.Light
	}
	return scheme.Fade(full, visible(s.strength))
}

// ink is the colour of lines over a picture.
func ink(scheme colour.Scheme) colour.RGB { return inkOn(colourOf(scheme, shade{option: Tie})) }

// inkOn returns black or white, whichever reads better on that colour.
func inkOn(c colour.RGB) colour.RGB {
	if 0.299*float64(c.R)+0.587*float64(c.G)+0.114*float64(c.B) > 130 {
		return black
	}
	return white
}
