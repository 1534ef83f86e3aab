package dev.midge.sim.experiment;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;

/** The trials that are judged together: those of one case at one point of its sweep. */
public record Batch(Case of, Variables swept) {
    /** The case's name, and the swept values. */
    public String name() {
        return of.name()
                + swept.texts().entrySet().stream()
                        .map(entry -> ", " + entry.getKey() + " " + entry.getValue())
                        .collect(Collectors.joining());
    }

    /** A verdict on each expectation, and one more if a brain broke down, since no claim may rest on that. */
    public List<Verdict> judge(List<Outcome> outcomes) {
        List<Verdict> verdicts = new ArrayList<>();
        of.expectations.forEach(expectation -> verdicts.add(expectation.judge(outcomes)));
        List<Outcome> broken = outcomes.stream().filter(Outcome::broken).toList();
        if (!broken.isEmpty()) {
            String found = (outcomes.size() - broken.size()) + " of " + outcomes.size()
                    + Expectation.seeds("not with", broken);
            verdicts.add(new Verdict("the brain holds no NaN and throws nothing, in all", false, found));
        }
        return verdicts;
    }

    Trial trial(int index, int number) {
        int seed = of.settings.get(Keys.SEED) + number;
        Variables variables = swept;
        for (Draw draw : of.draws) {
            variables = variables.with(draw.name(), draw.value(seed, variables));
        }
        return new Trial(index, this, number, seed, variables);
    }
}
