package dev.midge.sim.vehicle;

import java.util.BitSet;

/** The squares of half a metre that a vehicle has been in, within 64 m of the origin. */
final class Coverage {
    private static final double SIDE_METRES = 0.5;
    private static final int SQUARES = 256;

    private final BitSet visited = new BitSet(SQUARES * SQUARES);

    void visit(double north, double east) {
        double row = Math.floor(north / SIDE_METRES) + SQUARES / 2.0;
        double column = Math.floor(east / SIDE_METRES) + SQUARES / 2.0;
        if (Math.min(row, column) >= 0 && Math.max(row, column) < SQUARES) {
            visited.set((int) (row * SQUARES + column));
        }
    }

    double squareMetres() {
        return visited.cardinality() * SIDE_METRES * SIDE_METRES;
    }
}
