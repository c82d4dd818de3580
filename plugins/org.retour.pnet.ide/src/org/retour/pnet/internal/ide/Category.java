package org.retour.pnet.internal.ide;

import java.util.List;
import java.util.Optional;

import org.eclipse.emf.ecore.EObject;
import org.retour.pnet.internal.Span;
import org.retour.pnet.internal.SyntaxTree;
import org.retour.pnet.internal.syntax.CheckDeclaration;
import org.retour.pnet.internal.syntax.MarkingDeclaration;
import org.retour.pnet.internal.syntax.TransitionDeclaration;

/** The kinds of things that a file lists. */
public enum Category {
	PARAMETER, PLACE, TRANSITION, MARKING, CHECK;

	/** Where the member with this index stands: its name, or all of a check. */
	public Optional<Span> locate(SyntaxTree tree, int index) {
		return members(tree).stream().skip(index).findFirst().map(
				member -> member instanceof CheckDeclaration check ? tree.extent(check) : tree.origin(member).span());
	}

	List<EObject> members(SyntaxTree tree) {
		return List.<EObject>copyOf(switch (this) {
			case PARAMETER -> tree.parameters();
			case PLACE -> tree.places();
			case TRANSITION -> tree.all(TransitionDeclaration.class);
			case MARKING -> tree.all(MarkingDeclaration.class);
			case CHECK -> tree.all(CheckDeclaration.class);
		});
	}
}
