/** Labelled graphs, their layout, and their DOT and SVG forms. */
@NonNullByDefault
package org.retour.formats.internal.graphs;

import org.eclipse.jdt.annotation.NonNullByDefault;
