// Package scan holds what the readers of all formats share.
//
// A format is a [Format] record. Its reader gets a [File], and works with the
// file's parts: a [Scanner] moves through the text, [Names] turns names into
// options, and a [Builder] puts one ballot together, which [File.Cast] then adds
// to the election. A fault in the input is an [*Error].
package scan

import (
	"archive/zip"
	"io"
	"slices"

	"clc/profiles"
)

// Format is all that package formats knows of one file format.
type Format struct {
	// Name is what flags call it, and Title what people call it.
	Name, Title string
	// Extensions have no dot. The first is the one to give a new file.
	Extensions []string
	// IsArchive tells a format whose files are zip archives. It is nil for a text format.
	IsArchive func(*zip.Reader) bool
	// Signs tell a text format from the others.
	Signs []Sign
	// Read is nil if the format is only written.
	Read func(*File) error
	// KeepsLines says that each ballot stays as it was typed, so identical ones
	// are not merged, and that a file may have no options yet.
	KeepsLines bool
	// Write is nil if the format is only read.
	Write Writer
	// Stream, if set, is tried before Write. It checks p and returns a function
	// that writes it without holding the whole text, or nil to leave p to Write.
	Stream func(p *profiles.Profile) (func(io.Writer) error, error)
	// WriterFor, if set, returns the writer for a file with one of the Extensions,
	// where these promise different things.
	WriterFor func(extension string) Writer
	// HoldsGrades reports whether Write can keep the grades of p. It is nil if it never can.
	HoldsGrades func(p *profiles.Profile) bool
	// Omissions names what Write leaves out although it could matter later. It
	// is nil if there is never anything to say.
	Omissions func(p *profiles.Profile, format string) []string
}

// HasExtension reports whether a file with that extension claims to be in this format.
func (f *Format) HasExtension(extension string) bool {
	return extension == f.Name || slices.Contains(f.Extensions, extension)
}

// Writer returns the text of a file that holds p. readsBack returns an error
// unless a text, read with no options, gives p's scores.
type Writer func(p *profiles.Profile, readsBack func(text string) error) (string, error)
