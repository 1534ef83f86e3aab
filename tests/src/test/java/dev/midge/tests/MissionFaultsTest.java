package dev.midge.tests;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

/** The fault campaign: whole missions, judged by how they end. {@code -Dmidge.flights} sets how many. */
class MissionFaultsTest {
    @Test
    void aFewMissionsOfEachVehicle() {
        assertThat(preventable(fly(0, 15))).isEmpty();
    }

    @Test
    @Tag("campaign")
    void manyMissions() {
        List<Result> results = fly(10_000, Integer.getInteger("midge.flights", 300));
        Map<String, Long> counts = results.stream()
                .collect(Collectors.groupingBy(
                        result -> result.craft + " " + result.outcome
                                + result.excuse.map(why -> ": " + why).orElse(""),
                        TreeMap::new,
                        Collectors.counting()));
        counts.forEach((ending, count) -> System.out.println(count + " " + ending));
        assertThat(preventable(results)).isEmpty();
    }

    @Test
    @Tag("campaign")
    void vehiclesThatIgnoreTheirSensorsEndBadly() {
        assertThat(preventable(fly(
                        0,
                        100,
                        "failsafes.stale-sensor=warn",
                        "failsafes.frozen-sensor=warn",
                        "failsafes.no-progress=warn")))
                .isNotEmpty();
    }

    private record Result(MissionFaults.Craft craft, Ending.Outcome outcome, Optional<String> excuse, String details) {}

    private static List<Result> fly(int firstSeed, int flights, String... overrides) {
        return IntStream.range(firstSeed, firstSeed + flights)
                .parallel()
                .mapToObj(seed -> {
                    Ending ending = new Ending(new MissionFaults(seed, overrides));
                    return new Result(
                            ending.faults.craft,
                            ending.outcome,
                            ending.excuse(),
                            "seed " + seed + ": " + ending.details);
                })
                .toList();
    }

    private static List<String> preventable(List<Result> results) {
        return results.stream()
                .filter(result -> !result.outcome.good() && result.excuse.isEmpty())
                .map(Result::details)
                .toList();
    }
}
