//go:build unix

package keys

import (
	"errors"
	"io"
	"os"
	"time"

	"golang.org/x/sys/unix"
)

// FromTerminal is [FromStream] for the local terminal. What it returns is still
// a file, so that Bubble Tea can set its modes and cancel a read.
func FromTerminal(terminal *os.File) io.Reader {
	return &terminalInput{terminal, sequenceReader{from: waitingFile{terminal}}}
}

type terminalInput struct {
	*os.File
	reader sequenceReader
}

func (t *terminalInput) Read(buffer []byte) (int, error) { return t.reader.Read(buffer) }

// waitingFile is a [source]. It uses select, because poll does not work on a terminal in macOS.
type waitingFile struct{ *os.File }

func (f waitingFile) await(limit time.Duration) bool {
	fd := int(f.Fd())
	if fd >= unix.FD_SETSIZE {
		return false
	}
	for deadline := time.Now().Add(limit); ; {
		var files unix.FdSet
		files.Set(fd)
		timeout := unix.NsecToTimeval(max(time.Until(deadline), 0).Nanoseconds())
		if ready, err := unix.Select(fd+1, &files, nil, nil, &timeout); !errors.Is(err, unix.EINTR) {
			return ready > 0
		}
	}
}
