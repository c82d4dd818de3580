package org.retour.benchmark.internal.probes;

import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;

import org.retour.benchmark.internal.results.Column;
import org.retour.core.Answer;
import org.retour.core.Marking;
import org.retour.core.Net;
import org.retour.core.Progress;
import org.retour.core.internal.model.BadInputException;
import org.retour.core.internal.model.Model;
import org.retour.formats.internal.nets.NetFiles;

/**
 * The program of a process that measures from within. It prints a line for each cell: the column's title, a tab and the
 * value.
 */
public final class Probe {
	/** The engine recurses once for each place. The command line gives it as much. */
	private static final long STACK_BYTES = 1L << 29;

	private Probe() {
	}

	/**
	 * @param arguments {@code api NET MILLISECONDS}, {@code enumeration NET MILLISECONDS} or {@code z3 NET FORMULA}
	 */
	public static void run(List<String> arguments)
			throws BadInputException, InterruptedException, ExecutionException {
		Model model = NetFiles.read(Path.of(arguments.get(1))).model();
		Net net = model.net();
		Marking start = model.initial().least();
		String last = arguments.get(2);
		FutureTask<Boolean> work = new FutureTask<>(() -> {
			switch (arguments.get(0)) {
				case "api" -> new ApiProbe(net, start, Probe::print).measure(limit(last));
				case "enumeration" -> print(Column.ENUMERATION, enumerate(net, start, limit(last)));
				case "z3" -> print(Column.Z3, SolverProbe.read(Files.readString(Path.of(last)), net, start));
				default -> throw new IllegalArgumentException("No probe " + arguments.get(0));
			}
			return true;
		});
		new Thread(null, work, "probe", STACK_BYTES).start();
		work.get();
	}

	private static Progress limit(String milliseconds) {
		return Progress.UNLIMITED.within(Duration.ofMillis(Long.parseLong(milliseconds)));
	}

	private static String enumerate(Net net, Marking start, Progress limit) {
		try {
			Enumeration search = new Enumeration(net, start);
			Answer answer = search.isReversible(limit);
			print(Column.ENUMERATED, search.size());
			return answer == Answer.UNKNOWN ? "timeout" : answer.name().toLowerCase(Locale.ROOT);
		} catch (ArithmeticException overflow) {
			return "overflow";
		} catch (OutOfMemoryError exhausted) {
			return "memory";
		}
	}

	private static void print(Column column, Object value) {
		System.out.println(column.title() + "\t" + value);
	}
}
