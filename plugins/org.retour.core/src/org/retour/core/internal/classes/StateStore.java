package org.retour.core.internal.classes;

import java.util.Arrays;
import java.util.stream.IntStream;

import org.retour.core.internal.limits.Budget;
import org.retour.core.internal.limits.Stopped;

/**
 * A set of tuples of codes, numbered in the order of their arrival. Each variable takes about the bits that its largest
 * code needs: a marking of 198 safe places fills four words. When a code outgrows its field, the variable moves to a
 * wider one at the end of the tuple, and the others stay where they are.
 * <p>
 * One tuple, the draft, is being put together at any time, and is then looked up or added.
 */
final class StateStore {
	static final int ABSENT = -1;

	private static final int PAGE_BITS = 10;
	private static final int PAGE = 1 << PAGE_BITS;
	private static final int LARGEST_TABLE = 1 << 30;

	/**
	 * Where each variable lies. No field straddles two words.
	 *
	 * @param used the bits that are taken, those of abandoned fields included
	 */
	private record Layout(int[] widths, int[] words, int[] shifts, int used, int length) {
		static Layout ofBits(int variables) {
			int[] widths = new int[variables];
			Arrays.fill(widths, 1);
			return new Layout(widths, IntStream.range(0, variables).map(i -> i / Long.SIZE).toArray(),
					IntStream.range(0, variables).map(i -> i % Long.SIZE).toArray(), variables,
					variables / Long.SIZE + 1);
		}

		Layout moving(int variable, int width) {
			int start = used + width <= length * Long.SIZE ? used : length * Long.SIZE;
			Layout wider =
					new Layout(widths.clone(), words.clone(), shifts.clone(), start + width, start / Long.SIZE + 1);
			wider.widths[variable] = width;
			wider.words[variable] = start / Long.SIZE;
			wider.shifts[variable] = start % Long.SIZE;
			return wider;
		}

		int read(long[] data, int offset, int variable) {
			return (int) (data[offset + words[variable]] >>> shifts[variable] & (1L << widths[variable]) - 1);
		}

		void write(long[] data, int offset, int variable, int code) {
			int at = offset + words[variable];
			data[at] = data[at] & ~((1L << widths[variable]) - 1 << shifts[variable]) | (long) code << shifts[variable];
		}

		/** The tuples in this layout, which differs from the old one in one variable. */
		long[] repack(long[] data, Layout old, int variable) {
			int tuples = data.length / old.length;
			long[] packed = length == old.length ? data : new long[tuples * length];
			for (int tuple = 0; tuple < tuples; tuple++) {
				int code = old.read(data, tuple * old.length, variable);
				System.arraycopy(data, tuple * old.length, packed, tuple * length, old.length);
				old.write(packed, tuple * length, variable, 0);
				write(packed, tuple * length, variable, code);
			}
			return packed;
		}
	}

	private Layout layout;
	private long[][] pages = new long[1][];
	private int[] table = new int[PAGE];
	private long[] draft;
	private boolean oversized;
	private int size;

	/** Starts empty, with a draft of zeros. */
	StateStore(int variables) {
		layout = Layout.ofBits(variables);
		draft = new long[layout.length];
	}

	int size() {
		return size;
	}

	int get(int index, int variable) {
		return layout.read(pages[index >> PAGE_BITS], offset(index), variable);
	}

	void unpack(int index, int[] codes) {
		long[] page = pages[index >> PAGE_BITS];
		int offset = offset(index);
		for (int variable = 0; variable < codes.length; variable++) {
			codes[variable] = layout.read(page, offset, variable);
		}
	}

	/** Makes the draft a copy of a stored tuple. */
	void copy(int index) {
		System.arraycopy(pages[index >> PAGE_BITS], offset(index), draft, 0, draft.length);
		oversized = false;
	}

	/** Changes a draft that will only be looked up. Any code will do, even a negative one. */
	void set(int variable, int code) {
		if (code >>> layout.widths[variable] == 0) {
			layout.write(draft, 0, variable, code);
		} else {
			oversized = true;
		}
	}

	/** Changes a draft that may be added. */
	void put(int variable, int code, Budget budget) {
		if (code >>> layout.widths[variable] != 0) {
			widen(variable, code, budget);
		}
		layout.write(draft, 0, variable, code);
	}

	/** The number of the draft, or {@link #ABSENT}. */
	int find() {
		return oversized ? ABSENT : table[slot()] - 1;
	}

	/** Adds the draft, and tells whether it was new. */
	boolean add(Budget budget) {
		int slot = slot();
		if (table[slot] != 0) {
			return false;
		}
		int page = size >> PAGE_BITS;
		if (page == pages.length) {
			pages = Arrays.copyOf(pages, 2 * page);
		}
		if (offset(size) == 0) {
			pages[page] = new long[PAGE * draft.length];
		}
		System.arraycopy(draft, 0, pages[page], offset(size), draft.length);
		table[slot] = ++size;
		if (size > table.length / 2) {
			if (table.length == LARGEST_TABLE) {
				throw new Stopped(Stopped.Cause.MEMORY);
			}
			rehash(2 * table.length, budget);
		}
		return true;
	}

	private int offset(int index) {
		return (index & PAGE - 1) * layout.length;
	}

	private int slot() {
		int slot = home(draft, 0);
		while (table[slot] != 0 && !isDraft(table[slot] - 1)) {
			slot = slot + 1 & table.length - 1;
		}
		return slot;
	}

	private boolean isDraft(int index) {
		int offset = offset(index);
		return Arrays.equals(pages[index >> PAGE_BITS], offset, offset + draft.length, draft, 0, draft.length);
	}

	private int home(long[] data, int offset) {
		long hash = 0;
		for (int i = 0; i < layout.length; i++) {
			hash = (hash + data[offset + i]) * 0x9E3779B97F4A7C15L;
			hash ^= hash >>> Integer.SIZE;
		}
		return (int) (hash * 0xBF58476D1CE4E5B9L >>> Integer.SIZE) & table.length - 1;
	}

	private void widen(int variable, int code, Budget budget) {
		int needed = Integer.SIZE - Integer.numberOfLeadingZeros(code);
		// A count that has taken a few values will take more, and packing anew for each bit is costly.
		Layout wider = layout.moving(variable, Math.min(Integer.SIZE - 1, needed < 3 ? needed : needed + 2));
		for (int page = 0; page << PAGE_BITS < size; page++) {
			budget.check();
			pages[page] = wider.repack(pages[page], layout, variable);
		}
		draft = wider.repack(draft, layout, variable);
		layout = wider;
		rehash(table.length, budget);
	}

	private void rehash(int length, Budget budget) {
		budget.reserve((long) Integer.BYTES * length);
		table = new int[length];
		for (int index = 0; index < size; index++) {
			budget.tick();
			int slot = home(pages[index >> PAGE_BITS], offset(index));
			while (table[slot] != 0) {
				slot = slot + 1 & length - 1;
			}
			table[slot] = index + 1;
		}
	}
}
