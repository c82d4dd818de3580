package org.retour.formats.internal.nets.pnml;

import java.io.IOException;
import java.io.StringReader;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

import javax.xml.parsers.ParserConfigurationException;
import javax.xml.parsers.SAXParser;
import javax.xml.parsers.SAXParserFactory;

import org.eclipse.jdt.annotation.NonNullByDefault;
import org.retour.core.internal.model.BadInputException;
import org.retour.core.internal.model.Position;
import org.retour.formats.internal.nets.input.InputLimits;
import org.retour.formats.internal.nets.input.Source;
import org.xml.sax.Attributes;
import org.xml.sax.InputSource;
import org.xml.sax.Locator;
import org.xml.sax.SAXException;
import org.xml.sax.SAXParseException;
import org.xml.sax.helpers.DefaultHandler;
import org.xml.sax.helpers.LocatorImpl;

/** Parses XML into elements that know their line. The parser never sees a DTD, so it can load nothing. */
final class XmlTree extends DefaultHandler {
	/** Most of an editor's file is layout, which is not worth keeping in memory. */
	private static final Set<String> LAYOUT = Set.of("graphics", "arcpath");
	private static final Pattern DECLARATION = Pattern.compile("\\s*+(<\\?xml\\s[^>]*+>)");
	private static final Pattern DOCTYPE = Pattern
			.compile("(?s)(?:\\s++|<\\?.*?\\?>|<!--.*?-->)*+(<!DOCTYPE[^>\\[]*+([>\\[]))");

	private final Source source;
	private final Deque<Open> open = new ArrayDeque<>();
	private final List<Element> roots = new ArrayList<>();
	private Locator locator = new LocatorImpl();

	/** An element whose end tag is still to come. */
	private record Open(Map<String, String> attributes, List<Element> children, StringBuilder text, Position position) {
	}

	private XmlTree(Source source) {
		this.source = source;
	}

	static Element parse(Source source) throws BadInputException {
		XmlTree tree = new XmlTree(source);
		try {
			parser().parse(new InputSource(new StringReader(withoutProlog(source))), tree);
		} catch (SAXParseException e) {
			throw new BadInputException(source.position(source.offset(e.getLineNumber(), e.getColumnNumber())),
					"bad XML: " + e.getMessage());
		} catch (SAXException | IOException e) {
			throw new BadInputException(tree.tagStart(), "bad XML: " + e.getMessage());
		}
		return tree.roots.get(0);
	}

	private static SAXParser parser() {
		try {
			SAXParserFactory factory = SAXParserFactory.newDefaultInstance();
			factory.setFeature("http://apache.org/xml/features/disallow-doctype-decl", true);
			SAXParser parser = factory.newSAXParser();
			parser.setProperty("http://apache.org/xml/properties/locale", Locale.ROOT);
			// Newer JDKs lower these limits, and count every &lt; against those on entities.
			for (String limit : List.of("maxElementDepth", "maxGeneralEntitySizeLimit", "totalEntitySizeLimit")) {
				parser.setProperty("http://www.oracle.com/xml/jaxp/properties/" + limit, "0");
			}
			return parser;
		} catch (ParserConfigurationException | SAXException e) {
			throw new IllegalStateException("The JDK's XML parser lacks a standard feature", e);
		}
	}

	/**
	 * The text is decoded already, and a pasted one may have a blank line before its declaration, which XML forbids.
	 */
	private static String withoutProlog(Source source) throws BadInputException {
		String text = source.text();
		Matcher doctype = DOCTYPE.matcher(text);
		if (doctype.lookingAt() && "[".equals(doctype.group(2))) {
			throw new BadInputException(source.position(doctype.start(1)),
					"this DOCTYPE has a DTD of its own, and DTDs and entities are never read: remove it");
		}
		return blankOut(DOCTYPE, blankOut(DECLARATION, text));
	}

	/** Overwrites the pattern's first group, so that all that follows keeps its line and column. */
	private static String blankOut(Pattern opening, String text) {
		Matcher found = opening.matcher(text);
		if (!found.lookingAt()) {
			return text;
		}
		return text.substring(0, found.start(1)) + found.group(1).replaceAll("[^\n]", " ")
				+ text.substring(found.end(1));
	}

	@Override
	@NonNullByDefault({})
	public void setDocumentLocator(Locator documentLocator) {
		locator = Objects.requireNonNull(documentLocator);
	}

	@Override
	@NonNullByDefault({})
	public void startElement(String uri, String localName, String name, Attributes given) throws SAXException {
		if (open.size() == InputLimits.NESTING) {
			throw new SAXException("elements are nested deeper than the limit of " + InputLimits.NESTING);
		}
		Map<String, String> attributes = new HashMap<>();
		for (int i = 0; i < given.getLength(); i++) {
			attributes.put(given.getQName(i), given.getValue(i));
		}
		open.push(new Open(Map.copyOf(attributes), new ArrayList<>(), new StringBuilder(), tagStart()));
	}

	@Override
	@NonNullByDefault({})
	public void characters(char[] characters, int start, int length) {
		open.element().text().append(characters, start, length);
	}

	@Override
	@NonNullByDefault({})
	public void endElement(String uri, String localName, String name) {
		Open done = open.pop();
		String local = name.substring(name.indexOf(':') + 1);
		if (open.isEmpty() || !LAYOUT.contains(local)) {
			(open.isEmpty() ? roots : open.element().children()).add(new Element(local, done.attributes(),
					List.copyOf(done.children()), done.text().toString().strip(), done.position()));
		}
	}

	/** The parser reports where a tag ends. No attribute may hold a {@code <}, so the last one is where it starts. */
	private Position tagStart() {
		int end = source.offset(locator.getLineNumber(), locator.getColumnNumber());
		return source.position(Math.max(0, source.text().lastIndexOf('<', end - 2)));
	}
}
