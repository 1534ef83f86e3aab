package dev.midge.tests;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** German has a decimal comma, and Turkish also an I whose lower case is no i. */
class LocaleTest {
    private static final String SCRIPT = """
            exec 2>&1; PATH=$PATH:$1; cp -r "$2" configs
            midge init blimp
            midge check blimp.yaml --parameters
            midge sim blimp.yaml --duration 3 --wind 0,0.3,0 --kernels PLAIN --truth truth.csv --log a.mcap
            midge log info a.mcap
            midge log export a.mcap
            midge log plot a.mcap --output a.svg
            midge replay a.mcap
            printf 'qgc wpl 110\\n0 1 0 16 0 0 0 0 47.5 8.5 400 1\\n1 0 3 16 0 0 0 0 47,5001 8,5 7,5 1\\n' >m.txt
            midge mission show m.txt
            midge vision a-export/camera.y4m
            midge step configs/bench/w1.yaml --steps 2
            midge experiment configs/experiments/rover-straight.yaml --trials 1 >/dev/null
            midge schema
            midge check blimp.yaml --set step=0,02s || true
            find . -name '*.csv' -o -name '*.svg' -o -name '*.mcap' | sort | xargs md5sum
            """;

    private static String everythingPrinted(Path parent, String language, String country) throws Exception {
        Path folder = Files.createDirectory(parent.resolve(country));
        Map<String, String> locale =
                Map.of("MIDGE_JAVA_OPTS", "-Duser.language=" + language + " -Duser.country=" + country);
        List<?> line =
                List.of("bash", "-ec", SCRIPT, "bash", Midge.COMMAND.getParent(), Project.ROOT.resolve("configs"));
        return new Midge(folder, locale, line).finish().succeeded().out().replace(folder.toString(), "");
    }

    @Test
    @Tag("campaign")
    void theCommandsPrintAndWriteTheSameEverywhere(@TempDir Path folder) throws Exception {
        String english = everythingPrinted(folder, "en", "US");
        assertThat(english).contains("truth.csv", "trials.csv", ".svg");
        assertThat(everythingPrinted(folder, "de", "DE")).isEqualTo(english);
        assertThat(everythingPrinted(folder, "tr", "TR")).isEqualTo(english);
    }
}
