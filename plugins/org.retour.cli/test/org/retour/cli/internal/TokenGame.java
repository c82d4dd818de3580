package org.retour.cli.internal;

import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.retour.cli.internal.Call.retour;

import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;

/** Replays printed runs one firing at a time, knowing only what {@code retour info --json} says of the net. */
final class TokenGame {

	private final Map<String, JsonObject> transitions = new HashMap<>();

	TokenGame(Path net) {
		for (JsonElement each : retour("info", net, "--json").expect(0).json().getAsJsonArray("transitions")) {
			transitions.put(each.getAsJsonObject().get("name").getAsString(), each.getAsJsonObject());
		}
	}

	/** Fails unless each transition is enabled in its turn. */
	Map<String, Long> play(Map<String, Long> start, JsonElement run) {
		Map<String, Long> tokens = new HashMap<>(start);
		fire(run, tokens);
		tokens.values().removeIf(count -> count == 0);
		return tokens;
	}

	private void fire(JsonElement run, Map<String, Long> tokens) {
		for (JsonElement step : run.getAsJsonArray()) {
			if (step instanceof JsonObject repetition) {
				for (long i = repetition.get("repeat").getAsLong(); i > 0; i--) {
					fire(repetition.get("steps"), tokens);
				}
			} else {
				JsonObject transition = transitions.get(step.getAsString());
				transition.getAsJsonObject("pre").asMap().forEach((place, count) -> assertTrue(
						tokens.merge(place, -count.getAsLong(), Long::sum) >= 0, step + " is not enabled"));
				transition.getAsJsonObject("post").asMap()
						.forEach((place, count) -> tokens.merge(place, count.getAsLong(), Long::sum));
			}
		}
	}
}
