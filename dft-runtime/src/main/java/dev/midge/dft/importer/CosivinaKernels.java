package dev.midge.dft.importer;

import static dev.midge.dft.importer.ImportedConfig.keys;

import dev.midge.dft.config.Json;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/** cosivina's kernel classes, as the keys of an {@code interaction}. */
record CosivinaKernels(Json param, List<Integer> sizes) {
    /** Stands for cosivina's width of 0, which is a single cell. */
    static final double NARROWEST = 1e-3;

    static boolean has(String type) {
        return type.matches("(GaussKernel|MexicanHatKernel|LateralInteractions)[123]D|KernelFFT");
    }

    /** {@code sizes} are those of the axes that are left once single rows and columns are dropped. */
    static Map<String, Object> read(String type, Json param, List<Integer> sizes) {
        if (sizes.isEmpty() || sizes.size() > 3 || (!type.equals("KernelFFT") && !type.endsWith(sizes.size() + "D"))) {
            throw new Unsupported("a " + type + " on an input of " + sizes + " cells");
        }
        CosivinaKernels kernel = new CosivinaKernels(param, sizes);
        if (type.startsWith("Gauss")) {
            return keys("excite", kernel.lobe("", kernel.reaches(kernel.each("sigma")), true));
        }
        Map<String, Object> keys = new LinkedHashMap<>();
        List<Double> widest = IntStream.range(0, sizes.size())
                .mapToObj(a -> Math.max(kernel.width("Exc", a), kernel.width("Inh", a)))
                .toList();
        for (String part : List.of("Exc", "Inh")) {
            if (param.number("amplitude" + part, 0) != 0) {
                // In one dimension the two Gaussians share a reach.
                List<Integer> reaches = type.equals("KernelFFT")
                        ? kernel.wholeAxes(widest)
                        : kernel.reaches(sizes.size() == 1 ? widest : kernel.each("sigma" + part));
                String key = part.equals("Exc") ? "excite" : "inhibit";
                keys.put(key, kernel.lobe(part, reaches, !type.equals("KernelFFT")));
            }
        }
        if (param.number("amplitudeGlobal", 0) != 0) {
            keys.putAll(keys("global", param.number("amplitudeGlobal")));
        }
        return keys;
    }

    private double width(String part, int axis) {
        return param.number("amplitude" + part, 0) == 0
                ? 0
                : each("sigma" + part).get(axis);
    }

    /** A value for each axis: under one key, or under a key for each. */
    private List<Double> each(String key) {
        List<String> suffixes =
                sizes.size() == 1 ? List.of("") : List.of("Y", "X", "Z").subList(0, sizes.size());
        return param.find(key).isPresent()
                ? param.numbers(key, sizes.size())
                : suffixes.stream().map(suffix -> param.number(key + suffix)).toList();
    }

    private List<Integer> reaches(List<Double> sigmas) {
        return sigmas.stream()
                .map(sigma -> (int) Math.min(4096, Math.ceil(sigma * param.number("cutoffFactor", 5))))
                .toList();
    }

    /** KernelFFT's Gaussians fill the whole axis, with its padding where it is not circular. */
    private List<Integer> wholeAxes(List<Double> sigmas) {
        return IntStream.range(0, sizes.size())
                .mapToObj(a -> (int) (sizes.get(a) / 2.0
                        + (each("circular").get(a) != 0 ? 0 : param.number("paddingFactor", 5) * sigmas.get(a))))
                .toList();
    }

    private Map<String, Object> lobe(String part, List<Integer> reaches, boolean fitOpen) {
        List<String> borders = each("circular").stream()
                .map(flag -> flag != 0 ? "wrap" : "zero")
                .toList();
        double strength = param.number("amplitude" + part);
        List<Double> widths = each("sigma" + part).stream()
                .map(sigma -> Math.max(NARROWEST, sigma))
                .toList();
        Map<String, Object> lobe = keys("strength", strength, "width", widths, "reach", reaches, "border", borders);
        if (!fitOpen && !borders.contains("wrap")) {
            lobe.put("fit", false);
        }
        if (!param.flag("normalized", true)) {
            lobe.put("normalise", false);
        }
        return lobe;
    }
}
