package org.retour.pnet.internal.ide;

/** Xtext's bindings for content assist. */
public class PnetIdeModule extends AbstractPnetIdeModule {
}
