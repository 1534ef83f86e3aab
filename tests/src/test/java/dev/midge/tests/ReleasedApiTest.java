package dev.midge.tests;

import static org.assertj.core.api.Assertions.assertThat;

import java.lang.reflect.Executable;
import java.lang.reflect.Field;
import java.lang.reflect.Member;
import java.lang.reflect.Modifier;
import java.nio.file.Files;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** The Java API is {@code dev.midge.dft} and every type that this leads to. The fixture lists it as it was released. */
class ReleasedApiTest {
    private static final Pattern TYPE = Pattern.compile("dev\\.midge\\.[\\w.$]+");

    /** A line for each public type, each of its supertypes, and each of its public members. */
    static Set<String> api() throws ClassNotFoundException {
        Set<String> lines = new TreeSet<>();
        Set<String> seen = new HashSet<>();
        Deque<String> waiting =
                new ArrayDeque<>(List.of("dev.midge.dft.Architectures", "dev.midge.dft.ArchitectureBuilder"));
        while (!waiting.isEmpty()) {
            Class<?> type = Class.forName(waiting.pop());
            if (!Modifier.isPublic(type.getModifiers()) || !seen.add(type.getName())) {
                continue;
            }
            List<String> own = new ArrayList<>(List.of(type.toGenericString()));
            Stream.concat(Stream.ofNullable(type.getGenericSuperclass()), Stream.of(type.getGenericInterfaces()))
                    .forEach(parent -> own.add("is a " + parent.getTypeName()));
            Stream.of(type.getDeclaredClasses()).forEach(inner -> waiting.add(inner.getName()));
            Stream.<Member[]>of(type.getDeclaredConstructors(), type.getDeclaredMethods(), type.getDeclaredFields())
                    .flatMap(Stream::of)
                    .filter(member -> (member.getModifiers() & (Modifier.PUBLIC | Modifier.PROTECTED)) != 0
                            && !member.isSynthetic())
                    .forEach(member -> own.add(
                            member instanceof Field field
                                    ? field.toGenericString()
                                    : ((Executable) member).toGenericString()));
            for (String line : own) {
                TYPE.matcher(line.replace(type.getName() + ".", ""))
                        .results()
                        .forEach(found -> waiting.add(found.group()));
                lines.add((type.getName() + ": " + line.replace(type.getName() + ".", ""))
                        .replaceAll("dev\\.midge\\.|java\\.lang\\.|public |sealed ", ""));
            }
        }
        return lines;
    }

    @Test
    void everyReleasedSignatureIsStillThereAndNoInterfaceAsksForMore() throws Exception {
        List<String> released = Files.readAllLines(Project.ROOT.resolve("tests/fixtures/released-api.txt"));
        Set<String> types = released.stream().map(line -> line.split(": ")[0]).collect(Collectors.toSet());
        assertThat(api()).containsAll(released);
        assertThat(api())
                .filteredOn(line -> types.contains(line.split(": ")[0]) && line.contains(": abstract "))
                .isSubsetOf(released);
    }
}
