package dev.midge.sim.world;

import dev.midge.dft.config.Param;
import dev.midge.dft.config.Schema;
import dev.midge.dft.config.Settings;
import dev.midge.dft.math.Trig;

/** The colour of a surface, as the shares of red, green and blue light that it gives back. */
public record Colour(double red, double green, double blue) {
    private static final Param<Double> HUE =
            Param.number("hue", "-720deg", "720deg", "Red is 0, green 120 and blue 240 degrees.");
    private static final Param<Double> SATURATION =
            Param.number("saturation", "0%", "100%", "From grey to pure.").orElse("80%");
    private static final Param<Double> BRIGHTNESS = Param.number(
                    "brightness", "0%", "100%", "That of its strongest channel.")
            .orElse("80%");

    /** The keys of a colour. */
    public static final Schema SCHEMA = new Schema("colour", "The colour of a surface.", HUE, SATURATION, BRIGHTNESS);

    /** The colour that a config describes. */
    public static Colour read(Settings settings) {
        return new Colour(share(settings, 0), share(settings, 1), share(settings, 2));
    }

    /** Channel 0, 1 or 2: red, green or blue. */
    public double channel(int channel) {
        return channel == 0 ? red : channel == 1 ? green : blue;
    }

    private static double share(Settings settings, int channel) {
        double sixthsAway = Math.abs(Trig.wrap(settings.get(HUE) - channel * 2 * Math.PI / 3)) * 3 / Math.PI;
        return settings.get(BRIGHTNESS) * (1 - settings.get(SATURATION) * Math.max(0, Math.min(1, sixthsAway - 1)));
    }
}
