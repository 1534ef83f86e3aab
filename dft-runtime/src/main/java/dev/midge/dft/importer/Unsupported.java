package dev.midge.dft.importer;

/** A step that midge cannot compute, or cannot with these settings. The message says what it would need. */
final class Unsupported extends RuntimeException {
    private static final long serialVersionUID = 1;

    Unsupported(String what) {
        super(what);
    }

    static void require(boolean supported, String otherwise) {
        if (!supported) {
            throw new Unsupported(otherwise);
        }
    }
}
