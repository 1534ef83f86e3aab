package dev.midge.tests;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Against a real sshd on loopback, whose sessions see a board of stand-ins. */
class DeployTest {
    private static final String REMOTE = "it's a $board";

    @TempDir
    Path folder;

    private FakeBoard board;
    private Midge sshd;
    private int port;

    @BeforeEach
    void startSshd() throws Exception {
        Project.need(
                Files.isExecutable(Path.of("/usr/sbin/sshd")) && Files.isDirectory(Path.of("/run/sshd")),
                "sshd is not set up");
        board = FakeBoard.in(folder);
        for (String key : List.of("host", "user")) {
            Midge.other(folder, "ssh-keygen", "-q", "-t", "ed25519", "-N", "", "-f", key)
                    .succeeded();
        }
        port = Project.freePort();
        Files.writeString(
                folder.resolve("known"), "[127.0.0.1]:" + port + " " + Files.readString(folder.resolve("host.pub")));
        Files.writeString(folder.resolve("sshd.conf"), """
                ListenAddress 127.0.0.1:%d
                HostKey %s/host
                AuthorizedKeysFile %2$s/user.pub
                PidFile none
                StrictModes no
                PasswordAuthentication no
                SetEnv PATH=%2$s/bin:/usr/bin:/bin MIDGE_RUN_DIR=%2$s/run XDG_CONFIG_HOME=%2$s/config
                """.formatted(port, folder));
        sshd = new Midge(folder, Map.of(), List.of("/usr/sbin/sshd", "-D", "-e", "-f", folder.resolve("sshd.conf")));
        sshd.await(() -> sshd.said().contains("listening"));
    }

    @AfterEach
    void stop() throws Exception {
        if (sshd != null) {
            sshd.close();
            board.order("disarm");
            board.order("quit");
        }
    }

    private Midge.Result deploy(Object... options) throws Exception {
        Stream<Object> common = Stream.of(
                "deploy",
                System.getProperty("user.name") + "@127.0.0.1",
                "--folder",
                folder.resolve(REMOTE),
                "-o",
                "Port=" + port,
                "-o",
                "IdentityFile=" + folder.resolve("user"),
                "-o",
                "IdentitiesOnly=yes",
                "-o",
                "BatchMode=yes",
                "-o",
                "UserKnownHostsFile=" + folder.resolve("known"),
                "--run-option=--sysfs=" + board.pwm().root(),
                "--run-option=--kernels=plain");
        return Midge.run(folder, Stream.concat(common, Stream.of(options)).toArray());
    }

    private Path current() throws IOException {
        return folder.resolve(REMOTE + "/current").toRealPath();
    }

    @Test
    @Tag("campaign")
    void installsRefusesWhileArmedRollsBackAndFetchesLogs() throws Exception {
        assertThat(deploy(Project.ROVER).succeeded().out()).contains("disarmed", "deployed midge");
        Path first = current();

        sshd.await(() -> board.order("arm").status() == 0);
        Midge.Result whileArmed = deploy(Project.ROVER);
        assertThat(whileArmed.status()).isOne();
        assertThat(whileArmed.err()).contains("a controller is armed", "nothing was changed");
        assertThat(board.order("status").out()).doesNotStartWith("disarmed");
        board.order("disarm").succeeded();

        Midge.Result broken = deploy(Project.ROVER, "--set", "hardware.left.pwm=9");
        assertThat(broken.status()).isOne();
        assertThat(broken.err()).contains("no channel 9", "rolled back, and the one before runs again");
        assertThat(current()).isEqualTo(first);
        assertThat(board.order("status").succeeded().out()).startsWith("disarmed");
        assertThat(first.getParent().toFile().list()).hasSize(1);

        board.order("quit").succeeded();
        Files.writeString(
                Files.createDirectories(folder.resolve("got")).resolve("midge-00001.mcap"), "from another board");
        assertThat(deploy("--fetch-logs", "got").succeeded().out().lines())
                .containsExactly("got/midge-00001-2.mcap", "got/midge-00002.mcap");
        assertThat(LogCommandsTest.info(folder, "got/midge-00001-2.mcap")
                        .get("ticks_by_mode")
                        .has("armed"))
                .isTrue();
        assertThat(deploy("--fetch-logs", "got").succeeded().out()).isEmpty();

        sshd.close();
        sshd.process.waitFor();
        assertThat(deploy(Project.ROVER).status()).as("no board to reach").isOne();
        assertThat(deploy(Project.ROVER, "--run-option=--arm").refusal()).contains("always starts disarmed");
    }

    @Test
    @Tag("campaign")
    void usesSystemdWhereThereIsAUserSessionAndKeepsTheBoardsCalibration() throws Exception {
        board.program("loginctl", "exit 0");
        board.program("systemctl", """
                case "$*" in
                  "--user restart midge") cd "$XDG_CONFIG_HOME/.."; setsid bash */current/bin/midge-release run >/dev/null 2>&1 </dev/null 9>&- & ;;
                  --user*) ;;
                  *) exit 3 ;;
                esac""");
        deploy(Project.BLIMP).succeeded();
        assertThat(folder.resolve("config/systemd/user/midge.service"))
                .content()
                .contains("ExecStart=/bin/bash \"" + folder + "/it's a $$board/current/bin/midge-release\" run");
        Path first = current();
        Files.copy(
                Project.ROOT.resolve("tests/fixtures/blimp.calibration.yaml"), first.resolve("blimp.calibration.yaml"));
        deploy(Project.BLIMP).succeeded();
        assertThat(current()).isNotEqualTo(first);
        assertThat(board.pwm().pulse(2)).isEqualTo(1_480_000);
    }
}
