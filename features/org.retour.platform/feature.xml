<?xml version="1.0" encoding="UTF-8"?>
<feature id="org.retour.platform" label="Plain Eclipse platform" version="0.1.0.qualifier" provider-name="Retour">
	<description>
		The part of a stock Eclipse that Retour runs on. It is the base of the product and of the tests.
	</description>
	<license url="https://www.eclipse.org/legal/epl-2.0/">
		This program is made available under the terms of the Eclipse Public License 2.0.
	</license>
	<plugin id="org.apache.felix.scr" version="0.0.0"/>
	<plugin id="org.eclipse.equinox.launcher" version="0.0.0"/>
	<plugin id="org.eclipse.equinox.simpleconfigurator" version="0.0.0"/>
	<plugin id="org.eclipse.equinox.event" version="0.0.0"/>
	<plugin id="org.eclipse.osgi.compatibility.state" version="0.0.0"/>
	<plugin id="org.eclipse.core.filebuffers" version="0.0.0"/>
	<plugin id="org.eclipse.emf.ecore.change" version="0.0.0"/>
	<plugin id="org.eclipse.emf.ecore.xmi" version="0.0.0"/>
	<plugin id="org.eclipse.ui.ide.application" version="0.0.0"/>
	<plugin id="org.eclipse.ui.navigator.resources" version="0.0.0"/>
	<plugin id="org.eclipse.ui.editors" version="0.0.0"/>
	<plugin id="org.eclipse.ui.genericeditor" version="0.0.0"/>
	<plugin id="org.eclipse.ui.views" version="0.0.0"/>
	<plugin id="org.eclipse.ui.forms" version="0.0.0"/>
	<plugin id="org.eclipse.ui.themes" version="0.0.0"/>
	<plugin id="org.eclipse.e4.ui.swt.gtk" version="0.0.0" ws="gtk"/>
	<plugin id="org.eclipse.swt.gtk.linux.x86_64" version="0.0.0" ws="gtk" os="linux" arch="x86_64"/>
	<plugin id="org.eclipse.swt.gtk.linux.aarch64" version="0.0.0" ws="gtk" os="linux" arch="aarch64"/>
	<plugin id="org.eclipse.swt.cocoa.macosx.x86_64" version="0.0.0" ws="cocoa" os="macosx" arch="x86_64"/>
	<plugin id="org.eclipse.swt.cocoa.macosx.aarch64" version="0.0.0" ws="cocoa" os="macosx" arch="aarch64"/>
	<plugin id="org.eclipse.swt.win32.win32.x86_64" version="0.0.0" ws="win32" os="win32" arch="x86_64"/>
</feature>
