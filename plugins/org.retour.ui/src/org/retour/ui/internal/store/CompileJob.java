package org.retour.ui.internal.store;

import java.util.Locale;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.function.Supplier;

import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.IStatus;
import org.eclipse.core.runtime.ProgressMonitorWrapper;
import org.eclipse.core.runtime.Status;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.ui.progress.IProgressConstants;
import org.retour.core.Progress;
import org.retour.core.internal.model.Model;
import org.retour.core.internal.questions.Analysis;
import org.retour.core.internal.relation.Compilation;
import org.retour.ui.internal.Icons;
import org.retour.ui.internal.contents.Contents;
import org.retour.ui.internal.preferences.TimeLimit;

/** Reads a file and compiles it. It has no scheduling rule, so the jobs of different files run side by side. */
public final class CompileJob extends Job {
	private final String fileName;
	private final Supplier<Snapshot> source;
	private final BiConsumer<CompileJob, String> onActivity;
	private final Runnable announce;
	private volatile Optional<Compiled> compiled = Optional.empty();

	/** @param announce to be run when the result has learnt the class of a marking */
	CompileJob(String fileName, Supplier<Snapshot> source, BiConsumer<CompileJob, String> onActivity,
			Runnable announce) {
		super("Compiling " + fileName);
		this.fileName = fileName;
		this.source = source;
		this.onActivity = onActivity;
		this.announce = announce;
		setPriority(LONG);
		setProperty(IProgressConstants.ICON_PROPERTY, Icons.COMPILE.descriptor());
	}

	/** The family of these jobs is this class. */
	@Override
	public boolean belongsTo(Object family) {
		return family == CompileJob.class;
	}

	/** Empty if the file has errors, or if the job never ran. */
	Optional<Compiled> compiled() {
		return compiled;
	}

	@Override
	protected IStatus run(IProgressMonitor monitor) {
		monitor.beginTask("", IProgressMonitor.UNKNOWN);
		monitor.subTask("reading the file");
		Snapshot snapshot = source.get();
		compiled = snapshot.model().map(model -> compile(snapshot, model, monitor));
		return monitor.isCanceled() ? Status.CANCEL_STATUS : Status.OK_STATUS;
	}

	private Compiled compile(Snapshot snapshot, Model model, IProgressMonitor monitor) {
		Progress progress = TimeLimit.of(new ProgressMonitorWrapper(monitor) {
			@Override
			public void subTask(String activity) {
				super.subTask(activity);
				onActivity.accept(CompileJob.this, activity);
			}
		});
		progress.report("simplifying the net");
		long start = System.nanoTime();
		Compilation compilation = new Analysis(model.net()).compilation(progress);
		String time = String.format(Locale.ROOT, "%.2f s", Math.ceil((System.nanoTime() - start) / 1e7) / 100);
		String summary = compilation.stopped()
				.map(cause -> "Partial: " + TimeLimit.explain(cause, monitor) + " after " + time + " on " + fileName
						+ ". The pairs described are mutually reachable, but others may be too.")
				.orElse("Exact: " + fileName + ", compiled in " + time + ".");
		return new Compiled(snapshot, compilation, new Contents(model, snapshot.diagnostics(), compilation, announce),
				summary);
	}
}
