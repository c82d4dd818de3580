package org.retour.ui.internal.preferences;

import org.eclipse.core.runtime.preferences.InstanceScope;
import org.eclipse.jface.preference.FieldEditorPreferencePage;
import org.eclipse.jface.preference.IntegerFieldEditor;
import org.eclipse.ui.IWorkbench;
import org.eclipse.ui.IWorkbenchPreferencePage;
import org.eclipse.ui.preferences.ScopedPreferenceStore;

/** The page "Retour". */
public final class RetourPreferencePage extends FieldEditorPreferencePage implements IWorkbenchPreferencePage {
	public static final String ID = "org.retour.ui.preferences";

	public RetourPreferencePage() {
		super(GRID);
	}

	@Override
	public void init(IWorkbench workbench) {
		setPreferenceStore(new ScopedPreferenceStore(InstanceScope.INSTANCE, TimeLimit.NODE));
		setDescription("At the time limit, a compilation ends with a partial formula and a question with the answer "
				+ "\"unknown\".");
	}

	@Override
	protected void createFieldEditors() {
		var limit = new IntegerFieldEditor(TimeLimit.KEY, "&Time limit in seconds (0 for none):",
				getFieldEditorParent());
		limit.setValidRange(0, Integer.MAX_VALUE);
		limit.setErrorMessage("The time limit is a whole number of seconds, or 0 for none.");
		addField(limit);
	}
}
