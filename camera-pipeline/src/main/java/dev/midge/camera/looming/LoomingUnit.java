package dev.midge.camera.looming;

/**
 * A unit with a square receptive field. A change of light that goes with an edge moving away from its centre excites it;
 * any other change, in it or round it, inhibits it. Each quarter has a veto, so what only passes gets no answer.
 */
final class LoomingUnit {
    /** The share of a quarter's change that outward motion must explain. */
    private static final double LEAST_FIT = 0.35;
    /** How many times one pixel's noise that must be. */
    private static final double LEAST_CHANGE = 12;
    /** The slowest quarter's growth as a share of the fastest's. */
    private static final double LEAST_BALANCE = 0.25;
    /** The weakest quarter's excitation as a share of the strongest's, with four quarters sure and with three. */
    private static final double[] LEAST_SHARE = {0.015, 0.05};
    /** Lateral inhibition: of all the change in and round it, the shares that must lie inside and be explained. */
    private static final double LEAST_INSIDE = 0.5, LEAST_EXPLAINED = 0.12;

    private final ChangeTable table;
    private final double centreX;
    private final double centreY;
    private double growth;

    LoomingUnit(ChangeTable table, int width, int height) {
        this.table = table;
        centreX = width / 2.0;
        centreY = height / 2.0;
    }

    /** The relative growth that the last answer above 0 was for. */
    double growth() {
        return growth;
    }

    /** How sure it is, centred on the corner between pixels at x and y, that something grows there; 0 for not at all. */
    double answer(int x, int y, int halfSide, double noise) {
        double excitation = 0;
        double allEdges = 0;
        double inside = 0;
        double worstFit = 1;
        double slowest = Double.POSITIVE_INFINITY;
        double fastest = 0;
        double weakest = Double.POSITIVE_INFINITY;
        double strongest = 0;
        double unexplained = 0;
        int unsure = 0;
        for (int quarter = 0; quarter < 4; quarter++) {
            table.select(quarter % 2 == 0 ? x - halfSide : x, quarter < 2 ? y - halfSide : y, halfSide);
            double outward = table.outward(x - centreX, y - centreY);
            double edges = table.edges(x - centreX, y - centreY);
            double explained = outward * outward / edges;
            boolean sure =
                    table.sameEdges() && explained > LEAST_CHANGE * noise && explained > LEAST_FIT * table.change();
            inside += table.change();
            // One quarter may have little to see.
            if (!(outward > 0) || (!sure && ++unsure > 1)) {
                return 0;
            }
            if (sure) {
                worstFit = Math.min(worstFit, explained / Math.max(explained, table.change()));
                slowest = Math.min(slowest, outward / edges);
                fastest = Math.max(fastest, outward / edges);
                weakest = Math.min(weakest, explained);
                strongest = Math.max(strongest, explained);
                excitation += outward;
                allEdges += edges;
            } else {
                unexplained = table.change() - explained;
            }
        }
        growth = excitation / allEdges;
        int wide = 5 * halfSide / 2;
        table.select(x - wide, y - wide, 2 * wide);
        boolean even = slowest > LEAST_BALANCE * fastest
                && weakest > LEAST_SHARE[unsure] * strongest
                && unexplained < strongest;
        boolean alone =
                inside >= LEAST_INSIDE * table.change() && excitation * growth >= LEAST_EXPLAINED * table.change();
        // A small unit fits by chance more easily.
        return even && alone ? (worstFit - LEAST_FIT) * Math.sqrt(halfSide) / (1 + 3 * unsure) : 0;
    }
}
