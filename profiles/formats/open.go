package formats

import (
	"bytes"
	"cmp"
	"context"
	"fmt"
	"io"
	"strings"

	"clc/profiles/formats/internal/foreign"
	"clc/profiles/formats/internal/scan"
	"clc/profiles/formats/internal/table"
	"clc/profiles/formats/internal/table/plan"
	"clc/profiles/formats/internal/text"
	"clc/profiles/formats/internal/unpack"
)

// open finds the format of a file, and makes f ready for that format's reader.
func open(f *scan.File, name string, r io.Reader) (*scan.Format, error) {
	chosen, err := chosenFormat(f.Options)
	if err != nil {
		return nil, err
	}
	o := &opener{f, chosen}
	format, err := o.open(name, &watchedReader{ctx: f.Ctx, source: r, progress: f.Options.Progress}, 0)
	if err != nil {
		return nil, err
	}
	f.Format, f.KeepsLines = format.Name, f.KeepsLines || format.KeepsLines
	return format, nil
}

// Check returns an error if the options could not apply to any file.
func (o Options) Check() error {
	_, err := chosenFormat(scan.Options(o))
	return err
}

// chosenFormat checks the options, and returns the format that they name, or nil.
func chosenFormat(options scan.Options) (format *scan.Format, err error) {
	if options.Format != "" {
		format, err = named(options.Format, isRead)
	}
	if err == nil && options.Encoding != "" {
		_, err = text.Lookup(options.Encoding)
	}
	return format, cmp.Or(err, table.CheckOptions(options))
}

// opener gets through any packing and encoding to a file's content.
type opener struct {
	*scan.File
	// chosen is the format that the options name, or nil.
	chosen *scan.Format
}

// open opens content that has been unpacked depth times.
func (o *opener) open(name string, r io.Reader, depth int) (*scan.Format, error) {
	// A workbook in an archive is packed twice.
	const deepest = 2
	start, r := text.Peek(r, foreign.StartSize)
	isGzip, isZip := bytes.HasPrefix(start, []byte(unpack.GzipMagic)), bytes.HasPrefix(start, []byte(unpack.ZipMagic))
	switch cause := foreign.ByStart(start); {
	case (isGzip || isZip) && depth >= deepest:
		return nil, &scan.Error{Cause: "the file is packed several times over; unpack it first"}
	case isGzip:
		content, err := unpack.Gzip(r)
		if err != nil {
			return nil, err
		}
		return o.open(strings.TrimSuffix(strings.ToLower(name), ".gz"), content, depth+1)
	case isZip:
		return o.openZip(r, depth)
	case cause != "":
		return nil, &scan.Error{Line: 1, Column: 1, Cause: cause}
	case o.chosen != nil && o.chosen.IsArchive != nil:
		return nil, &scan.Error{Cause: "this is not an " + o.chosen.Name + " workbook, or it is damaged"}
	}
	return o.openText(name, r)
}

// openZip opens a workbook, or else the one ballot file in an archive.
func (o *opener) openZip(r io.Reader, depth int) (*scan.Format, error) {
	archive, err := unpack.Zip(r)
	if err != nil {
		return nil, err
	}
	if format := byMembers(archive); format != nil {
		o.Archive = archive
		return format, nil
	}
	if cause := foreign.ByMembers(archive); cause != "" {
		return nil, &scan.Error{Cause: cause}
	}
	member, others, err := unpack.OnlyFile(archive, hasBallotExtension)
	if err != nil {
		return nil, err
	}
	if len(others) > 0 {
		o.Warn("%s was read from the archive; %s was left out", scan.Quote(member.Name), scan.QuoteList(others))
	}
	content, err := unpack.Open(member)
	if err != nil {
		return nil, err
	}
	return o.open(member.Name, content, depth+1)
}

func (o *opener) openText(name string, r io.Reader) (*scan.Format, error) {
	if err := o.decode(r); err != nil {
		return nil, err
	}
	sample := o.Text.Lines.Sample()
	if len(scan.TrimBytes(sample)) == 0 {
		return nil, &scan.Error{Line: 1, Column: 1, Cause: "the file is empty"}
	}
	if cause := foreign.ByText(sample); cause != "" && o.chosen == nil {
		return nil, &scan.Error{Line: 1, Column: 1, Cause: cause}
	}
	if guesses := o.Text.Lines.Guesses(); guesses != nil {
		return nil, whichEncoding(guesses, o.Options)
	}
	if o.chosen != nil {
		return o.chosen, nil
	}
	return bySigns(scan.NewSample(sample, hintOf(name), o.Options)), nil
}

// decode makes r the file's lines, in the encoding that was given or is detected.
func (o *opener) decode(r io.Reader) (err error) {
	label := o.Options.Encoding
	if label == "" {
		o.Text.Lines = text.NewLines(r)
		return nil
	}
	start, r := text.Peek(r, 1<<16)
	if text.IsUTF8Despite(label, start) {
		o.Warn("the text looks like UTF-8, but was read as %s, as --encoding says", scan.Quote(label))
	}
	o.Text.Lines, err = text.NewLinesIn(r, label)
	return err
}

func whichEncoding(guesses []text.Guess, options scan.Options) error {
	ask := &scan.AmbiguityError{Question: "the text is not UTF-8. In which encoding does it read right?"}
	for _, guess := range guesses {
		ask.Choices = append(ask.Choices, encodingChoice(guess, options))
	}
	return ask
}

func encodingChoice(guess text.Guess, given scan.Options) scan.Choice {
	options := given
	options.Encoding = guess.Label
	return plan.NewChoice(given, options, fmt.Sprintf("%s (%s)", scan.Quote(guess.Example), guess.Language))
}

// watchedReader reports progress and stops when the context ends.
type watchedReader struct {
	ctx      context.Context
	source   io.Reader
	progress func(int64)
	done     int64
}

func (w *watchedReader) Read(buffer []byte) (int, error) {
	if err := w.ctx.Err(); err != nil {
		return 0, err
	}
	n, err := w.source.Read(buffer)
	w.done += int64(n)
	if w.progress != nil {
		w.progress(w.done)
	}
	return n, err
}
