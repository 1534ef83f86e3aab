package dev.midge.camera.source;

/** Turns planes of Y, U and V (BT.601) into a reduced frame. A grey frame is the Y plane as it stands. */
final class Yuv {
    private final int lumaBytes;
    private final int planeBytes;
    private final boolean colour;
    private final boolean fullRange;
    private final Reducer luma;
    private final Reducer chroma;
    private final byte[] y;
    private final byte[] u;
    private final byte[] v;

    /** For pictures in which a sample of U or V covers so many pixels across and down. */
    Yuv(FrameSize source, int across, int down, boolean fullRange, FrameSize size) {
        FrameSize plane = new FrameSize(size.width(), size.height());
        lumaBytes = source.pixels();
        planeBytes = ((source.width() + across - 1) / across) * ((source.height() + down - 1) / down);
        colour = size.colour();
        this.fullRange = fullRange;
        luma = new Reducer(source.width(), source.height(), plane);
        chroma = new Reducer(source.width(), source.height(), across, down, plane);
        y = new byte[size.pixels()];
        u = new byte[size.pixels()];
        v = new byte[size.pixels()];
    }

    /** How many bytes of a picture {@link #reduce} reads. */
    int bytes() {
        return lumaBytes + (colour ? 2 * planeBytes : 0);
    }

    void reduce(byte[] planes, byte[] frame) {
        luma.reduce(planes, colour ? y : frame);
        if (!colour) {
            return;
        }
        chroma.reduce(planes, lumaBytes, u);
        chroma.reduce(planes, lumaBytes + planeBytes, v);
        float chromaScale = fullRange ? 1 : 255f / 224;
        for (int i = 0; i < y.length; i++) {
            float light = fullRange ? y[i] & 0xFF : ((y[i] & 0xFF) - 16) * 255f / 219;
            float blue = ((u[i] & 0xFF) - 128) * chromaScale;
            float red = ((v[i] & 0xFF) - 128) * chromaScale;
            frame[3 * i] = level(light + 1.402f * red);
            frame[3 * i + 1] = level(light - 0.344136f * blue - 0.714136f * red);
            frame[3 * i + 2] = level(light + 1.772f * blue);
        }
    }

    private static byte level(float value) {
        return (byte) Math.max(0, Math.min(255, Math.round(value)));
    }
}
