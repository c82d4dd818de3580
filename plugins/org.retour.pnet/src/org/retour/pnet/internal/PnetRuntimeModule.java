package org.retour.pnet.internal;

/** Xtext's bindings for the language. Content assist needs them; reading a net does not. */
public class PnetRuntimeModule extends AbstractPnetRuntimeModule {
}
