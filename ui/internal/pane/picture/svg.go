package picture

import (
	"cmp"
	"fmt"
	"io"
	"maps"
	"math"
	"slices"
	"strings"

	"clc/ui/internal/chart"
	"clc/ui/internal/colour"
	"clc/ui/internal/draw"
	"clc/ui/internal/pane/label"
	"clc/ui/internal/words"
)

// Slide says how to draw a figure as SVG.
type Slide struct {
	// Title is the election's, and Settings says how it was counted.
	Title, Settings string
	// About says what varies, under the election's title.
	About string
	// Aspect is that of a [Shape].
	Aspect float64
	// Outline has the corners of the region.
	Outline []Place
	// Notes stand around each panel.
	Notes []Note
}

// Note is text just outside a panel: over it where V is 0, and else under it. Anchor is as in SVG.
type Note struct {
	Place
	Anchor, Text string
	// Line counts the lines between the panel and the note.
	Line int
}

// frame is where a panel is on the slide.
type frame struct{ left, top, width, height float64 }

func (fr frame) at(p Place) (x, y float64) { return fr.left + p.U*fr.width, fr.top + p.V*fr.height }

func (fr frame) path(places []Place) string {
	var path strings.Builder
	command := "M"
	for _, p := range places {
		x, y := fr.at(p)
		fmt.Fprintf(&path, "%s%.1f %.1f", command, x, y)
		command = " "
	}
	return path.String()
}

const (
	noteHeight   = 24
	legendHeight = 32
	panelsBottom = 660
)

// WriteSVG draws the figure on a slide.
func (f Figure) WriteSVG(w io.Writer, slide Slide) error {
	const contours, titleColumns, aboutColumns = 10, 72, 120
	var s chart.SVG
	legend := f.legendRows()
	title := cmp.Or(slide.Title, "Who wins where")
	s.Begin(chart.SlideWidth, max(chart.SlideHeight, float64(panelsBottom+legendHeight*len(legend)+20)), title, slide.About+" "+slide.Settings)
	s.Heading(draw.Cut(words.Clean(title), titleColumns), draw.Cut(slide.About, aboutColumns))
	panels := f.panels(draw.Theme{}, contours)
	for k, p := range panels {
		fr, headingY := slide.frame(k, len(panels))
		s.Add(`<text x="%.1f" y="%.1f" text-anchor="middle" font-size="22" font-weight="bold" fill="%s">%s</text>`,
			fr.left+fr.width/2, headingY, chart.Ink, chart.Escape(p.heading(draw.Theme{}, 48)))
		f.drawPanel(&s, p, fr, slide.Outline, fmt.Sprint("panel", k))
		for _, note := range slide.Notes {
			x, y := fr.at(note.Place)
			s.Text(x, y+math.Copysign((float64(note.Line)+0.75)*noteHeight, note.V-0.5), note.Anchor, chart.Ink, note.Text)
		}
	}
	f.drawLegend(&s, legend)
	_, err := s.WriteTo(w)
	return err
}

// frame places the k-th panel, and its heading.
func (slide Slide) frame(k, panels int) (fr frame, headingY float64) {
	const top, room = 132, chart.SlideWidth - 2*chart.Margin
	above, below := 14.0, 14.0
	for _, note := range slide.Notes {
		if note.V == 0 {
			above = max(above, float64(note.Line+1)*noteHeight+14)
		} else {
			below = max(below, float64(note.Line+1)*noteHeight+14)
		}
	}
	if slide.Aspect == 0 {
		share := float64(panelsBottom-top) / 2
		return frame{chart.Margin, top + float64(k)*share + above, room, share - above - below - 30}, top + float64(k)*share
	}
	share := room / float64(panels)
	width := math.Floor(min(share-chart.Margin, (panelsBottom-top-above-below)/slide.Aspect))
	return frame{math.Round(chart.Margin + float64(k)*share + (share-width)/2), top + above, width, math.Round(width * slide.Aspect)}, top
}

func (f Figure) drawPanel(s *chart.SVG, p panel, fr frame, outline []Place, id string) {
	s.Add(`<clipPath id="%s"><path d="%sz"/></clipPath><g clip-path="url(#%[1]s)">`, id, fr.path(outline))
	r := p.raster(int(fr.width), int(fr.height))
	fillPanel(s, r, fr)
	for _, curve := range f.Curves {
		s.Add(`<path d="%s" fill="none" stroke="%s" stroke-width="1.5" stroke-dasharray="6 5"/>`, fr.path(curve.Places), chart.Ink)
	}
	s.Add(`</g><path d="%sz" fill="none" stroke="%s"/>`, fr.path(outline), chart.Grey)
	marksOptions := slices.ContainsFunc(f.Marks, func(m Mark) bool { return m.Symbol == "" })
	var taken []box
	for _, m := range f.Marks {
		x, y := fr.at(m.Place)
		if taken = append(taken, box{x, y, 2 * markRadius, 2 * markRadius}); m.Symbol != "" {
			s.Add(`<circle cx="%.1f" cy="%.1f" r="%d" fill="%s" stroke="#fff" stroke-width="2"/>`, x, y, markRadius, chart.Ink)
			s.Text(x, y, "middle", "#fff", m.Symbol)
		}
	}
	// Names come last, and step aside for the marks and for each other.
	name := func(p Place, text string) {
		x, y := fr.at(p)
		at := box{x, y, float64(draw.Width(text)) * chart.ColumnWidth, nameHeight}.clearOf(taken)
		s.OutlinedText(at.x, at.y, text)
		taken = append(taken, at)
	}
	for _, m := range f.Marks {
		if x, y := fr.at(m.Place); m.Symbol == "" {
			s.Add(`<circle cx="%.1f" cy="%.1f" r="8" fill="%s" stroke="#fff" stroke-width="3"/>`, x, y, colour.Light.Option(m.Option).Hex())
		}
	}
	for _, m := range f.Marks {
		if m.Symbol == "" {
			name(m.Place, f.Names.Tags[m.Option])
		}
	}
	for _, spot := range r.spots() {
		if r.contour != nil {
			name(Place{spot.u, spot.v}, r.contour(spot.of))
		} else if !marksOptions {
			name(Place{spot.u, spot.v}, f.Names.Tags[spot.of])
		}
	}
}

const markRadius, nameHeight = 11, 18

// box is the room that a mark or a name takes, around its middle.
type box struct{ x, y, width, height float64 }

func (b box) overlaps(other box) bool {
	return 2*math.Abs(b.x-other.x) < b.width+other.width && 2*math.Abs(b.y-other.y) < b.height+other.height
}

// clearOf moves the box to the nearest place above, below or beside it that is not taken.
func (b box) clearOf(taken []box) box {
	const step, mostSteps = 22, 4
	for k := range mostSteps {
		down, across := float64(k*step), float64(k)*(b.width/2+step*2/3)
		for _, by := range [][2]float64{{0, -down}, {0, down}, {across, 0}, {-across, 0}} {
			if moved := (box{b.x + by[0], b.y + by[1], b.width, b.height}); !slices.ContainsFunc(taken, moved.overlaps) {
				return moved
			}
		}
	}
	return b
}

// fillPanel draws each row of pixels as runs, with one path for each colour.
func fillPanel(s *chart.SVG, r raster, fr frame) {
	// More levels of strength than this would make a larger file that looks the same.
	const levels = 32
	colourAt := func(k int) colour.RGB {
		p := r.pixels[k]
		return colourOf(colour.Light, shade{p.option, 1}).Blend(white, 1-math.Round(visible(p.strength)*levels)/levels)
	}
	runs := map[string][]byte{}
	for y := range r.height {
		for start, end := 0, 1; start < r.width; start, end = end, end+1 {
			fill := colourAt(y*r.width + start)
			for end < r.width && colourAt(y*r.width+end) == fill {
				end++
			}
			if slices.ContainsFunc(r.pixels[y*r.width+start:y*r.width+end], func(p pixel) bool { return p.inside }) {
				runs[fill.Hex()] = fmt.Appendf(runs[fill.Hex()], "M%d %dh%d", start, y, end-start)
			}
		}
	}
	// The strokes overlap a little, so that no seam shows at any zoom.
	s.Add(`<g transform="translate(%.1f %.1f)" fill="none" stroke-width="2" stroke-linecap="square">`, fr.left, fr.top+0.5)
	for _, fill := range slices.Sorted(maps.Keys(runs)) {
		s.Add(`<path stroke="%s" d="%s"/>`, fill, runs[fill])
	}
	var contours []byte
	for k := range r.pixels {
		if r.onContour(k) {
			contours = fmt.Appendf(contours, "M%d %dh1", k%r.width, k/r.width)
		}
	}
	if contours != nil {
		s.Add(`<path stroke="%s" stroke-width="1.4" stroke-linecap="round" d="%s"/>`, chart.Ink, contours)
	}
	s.Add(`</g>`)
}

// legendEntry is an option, or a [Tie], and where it starts.
type legendEntry struct {
	option int
	name   string
	left   float64
}

// scaleLeft is where the scale of strengths begins, to the right of the legend.
const scaleLeft = 900

func (f Figure) legendRows() [][]legendEntry {
	options, ties := f.shown()
	if ties {
		options = append(options, Tie)
	}
	rows, left := make([][]legendEntry, 1), float64(chart.Margin)
	for _, x := range options {
		name := "tie"
		if x != Tie {
			name = label.NameOf(f.Names, x)
		}
		width := float64(draw.Width(name))*chart.ColumnWidth + 44
		if left+width > scaleLeft {
			rows, left = append(rows, nil), chart.Margin
		}
		rows[len(rows)-1] = append(rows[len(rows)-1], legendEntry{x, name, left})
		left += width
	}
	return rows
}

func (f Figure) drawLegend(s *chart.SVG, rows [][]legendEntry) {
	const top, rampLeft, rampWidth = panelsBottom + 26, scaleLeft + 140, 130
	for k, row := range rows {
		y := float64(top + k*legendHeight)
		for _, entry := range row {
			s.Add(`<rect x="%.1f" y="%.1f" width="18" height="18" rx="3" fill="%s"/>`, entry.left, y-9, colourOf(colour.Light, shade{entry.option, 1}).Hex())
			s.Text(entry.left+26, y, "start", chart.Ink, entry.name)
		}
	}
	name, none, full := f.scale()
	s.Add(`<linearGradient id="ramp">`)
	for _, strength := range []float64{0, 0.05, 0.15, 0.35, 0.65, 1} {
		s.Add(`<stop offset="%g" stop-color="%s"/>`, strength, colourOf(colour.Light, shade{f.scaleOption(), strength}).Hex())
	}
	s.Add(`</linearGradient><rect x="%d" y="%d" width="%d" height="18" fill="url(#ramp)" stroke="%s"/>`, rampLeft, top-9, rampWidth, chart.Rule)
	s.Text(rampLeft-8, top, "end", chart.Grey, name+"  "+none)
	s.Text(rampLeft+rampWidth+8, top, "start", chart.Grey, full)
	if other := f.otherScale(); other != "" {
		s.Text(chart.SlideWidth-chart.Margin, top+24, "end", chart.Grey, other)
	}
}
