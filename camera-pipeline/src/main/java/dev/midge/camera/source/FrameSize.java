package dev.midge.camera.source;

/** The size to which frames are reduced. A pixel is one byte of grey, or in colour three: red, green and blue. */
public record FrameSize(int width, int height, boolean colour) {
    /** The insect's eye that midge is built round. */
    public static final FrameSize STANDARD = new FrameSize(40, 30);

    /** Of grey frames. */
    public FrameSize(int width, int height) {
        this(width, height, false);
    }

    /** The bytes of a pixel. */
    public int channels() {
        return colour ? 3 : 1;
    }

    /** The bytes of a frame. */
    public int bytes() {
        return pixels() * channels();
    }

    /** The number of pixels. */
    public int pixels() {
        return width * height;
    }
}
