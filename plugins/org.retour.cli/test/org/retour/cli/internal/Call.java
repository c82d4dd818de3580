package org.retour.cli.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.ByteArrayOutputStream;
import java.nio.charset.StandardCharsets;
import java.time.Duration;
import java.util.List;
import java.util.stream.Stream;

import com.google.gson.JsonObject;
import com.google.gson.JsonParser;

/** What one command line did. */
record Call(int status, String out, String err) {

	/** Runs it in this process. Each argument stands for its text. */
	static Call retour(Object... arguments) {
		ByteArrayOutputStream out = new ByteArrayOutputStream();
		ByteArrayOutputStream err = new ByteArrayOutputStream();
		int status = Main.run(Stream.of(arguments).map(Object::toString).toArray(String[]::new), out, err,
				() -> Duration.ZERO);
		return new Call(status, out.toString(StandardCharsets.UTF_8), err.toString(StandardCharsets.UTF_8));
	}

	Call expect(int expected) {
		assertEquals(expected, status, out + err);
		return this;
	}

	List<String> lines() {
		return out.lines().toList();
	}

	JsonObject json() {
		JsonObject document = JsonParser.parseString(out).getAsJsonObject();
		assertEquals(1, document.get("format").getAsInt());
		return document;
	}
}
