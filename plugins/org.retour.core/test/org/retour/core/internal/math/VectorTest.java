package org.retour.core.internal.math;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.stream.IntStream;

import org.junit.jupiter.api.Test;

/** Vectors against {@link BigInteger}, entry by entry, around the values at which machine words overflow. */
class VectorTest {
	private static final int DIMENSION = 68;
	/** The entries that may be other than zero, on both sides of the 64 that are found without a search. */
	private static final Set<Integer> USED = Set.of(0, 63, 64, 67);
	/** The powers of two near which the numbers lie. */
	private static final int[] SIZES = { 0, 0, 15, 16, 31, 32, 62, 63, 64, 100 };

	@Test
	void arithmeticIsExactAtAnySize() {
		for (int seed = 0; seed < 1500; seed++) {
			Random random = new Random(seed * 0x9E3779B97F4A7C15L);
			List<BigInteger> a = entries(random, 1 + seed % SIZES.length);
			List<BigInteger> b = entries(random, SIZES.length);
			Vector x = Vector.of(DIMENSION, a::get);
			Vector y = Vector.of(DIMENSION, b::get);
			assertEntries(i -> a.get(i).add(b.get(i)), x.plus(y));
			assertEntries(i -> a.get(i).subtract(b.get(i)), x.minus(y));
			assertEntries(i -> a.get(i).max(b.get(i)), x.max(y));
			assertEntries(i -> a.get(i).negate(), x.negate());
			assertEntries(i -> a.get(i).multiply(b.get(0)), x.times(b.get(0)));
			assertEntries(i -> a.get(i).negate().max(BigInteger.ZERO), x.negativePart());
			assertEquals(IntStream.range(0, DIMENSION).mapToObj(i -> a.get(i).multiply(b.get(i)))
					.reduce(BigInteger.ZERO, BigInteger::add), x.dot(y));
			assertEquals(a.stream().map(BigInteger::abs).reduce(BigInteger.ZERO, BigInteger::max), x.norm());
			assertEquals(IntStream.range(0, DIMENSION).allMatch(i -> a.get(i).compareTo(b.get(i)) >= 0), x.covers(y));
			assertEquals(a.stream().map(BigInteger::abs).reduce(BigInteger.ZERO, BigInteger::add), x.length());
			assertEntries(i -> a.get(i).multiply(b.get(0)).add(b.get(i).multiply(a.get(64))),
					x.combine(b.get(0), y, a.get(64)));
			assertEntries(i -> i == 64 ? b.get(0) : a.get(i), x.with(64, b.get(0)));
			BigInteger divisor = a.stream().reduce(BigInteger.ZERO, BigInteger::gcd).max(BigInteger.ONE);
			assertEntries(i -> a.get(i).divide(divisor), x.primitive());
			assertEntries(i -> a.get(DIMENSION - 1 - i), x.moved(DIMENSION, i -> DIMENSION - 1 - i));
			assertEntries(i -> a.get(DIMENSION - 1 - i),
					x.select(IntStream.range(0, DIMENSION).map(i -> DIMENSION - 1 - i).toArray()));
			assertEquals(IntStream.range(0, DIMENSION).map(i -> a.get(i).compareTo(b.get(i)))
					.filter(order -> order != 0).findFirst().orElse(0), x.compareTo(y));
			assertEquals(x, x.plus(y).minus(y));
			assertEquals(x.hashCode(), x.plus(y).minus(y).hashCode());
		}
	}

	/** Small numbers are added up apart from large ones, and many or narrow ones in another way than few. */
	@Test
	void sumsAndReplacementsAreExactAtAnySize() {
		for (int seed = 0; seed < 1500; seed++) {
			Random random = new Random(seed * 0x9E3779B97F4A7C15L);
			List<BigInteger> expected = new ArrayList<>(Collections.nCopies(DIMENSION, BigInteger.ZERO));
			VectorSum sum = new VectorSum(DIMENSION);
			int[] used = USED.stream().mapToInt(Integer::intValue).toArray();
			VectorSum narrow = new VectorSum(used.length);
			for (int summands = random.nextInt(80); summands > 0; summands--) {
				List<BigInteger> a = entries(random, seed % 3 == 0 ? SIZES.length : 2 + seed % 3);
				BigInteger factor = number(random, 5);
				sum.add(Vector.of(DIMENSION, a::get), factor);
				narrow.add(Vector.of(DIMENSION, a::get).select(used), factor);
				USED.forEach(i -> expected.set(i, expected.get(i).add(a.get(i).multiply(factor))));
			}
			assertEntries(expected::get, sum.toVector());
			assertEquals(sum.toVector().select(used), narrow.toVector());

			List<BigInteger> x = entries(random, 1 + seed % SIZES.length);
			List<BigInteger> image = entries(random, 1 + seed % SIZES.length);
			Replacements map = new Replacements(DIMENSION);
			map.replace(64, Vector.of(DIMENSION, image::get));
			assertEntries(i -> image.get(i).multiply(x.get(64)).add(i == 64 ? BigInteger.ZERO : x.get(i)),
					map.apply(Vector.of(DIMENSION, x::get)));
		}
	}

	private static List<BigInteger> entries(Random random, int sizes) {
		return IntStream.range(0, DIMENSION)
				.mapToObj(i -> USED.contains(i) && random.nextInt(4) > 0 ? number(random, sizes) : BigInteger.ZERO)
				.toList();
	}

	private static BigInteger number(Random random, int sizes) {
		BigInteger size = BigInteger.ONE.shiftLeft(SIZES[random.nextInt(sizes)]);
		return (random.nextBoolean() ? size : size.negate()).add(BigInteger.valueOf(random.nextInt(3) - 1));
	}

	private static void assertEntries(IntFunction<BigInteger> expected, Vector actual) {
		assertEquals(IntStream.range(0, DIMENSION).mapToObj(expected).toList(),
				IntStream.range(0, DIMENSION).mapToObj(actual::get).toList());
	}
}
