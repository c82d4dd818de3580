package org.retour.pnet.internal.ide;

import static org.retour.pnet.internal.ide.Category.CHECK;
import static org.retour.pnet.internal.ide.Category.MARKING;
import static org.retour.pnet.internal.ide.Category.PARAMETER;
import static org.retour.pnet.internal.ide.Category.PLACE;
import static org.retour.pnet.internal.ide.Category.TRANSITION;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;

import org.eclipse.emf.ecore.EObject;
import org.retour.pnet.internal.Lexeme;
import org.retour.pnet.internal.Lexeme.Kind;
import org.retour.pnet.internal.Lexemes;
import org.retour.pnet.internal.Names;
import org.retour.pnet.internal.Span;
import org.retour.pnet.internal.SyntaxTree;

/**
 * Content assist. The grammar says what may follow, and is asked about the current declaration only, so that the time
 * does not grow with the file. Of the names it allows, those are kept that would pass validation.
 *
 * @param replaced the word that has been begun, with the closing quote if the caret stands before one
 */
public record Completion(Span replaced, List<Proposal> proposals) {
	private static final List<Proposal> DECLARATIONS = List.of(
			template("place", "a place", "place ${name}", PLACE),
			template("place", "a place with tokens", "place ${name} = ${1}", PLACE),
			template("transition", "takes and gives tokens", "transition ${name}: ${from} -> ${to}", TRANSITION),
			template("transition", "and its way back", "transition ${name}: ${from} <-> ${to}", TRANSITION),
			template("marking", "a named marking", "marking ${name} = ${places}", MARKING),
			template("param", "stands for every number", "param ${n} >= ${1}", PARAMETER),
			template("check", "the net is reversible", "check bottom initial", CHECK),
			template("check", "two markings reach each other", "check ${one} <-> ${other}", CHECK),
			new Proposal("net", "the net's name", "net ${Name}", Optional.empty()));

	private static final List<String> OFFERED = List.of("initial", "not", "bottom", "top", ":", "+", "->", "<->", "=",
			">=");

	private static Proposal template(String keyword, String description, String pattern, Category category) {
		return new Proposal(keyword, description, pattern, Optional.of(category));
	}

	/** Loads what {@link #at} needs. */
	public static void prepare() {
		Continuations.after("check ");
	}

	public static Completion at(SyntaxTree tree, int caret) {
		String text = tree.text();
		List<Lexeme> before = new ArrayList<>();
		Span replaced = new Span(caret, caret);
		Lexemes lexemes = new Lexemes(text.substring(0, caret));
		for (Lexeme lexeme = lexemes.next(); lexeme != null; lexeme = lexemes.next()) {
			boolean isLast = lexeme.end() == caret;
			if (isLast && isOpenComment(lexeme)) {
				return new Completion(replaced, List.of());
			} else if (isLast && isBegunWord(lexeme)) {
				boolean isClosed = lexeme.kind() == Kind.STRAY && text.startsWith("\"", caret);
				replaced = new Span(lexeme.offset(), isClosed ? caret + 1 : caret);
			} else if (lexeme.kind() != Kind.COMMENT) {
				if (lexeme.isDeclaring()) {
					before.clear();
				}
				before.add(lexeme);
			}
		}
		String prefix = text.substring(replaced.offset(), caret);
		return new Completion(replaced, candidates(tree, before, replaced.offset()).stream()
				.filter(proposal -> proposal.matches(prefix)).toList());
	}

	private static boolean isOpenComment(Lexeme lexeme) {
		return lexeme.text().startsWith("//") || lexeme.kind() == Kind.STRAY && lexeme.text().startsWith("/*");
	}

	private static boolean isBegunWord(Lexeme lexeme) {
		return lexeme.kind() == Kind.WORD || lexeme.kind() == Kind.KEYWORD
				|| lexeme.kind() == Kind.STRAY && lexeme.text().startsWith("\"");
	}

	private static List<Proposal> candidates(SyntaxTree tree, List<Lexeme> before, int offset) {
		if (before.isEmpty()) {
			return DECLARATIONS;
		}
		Lexeme first = before.get(0);
		Lexeme last = before.get(before.size() - 1);
		Continuations next = Continuations.after(tree.text().substring(first.offset(), last.end()) + " ");
		boolean isOnNewLine = tree.lines().position(last.end()).line() < tree.lines().position(offset).line();
		if (isOnNewLine && (next.keywords().contains("place") || !next.reference() && last.kind() != Kind.SIGN)) {
			return DECLARATIONS;
		}
		List<Category> categories = next.reference() ? categories(tree, first, last) : List.of();
		List<Proposal> proposals = new ArrayList<>();
		for (Category category : categories) {
			for (EObject member : category.members(tree)) {
				String name = tree.origin(member).name();
				proposals.add(new Proposal(name, category.name().toLowerCase(Locale.ROOT),
						Names.quote(name).replace("$", "$$"), Optional.of(category)));
			}
		}
		for (String keyword : OFFERED) {
			boolean isInitial = "initial".equals(keyword);
			if (next.keywords().contains(keyword) && (!isInitial || categories.contains(MARKING))) {
				proposals.add(new Proposal(keyword, "", isInitial ? keyword : keyword + " ", Optional.empty()));
			}
		}
		return proposals;
	}

	/** A product is a number, a parameter and a place, in this order. */
	private static List<Category> categories(SyntaxTree tree, Lexeme keyword, Lexeme last) {
		if (last.isName() || last.is("initial")) {
			boolean isParameter = tree.parameters().stream().anyMatch(each -> each.getName().equals(last.name()));
			return isParameter && !keyword.is("place") ? List.of(PLACE) : List.of();
		}
		return switch (keyword.text()) {
			case "place" -> List.of(PARAMETER);
			case "transition" -> List.of(PLACE);
			default -> List.of(MARKING, PLACE, PARAMETER);
		};
	}
}
