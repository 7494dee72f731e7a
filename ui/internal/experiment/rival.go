package experiment

import "clc/profiles"

// Rival returns the ID of the method to show beside CLC: the one asked for, or
// else instant runoff, or ranked pairs where a matrix rules that out.
func Rival(p *profiles.Profile, asked string) string {
	switch {
	case asked != "":
		return asked
	case len(p.Matrices) > 0:
		return "ranked-pairs"
	}
	return "irv"
}
