package storage

import (
	"bytes"
	"encoding/binary"
	"hash/fnv"
	"slices"
)

// bbolt trusts its file: on a damaged page its readers can loop until memory runs out, and
// its own check can fault where that cannot be caught. So the pages are checked here first.

// The sizes and flags of bbolt's format 2.
const (
	headerSize, elementSize, bucketHeaderSize, metaSize = 16, 16, 16, 56
	branchPage, leafPage, freelistPage                  = 0x01, 0x02, 0x10
	bucketElement                                       = 0x01
)

var native = binary.NativeEndian

// pageChecker panics on an index past the end of a page. Its caller takes that for damage.
type pageChecker struct {
	file     []byte
	pageSize uint64
	// used has the pages that were met, each of which must be met once.
	used []bool
}

// checkPages reports whether every page is where the others say, and whether both meta pages are
// sound. If one is not, bbolt silently uses the other, which may be from before the last write.
func checkPages(file []byte, pageSize int) (sound, hasBothMetas bool) {
	var metas [][]byte
	for page := range 2 {
		meta, sum := file[page*pageSize+headerSize:][:metaSize+8], fnv.New64a()
		if _, _ = sum.Write(meta[:metaSize]); sum.Sum64() == native.Uint64(meta[metaSize:]) {
			metas = append(metas, meta)
		}
	}
	meta := metas[0]
	if last := metas[len(metas)-1]; native.Uint64(last[48:]) > native.Uint64(meta[48:]) {
		meta = last
	}
	root, freelist, pages := native.Uint64(meta[16:]), native.Uint64(meta[32:]), native.Uint64(meta[40:])
	if pages > uint64(len(file)/pageSize) {
		return false, false
	}
	c := pageChecker{file, uint64(pageSize), make([]bool, pages)}
	c.used[0], c.used[1] = true, true
	return c.isFreelist(c.page(freelist)) && c.isTree(c.page(root), new([]byte)) && !slices.Contains(c.used, false), len(metas) == 2
}

func (c pageChecker) claim(id uint64) bool {
	wasUsed := c.used[id]
	c.used[id] = true
	return !wasUsed
}

// page returns a page with those that it overflows into, or nil.
func (c pageChecker) page(id uint64) []byte {
	header := c.file[id*c.pageSize:]
	end := id + 1 + uint64(native.Uint32(header[12:]))
	for k := id; k < end; k++ {
		if !c.claim(k) || native.Uint64(header) != id {
			return nil
		}
	}
	return slices.Clip(c.file[id*c.pageSize : end*c.pageSize])
}

func (c pageChecker) isFreelist(page []byte) bool {
	if page == nil || native.Uint16(page[8:]) != freelistPage {
		return false
	}
	count, ids := uint64(native.Uint16(page[10:])), page[headerSize:]
	if count == 0xFFFF {
		count, ids = native.Uint64(ids), ids[8:]
	}
	for k := range count {
		if !c.claim(native.Uint64(ids[8*k:])) {
			return false
		}
	}
	return true
}

// isTree checks a page and all below it. lastKey is the one before them in the same bucket.
func (c pageChecker) isTree(page []byte, lastKey *[]byte) bool {
	if page == nil {
		return false
	}
	kind, count := native.Uint16(page[8:]), int(native.Uint16(page[10:]))
	for k := range count {
		element := page[headerSize+k*elementSize:]
		if kind == leafPage && !c.isEntry(element, lastKey) || kind == branchPage && !c.isBranch(element, lastKey) {
			return false
		}
	}
	return kind == leafPage || kind == branchPage && count > 0
}

func (c pageChecker) isBranch(element []byte, lastKey *[]byte) bool {
	key := element[native.Uint32(element):][:native.Uint32(element[4:])]
	return bytes.Compare(key, *lastKey) > 0 && c.isTree(c.page(native.Uint64(element[8:])), lastKey)
}

func (c pageChecker) isEntry(element []byte, lastKey *[]byte) bool {
	data, keySize := element[native.Uint32(element[4:]):], native.Uint32(element[8:])
	key, value := data[:keySize], slices.Clip(data[keySize:][:native.Uint32(element[12:])])
	inOrder := bytes.Compare(key, *lastKey) > 0
	*lastKey = key
	if flags := native.Uint32(element); flags != bucketElement || !inOrder {
		return flags == 0 && inOrder
	}
	if root := native.Uint64(value); root != 0 {
		return c.isTree(c.page(root), new([]byte))
	}
	// A small bucket is one leaf, inside its own entry.
	leaf := value[bucketHeaderSize:]
	return native.Uint64(leaf) == 0 && native.Uint16(leaf[8:]) == leafPage && c.isTree(leaf, new([]byte))
}
