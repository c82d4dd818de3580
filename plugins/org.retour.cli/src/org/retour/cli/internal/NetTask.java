package org.retour.cli.internal;

import java.nio.file.Path;

import picocli.CommandLine.Parameters;

/** A command whose first argument is a net. */
abstract class NetTask extends Task {

	@Parameters(index = "0", paramLabel = "NET", description = "The net's file.")
	private Path net = Path.of("");

	final Path net() {
		return net;
	}
}
