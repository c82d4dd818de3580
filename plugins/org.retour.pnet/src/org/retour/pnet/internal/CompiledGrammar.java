package org.retour.pnet.internal;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;

import org.eclipse.emf.common.util.URI;
import org.eclipse.emf.ecore.EcorePackage;
import org.eclipse.emf.ecore.resource.Resource;
import org.eclipse.emf.ecore.resource.ResourceSet;
import org.eclipse.emf.ecore.resource.impl.BinaryResourceImpl;
import org.eclipse.emf.ecore.resource.impl.ResourceSetImpl;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.xtext.Grammar;
import org.eclipse.xtext.XtextPackage;
import org.eclipse.xtext.service.GrammarProvider;
import org.retour.pnet.internal.services.PnetGrammarAccess;
import org.retour.pnet.internal.syntax.SyntaxPackage;

/**
 * Loads the grammar for the parser without Xtext's injector, which takes longer to set up than a small net to compile.
 */
final class CompiledGrammar extends GrammarProvider {
	/** Fully resolved, so that parsers on several threads only ever read it. */
	static final PnetGrammarAccess ACCESS = new PnetGrammarAccess(new CompiledGrammar());

	private static final String FILE = "Pnet.xtextbin";

	private CompiledGrammar() {
		super(null, null);
	}

	@Override
	public Grammar getGrammar(@Nullable Object requestor) {
		ResourceSet resources = new ResourceSetImpl();
		resources.getPackageRegistry().put(EcorePackage.eNS_URI, EcorePackage.eINSTANCE);
		resources.getPackageRegistry().put(XtextPackage.eNS_URI, XtextPackage.eINSTANCE);
		resources.getPackageRegistry().put(SyntaxPackage.eNS_URI, SyntaxPackage.eINSTANCE);
		Resource resource = new BinaryResourceImpl(URI.createURI(FILE));
		resources.getResources().add(resource);
		try (InputStream bytes = CompiledGrammar.class.getResourceAsStream(FILE)) {
			resource.load(bytes, null);
		} catch (IOException e) {
			throw new UncheckedIOException(e);
		}
		EcoreUtil.resolveAll(resource);
		return (Grammar) resource.getContents().get(0);
	}
}
