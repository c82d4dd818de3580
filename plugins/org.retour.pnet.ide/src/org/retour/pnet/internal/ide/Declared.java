package org.retour.pnet.internal.ide;

import java.util.List;
import java.util.Optional;

import org.eclipse.emf.ecore.EObject;
import org.retour.pnet.internal.Edit;
import org.retour.pnet.internal.Names;
import org.retour.pnet.internal.Span;
import org.retour.pnet.internal.SyntaxTree;
import org.retour.pnet.internal.syntax.Factor;
import org.retour.pnet.internal.syntax.Reference;
import org.retour.pnet.internal.syntax.Symbol;
import org.retour.pnet.internal.syntax.TransitionDeclaration;

/** Something with a name: a place, parameter, marking or transition, or the net. */
public record Declared(SyntaxTree tree, EObject element) {
	/** What the name at the caret declares or refers to. */
	public static Optional<Declared> at(SyntaxTree tree, int caret) {
		return tree.mentions().stream().filter(mention -> tree.origin(mention).span().touches(caret))
				.flatMap(mention -> target(mention).stream()).findFirst().map(element -> new Declared(tree, element));
	}

	/** The way back of a {@code <->} is declared together with its way forth. */
	public static Optional<Declared> named(SyntaxTree tree, Category category, String name) {
		return category.members(tree).stream().map(element -> new Declared(tree, element))
				.filter(declared -> declared.namesIfCalled(declared.name()).contains(name)).findFirst();
	}

	private static Optional<EObject> target(EObject mention) {
		if (mention instanceof Reference reference) {
			return Optional.ofNullable(reference.getSymbol());
		}
		return mention instanceof Factor ? Optional.empty() : Optional.of(mention);
	}

	public String name() {
		return tree.origin(element).name();
	}

	/** Where the name is declared. */
	public Span span() {
		return tree.origin(element).span();
	}

	/** The declaration and all references, in the order of the text. */
	public List<Span> occurrences() {
		return tree.mentions().stream().filter(mention -> target(mention).filter(element::equals).isPresent())
				.map(mention -> tree.origin(mention).span()).toList();
	}

	/** The occurrence that the caret is on, or else the declaration. */
	public Span occurrenceAt(int caret) {
		return occurrences().stream().filter(span -> span.touches(caret)).findFirst().orElseGet(this::span);
	}

	/** Why it cannot take this name, if it cannot. */
	public Optional<String> objectionTo(String newName) {
		if (tree.isLeftOut(name())) {
			return Optional.of(Names.show(name()) + " occurs in a declaration with a syntax error. Mend that first.");
		}
		List<String> wanted = namesIfCalled(newName);
		return tree.mentions().stream().filter(this::isRival).map(rival -> new Declared(tree, rival))
				.flatMap(rival -> rival.namesIfCalled(rival.name()).stream()).filter(wanted::contains).findFirst()
				.map(taken -> Names.show(taken) + " is already declared.");
	}

	public List<Edit> rename(String newName) {
		String written = Names.quote(newName);
		return occurrences().stream().map(span -> new Edit(span, separated(span, written))).toList();
	}

	/** In {@code n"a b"} the quotes are all that keeps two names apart. */
	private String separated(Span span, String written) {
		String text = tree.text();
		boolean wasQuoted = text.charAt(span.offset()) == '"';
		boolean joinsLeft = wasQuoted && span.offset() > 0 && isWordPart(text.charAt(span.offset() - 1));
		boolean joinsRight = wasQuoted && span.end() < text.length() && isWordPart(text.charAt(span.end()));
		return (joinsLeft ? " " : "") + written + (joinsRight ? " " : "");
	}

	private static boolean isWordPart(char character) {
		return character == '\'' || character > '~' || Character.isJavaIdentifierPart(character);
	}

	private boolean isRival(EObject other) {
		return other != element && (element instanceof Symbol ? other instanceof Symbol
				: element instanceof TransitionDeclaration && other instanceof TransitionDeclaration);
	}

	List<String> namesIfCalled(String name) {
		boolean isTwoWay = element instanceof TransitionDeclaration transition && transition.isTwoWay();
		return isTwoWay ? List.of(name, Names.backward(name)) : List.of(name);
	}
}
