package dev.midge.workbench.cli;

import dev.midge.dft.config.Catalogue;
import dev.midge.dft.config.Place;
import dev.midge.dft.config.Spelling;
import dev.midge.dft.engine.ElementType;
import dev.midge.host.control.Vehicle;
import java.net.MalformedURLException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Path;
import java.util.List;
import java.util.ServiceConfigurationError;
import java.util.ServiceLoader;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** The element types in the jars that MIDGE_PLUGINS lists. No config or log can name a jar, so neither can run code. */
final class Plugins {
    private static @Nullable Catalogue<ElementType> types;

    private Plugins() {}

    /** The built-in types and the user's own. */
    static synchronized Catalogue<ElementType> types() {
        if (types == null) {
            types = Vehicle.ELEMENTS.with(Pattern.compile(":")
                    .splitAsStream(System.getenv().getOrDefault("MIDGE_PLUGINS", ""))
                    .filter(name -> !name.isEmpty())
                    .flatMap(name -> load(Path.of(name)).stream())
                    .toList());
        }
        return types;
    }

    private static List<ElementType> load(Path jar) {
        try {
            ClassLoader loader = new URLClassLoader(new URL[] {jar.toUri().toURL()}, Plugins.class.getClassLoader());
            List<ElementType> found = ServiceLoader.load(ElementType.class, loader).stream()
                    .map(ServiceLoader.Provider::get)
                    .toList();
            if (found.isEmpty()) {
                throw Place.of(jar)
                        .problem("MIDGE_PLUGINS names it, but it is missing, or lists no type in META-INF/services/"
                                + ElementType.class.getName());
            }
            for (ElementType type : found) {
                String name = type.schema().name();
                if (Vehicle.ELEMENTS.entries().stream()
                        .anyMatch(own -> own.schema().name().equals(name))) {
                    throw Place.of(jar)
                            .problem("its type " + Spelling.quote(name) + " has the name of a built-in one; rename it");
                }
            }
            return found;
        } catch (MalformedURLException | ServiceConfigurationError | LinkageError e) {
            throw Place.of(jar).problem("cannot load its element types: " + e.getMessage());
        }
    }
}
