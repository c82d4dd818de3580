package org.retour.pnet.internal.ide;

import org.eclipse.xtext.util.Modules2;
import org.retour.pnet.internal.PnetRuntimeModule;
import org.retour.pnet.internal.PnetStandaloneSetup;

import com.google.inject.Guice;
import com.google.inject.Injector;

/** Creates the injector for Xtext's editing services. */
public class PnetIdeSetup extends PnetStandaloneSetup {
	@Override
	public Injector createInjector() {
		return Guice.createInjector(Modules2.mixin(new PnetRuntimeModule(), new PnetIdeModule()));
	}
}
