package org.retour.formats.internal.nets;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** The formats of net files. */
public enum NetFormat {
	PNET("Retour", "(net|place|param|transition)\\s", "pnet"),
	PNML("PNML", "<[?!a-z]", "pnml", "xml", "tapn"),
	TINA("TINA", "(net|tr|pl)\\s", "net"),
	LOLA("LoLA", "PLACE[\\s;]", "lola"),
	MIST("mist", "vars\\s", "spec"),
	APT("APT", "\\.(name|type|description|places)\\s", "apt"),
	ITS("ITS-Tools", "petri\\s++net\\b"),
	DOT("Graphviz", "digraph\\s", "dot", "gv");

	/** Blanks and the comments of all the formats, of which none can start a net in another. */
	private static final String PREAMBLE = "(?s)(?:\\s++|(?:#|//)[^\\n]*+|/\\*.*?\\*/|\\{[^}]*+})*+";

	private final String title;
	private final String opening;
	private final List<String> extensions;

	NetFormat(String title, String opening, String... extensions) {
		this.title = title;
		this.opening = opening;
		this.extensions = List.of(extensions);
	}

	public String title() {
		return title;
	}

	/** In lower case and without the dot, the usual one first. */
	public List<String> extensions() {
		return extensions;
	}

	public boolean isReadable() {
		return this != DOT;
	}

	public boolean isWritable() {
		return this != MIST && this != APT && this != ITS;
	}

	/** The format that the extension stands for, in upper or lower case. */
	public static Optional<NetFormat> ofFileName(String fileName) {
		String name = fileName.toLowerCase(Locale.ROOT);
		return Stream.of(values())
				.filter(format -> format.extensions.stream().anyMatch(extension -> name.endsWith("." + extension)))
				.findFirst();
	}

	/**
	 * The extension decides, unless the text opens as that of another format which goes by the same extension. Without
	 * a known extension, the opening decides if it fits just one format.
	 */
	public static Optional<NetFormat> of(String fileName, String text) {
		Optional<NetFormat> named = ofFileName(fileName);
		if (named.isEmpty()) {
			List<NetFormat> fitting = Stream.of(values()).filter(format -> format.opens(text)).toList();
			return fitting.size() == 1 ? Optional.of(fitting.get(0)) : Optional.empty();
		}
		List<NetFormat> namesakes = switch (named.get()) {
			case PNET -> List.of(ITS);
			case TINA -> List.of(LOLA, PNML);
			default -> List.of();
		};
		return namesakes.stream().filter(format -> format.opens(text)).findFirst().or(() -> named);
	}

	private boolean opens(String text) {
		return Pattern.compile(PREAMBLE + opening).matcher(text).lookingAt();
	}
}
