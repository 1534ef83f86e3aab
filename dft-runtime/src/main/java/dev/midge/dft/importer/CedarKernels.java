package dev.midge.dft.importer;

import static dev.midge.dft.importer.ImportedConfig.keys;

import dev.midge.dft.config.Json;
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
        Json convolution = step.find(key).orElse(new Json(key, "", List.of(), step.place()));
        String mode = convolution.text("mode", "Same");
        String border = convolution.text("borderType", "Zero");
        Optional<String> engine = convolution.find("engine").map(stated -> stated.text("type", ""));
        if (!mode.equals("Same") || !border.matches("Zero|Cyclic|Replicate|Reflect")) {
            throw new Unsupported(
                    "a convolution of mode " + Spelling.quote(mode) + " with the border " + Spelling.quote(border));
        }
        return rank > 2 || engine.orElse("").endsWith("FFTW") || border.equals("Cyclic")
                ? "wrap"
                : border.toLowerCase(Locale.ROOT);
    }

    static List<Map<String, Object>> lobes(List<Json> kernels, int rank, String border) {
        return kernels.stream().map(kernel -> lobe(kernel, rank, border)).toList();
    }

    private static Map<String, Object> lobe(Json kernel, int rank, String border) {
        Unsupported.require(
                kernel.numbers("anchor").stream().allMatch(at -> at == 0), "a kernel whose anchor is moved");
        Map<String, Object> lobe = keys("strength", kernel.number("amplitude", 1));
        if (isBox(kernel)) {
            List<Double> sides = kernel.numbers("widths", rank, 5);
            Unsupported.require(sides.stream().allMatch(side -> side % 2 == 1), "a box kernel of even width");
            lobe.putAll(keys(
                    "form", "box", "width", sides.stream().map(side -> side / 2).toList(), "normalise", false));
        } else {
            List<Double> sigmas = kernel.numbers("sigmas", rank, 3);
            List<Double> widths =
                    sigmas.stream().map(sigma -> Math.max(1e-3, sigma)).toList();
            lobe.putAll(keys("width", widths));
            lobe.put("reach", sigmas.stream().map(sigma -> reach(kernel, sigma)).toList());
            if (kernel.numbers("shifts").stream().anyMatch(shift -> shift != 0)) {
                lobe.putAll(keys("shift", kernel.numbers("shifts", rank, 0)));
            }
            if (!kernel.flag("normalize", true)) {
                lobe.put("normalise", false);
            }
        }
        lobe.putAll(keys("border", border, "fit", false));
        return lobe;
    }

    /** What kernels do to a single cell: past a zero border only their centres count, and past any other all of them. */
    static double onOneCell(List<Json> kernels, String border) {
        return kernels.stream().mapToDouble(kernel -> onOneCell(kernel, border)).sum();
    }

    private static double onOneCell(Json kernel, String border) {
        boolean centreOnly = border.equals("zero");
        if (isBox(kernel)) {
            return kernel.number("amplitude", 1)
                    * (centreOnly ? 1 : kernel.numbers("widths", 1, 5).get(0));
        }
        double sigma = Math.max(1e-3, kernel.numbers("sigmas", 1, 3).get(0));
        double shift = kernel.numbers("shifts", 1, 0).get(0);
        DoubleUnaryOperator tap = k -> StrictMath.exp(-(k - shift) * (k - shift) / (2 * sigma * sigma));
        double total = IntStream.rangeClosed(-reach(kernel, sigma), reach(kernel, sigma))
                .asDoubleStream()
                .map(tap)
                .sum();
        return kernel.number("amplitude", 1)
                * (centreOnly ? tap.applyAsDouble(0) : total)
                / (kernel.flag("normalize", true) ? total : 1);
    }

    /** The keys of a {@code transfer} element. */
    static Map<String, Object> transferOf(String from, Optional<Json> function) {
        Map<String, Object> keys = keys("from", from);
        keys.putAll(transfer(function, 0, 100));
        return keys;
    }

    /** The keys of an output function; by default an AbsSigmoid with this threshold and beta. */
    static Map<String, Object> transfer(Optional<Json> stated, double threshold, double beta) {
        if (stated.isEmpty()) {
            return keys("output", "fast", "beta", beta, "threshold", threshold);
        }
        Json function = stated.get();
        String type = function.text("type", "AbsSigmoid").replaceFirst(".*\\.", "");
        double at = function.number("threshold", threshold);
        return switch (type) {
            case "AbsSigmoid" -> keys("output", "fast", "beta", function.number("beta", beta), "threshold", at);
            case "ExpSigmoid" -> keys("output", "logistic", "beta", function.number("beta", beta), "threshold", at);
            case "HeavisideSigmoid" -> keys("output", "step", "threshold", at);
            case "SemiLinearTransferFunction", "SemiLinearSigmoid" -> {
                double slope = function.number("beta", function.number("gain", 1));
                yield keys("output", at == 0 ? "rectified" : "semi-linear", "beta", slope, "threshold", at);
            }
            case "LinearTransferFunction", "LinearSigmoid" -> {
                double factor = function.number("factor", 1);
                Unsupported.require(factor > 0, "a linear transfer function that does not rise");
                yield keys("output", "linear", "beta", factor, "threshold", -function.number("offset", 0) / factor);
            }
            case "Logarithm" -> keys("output", "logarithm", "beta", 1, "threshold", 0);
            default -> throw new Unsupported("cedar's transfer function " + Spelling.quote(type));
        };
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
