package org.retour.core.internal.math;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.math.BigInteger;
import java.util.List;
import java.util.Random;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;

import org.junit.jupiter.api.Test;

/** Vectors against {@link BigInteger}, entry by entry, around the values at which machine words overflow. */
class VectorTest {
	private static final int DIMENSION = 3;

	@Test
	void arithmeticIsExactAtAnySize() {
		for (int seed = 0; seed < 3000; seed++) {
			Random random = new Random(seed * 0x9E3779B97F4A7C15L);
			List<BigInteger> a = Stream.generate(() -> number(random)).limit(DIMENSION).toList();
			List<BigInteger> b = Stream.generate(() -> number(random)).limit(DIMENSION).toList();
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
			assertEquals(x, x.plus(y).minus(y));
			assertEquals(x.hashCode(), x.plus(y).minus(y).hashCode());
		}
	}

	private static BigInteger number(Random random) {
		BigInteger size = BigInteger.ONE.shiftLeft(new int[] { 0, 0, 31, 32, 62, 63, 64, 100 }[random.nextInt(8)]);
		return (random.nextBoolean() ? size : size.negate()).add(BigInteger.valueOf(random.nextInt(3) - 1));
	}

	private static void assertEntries(IntFunction<BigInteger> expected, Vector actual) {
		assertEquals(IntStream.range(0, DIMENSION).mapToObj(expected).toList(),
				IntStream.range(0, DIMENSION).mapToObj(actual::get).toList());
	}
}
