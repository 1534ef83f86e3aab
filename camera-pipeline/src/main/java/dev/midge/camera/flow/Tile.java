package dev.midge.camera.flow;

/** One rectangle of the aligner's window, with the sums that its part of the fit needs. */
final class Tile {
    /** A shift along x and y, a zoom, a turn, and the brightness. */
    static final int UNKNOWNS = 5;

    /** The products of the slopes, which say how each pixel changes with each unknown; the lower triangle, row by row. */
    final double[] slopeProducts = new double[UNKNOWNS * (UNKNOWNS + 1) / 2];
    /** How the difference goes with each unknown. */
    final double[] pulls = new double[UNKNOWNS];

    int count;
    /** The template's mean squared slope. */
    double texture;
    /** The template's sum of squares about its mean. */
    double contrast;
    /** The mean squared difference that is left. */
    double residual;

    double weight;

    private final int width;
    private final float centreX;
    private final float centreY;
    private final float[] slopesX;
    private final float[] slopesY;
    /** Less {@link #base}, so that float32 is enough for the sums. */
    private final float[] template;

    private final double[] slopeTimesTemplate = new double[UNKNOWNS];
    private final double[] slopeTimesDifference = new double[UNKNOWNS];
    private float base;
    private double templateSquared;
    private double differenceSquared;
    private double differenceTimesTemplate;
    private double squares;
    private int left;
    private int right;
    private int top;
    private int bottom;

    Tile(int width, int height, int mostPixels) {
        this.width = width;
        centreX = (width - 1) / 2f;
        centreY = (height - 1) / 2f;
        slopesX = new float[mostPixels];
        slopesY = new float[mostPixels];
        template = new float[mostPixels];
    }

    /** Takes its template from a picture; {@code right} and {@code bottom} lie just outside it. */
    void cut(float[] picture, int newLeft, int newRight, int newTop, int newBottom) {
        left = newLeft;
        right = newRight;
        top = newTop;
        bottom = newBottom;
        base = picture[(top + bottom) / 2 * width + (left + right) / 2];
        count = 0;
        float xx = 0;
        float xy = 0;
        float yy = 0;
        float xz = 0;
        float yz = 0;
        float zz = 0;
        float xt = 0;
        float yt = 0;
        float zt = 0;
        float tt = 0;
        for (int row = top; row < bottom; row++) {
            float down = row - centreY;
            float across = left - centreX;
            boolean room = row > 1 && (row + 2) * width < picture.length;
            for (int column = left; column < right; column++, across++) {
                int at = row * width + column;
                float x = slope(picture, at, 1, column > 1 && column < width - 2);
                float y = slope(picture, at, width, room);
                float zoom = Math.fma(x, across, y * down);
                float turn = Math.fma(y, across, -x * down);
                slopesX[count] = x;
                slopesY[count] = y;
                template[count++] = picture[at] - base;
                xx = Math.fma(x, x, xx);
                xy = Math.fma(x, y, xy);
                yy = Math.fma(y, y, yy);
                xz = Math.fma(x, zoom, xz);
                yz = Math.fma(y, zoom, yz);
                zz = Math.fma(zoom, zoom, zz);
                xt = Math.fma(x, turn, xt);
                yt = Math.fma(y, turn, yt);
                zt = Math.fma(zoom, turn, zt);
                tt = Math.fma(turn, turn, tt);
            }
        }
        put(slopeProducts, 0, xx, xy, yy, xz, yz);
        put(slopeProducts, 5, zz, xt, yt, zt, tt);
        texture = (xx + yy) / count;
        sumTemplate();
    }

    private void sumTemplate() {
        float x = 0;
        float y = 0;
        float zoom = 0;
        float turn = 0;
        float xValue = 0;
        float yValue = 0;
        float zoomValue = 0;
        float turnValue = 0;
        float sum = 0;
        float square = 0;
        int i = 0;
        for (int row = top; row < bottom; row++) {
            float down = row - centreY;
            float across = left - centreX;
            for (int end = i + right - left; i < end; i++, across++) {
                float ownZoom = Math.fma(slopesX[i], across, slopesY[i] * down);
                float ownTurn = Math.fma(slopesY[i], across, -slopesX[i] * down);
                x += slopesX[i];
                y += slopesY[i];
                zoom += ownZoom;
                turn += ownTurn;
                xValue = Math.fma(slopesX[i], template[i], xValue);
                yValue = Math.fma(slopesY[i], template[i], yValue);
                zoomValue = Math.fma(ownZoom, template[i], zoomValue);
                turnValue = Math.fma(ownTurn, template[i], turnValue);
                sum += template[i];
                square = Math.fma(template[i], template[i], square);
            }
        }
        put(slopeProducts, 10, x, y, zoom, turn, count);
        put(slopeTimesTemplate, 0, xValue, yValue, zoomValue, turnValue, sum);
        templateSquared = square;
        contrast = square - (double) sum * sum / count;
    }

    /** Compares the template with where a motion takes it in another picture. */
    void compare(FinePicture after, Motion motion) {
        float real = 2 * motion.real();
        float imaginary = 2 * motion.imaginary();
        float sum = 0;
        float square = 0;
        float withTemplate = 0;
        float alongX = 0;
        float alongY = 0;
        float zoom = 0;
        float turn = 0;
        int i = 0;
        for (int row = top; row < bottom; row++) {
            float down = row - centreY;
            float across = left - centreX;
            float x = 2 * (centreX + motion.x()) - imaginary * down + real * across;
            float y = 2 * (centreY + motion.y()) + real * down + imaginary * across;
            for (int end = i + right - left; i < end; i++, across++, x += real, y += imaginary) {
                float difference = after.atHalves(x, y) - base - template[i];
                float pullX = difference * slopesX[i];
                float pullY = difference * slopesY[i];
                sum += difference;
                square = Math.fma(difference, difference, square);
                withTemplate = Math.fma(difference, template[i], withTemplate);
                alongX += pullX;
                alongY += pullY;
                zoom += Math.fma(pullX, across, pullY * down);
                turn += Math.fma(pullY, across, -pullX * down);
            }
        }
        differenceSquared = square;
        differenceTimesTemplate = withTemplate;
        put(slopeTimesDifference, 0, alongX, alongY, zoom, turn, sum);
    }

    /** The other picture's sum of squares about its mean. */
    double otherContrast() {
        double sum = slopeTimesTemplate[UNKNOWNS - 1] + slopeTimesDifference[UNKNOWNS - 1];
        return templateSquared + 2 * differenceTimesTemplate + differenceSquared - sum * sum / count;
    }

    /** Multiplies the other picture by a gain, and sets the pulls. */
    void amplify(double gain) {
        double more = gain - 1;
        double offset = more * base;
        for (int i = 0; i < UNKNOWNS; i++) {
            pulls[i] = gain * slopeTimesDifference[i]
                    + more * slopeTimesTemplate[i]
                    + offset * slopeProducts[slopeProducts.length - UNKNOWNS + i];
        }
        squares = gain * (gain * differenceSquared + 2 * more * differenceTimesTemplate)
                + more * more * templateSquared
                + offset * (2 * pulls[UNKNOWNS - 1] - offset * count);
    }

    /** The mean squared difference that a step would leave, given its own products, doubled off the diagonal. */
    double unexplained(double[] step, double[] stepProducts) {
        double pulled = 0;
        for (int i = 0; i < UNKNOWNS; i++) {
            pulled += step[i] * pulls[i];
        }
        double moved = 0;
        for (int i = 0; i < UNKNOWNS * (UNKNOWNS + 1) / 2; i++) {
            moved += stepProducts[i] * slopeProducts[i];
        }
        return (squares - 2 * pulled + moved) / count;
    }

    private static float slope(float[] picture, int at, int step, boolean room) {
        float near = picture[at + step] - picture[at - step];
        return room
                ? Math.fma(near, 8f / 12, (picture[at - 2 * step] - picture[at + 2 * step]) * (1f / 12))
                : 0.6f * near;
    }

    private static void put(double[] to, int at, float a, float b, float c, float d, float e) {
        to[at] = a;
        to[at + 1] = b;
        to[at + 2] = c;
        to[at + 3] = d;
        to[at + 4] = e;
    }
}
