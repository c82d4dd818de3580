package org.retour.benchmark.internal.probes;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** A set of markings, numbered in the order of their arrival. A count below 128 takes one byte. */
final class MarkingStore {
	private static final int PAGE_BITS = 22;
	private static final int DIGIT_BITS = 7;
	private static final int DIGIT = (1 << DIGIT_BITS) - 1;
	private static final int MOST_SLOTS = 1 << 30;

	private final List<byte[]> pages = new ArrayList<>();
	private final byte[] encoded;
	private int used;
	/** For each marking, its page in the upper half and its offset in the lower. */
	private long[] addresses = new long[1024];
	/** Open addressing. A slot holds a hash in its upper half and a number plus one in its lower, or 0. */
	private long[] slots = new long[2048];
	private int size;

	MarkingStore(int places) {
		encoded = new byte[places * (Long.SIZE / DIGIT_BITS)];
		newPage();
	}

	int size() {
		return size;
	}

	/** The marking's number, which is the former {@link #size} if it is new. */
	int add(long[] marking) {
		int length = 0;
		long mixed = 0;
		for (long count : marking) {
			mixed = (mixed + count) * 0x9E3779B97F4A7C15L;
			mixed ^= mixed >>> 29;
			long rest = count;
			for (; rest > DIGIT; rest >>>= DIGIT_BITS) {
				encoded[length++] = (byte) (rest | ~DIGIT);
			}
			encoded[length++] = (byte) rest;
		}
		long hash = mixed >>> Integer.SIZE;
		int slot = (int) hash & slots.length - 1;
		for (; slots[slot] != 0; slot = slot + 1 & slots.length - 1) {
			if (slots[slot] >>> Integer.SIZE == hash && holds((int) slots[slot] - 1, length)) {
				return (int) slots[slot] - 1;
			}
		}
		slots[slot] = hash << Integer.SIZE | size + 1;
		append(length);
		return size - 1;
	}

	void read(int number, long[] into) {
		byte[] page = page(number);
		int at = (int) addresses[number];
		for (int place = 0; place < into.length; place++) {
			long count = 0;
			int shift = 0;
			do {
				count |= (long) (page[at] & DIGIT) << shift;
				shift += DIGIT_BITS;
			} while (page[at++] < 0);
			into[place] = count;
		}
	}

	/** No marking's code starts with another's, so a common prefix of this length is equality. */
	private boolean holds(int number, int length) {
		int at = (int) addresses[number];
		return Arrays.equals(page(number), at, at + length, encoded, 0, length);
	}

	private byte[] page(int number) {
		return pages.get((int) (addresses[number] >>> Integer.SIZE));
	}

	private void append(int length) {
		System.arraycopy(encoded, 0, pages.get(pages.size() - 1), used, length);
		addresses[size++] = (long) (pages.size() - 1) << Integer.SIZE | used;
		used += length;
		if (used >= 1 << PAGE_BITS) {
			newPage();
		}
		if (size == addresses.length) {
			grow();
		}
	}

	/** A page has room for one whole marking past its nominal end. */
	private void newPage() {
		pages.add(new byte[(1 << PAGE_BITS) + encoded.length]);
		used = 0;
	}

	private void grow() {
		if (slots.length == MOST_SLOTS) {
			throw new OutOfMemoryError("more markings than an array can index");
		}
		addresses = Arrays.copyOf(addresses, 2 * size);
		long[] old = slots;
		slots = new long[2 * old.length];
		for (long entry : old) {
			if (entry != 0) {
				int slot = (int) (entry >>> Integer.SIZE) & slots.length - 1;
				while (slots[slot] != 0) {
					slot = slot + 1 & slots.length - 1;
				}
				slots[slot] = entry;
			}
		}
	}
}
