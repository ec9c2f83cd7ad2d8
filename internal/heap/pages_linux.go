package heap

import "golang.org/x/sys/unix"

func useHugePages(block []byte) {
	_ = unix.Madvise(block, unix.MADV_HUGEPAGE) // Without them it is only slower.
}
