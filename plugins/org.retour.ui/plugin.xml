<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
	<!-- Compiling -->
	<extension point="org.eclipse.ui.commands">
		<category id="org.retour.ui.category" name="Petri Net"/>
		<command id="org.retour.ui.compile" name="Compile mutual reachability" categoryId="org.retour.ui.category"
			description="Compile the net to a formula for the pairs of markings that can each reach the other"
			defaultHandler="org.retour.ui.internal.commands.CompileHandler"/>
	</extension>
	<extension point="org.eclipse.ui.commandImages">
		<image commandId="org.retour.ui.compile" icon="icons/compile.svg"/>
	</extension>
	<extension point="org.eclipse.core.expressions.propertyTesters">
		<propertyTester id="org.retour.ui.netFileTester" namespace="org.retour.ui" properties="isNet"
			type="java.lang.Object" class="org.retour.ui.internal.commands.NetFileTester"/>
	</extension>
	<extension point="org.eclipse.ui.menus">
		<menuContribution locationURI="popup:org.eclipse.ui.popup.any?after=additions">
			<command commandId="org.retour.ui.compile">
				<visibleWhen checkEnabled="false">
					<with variable="activeMenuSelection">
						<iterate ifEmpty="false" operator="or">
							<adapt type="org.eclipse.core.resources.IResource">
								<test property="org.retour.ui.isNet" forcePluginActivation="true"/>
							</adapt>
						</iterate>
					</with>
				</visibleWhen>
			</command>
		</menuContribution>
		<menuContribution locationURI="popup:#TextEditorContext?before=group.undo">
			<command commandId="org.retour.ui.compile">
				<visibleWhen checkEnabled="false">
					<with variable="activeEditorInput">
						<test property="org.retour.ui.isNet" forcePluginActivation="true"/>
					</with>
				</visibleWhen>
			</command>
		</menuContribution>
	</extension>
	<extension point="org.eclipse.ui.preferencePages">
		<page id="org.retour.ui.preferences" name="Retour"
			class="org.retour.ui.internal.preferences.RetourPreferencePage"/>
	</extension>
	<extension point="org.eclipse.core.runtime.preferences">
		<initializer class="org.retour.ui.internal.preferences.TimeLimit"/>
	</extension>

	<!-- Views -->
	<extension point="org.eclipse.ui.perspectives">
		<perspective id="org.retour.ui.perspective" name="Petri Net" icon="icons/net.svg"
			class="org.retour.ui.internal.PetriNetPerspective"/>
	</extension>
	<extension point="org.eclipse.ui.views">
		<category id="org.retour.ui.views" name="Petri Net"/>
		<view id="org.retour.ui.views.witnesses" name="Witnesses" icon="icons/witnesses.svg"
			category="org.retour.ui.views" class="org.retour.ui.internal.witnesses.WitnessesView"/>
		<view id="org.retour.ui.views.unfolding" name="Unfolding" icon="icons/unfolding.svg"
			category="org.retour.ui.views" class="org.retour.ui.internal.unfolding.UnfoldingView"/>
		<view id="org.retour.ui.views.lattice" name="Lattice" icon="icons/lattice.svg"
			category="org.retour.ui.views" class="org.retour.ui.internal.lattice.LatticeView"/>
		<view id="org.retour.ui.views.bases" name="Upward-closed bases" icon="icons/bases.svg"
			category="org.retour.ui.views" class="org.retour.ui.internal.bases.BasesView"/>
		<view id="org.retour.ui.views.formula" name="Formula" icon="icons/formula.svg"
			category="org.retour.ui.views" class="org.retour.ui.internal.formula.FormulaView"/>
		<view id="org.retour.ui.views.net" name="Net" icon="icons/net.svg"
			category="org.retour.ui.views" class="org.retour.ui.internal.net.NetView"/>
	</extension>

	<!-- Editor and wizards -->
</plugin>
