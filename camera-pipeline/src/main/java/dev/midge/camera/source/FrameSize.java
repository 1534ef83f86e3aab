package dev.midge.camera.source;

/** The size to which frames are reduced. */
public record FrameSize(int width, int height) {
    /** The insect's eye that midge is built round. */
    public static final FrameSize STANDARD = new FrameSize(40, 30);

    /** The number of pixels. */
    public int pixels() {
        return width * height;
    }
}
