// Package admission decides who may join a class, over SSH and HTTP alike: the
// codes, the limit on guessing them, and the limit on open connections.
package admission

import (
	"context"
	"crypto/rand"
	"crypto/sha256"
	"math/big"
	"net"
	"strings"
	"unicode"
)

// NewCode returns a random code such as KX4M-7TRA.
func NewCode() string {
	// None of these is mistaken for another from the back of a room.
	const alphabet = "ACDEFHJKMNPRTUVWXY34679"
	var code []byte
	for k := range 8 {
		if k == 4 {
			code = append(code, '-')
		}
		n, _ := rand.Int(rand.Reader, big.NewInt(int64(len(alphabet)))) // crypto/rand does not fail.
		code = append(code, alphabet[n.Int64()])
	}
	return string(code)
}

// PlainCode drops what need not be typed exactly: letter case, spaces, and hyphens or the dashes that a keyboard makes of them.
func PlainCode(code string) string {
	return strings.Map(func(r rune) rune {
		if unicode.In(r, unicode.White_Space, unicode.Dash, unicode.Hyphen) {
			return -1
		}
		return unicode.ToUpper(r)
	}, code)
}

// IsLoopback reports whether only this machine can reach an address.
func IsLoopback(address net.Addr) bool {
	tcp, ok := address.(*net.TCPAddr)
	return ok && tcp.IP.IsLoopback()
}

// Codes checks the codes of one class. It is safe for concurrent use.
type Codes struct {
	class string
	// holders is keyed by a hash, so that the time of a look-up says nothing about any code.
	holders  map[[sha256.Size]byte]Person
	personal map[string]Person
	throttle throttle
}

// NewCodes accepts the personal codes of a roster or, if that is empty, the
// class code. With neither, anyone may join.
func NewCodes(class string, roster []Person) *Codes {
	c := &Codes{holders: map[[sha256.Size]byte]Person{}, personal: map[string]Person{}}
	for _, person := range roster {
		c.holders[hashCode(person.Code)] = person
		c.personal[person.ID()] = person
	}
	if len(roster) == 0 && class != "" {
		c.class = class
		c.holders[hashCode(class)] = Person{}
	}
	return c
}

func hashCode(code string) [sha256.Size]byte { return sha256.Sum256([]byte(PlainCode(code))) }

// Needed reports whether a student must give a code.
func (c *Codes) Needed() bool { return len(c.holders) > 0 }

// Personal reports whether each student has a code of their own.
func (c *Codes) Personal() bool { return len(c.personal) > 0 }

// Class returns the code that all students share, if there is one.
func (c *Codes) Class() string { return c.class }

// Label returns what to ask a student for.
func (c *Codes) Label() string {
	if c.Personal() {
		return "Personal code"
	}
	return "Class code"
}

// Person finds someone on the roster by their ID.
func (c *Codes) Person(id string) (Person, bool) {
	person, ok := c.personal[id]
	return person, ok
}

// Try checks a code that came from a peer, and is slow if the code is wrong.
// It returns whose code it is, if that is a personal one.
func (c *Codes) Try(ctx context.Context, from Peer, guess string) (holder Person, right bool) {
	if !c.Needed() {
		return Person{}, true
	}
	holder, right = c.holders[hashCode(guess)]
	if !c.throttle.wait(ctx, from.Network, right) {
		return Person{}, false
	}
	return holder, right
}
