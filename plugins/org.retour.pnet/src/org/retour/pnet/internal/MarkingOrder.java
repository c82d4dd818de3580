package org.retour.pnet.internal;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

import org.retour.pnet.internal.syntax.Factor;
import org.retour.pnet.internal.syntax.MarkingDeclaration;
import org.retour.pnet.internal.syntax.Product;
import org.retour.pnet.internal.syntax.Reference;

/** Sorts named markings so that each comes after those that it mentions (Kahn's algorithm, which needs no stack). */
final class MarkingOrder {
	private MarkingOrder() {
	}

	/** Leaves out the markings that depend on a circular definition. */
	static List<MarkingDeclaration> sort(List<MarkingDeclaration> markings) {
		Map<MarkingDeclaration, List<MarkingDeclaration>> users = new HashMap<>();
		Map<MarkingDeclaration, Integer> waiting = new HashMap<>();
		List<MarkingDeclaration> sorted = new ArrayList<>();
		for (MarkingDeclaration marking : markings) {
			for (Product product : marking.getValue().getProducts()) {
				for (Factor factor : product.getFactors()) {
					if (factor instanceof Reference name && name.getSymbol() instanceof MarkingDeclaration used) {
						users.computeIfAbsent(used, unused -> new ArrayList<>()).add(marking);
						waiting.merge(marking, 1, Integer::sum);
					}
				}
			}
			if (!waiting.containsKey(marking)) {
				sorted.add(marking);
			}
		}
		for (int next = 0; next < sorted.size(); next++) {
			for (MarkingDeclaration user : users.getOrDefault(sorted.get(next), List.of())) {
				waiting.merge(user, -1, Integer::sum);
				if (waiting.remove(user, 0)) {
					sorted.add(user);
				}
			}
		}
		return sorted;
	}
}
