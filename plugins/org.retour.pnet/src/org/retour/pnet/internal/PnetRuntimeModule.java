package org.retour.pnet.internal;

import org.eclipse.xtext.serializer.ISerializer;
import org.eclipse.xtext.serializer.impl.Serializer;

/** Xtext's bindings for the language. */
public class PnetRuntimeModule extends AbstractPnetRuntimeModule {
	/** Nothing is serialised, but the injector is refused with the default, which needs generated code. */
	@Override
	public Class<? extends ISerializer> bindISerializer() {
		return Serializer.class;
	}
}
