package dev.midge.dft.config;

/** The name of a signal: {@code element}, or {@code element.port}. An empty port means the first. */
public record Reference(String element, String port, Place place) {
    /** Splits a name at its first dot. */
    public static Reference parse(String text, Place place) {
        int dot = text.indexOf('.');
        return dot < 0
                ? new Reference(text, "", place)
                : new Reference(text.substring(0, dot), text.substring(dot + 1), place);
    }

    @Override
    public String toString() {
        return port.isEmpty() ? element : element + "." + port;
    }
}
