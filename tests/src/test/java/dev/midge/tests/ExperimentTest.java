package dev.midge.tests;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.midge.dft.config.BadInputException;
import dev.midge.dft.config.ConfigFile;
import dev.midge.dft.config.Place;
import dev.midge.dft.config.Tree;
import dev.midge.dft.kernel.Kernels;
import dev.midge.host.control.Vehicle;
import dev.midge.sim.experiment.Experiment;
import dev.midge.sim.experiment.Outcome;
import dev.midge.sim.experiment.TrialFactory;
import dev.midge.sim.experiment.Verdict;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import javax.imageio.ImageIO;
import javax.xml.parsers.DocumentBuilderFactory;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ExperimentTest {
    private static final Path FIXTURES = Project.ROOT.resolve("tests/fixtures");
    private static final Path DECAY = FIXTURES.resolve("experiment-format-1.yaml");

    @TempDir
    Path folder;

    private List<Outcome> run(Path config, String keys) throws Exception {
        Path file = Files.writeString(folder.resolve("x.yaml"), "format: 1\nconfig: " + config + "\n" + keys);
        Experiment experiment = new Experiment(
                "x",
                ConfigFile.load(file, List.of()),
                new Tree.Keys(Map.of(), Place.of(file)),
                List.of(),
                new TrialFactory(path -> ConfigFile.load(path, List.of()), tree -> tree, Vehicle.ELEMENTS));
        return experiment.run(experiment.trials(), 2, Kernels.plain(), done -> {});
    }

    private static List<Boolean> held(List<Outcome> outcomes) {
        return outcomes.get(0).trial().batch().judge(outcomes).stream()
                .map(Verdict::held)
                .toList();
    }

    @Test
    @Tag("campaign")
    void threadsAndShardsChangeNoResult() throws Exception {
        String table = Midge.run(folder, "experiment", DECAY, "--threads", 3)
                .succeeded()
                .out();
        Path whole = folder.resolve("midge-results/experiment-format-1");
        assertThat(table).contains("rises <&>, tau 500ms: 4 trials", "10 of 10 expectations hold");
        assertThat(Files.readAllLines(whole.resolve("trials.csv")))
                .hasSize(17)
                .startsWith("case,seed,broken,$tau,$level,$half,$label,raised,halfway,settled,before,ended,jitter");
        assertThat(Files.readString(whole.resolve("trials.csv"))).contains(",'=1+1,", ",\"a,b\",");
        assertThat(ImageIO.read(whole.resolve("plots.png").toFile()).getHeight())
                .isEqualTo(540);

        Midge.run(folder, "experiment", DECAY, "--shard", "1/2", "--threads", 1, "--kernels", "plain", "--out", "parts")
                .succeeded();
        Path stored = FIXTURES.resolve("2-of-2.shard");
        assertThat(Midge.run(folder, "experiment", DECAY, "--merge", stored).refusal())
                .contains("8 of 16 trials");
        assertThat(Midge.run(folder, "experiment", DECAY, "--seed", 2, "--merge", stored)
                        .refusal())
                .contains("another experiment");
        assertThat(Midge.run(
                                folder,
                                "experiment",
                                DECAY,
                                "--kernels",
                                "plain",
                                "--out",
                                "parts",
                                "--merge",
                                "parts/1-of-2.shard",
                                stored)
                        .succeeded()
                        .out())
                .isEqualTo(table);
        for (String name : List.of("trials.csv", "junit.xml", "plots.png")) {
            assertThat(folder.resolve("parts").resolve(name)).hasSameBinaryContentAs(whole.resolve(name));
        }
    }

    @Test
    void aFailedExpectationIsExit1AndAFailureInJunit() throws Exception {
        Midge.Result result = Midge.run(
                folder,
                "experiment",
                DECAY,
                "--trials",
                2,
                "--case",
                "rises <&>",
                "--set",
                "brain.u.tau=1s",
                "--kernels",
                "plain",
                "--out",
                ".");
        assertThat(result.status()).isEqualTo(1);
        assertThat(result.out()).contains("FAILED", "0 of 2; not with seed 1, 2", "6 of 8 expectations hold");
        var xml = DocumentBuilderFactory.newDefaultInstance()
                .newDocumentBuilder()
                .parse(folder.resolve("junit.xml").toFile());
        assertThat(xml.getElementsByTagName("testcase").getLength()).isEqualTo(8);
        assertThat(xml.getElementsByTagName("failure").getLength()).isEqualTo(2);
    }

    @Test
    void sharesAreExactAtTheirEdges() throws Exception {
        List<Outcome> outcomes = run(FIXTURES.resolve("decay.yaml"), """
        duration: 0
        trials: 20
        draw: {x: {between: [0, 1]}}
        """);
        double least = outcomes.stream()
                .mapToDouble(outcome -> outcome.find("$x", Place.of("")).get())
                .min()
                .orElseThrow();
        assertThat(held(run(FIXTURES.resolve("decay.yaml"), """
        duration: 0
        trials: 20
        draw: {other: {between: [0, 1]}, x: {between: [0, 1]}}
        expect:
          - {each: $x > LEAST, at-least: 95 of 100}
          - {each: $x > LEAST, at-least: 95.1%}
          - {each: $x > LEAST}
          - {each: $x == LEAST, at-most: 5%}
          - {each: $x == LEAST, at-most: 4 of 100}
        """.replace("LEAST", Double.toString(least)))))
                .containsExactly(true, false, false, true, false);
    }

    @Test
    void aBrokenBrainPassesNoControl() throws Exception {
        assertThat(held(run(FIXTURES.resolve("decay.yaml"), """
        duration: 1s
        set: {brain.runaway: {type: node, output: rectified, resting-level: 1, self-excitation: 1000}}
        expect: {each: false, at-most: 0%}
        """))).containsExactly(true, false);
    }

    @Test
    void aVehicleIsStoppedByAThingUntilAnEventMovesIt() throws Exception {
        assertThat(held(run(Project.ROVER, """
        duration: 8s
        set:
          sim.things.post: {distance: 50cm, radius: 20cm, solid: true}
          sim.things.goal: {north: 2m, velocity: [0.1m/s, 0]}
        events:
          hit: {when: truth.contacts > 0}
          moved: {when: time > hit + 200ms, set: {sim.things.post.east: 3m}}
        measures:
          stopped: {max: truth.north, until: moved}
          hidden: {min: truth.goal.hidden, until: moved}
          seen: {max: truth.goal.hidden, from: moved + 20ms}
          touches: {count: truth.clearance < 1mm}
          contacts: {final: truth.contacts}
          goal: {final: truth.goal.distance + truth.north}
          detour: {final: truth.flown - truth.north}
          drift: {rms: north - truth.north}
          driven: {first: outputs.left > 0.2}
        expect:
          - each: abs(stopped - 20cm) < 2mm and touches == 1 and contacts == 1
          - each: hidden and not seen and abs(goal - 2.8m) < 1cm
          - each: detour > 0 and detour < 1cm and drift < 3cm and driven < hit
        """))).containsExactly(true, true, true);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
      measures: {m: {max: shakey}} | did you mean 'shaky'
      measures: {m: {max: u, min: u}} | exactly one of
      measures: {m: {max: truth.north}} | no quantity
      events: {u: {when: true}} | rename the event
      events: {e: {when: true, set: {brain.u.tua: 1s}}} | did you mean 'brain.u.tau'
      events: {e: {when: time > 50ms, set: {brain.u.tau: 1ms}}} | out of range
      expect: {each: nothing} | no measure or event
      expect: {each: true, at-most: 1} | such as 95%
      expect: {overall: true, at-least: 5%} | goes with 'each'
      set: {brain.u.tau: $slow} | no variable
      set: {seed: 4} | a seed of its own
      sweep: {a: []} | at least one value
      plots: {p: {track: 1}} | no vehicle
      cases: {a: {config: nowhere.yaml}} | there is no file
      cases: {a: {trails: 3}} | did you mean 'trials'
      """)
    void refusesWithTheLine(String keys, String words) {
        assertThatThrownBy(() -> run(FIXTURES.resolve("decay.yaml"), "duration: 1s\n" + keys))
                .isInstanceOf(BadInputException.class)
                .hasMessageContaining("x.yaml:4: ")
                .hasMessageContaining(words);
    }
}
