package dev.midge.sim.experiment;

import dev.midge.dft.config.Dimension;
import dev.midge.dft.config.Param;
import dev.midge.dft.config.Schema;
import dev.midge.dft.config.Settings;
import dev.midge.dft.config.Spelling;
import dev.midge.dft.config.Tree;
import dev.midge.dft.signal.Axis;
import dev.midge.dft.signal.Shape;
import java.math.BigDecimal;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** A claim about the trials of one case, at one point of its sweep. */
record Expectation(Settings settings) {
    private static final int MOST_SEEDS_NAMED = 8;
    private static final Pattern SHARE = Pattern.compile("(\\d{1,6}(?:\\.\\d{1,6})?) ?(?:%|of ([1-9]\\d{0,5}))");
    private static final Param<Formula> EACH = Formula.param(
                    "each", "A condition on one trial's measures, events and variables.")
            .optional();
    private static final Param<Share> AT_LEAST =
            share("at-least", "The least share of trials that meet `each`; all, where no share is given.");
    private static final Param<Share> AT_MOST = share("at-most", "The greatest share.");
    private static final Param<Formula> OVERALL = Formula.param(
                    "overall", "A condition on all trials, such as `mean(error) < 2cm`.")
            .optional();
    static final Schema SCHEMA =
            new Schema("expectation", "Either `each` or `overall`.", EACH, AT_LEAST, AT_MOST, OVERALL);

    private record Share(BigDecimal part, BigDecimal whole, String text) {
        /** Negative where so many of so many are less than this share. */
        int compare(long count, long total) {
            return whole.multiply(BigDecimal.valueOf(count)).compareTo(part.multiply(BigDecimal.valueOf(total)));
        }
    }

    Expectation {
        if (Keys.oneOf(settings, List.of(EACH, OVERALL)).equals(OVERALL)
                && (settings.find(AT_LEAST).isPresent()
                        || settings.find(AT_MOST).isPresent())) {
            throw settings.problem("has a share of trials, which goes with 'each' and not with 'overall'");
        }
    }

    private static Param<Share> share(String key, String help) {
        return Param.of(key, help, "`95%` or `95 of 100`", Expectation::readShare)
                .optional();
    }

    private static Share readShare(Tree tree, String path) {
        String text = tree.asText(path);
        Matcher form = SHARE.matcher(text);
        if (form.matches()) {
            BigDecimal whole = new BigDecimal(Objects.requireNonNullElse(form.group(2), "100"));
            Share share = new Share(new BigDecimal(form.group(1)), whole, text);
            if (share.compare(1, 1) >= 0) {
                return share;
            }
        }
        throw tree.place()
                .problem(path + " is " + Spelling.quote(text) + ", but must be a share such as 95% or 95 of 100");
    }

    Verdict judge(List<Outcome> outcomes) {
        return settings.find(EACH).isPresent() ? each(outcomes) : overall(outcomes);
    }

    private Verdict each(List<Outcome> outcomes) {
        Formula condition = settings.get(EACH);
        Map<Boolean, List<Outcome>> met = outcomes.stream()
                .collect(Collectors.partitioningBy(
                        outcome -> condition.bind(outcome::find).holds()));
        int count = met.getOrDefault(true, List.of()).size();
        int total = outcomes.size();
        Optional<Share> least = settings.find(AT_LEAST);
        Optional<Share> most = settings.find(AT_MOST);
        boolean enough =
                least.map(share -> share.compare(count, total) >= 0).orElse(most.isPresent() || count == total);
        boolean tooMany = most.filter(share -> share.compare(count, total) > 0).isPresent();
        String shares = Stream.concat(
                        least.stream().map(share -> "at least " + share.text),
                        most.stream().map(share -> "at most " + share.text))
                .collect(Collectors.joining(" and "));
        boolean sought = most.isEmpty() || !enough;
        return new Verdict(
                condition.text() + ", in " + (shares.isEmpty() ? "all" : shares),
                enough && !tooMany,
                count + " of " + total + seeds(sought ? "not with" : "with", met.getOrDefault(!sought, List.of())));
    }

    static String seeds(String words, List<Outcome> outcomes) {
        return outcomes.isEmpty()
                ? ""
                : outcomes.stream()
                        .limit(MOST_SEEDS_NAMED)
                        .map(outcome -> Integer.toString(outcome.trial().seed()))
                        .collect(Collectors.joining(
                                ", ", "; " + words + " seed ", outcomes.size() > MOST_SEEDS_NAMED ? ", ..." : ""));
    }

    /** Each name stands for its values in all trials. */
    static Formula.Scope across(List<Outcome> outcomes) {
        Shape trials =
                new Shape(List.of(new Axis("trial", 0, outcomes.size(), outcomes.size(), false, Dimension.PLAIN)));
        Batch batch = outcomes.get(0).trial().batch();
        Variables swept = batch.swept();
        boolean oneBatch =
                outcomes.stream().allMatch(outcome -> outcome.trial().batch().equals(batch));
        return (name, place) -> {
            if (oneBatch
                    && name.startsWith("$")
                    && swept.values().containsKey(name.substring(1).replaceFirst("\\..*", ""))) {
                return swept.number(name, place);
            }
            double[] values = outcomes.stream()
                    .mapToDouble(outcome -> outcome.find(name, place).get())
                    .toArray();
            return new Term(trials, i -> values[i]);
        };
    }

    private Verdict overall(List<Outcome> outcomes) {
        Formula condition = settings.get(OVERALL);
        Formula.Scope scope = across(outcomes);
        boolean held = condition.bind(scope).holds();
        String found = condition.compared(scope).stream()
                .map(term -> Outcome.brief(term.get()))
                .collect(Collectors.joining(", ", "found ", " in SI units"));
        return new Verdict(condition.text(), held, found);
    }
}
