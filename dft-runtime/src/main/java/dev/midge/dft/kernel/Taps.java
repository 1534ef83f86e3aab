package dev.midge.dft.kernel;

/** The weights of a blur along one axis: {@code out[i] = sum of w[o] in[i - o]}. None may be negative. */
public interface Taps {
    /** What lies past the axis's ends. */
    Border border();

    /** The most that {@link #update} gives. */
    int mostReach();

    /** Whether {@link #weights} go from the centre outwards, and not from minus to plus {@link #mostReach}. */
    boolean symmetric();

    /** Always the same array. */
    float[] weights();

    /** Brings the weights up to date without allocating, and gives how many cells they reach each way. */
    int update();
}
