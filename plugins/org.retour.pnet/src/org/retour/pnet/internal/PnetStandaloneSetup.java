package org.retour.pnet.internal;

/** Registers the language with EMF. The editing services need that; reading a file does not. */
public class PnetStandaloneSetup extends PnetStandaloneSetupGenerated {
}
