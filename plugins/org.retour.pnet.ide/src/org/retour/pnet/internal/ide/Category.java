package org.retour.pnet.internal.ide;

import java.util.List;

import org.eclipse.emf.ecore.EObject;
import org.retour.pnet.internal.SyntaxTree;
import org.retour.pnet.internal.syntax.CheckDeclaration;
import org.retour.pnet.internal.syntax.MarkingDeclaration;
import org.retour.pnet.internal.syntax.TransitionDeclaration;

/** The kinds of things that a file lists. */
public enum Category {
	PARAMETER, PLACE, TRANSITION, MARKING, CHECK;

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
