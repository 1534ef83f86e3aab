package dev.midge.dft.importer;

import static dev.midge.dft.importer.ImportedConfig.keys;
import static dev.midge.dft.importer.Unsupported.require;

import dev.midge.dft.config.Json;
import dev.midge.dft.config.Spelling;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** cedar's HebbianConnection, which has one rule from a node, one to a node, and one between 1-D fields. */
final class CedarHebb {
    static final String SUM_SLOT = "weighted input sum";

    private CedarHebb() {}

    static void convert(CedarStep step, double stepSeconds) {
        Json json = step.json();
        List<Integer> from = CedarSizes.stated(json, "source sizes", "source dimension", 1);
        boolean oja = json.text("learning rule", "OJA").equalsIgnoreCase("OJA");
        require(oja && from.size() + step.size().size() <= 2, "a Hebbian rule for more than two dimensions");
        require(
                json.number("time scale decay", 0) == 0
                        && !json.flag("fixed reward duration", false)
                        && !json.flag("manual weights", false),
                "a HebbianConnection with a decay time, a fixed reward duration or manual weights");
        String source = needed(step, "source node");
        String target = needed(step, "target field");
        String f = step.add("source", "transfer", function(source, json.find("f (source sigmoid)"), "step"));
        String h = step.add("target", "transfer", function(target, json.find("h (target sigmoid)"), "linear"));
        String g = step.add(
                "reward", "transfer", function(needed(step, "reward signal"), json.find("g (reward sigmoid)"), "step"));
        double scale = json.number("time scale", 0) / 1000;
        double rate = json.number("learning rate", 0.01);
        String tau = step.draft().tau(rate > 0 ? (scale > 0 ? scale : stepSeconds) / rate : 1e9);
        if (json.number("weight init value", 0) != 0 || json.number("weight init noise", 0.001) != 0) {
            String remark =
                    "cedar starts the weights of " + Spelling.quote(step.name()) + " at random; here they start at 0.";
            step.draft().remarks.add(remark);
        }
        if (from.isEmpty()) {
            step.add("hebb", keys("from", f, "to", h, "tau", tau, "gate", keys("from", g)));
            String weighted =
                    step.add("weighted input", "product", keys("of", List.of(step.name() + ".learned", target)));
            step.add(SUM_SLOT, "contract", keys("from", weighted, "by", "sum"));
        } else if (step.size().isEmpty()) {
            String weights = step.add("weights", "hebb", keys("from", h, "to", f, "tau", tau, "gate", keys("from", g)));
            step.add("sum", keys("inputs", weights + ".reverse"));
        } else {
            List<Object> both =
                    step.draft().axes(List.of(from.get(0), step.size().get(0)));
            String rows = step.add("rows", "expand", keys("from", f, "axes", both, "along", 0));
            String columns = step.add("columns", "expand", keys("from", h, "axes", both, "along", 1));
            String pairs = step.add("pairs", "product", keys("of", List.of(rows, columns)));
            String always = step.add("always", "constant", keys("value", 1));
            String weights = step.add("weights", "hebb", keys("from", always, "to", pairs, "tau", tau));
            String spread = step.add("input", "expand", keys("from", source, "axes", both, "along", 0));
            String weighted = step.add("weighted", "product", keys("of", List.of(spread, weights)));
            step.add("contract", keys("from", weighted, "keep", 1, "by", "sum"));
        }
    }

    private static String needed(CedarStep step, String slot) {
        return step.input(slot).orElseThrow(() -> new Unsupported("a HebbianConnection with no " + slot));
    }

    private static Map<String, Object> function(String from, Optional<Json> stated, String usual) {
        return stated.isPresent()
                ? CedarKernels.transferOf(from, stated)
                : keys("from", from, "output", usual, "beta", 1, "threshold", usual.equals("step") ? 0.5 : 0);
    }
}
