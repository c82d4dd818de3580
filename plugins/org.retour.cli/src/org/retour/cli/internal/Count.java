package org.retour.cli.internal;

import java.math.BigInteger;

import org.eclipse.jdt.annotation.Nullable;

import picocli.CommandLine.ITypeConverter;
import picocli.CommandLine.TypeConversionException;

/** Reads the value of an option that limits how many things are listed. */
final class Count implements ITypeConverter<Integer> {

	@Override
	public Integer convert(@Nullable String text) {
		if (text == null || !text.matches("0*[1-9]\\d*")) {
			throw new TypeConversionException("'" + text + "' is not a whole number from 1 upwards");
		}
		return new BigInteger(text).min(BigInteger.valueOf(Integer.MAX_VALUE)).intValue();
	}
}
