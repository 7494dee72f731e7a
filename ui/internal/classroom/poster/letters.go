// Package poster draws what must be read from the back of a room: large
// letters and QR codes, two pixels to a character cell.
package poster

import (
	"cmp"
	"strings"
	"unicode"
)

// glyphs are five pixels high, a row to each word. Only the letters of
// "ssh -p" have small forms: host names and codes may be typed in either case.
var glyphs = map[rune]string{
	'A': ".##. #..# #### #..# #..#", 'B': "###. #..# ###. #..# ###.", 'C': ".### #... #... #... .###",
	'D': "###. #..# #..# #..# ###.", 'E': "### #.. ### #.. ###", 'F': "### #.. ### #.. #..",
	'G': ".### #... #.## #..# .###", 'H': "#..# #..# #### #..# #..#", 'I': "### .#. .#. .#. ###",
	'J': "..# ..# ..# #.# .#.", 'K': "#..# #.#. ##.. #.#. #..#", 'L': "#.. #.. #.. #.. ###",
	'M': "#...# ##.## #.#.# #...# #...#", 'N': "#..# ##.# #.## #..# #..#", 'O': ".##. #..# #..# #..# .##.",
	'P': "###. #..# ###. #... #...", 'Q': ".##. #..# #..# #.#. .#.#", 'R': "###. #..# ###. #.#. #..#",
	'S': ".### #... .##. ...# ###.", 'T': "### .#. .#. .#. .#.", 'U': "#..# #..# #..# #..# .##.",
	'V': "#...# #...# .#.#. .#.#. ..#..", 'W': "#...# #...# #.#.# ##.## #...#", 'X': "#...# .#.#. ..#.. .#.#. #...#",
	'Y': "#.# #.# .#. .#. .#.", 'Z': "#### ...# .##. #... ####",
	's': "... .## ##. ..# ##.", 'h': "#.. #.. ##. #.# #.#", 'p': "... ##. #.# ##. #..",
	'0': "### #.# #.# #.# ###", '1': ".#. ##. .#. .#. ###", '2': "### ..# ### #.. ###", '3': "### ..# .## ..# ###",
	'4': "#.# #.# ### ..# ..#", '5': "### #.. ### ..# ###", '6': "### #.. ### #.# ###", '7': "### ..# ..# .#. .#.",
	'8': "### #.# ### #.# ###", '9': "### #.# ### ..# ###",
	' ': ". . . . .", '-': ".. .. ## .. ..", '.': ". . . . #", ':': ". # . # .", '/': "..# ..# .#. #.. #..", '=': ".. ## .. ## ..",
	'@': ".###. #...# #.### #.##. .#...",
}

const glyphHeight = 5

// Letters draws lines of text as large as fits in width by height cells. It
// returns nil if even the smallest size does not fit, or if a character has no glyph.
func Letters(lines []string, width, height int) []string {
	var rows []string
	for _, line := range lines {
		pixels, ok := spell(line)
		if !ok {
			return nil
		}
		// An empty row sets each line off from what is above it.
		rows = append(append(rows, ""), pixels[:]...)
	}
	columns := 1
	for _, row := range rows {
		columns = max(columns, len(row)-1)
	}
	scale := min(width/columns, 2*height/len(rows))
	if scale < 1 {
		return nil
	}
	return halfBlocks(columns*scale, len(rows)*scale, func(x, y int) bool {
		row := rows[y/scale]
		return x/scale < len(row) && row[x/scale] == '#'
	})
}

// spell sets the glyphs of a line side by side, with an empty column after each.
func spell(line string) (rows [glyphHeight]string, ok bool) {
	for _, r := range line {
		glyph := cmp.Or(glyphs[r], glyphs[unicode.ToUpper(r)])
		if glyph == "" {
			return rows, false
		}
		for y, row := range strings.Fields(glyph) {
			rows[y] += row + "."
		}
	}
	return rows, true
}

// halfBlocks draws a picture of that many pixels.
func halfBlocks(width, height int, inked func(x, y int) bool) []string {
	var lines []string
	for y := 0; y < height; y += 2 {
		var line strings.Builder
		for x := range width {
			switch upper, lower := inked(x, y), y+1 < height && inked(x, y+1); {
			case upper && lower:
				line.WriteString("█")
			case upper:
				line.WriteString("▀")
			case lower:
				line.WriteString("▄")
			default:
				line.WriteString(" ")
			}
		}
		lines = append(lines, line.String())
	}
	return lines
}
