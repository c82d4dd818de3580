package org.retour.core.internal.unfolding;

/** A step of an unfolding between two states, all three known by their index. */
public record Edge(int source, int action, int target) {
}
