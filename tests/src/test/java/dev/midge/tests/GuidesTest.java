package dev.midge.tests;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.midge.host.log.read.LogReader;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/**
 * Follows each guide in docs/. A fenced block with a name after its language is saved as that file, an {@code sh} block
 * is run, and each line of a {@code text} block must be in what the commands before it printed.
 */
class GuidesTest {
    private static final Pattern BLOCK =
            Pattern.compile("^```(\\w+) ?(\\S*)\n(.*?)^```$", Pattern.MULTILINE | Pattern.DOTALL);

    @TempDir
    Path folder;

    /** Returns all that was printed. {@code prelude} goes before each block of commands. */
    private String follow(String page, Map<String, String> environment, String prelude) throws Exception {
        String text = Files.readString(Project.ROOT.resolve("docs/guides/" + page + ".md"))
                .replace(":14560", ":" + Project.freePort());
        StringBuilder all = new StringBuilder();
        String last = "";
        for (Matcher block = BLOCK.matcher(text); block.find(); ) {
            if (!block.group(2).isEmpty()) {
                Files.writeString(folder.resolve(block.group(2)), block.group(3));
            } else if (block.group(1).equals("sh")) {
                String script = "exec 2>&1; PATH=$PATH:$1\n" + prelude + "\n" + block.group(3);
                last = new Midge(folder, environment, List.of("bash", "-ec", script, "bash", Midge.COMMAND.getParent()))
                        .finish()
                        .succeeded()
                        .out();
                all.append(last);
            } else {
                assertThat(last).contains(block.group(3).lines().toList());
            }
        }
        return all.toString();
    }

    private String follow(String page) throws Exception {
        return follow(page, Map.of(), "");
    }

    @Test
    @Tag("campaign")
    void aFirstBrain() throws Exception {
        follow("first-brain");
        List<Float> forward = new ArrayList<>();
        try (LogReader log = new LogReader(folder.resolve("first.mcap"))) {
            while (log.next()) {
                forward.add(log.tick().commands()[0] + log.tick().commands()[1]);
            }
        }
        assertThat(forward.get(40)).as("it waits").isCloseTo(0, within(0.01f));
        assertThat(forward.get(180)).as("it drives").isGreaterThan(0.5f);
        assertThat(forward.get(490)).as("it has stopped").isCloseTo(0, within(0.01f));
    }

    @Test
    @Tag("campaign")
    void aMission() throws Exception {
        assertThat(follow("mission")).contains("passed 3 of 3 waypoints", "told to return, and landed");
    }

    @Test
    @Tag("campaign")
    void aFieldLog() throws Exception {
        assertThat(follow("field-log")).contains("every output matches", "first difference");
        assertThat(LogCommandsTest.info(folder, "whole.mcap").toString()).doesNotContain("cut off");
    }

    @Test
    @Tag("campaign")
    void hardwareInTheLoop() throws Exception {
        Project.tool("openssl");
        assertThat(follow("hil")).contains("in lockstep", "in real time");
    }

    /** The computer and the Pi are one folder here, with stand-ins for ssh, systemd, the camera, the pins and the person. */
    @Test
    @Tag("campaign")
    void aBoard() throws Exception {
        FakeBoard board = FakeBoard.in(folder);
        board.program("ssh", "for last; do :; done; cd; exec sh -c \"$last\"");
        board.program("loginctl", "exit 0");
        board.program("systemctl", """
                case "$*" in
                "--user start midge" | "--user restart midge")
                  setsid bash ~/midge/current/bin/midge-release run >/dev/null 2>&1 </dev/null 9>&- &
                  for try in $(seq 200); do [ "$(~/midge/current/bin/midge order status 2>&1)" = disarmed ] && exit; done; exit 1 ;;
                --user*) ;;
                *) exit 3 ;;
                esac""");
        Map<String, String> environment = new HashMap<>(board.environment());
        environment.put("HOME", folder.toString());
        environment.put("XDG_CONFIG_HOME", folder.resolve("config").toString());
        environment.put("PWM", board.pwm().root().toString());
        try {
            assertThat(follow("board", environment, """
                    midge() {
                      case $1 in
                      deploy) command midge "$@" --run-option=--sysfs="$PWM" ;;
                      doctor) command midge "$@" --sysfs "$PWM" ;;
                      calibrate) printf 'yes\\n\\n\\ny\\n\\n\\ny\\n' | command midge "$@" --sysfs "$PWM" ;;
                      *) command midge "$@" ;;
                      esac
                    }"""))
                    .contains("deployed midge", "\narmed", "logs/midge-00002.mcap");
            assertThat(folder.resolve("midge/current/rover.calibration.yaml")).exists();
        } finally {
            board.order("disarm");
            board.order("quit");
        }
    }

    @Test
    void everyLinkLeadsSomewhereAndEveryPageIsInTheReadme() throws IOException {
        Path readme = Project.ROOT.resolve("README.md");
        List<Path> pages;
        try (Stream<Path> files = Files.walk(Project.ROOT.resolve("docs"))) {
            pages = files.filter(file -> file.toString().endsWith(".md")).toList();
        }
        assertThat(Files.readString(readme))
                .contains(pages.stream()
                        .map(page -> "(" + Project.ROOT.relativize(page) + ")")
                        .toList());
        for (Path page : Stream.concat(Stream.of(readme), pages.stream()).toList()) {
            for (Matcher link = Pattern.compile("]\\(([^):#]*)#?([^):]*)\\)").matcher(Files.readString(page));
                    link.find(); ) {
                Path target = link.group(1).isEmpty() ? page : page.resolveSibling(link.group(1));
                assertThat(target).as(page + link.group()).exists();
                if (!link.group(2).isEmpty()) {
                    assertThat(Files.readAllLines(target).stream()
                                    .filter(line -> line.startsWith("#"))
                                    .map(line -> line.toLowerCase(Locale.ROOT)
                                            .replaceAll("^#+ |[^\\w -]", "")
                                            .replace(' ', '-')))
                            .as(page + link.group())
                            .contains(link.group(2));
                }
            }
        }
    }
}
