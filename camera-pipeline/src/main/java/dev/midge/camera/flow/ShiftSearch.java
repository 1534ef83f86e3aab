package dev.midge.camera.flow;

/** Tries every whole-pixel shift within reach, for motions too large for the aligner to find from its guess. */
final class ShiftSearch {
    private final int width;
    private final int height;
    private final int reach;

    ShiftSearch(int width, int height) {
        this.width = width;
        this.height = height;
        this.reach = Math.min(6, Math.min(width, height) / 5);
    }

    /** Sets {@code motion} to the shift under which the difference varies least, judged on every other pixel. */
    void find(float[] before, float[] after, Motion motion) {
        float least = Float.POSITIVE_INFINITY;
        motion.setShift(0, 0);
        for (int dy = -reach; dy <= reach; dy++) {
            for (int dx = -reach; dx <= reach; dx++) {
                float cost = variance(before, after, dx, dy);
                if (cost < least) {
                    least = cost;
                    motion.setShift(dx, dy);
                }
            }
        }
    }

    private float variance(float[] before, float[] after, int dx, int dy) {
        float sum = 0;
        float squares = 0;
        int count = 0;
        for (int y = reach; y < height - reach; y += 2) {
            for (int at = y * width + reach; at < (y + 1) * width - reach; at += 2) {
                float difference = after[at + dy * width + dx] - before[at];
                sum += difference;
                squares += difference * difference;
                count++;
            }
        }
        return squares - sum * sum / count;
    }
}
