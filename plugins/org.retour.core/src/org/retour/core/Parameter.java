package org.retour.core;

import java.math.BigInteger;

/** Stands for every whole number from {@code least} upwards. */
public record Parameter(String name, BigInteger least) {
	public Parameter {
		if (least.signum() < 0) {
			throw new IllegalArgumentException("Parameter " + name + " may be negative");
		}
	}
}
