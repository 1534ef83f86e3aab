package dev.midge.workbench.dashboard;

import com.fasterxml.jackson.databind.JsonNode;
import dev.midge.dft.analysis.Probing;
import dev.midge.dft.analysis.Specimens;
import dev.midge.dft.config.BadInputException;
import dev.midge.dft.config.Catalogue;
import dev.midge.dft.config.ConfigFile;
import dev.midge.dft.config.Place;
import dev.midge.dft.config.Spelling;
import dev.midge.dft.config.Tree;
import dev.midge.dft.engine.Block;
import dev.midge.dft.engine.ElementType;
import dev.midge.host.control.Controller;
import dev.midge.host.control.Vehicle;
import dev.midge.host.telemetry.FeedClient;
import dev.midge.host.telemetry.FeedProtocol;
import dev.midge.sim.experiment.Overlays;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.Supplier;

/** Answers the page's questions, and carries out its commands. A refusal is a {@link BadInputException}. */
public final class Api {
    private static final int MOST_PLOTS = 12;
    private final FlightSource feed;
    private final Function<Tree.Keys, Vehicle> checker;
    private final List<String> types;
    private final Path folder;
    private final Object probing = new Object();

    /** {@code checker} checks an edited config, and {@code folder} is where files are saved. */
    public Api(FlightSource feed, Catalogue<ElementType> types, Function<Tree.Keys, Vehicle> checker, Path folder) {
        this.feed = feed;
        this.checker = checker;
        this.folder = folder;
        this.types = types.entries().stream().map(type -> type.schema().name()).toList();
    }

    Map<String, ?> answer(String route, JsonNode request) {
        if (route.equals("stop")) {
            return Map.of("stopped", feed.stop());
        }
        FlightSource.Flight flight = feed.flight();
        // After a restart, names and indexes may mean something else.
        if (!route.equals("model") && request.path("flight").asLong() != flight.number()) {
            return Map.of("stale", true);
        }
        ControllerReplica replica = flight.replica();
        return switch (route) {
            case "model" ->
                Map.of(
                        "flight",
                        flight.number(),
                        "model",
                        locked(replica, () -> Views.model(replica)),
                        "types",
                        types,
                        "state",
                        feed.state());
            case "moment" -> moment(replica, request);
            case "journey" -> flight.history().fields();
            case "regime" ->
                Map.of(
                        "regime",
                        regime(replica, replica.block(request.path("name").asText())));
            case "tune" ->
                tune(replica, request.path("key").asText(), (float)
                        request.path("value").asDouble(Double.NaN));
            case "pause" ->
                sent(simulation()
                        .send(FeedProtocol.Command.PAUSE, request.path("on").asBoolean() ? 1 : 0, 0));
            case "step" -> sent(simulation().send(FeedProtocol.Command.STEP, 0, 0));
            case "speed" ->
                sent(simulation().send(FeedProtocol.Command.SPEED, 0, (float)
                        request.path("speed").asDouble(1)));
            case "overlay" -> overlay(locked(replica, replica::tuned));
            case "draft" -> draft(replica, request);
            default -> throw Place.of("request").problem("there is no route " + Spelling.quote(route));
        };
    }

    private Map<String, ?> moment(ControllerReplica replica, JsonNode request) {
        List<String> shown = request.path("shown")
                .valueStream()
                .limit(MOST_PLOTS)
                .map(JsonNode::asText)
                .toList();
        return Map.of("state", feed.state(), "moment", locked(replica, () -> {
            feed.moveTo(request.path("time").asDouble());
            return Views.moment(replica, shown);
        }));
    }

    private String regime(ControllerReplica replica, Block block) {
        if (!Specimens.isDynamic(block) || block.signals().get(0).values().length > Probing.MOST_CELLS) {
            return "";
        }
        synchronized (probing) {
            return locked(replica, () -> replica.specimens.probing(block)).run().toString();
        }
    }

    private Map<String, ?> tune(ControllerReplica replica, String key, float value) {
        int index = replica.brain.parameters().indexOf(key);
        if (!replica.brain.accepts(index, value)) {
            throw Place.of("tune")
                    .problem(Spelling.quote(key)
                            + (index < 0
                                    ? " cannot be tuned"
                                    : " must be from "
                                            + (float) replica.brain.range(index).least() + " to "
                                            + (float) replica.brain.range(index).most()
                                            + " in SI units, and not cross the other end of a limit"));
        }
        return sent(feed.controller().send(FeedProtocol.Command.TUNE, index, value));
    }

    private Map<String, ?> overlay(Map<String, Tree> tuned) {
        if (tuned.isEmpty()) {
            throw Place.of("overlay").problem("nothing has been tuned");
        }
        return Map.of(
                "saved", Overlays.saveNew(folder, "tuned", Overlays.of(tuned)).toString());
    }

    private Map<String, ?> draft(ControllerReplica replica, JsonNode request) {
        FeedClient simulation = simulation();
        Map<String, String> edits = new LinkedHashMap<>();
        request.path("edits").forEachEntry((name, text) -> edits.put(name, text.asText()));
        BrainDraft draft = locked(replica, () -> new BrainDraft(replica, edits));
        String action = request.path("action").asText();
        Map<String, Object> answer = new HashMap<>(Map.of("problems", List.of()));
        try {
            if (action.equals("add")) {
                draft.add(
                        request.path("name").asText().strip(),
                        request.path("type").asText());
            } else if (action.equals("connect")) {
                draft.connect(
                        request.path("from").asText(),
                        request.path("to").asText(),
                        request.path("gain").asText());
            }
            Tree.Keys config = draft.config();
            answer.put("graph", Views.graph(new Controller(checker.apply(config))));
            if (action.equals("save")) {
                answer.put("saved", Overlays.saveNew(folder, "edited", config).toString());
            } else if (action.equals("run")) {
                sent(simulation.restart(ConfigFile.print(config)));
            }
        } catch (BadInputException refusal) {
            answer.put("problems", refusal.problems());
        }
        answer.put("edits", draft.edits());
        answer.put("texts", draft.texts());
        return answer;
    }

    private FeedClient simulation() {
        FeedClient client = feed.controller();
        if (!client.simulated()) {
            throw Place.of("request").problem("only a simulation can be paused, edited or restarted");
        }
        return client;
    }

    private static Map<String, ?> sent(boolean done) {
        if (!done) {
            throw Place.of("request").problem("NOT sent: the connection to the controller has ended");
        }
        return Map.of();
    }

    private static <T> T locked(ControllerReplica replica, Supplier<T> work) {
        synchronized (replica) {
            return work.get();
        }
    }
}
