package dev.midge.tests;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Prints the figures of docs/reference/vision.md. Where Python has OpenCV, the baseline is run beside them. */
class VisionBenchmark {
    @TempDir
    Path folder;

    @Test
    void flow() throws Exception {
        for (String name : Scenes.PHOTOGRAPHS) {
            StringBuilder row = new StringBuilder(name + " | pairs " + new FlowScore().addPairs(name, 40, 2));
            Stream.of(FlowScore.Trouble.values())
                    .forEach(trouble ->
                            row.append(" | " + trouble + " " + new FlowScore().addFlights(name, trouble, 40, 2)));
            System.out.println(row);
        }
        Path baseline = Project.shared("bench/flow_baseline.py");
        for (List<String> group : List.of(Scenes.PHOTOGRAPHS.subList(0, 3), Scenes.PHOTOGRAPHS.subList(3, 5))) {
            FlowScore pairs = new FlowScore();
            FlowScore flights = new FlowScore();
            group.forEach(name -> pairs.addPairs(name, 40, 2));
            group.forEach(name -> flights.addFlights(name, FlowScore.Trouble.NONE, 40, 2));
            System.out.println(group + ": " + pairs
                    + "; median us a frame: %.0f in pairs, %.0f in flight"
                            .formatted(pairs.medianMicros(), flights.medianMicros()));
            Stream<Path> pictures = group.stream().map(name -> Project.picture("aerial_" + name + ".png"));
            Midge.Result theirs = Midge.other(
                    folder,
                    Stream.concat(Stream.of("/usr/bin/python3", baseline), pictures)
                            .toArray());
            System.out.println(theirs.out() + theirs.err());
            assertThat(pairs.medianMicros()).isPositive();
        }
    }

    @Test
    void looming() {
        LoomingScore approaches = new LoomingScore(true, 10_000, 1000);
        LoomingScore harmless = new LoomingScore(false, 20_000, 1000);
        Stream.of(approaches, harmless)
                .forEach(score ->
                        System.out.println(score.alarmed() + " alarms: " + score.alarms + " of " + score.clips));
        Stream.of(approaches.leads, approaches.timeRatios, approaches.sideErrors)
                .forEach(values -> System.out.println(Stream.of(0.1, 0.5, 0.9)
                        .map(share -> LoomingScore.quantile(values, share))
                        .toList()));
        assertThat(approaches.alarmed()).isGreaterThan(harmless.alarmed());
    }
}
