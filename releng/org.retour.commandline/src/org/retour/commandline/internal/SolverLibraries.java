package org.retour.commandline.internal;

import java.io.InputStream;
import java.net.URISyntaxException;
import java.nio.file.Path;
import java.util.function.Function;

/**
 * Loads Z3's native libraries from beside the jar. The build points Z3 here in place of its own loader, which would
 * inflate 35 MB into a temporary folder at every start, and leave them there if the process is killed.
 */
public final class SolverLibraries {
	private SolverLibraries() {
	}

	/**
	 * Has the signature of the loader that it replaces.
	 *
	 * @param prefix the folder, below the jar's, that holds a folder for each system
	 * @param resources opens files in the jar; unused, as the libraries are outside it
	 */
	public static void load(String prefix, Function<String, InputStream> resources) throws URISyntaxException {
		Path jar = Path.of(SolverLibraries.class.getProtectionDomain().getCodeSource().getLocation().toURI());
		Path folder = jar.resolveSibling(prefix).resolve(system()).resolve(processor());
		String suffix = switch (system()) {
			case "windows" -> ".dll";
			case "osx" -> ".dylib";
			default -> ".so";
		};
		System.load(folder.resolve("libz3" + suffix).toString());
		System.load(folder.resolve("libz3java" + suffix).toString());
	}

	private static String system() {
		String name = System.getProperty("os.name");
		return name.startsWith("Windows") ? "windows" : name.startsWith("Mac") ? "osx" : "linux";
	}

	private static String processor() {
		String name = System.getProperty("os.arch");
		return name.equals("x86_64") ? "amd64" : name;
	}
}
