package dev.midge.dft.importer;

import static dev.midge.dft.importer.ImportedConfig.input;
import static dev.midge.dft.importer.ImportedConfig.keys;
import static dev.midge.dft.importer.Unsupported.require;

import dev.midge.dft.config.Json;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/** cedar's fields, traces, sequences and read-outs. */
final class CedarDynamics {
    private CedarDynamics() {}

    static void field(CedarStep step) {
        Json json = step.json();
        int rank = step.size().size();
        Optional<Json> correlation = json.find("noise correlation kernel");
        require(
                correlation.isEmpty() || correlation.get().number("amplitude", 0) == 0,
                "correlated noise inside the sigmoid");
        String tau = step.draft().tau(json.number("time scale", json.number("tau", 100)) / 1000);
        double restingLevel = json.number("resting level", json.number("restingLevel", -5));
        Map<String, Object> keys = step.draft().shaped(step.size(), "tau", tau, "resting-level", restingLevel);
        keys.putAll(CedarKernels.transfer(json.find("sigmoid"), 0, 100));
        keys.put("trailing-output", true);
        keys.putAll(inputsAndNoise(step));
        double global = json.number("global inhibition", json.number("globalInhibition", -0.01));
        String border = CedarKernels.border(json, "lateral kernel convolution", rank);
        List<Json> kernels = CedarKernels.of(json, "lateral kernels");
        keys.putAll(
                rank == 0
                        ? keys("self-excitation", global + CedarKernels.onOneCell(kernels, border))
                        : keys("kernel", keys("lobes", CedarKernels.lobes(kernels, rank, border), "global", global)));
        step.add(rank == 0 ? "node" : "field", keys);
    }

    private static Map<String, Object> inputsAndNoise(CedarStep step) {
        Json json = step.json();
        // cedar's noise has milliseconds as its unit of time.
        double noise = json.number("input noise gain", json.number("inputNoiseGain", 0.1)) / Math.sqrt(1000);
        boolean byInput = json.flag("multiplicative noise (input)", false);
        if (!byInput && !json.flag("multiplicative noise (activation)", false)) {
            return keys("noise", noise, "inputs", step.inputs());
        }
        String sum = step.add("input", "sum", keys("inputs", step.inputs()));
        String plain = step.add("noise", "noise", step.draft().shaped(step.size(), "strength", noise));
        String scaled = step.add(
                "scaled noise", "product", keys("of", List.of(plain, byInput ? sum : step.name() + ".activation")));
        return keys("inputs", List.of(sum, scaled));
    }

    static void preshape(CedarStep step) {
        Map<String, Object> keys = keys(
                "from", step.only(),
                "tau-build", step.draft().tau(step.json().number("time scale build up", 100) / 1000),
                "tau-decay", step.draft().tau(step.json().number("time scale decay", 1000) / 1000),
                "always-decays", true);
        step.input("peak detector").ifPresent(detector -> keys.put("gate", keys("from", detector)));
        keys.putAll(CedarKernels.transfer(step.json().find("sigmoid"), 0.5, 1000));
        step.add("trace", keys);
    }

    /** All outputs are taken before any node moves. */
    static void serialOrder(CedarStep step) {
        Json json = step.json();
        int count = (int) json.number("number of ordinal positions", 3);
        require(count >= 1 && count <= 100, "a SerialOrder of " + count + " positions");
        boolean cyclic = json.flag("cyclic", false);
        List<String> ordinals = outputs(step, "ordinal", count);
        List<String> memories = outputs(step, "memory", count);
        String any = step.add("any", "sum", keys("inputs", ordinals));
        double rivalry = json.number("ordinal global inhibition", -11);
        double forward = json.number("memory to next ordinal", 5);
        double damping = json.number("memory global inhibition", -2);
        for (int i = 0; i < count; i++) {
            String previous = i > 0 || cyclic
                    ? memories.get((i + count - 1) % count)
                    : step.add("start", "constant", keys("value", 1));
            List<Object> ordinal = new ArrayList<>(List.of(
                    input(ordinals.get(i), json.number("ordinal self excitation", 11) - rivalry),
                    input(any, rivalry),
                    input(memories.get(i), json.number("memory to same ordinal", -5)),
                    input(previous, forward)));
            step.inputs().forEach(satisfied -> ordinal.add(input(satisfied, -1)));
            node(step, "ordinal node " + i, json.number("ordinal resting level", -5), ordinal);
            List<Object> memory = new ArrayList<>(List.of(
                    input(memories.get(i), json.number("memory self excitation", 7) - damping),
                    input(any, damping),
                    input(ordinals.get(i), json.number("ordinal to same memory", 7))));
            if (cyclic) {
                memory.add(input(ordinals.get((i + 1) % count), json.number("ordinal to prev memory", -7)));
            }
            node(step, "memory node " + i, json.number("memory resting level", -2), memory);
        }
    }

    private static List<String> outputs(CedarStep step, String kind, int count) {
        Optional<Json> sigmoid = step.json().find("sigmoid");
        List<String> outputs = new ArrayList<>();
        for (int i = 0; i < count; i++) {
            String node = kind + " node " + i;
            String activation = step.part(node) + ".activation";
            outputs.add(step.add(node + " output", "transfer", CedarKernels.transferOf(activation, sigmoid)));
        }
        return outputs;
    }

    private static void node(CedarStep step, String part, double restingLevel, List<Object> inputs) {
        String tau = step.draft().tau(step.json().number("tau", 100) / 1000);
        step.add(part, "node", keys("tau", tau, "resting-level", restingLevel, "inputs", inputs));
    }

    /** Its positions run from one limit to the other, and it sums cells where an attractor integrates. */
    static void spaceToRate(CedarStep step) {
        Json json = step.json();
        List<Integer> size = step.inputSize();
        require(size.size() == 1 && size.get(0) > 1, "a SpaceToRateCode that is not 1-D");
        Stream.of("jump to fixed point", "use cyclic mean", "NaN if no peak")
                .forEach(option -> require(!json.flag(option, false), "a SpaceToRateCode's option '" + option + "'"));
        double lower = json.number("lowerLimit", 0);
        double cell = (json.number("upperLimit", 1) - lower) / (size.get(0) - 1);
        require(cell > 0, "a SpaceToRateCode whose limits are reversed");
        Map<String, Object> axis = keys(
                "name", "x", "from", lower - cell / 2, "to", lower + cell * (size.get(0) - 0.5), "cells", size.get(0));
        String scaled = step.add("scaled", "resample", keys("from", step.only(), "stretch", true, "axes", axis));
        String weighted = step.add("weighted", "gain", keys("from", scaled, "gain", 1 / cell));
        double tau = json.find("tau")
                .or(() -> json.find("time scale"))
                .map(Json::seconds)
                .orElse(0.1);
        step.add("attractor", keys("from", weighted, "tau", step.draft().tau(tau), "start", 0, "overshoot", true));
    }
}
