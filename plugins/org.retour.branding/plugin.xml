<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
	<extension id="product" point="org.eclipse.core.runtime.products">
		<product name="Retour" application="org.eclipse.ui.ide.workbench">
			<property name="appName" value="Retour"/>
			<property name="aboutText" value="Retour compiles the mutual reachability relation of a Petri net to a Presburger formula."/>
			<property name="preferenceCustomization" value="plugin_customization.ini"/>
			<property name="cssTheme" value="org.eclipse.e4.ui.css.theme.e4_default"/>
			<property name="applicationCSSResources" value="platform:/plugin/org.eclipse.ui.themes/images/"/>
		</product>
	</extension>
	<!-- Here rather than in org.retour.ui, which a stock Eclipse should not have to load at every start. -->
	<extension point="org.eclipse.ui.startup">
		<startup class="org.retour.ui/org.retour.ui.internal.wizards.FirstStart"/>
	</extension>
</plugin>
