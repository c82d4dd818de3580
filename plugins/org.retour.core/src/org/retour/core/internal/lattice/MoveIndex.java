package org.retour.core.internal.lattice;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Predicate;

import org.eclipse.jdt.annotation.Nullable;
import org.retour.core.internal.math.Vector;

/** Moves in a trie by the coordinates of their heads, so that a search passes over those that need an empty place. */
final class MoveIndex {
	private final List<Binomial> moves = new ArrayList<>();
	/** Ascending, and one for each child. */
	private int[] coordinates = {};
	private final List<MoveIndex> children = new ArrayList<>();

	void add(Binomial move) {
		node(move).moves.add(move);
	}

	void remove(Binomial move) {
		node(move).moves.remove(move);
	}

	/** The first move that applies to the point and is accepted. */
	@Nullable
	Binomial find(Vector point, Predicate<Binomial> accept) {
		for (Binomial move : moves) {
			if (move.appliesTo(point) && accept.test(move)) {
				return move;
			}
		}
		boolean byChild = coordinates.length <= point.size();
		for (int k = 0; k < (byChild ? coordinates.length : point.size()); k++) {
			int i = byChild ? k : Arrays.binarySearch(coordinates, point.indexAt(k));
			Binomial found = i >= 0 && (byChild ? point.signum(coordinates[k]) : point.signumAt(k)) > 0
					? children.get(i).find(point, accept)
					: null;
			if (found != null) {
				return found;
			}
		}
		return null;
	}

	List<Binomial> applicableTo(Vector point) {
		List<Binomial> all = new ArrayList<>();
		find(point, move -> !all.add(move));
		return all;
	}

	private MoveIndex node(Binomial move) {
		MoveIndex node = this;
		for (int coordinate : move.head()) {
			node = node.child(coordinate);
		}
		return node;
	}

	private MoveIndex child(int coordinate) {
		int i = Arrays.binarySearch(coordinates, coordinate);
		if (i < 0) {
			i = ~i;
			int size = coordinates.length;
			coordinates = Arrays.copyOf(coordinates, size + 1);
			System.arraycopy(coordinates, i, coordinates, i + 1, size - i);
			coordinates[i] = coordinate;
			children.add(i, new MoveIndex());
		}
		return children.get(i);
	}
}
