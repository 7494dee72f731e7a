package formats

import (
	"context"
	"errors"
	"io"

	"clc/profiles"
	"clc/profiles/formats/internal/scan"
	"clc/profiles/formats/internal/text"
)

// Read reads one election. name is for messages, and its extension is a hint.
// A .clc file keeps its lines; in other formats identical ballots are merged.
// A fault in the input is an [*Error] or an [*AmbiguityError].
func Read(ctx context.Context, name string, r io.Reader, options Options) (*profiles.Profile, Info, error) {
	f := &scan.File{Ctx: ctx, Options: scan.Options(options)}
	if err := readFile(f, name, r); err != nil {
		return nil, Info{}, err
	}
	// A pointer into f would keep all of it in memory.
	profile := f.Profile
	if !f.KeepsLines {
		return profile.Grouped(), infoOf(f), nil
	}
	return &profile, infoOf(f), nil
}

// readFile finds the format of a file, and reads it into f.
func readFile(f *scan.File, name string, r io.Reader) error {
	format, err := open(f, name, r)
	if err == nil {
		err = readAs(format, f, name)
	}
	if err == nil && !format.KeepsLines && len(f.Names.Options) == 0 {
		err = &scan.Error{Line: 1, Column: 1, Cause: "the file has no options"}
	}
	if err := explain(f, name, err); err != nil {
		return err
	}
	f.Finish()
	return nil
}

// readAs reads an opened file, and says what it took for granted about the text.
func readAs(format *scan.Format, f *scan.File, name string) error {
	guess := guessOf(f, format, name)
	err := guess.audit(f, format.Read(f))
	auditEncoding(f, guess)
	return err
}

// explain returns the true cause of a reader's error, with the file's name. There
// may be one although the reader saw none, if its input was cut short.
func explain(f *scan.File, name string, err error) error {
	if lines := f.Text.Lines; lines != nil && lines.Err() != nil {
		err = lines.Err()
		if _, isFault := errors.AsType[*text.Fault](err); isFault {
			err = &scan.Error{Line: lines.Number, Cause: err.Error()}
		}
	}
	switch {
	case err == nil:
		return nil
	case f.Ctx.Err() != nil:
		return f.Ctx.Err()
	}
	return inFile(name, err)
}
