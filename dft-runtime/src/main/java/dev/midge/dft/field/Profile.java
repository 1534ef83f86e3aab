package dev.midge.dft.field;

import dev.midge.dft.engine.Knob;
import dev.midge.dft.kernel.Border;
import dev.midge.dft.kernel.Taps;
import dev.midge.dft.signal.Axis;
import java.util.Optional;

/** A Gaussian or a box along one axis, worked out anew whenever its width has changed. */
final class Profile implements Taps {
    static final int MOST_REACH = 4096;

    private static final double USUAL_REACH_IN_WIDTHS = 5;

    /** The curve. */
    enum Form {
        GAUSSIAN,
        BOX
    }

    /** All that stays fixed. {@code shift} and {@code reach} count cells. */
    record Cut(Form form, double shift, Optional<Integer> reach, boolean fit, boolean normalise, Border border) {}

    private final Knob width;
    private final Axis axis;
    private final Cut cut;
    private final int mostReach;
    private final float[] weights;
    private float lastWidth = Float.NaN;
    private int reach;

    Profile(Knob width, Axis axis, Cut cut) {
        this.width = width;
        this.axis = axis;
        this.cut = cut;
        int room = !cut.fit ? MOST_REACH : ring() ? axis.cells() / 2 : axis.cells() - 1;
        mostReach = Math.min(room, cut.reach.orElse(cut.fit && symmetric() ? room : usualReach(width.get())));
        weights = new float[(symmetric() ? 1 : 2) * mostReach + 1];
    }

    @Override
    public Border border() {
        return cut.border;
    }

    @Override
    public int mostReach() {
        return mostReach;
    }

    @Override
    public boolean symmetric() {
        return cut.shift == 0;
    }

    @Override
    public float[] weights() {
        return weights;
    }

    @Override
    public int update() {
        if (width.get() != lastWidth) {
            lastWidth = width.get();
            reach = cut.reach.isPresent() || !symmetric() ? mostReach : Math.min(mostReach, usualReach(lastWidth));
            double total = cut.normalise ? Double.MIN_NORMAL : 1;
            for (int k = -reach; k <= reach && cut.normalise; k++) {
                total += weight(k);
            }
            int first = symmetric() ? 0 : -reach;
            for (int k = first; k <= reach; k++) {
                double weight = weight(k) / total;
                weights[k - first] = weight < 1e-20 ? 0 : (float) weight;
            }
        }
        return reach;
    }

    private double weight(int offset) {
        double z = (offset - cut.shift) * axis.cellSize() / lastWidth;
        // On a ring of even length, the opposite cell is reached from both sides.
        double share = ring() && 2 * Math.abs(offset) == axis.cells() ? 0.5 : 1;
        return share * (cut.form == Form.BOX ? (Math.abs(z) <= 1 + 1e-6 ? 1 : 0) : StrictMath.exp(-0.5 * z * z));
    }

    private boolean ring() {
        return cut.fit && cut.border == Border.WRAP;
    }

    private int usualReach(double spread) {
        double cells = (cut.form == Form.BOX ? 1 : USUAL_REACH_IN_WIDTHS) * spread / axis.cellSize();
        return (int) Math.ceil((cells + Math.abs(cut.shift)) * (1 - 1e-6));
    }
}
