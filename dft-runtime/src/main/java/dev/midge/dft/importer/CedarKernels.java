package dev.midge.dft.importer;

import static dev.midge.dft.importer.Draft.keys;

import dev.midge.dft.config.Spelling;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;

/** cedar's kernels and transfer functions. */
final class CedarKernels {
    private CedarKernels() {}

    /** The kernels of a step; old files number their keys instead of listing them. */
    static List<Json> of(Json step, String key) {
        return step.find(key).isPresent()
                ? step.all(key)
                : step.children().stream()
                        .filter(child -> child.key().startsWith("lateralKernel"))
                        .toList();
    }

    /** From three dimensions on cedar uses FFTW, which is always cyclic. */
    static String border(Json step, String key, int rank) {
        Optional<Json> convolution = step.find(key);
        String mode = convolution.map(settings -> settings.text("mode", "Same")).orElse("Same");
        String border =
                convolution.map(settings -> settings.text("borderType", "Zero")).orElse("Zero");
        boolean fftw = convolution
                .flatMap(settings -> settings.find("engine"))
                .filter(engine -> engine.text("type", "").endsWith("FFTW"))
                .isPresent();
        if (!mode.equals("Same") || !border.matches("Zero|Cyclic|Replicate|Reflect")) {
            throw new Unsupported(
                    "a convolution of mode " + Spelling.quote(mode) + " with the border " + Spelling.quote(border));
        }
        return rank > 2 || fftw || border.equals("Cyclic") ? "wrap" : border.toLowerCase(Locale.ROOT);
    }

    static Map<String, Object> lobe(Json kernel, int rank, String border) {
        if (kernel.numbers("anchor").stream().anyMatch(anchor -> anchor != 0)) {
            throw new Unsupported("a kernel whose anchor is moved");
        }
        Map<String, Object> lobe = keys("strength", kernel.number("amplitude", 1));
        if (isBox(kernel)) {
            List<Double> sides = kernel.numbers("widths", rank);
            if (sides.stream().anyMatch(side -> side % 2 != 1)) {
                throw new Unsupported("a box kernel of even width");
            }
            lobe.putAll(keys(
                    "form", "box", "width", sides.stream().map(side -> side / 2).toList(), "normalise", false));
        } else {
            List<Double> sigmas = kernel.numbers("sigmas", rank);
            lobe.putAll(keys(
                    "width",
                    sigmas.stream().map(sigma -> Math.max(1e-3, sigma)).toList(),
                    "reach",
                    sigmas.stream().map(sigma -> reach(kernel, sigma)).toList()));
            if (kernel.numbers("shifts").stream().anyMatch(shift -> shift != 0)) {
                lobe.putAll(keys("shift", kernel.numbers("shifts", rank)));
            }
            if (!kernel.flag("normalize", true)) {
                lobe.put("normalise", false);
            }
        }
        lobe.putAll(keys("border", border, "fit", false));
        return lobe;
    }

    /** What a kernel does to a single cell: past a zero border only its centre counts, and past any other all of it. */
    static double onOneCell(Json kernel, String border) {
        boolean centreOnly = border.equals("zero");
        if (isBox(kernel)) {
            return kernel.number("amplitude", 1) * (centreOnly ? 1 : kernel.number("widths"));
        }
        double sigma = Math.max(1e-3, kernel.number("sigmas"));
        double shift = kernel.number("shifts", 0);
        DoubleUnaryOperator tap = k -> StrictMath.exp(-(k - shift) * (k - shift) / (2 * sigma * sigma));
        double total = IntStream.rangeClosed(-reach(kernel, sigma), reach(kernel, sigma))
                .asDoubleStream()
                .map(tap)
                .sum();
        return kernel.number("amplitude", 1)
                * (centreOnly ? tap.applyAsDouble(0) : total)
                / (kernel.flag("normalize", true) ? total : 1);
    }

    /** The keys of an output function. */
    static Map<String, Object> transfer(Optional<Json> function, double threshold, double beta) {
        String type = function.map(settings -> settings.text("type", ""))
                .orElse("AbsSigmoid")
                .replaceFirst(".*\\.", "");
        double at = function.map(settings -> settings.number("threshold", threshold))
                .orElse(threshold);
        String output =
                switch (type) {
                    case "AbsSigmoid" -> "fast";
                    case "ExpSigmoid" -> "logistic";
                    case "HeavisideSigmoid" -> "step";
                    // With another threshold, cedar's own two versions of this function disagree.
                    default -> type.startsWith("SemiLinear") && at == 0 ? "rectified" : "";
                };
        if (output.isEmpty()) {
            throw new Unsupported("cedar's transfer function " + Spelling.quote(type) + " with the threshold " + at);
        }
        Map<String, Object> keys = keys(
                "output",
                output,
                "beta",
                function.map(settings -> output.equals("rectified")
                                ? settings.number("beta", settings.number("gain", 1))
                                : settings.number("beta", beta))
                        .orElse(beta));
        if (at != 0 || threshold != 0) {
            keys.putAll(keys("threshold", at));
        }
        return keys;
    }

    private static boolean isBox(Json kernel) {
        if (!kernel.key().matches(".*(Box|Gauss|lateralKernel\\d*|noise correlation kernel)")) {
            throw new Unsupported("cedar's kernel " + Spelling.quote(kernel.key()));
        }
        return kernel.key().endsWith("Box");
    }

    /** The whole width is limit times sigma, made odd: half of cosivina's. */
    private static int reach(Json kernel, double sigma) {
        return (int) Math.max(0, Math.min(4096, Math.ceil(kernel.number("limit", 5) * sigma) / 2));
    }
}
