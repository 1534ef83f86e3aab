package dev.midge.camera.looming;

/** Asks {@link LoomingUnit}s of several sizes all over the picture, and keeps what the surest one has seen. */
final class ThreatFinder {
    /** Half a unit's side, as a share of the picture's height. */
    private static final double[] HALF_SIDES = {4 / 30.0, 6 / 30.0, 9 / 30.0, 13 / 30.0, 20 / 30.0};
    /** A camera that pans sees things grow as they near the edge, by 1.5 times shift x place / focal length squared. This leaves a margin. */
    private static final double PANNING = 2.5;
    /** A near wall may be blank in places, so the whole view's growth counts too from this rate a second. */
    private static final double WHOLE_VIEW_RATE = 1.3;

    /** The relative growth a second; 0 where nothing looms. The others are as {@link Looming}'s outputs. */
    double rate;

    double side;
    double level;
    double size;

    private final int width;
    private final int height;
    private final double focalPixels;
    private final ChangeTable table;
    private final LoomingUnit unit;

    ThreatFinder(int width, int height, double viewRadians) {
        this.width = width;
        this.height = height;
        focalPixels = width / 2.0 / StrictMath.tan(viewRadians / 2);
        table = new ChangeTable(width, height);
        unit = new LoomingUnit(table, width, height);
    }

    void clear() {
        set(0, 0, 0, 0);
    }

    /** A unit's growth beyond {@code mostRate} is taken for something else. */
    void find(Receptors receptors, double mostRate) {
        table.fill(receptors.before, receptors.after, receptors.noise());
        double surest = 0;
        for (double share : HALF_SIDES) {
            int half = (int) Math.round(share * height);
            int stride = Math.max(1, Math.min(half, height / 3) / 3);
            // What enters at the border grows there too.
            int edge = Math.max(height / 5, half / 2);
            for (int y = height / 2 - (height / 2 - edge) / stride * stride; y <= height - edge; y += stride) {
                for (int x = width / 2 - (width / 2 - edge) / stride * stride; x <= width - edge; x += stride) {
                    double answer = unit.answer(x, y, half, receptors.noise());
                    double own = (unit.growth() - panning(receptors, x, y)) / receptors.seconds();
                    if (answer > surest && own > 0 && own < mostRate) {
                        surest = answer;
                        set(own, x - width / 2.0, y - height / 2.0, 2.0 * half / width);
                    }
                }
            }
        }
        double whole = receptors.wholeGrowth();
        double wholeRate = whole / receptors.seconds();
        if (wholeRate > (rate > 0 ? rate / 2 : WHOLE_VIEW_RATE)) {
            // The vehicle heads for the point that stays put.
            set(rate > 0 ? rate : wholeRate, -receptors.motion.x() / whole, -receptors.motion.y() / whole, 1);
        }
    }

    private double panning(Receptors receptors, int x, int y) {
        double across = receptors.shiftX() * (x + (receptors.shiftX() - width) / 2.0);
        double down = receptors.shiftY() * (y + (receptors.shiftY() - height) / 2.0);
        return PANNING * Math.max(0, across + down) / (focalPixels * focalPixels);
    }

    private void set(double newRate, double x, double y, double newSize) {
        rate = newRate;
        side = Math.max(-1, Math.min(1, 2 * x / width));
        level = Math.max(-1, Math.min(1, 2 * y / height));
        size = newSize;
    }
}
