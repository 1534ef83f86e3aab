package dev.midge.tests;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/** Where things are. A test that lacks outside data or a tool is skipped, or fails where skips are forbidden. */
final class Project {
    static final Path ROOT = Path.of("..").toAbsolutePath().normalize();
    static final Path BLIMP = ROOT.resolve("configs/blimp.yaml");

    static final Path ROVER = ROOT.resolve("configs/rover.yaml");

    static final Path COPTER = ROOT.resolve("configs/copter.yaml");

    private Project() {}

    static int freePort() throws IOException {
        try (java.net.ServerSocket socket =
                new java.net.ServerSocket(0, 1, java.net.InetAddress.getLoopbackAddress())) {
            return socket.getLocalPort();
        }
    }

    static Path shared(String name) {
        Path path = ROOT.resolveSibling("shared").resolve(name);
        need(Files.exists(path), path + " is missing");
        return path;
    }

    static Path picture(String name) {
        return shared("data/pictures/" + name);
    }

    static String tool(String name) {
        Optional<Path> found = Stream.of(System.getenv("PATH").split(":"))
                .map(folder -> Path.of(folder, name))
                .filter(Files::isExecutable)
                .findFirst();
        need(found.isPresent(), name + " is not installed");
        return found.orElseThrow().toString();
    }

    /** The environment that makes the launcher use the JVM named by a variable, which .ci/run sets. */
    static Map<String, String> otherJava(String variable) {
        String home = System.getenv().getOrDefault(variable, "");
        need(!home.isEmpty(), variable + " is not set");
        return Map.of("JAVA_HOME", home);
    }

    static Path peer(String script) {
        need(Files.exists(ROOT.resolve("tests/peers/node_modules")), "run npm install in tests/peers");
        return ROOT.resolve("tests/peers").resolve(script);
    }

    static void need(boolean present, String otherwise) {
        if (Boolean.getBoolean("midge.noSkips")) {
            assertThat(present).as(otherwise).isTrue();
        }
        org.junit.jupiter.api.Assumptions.assumeTrue(present, otherwise);
    }
}
