package dev.midge.sim.experiment;

import dev.midge.dft.config.BadInputException;
import dev.midge.dft.config.Param;
import dev.midge.dft.config.Place;
import dev.midge.dft.config.Spelling;
import dev.midge.dft.config.Tree;
import java.util.List;

/** A formula as it was written, such as {@code abs(heading - truth.yaw) < 5deg}. */
public record Formula(String text, String path, Place place) {
    /** Gives names their meaning. */
    @FunctionalInterface
    public interface Scope {
        /** What a name stands for, or a refusal at its place. A name that was in quotes keeps the opening one. */
        Term find(String name, Place place);
    }

    /** A key whose value is a formula. */
    public static Param<Formula> param(String key, String help) {
        return Param.of(key, help, "formula", Formula::read);
    }

    /** The formula in a value. */
    public static Formula read(Tree tree, String path) {
        return new Formula(tree.asText(path).strip(), path, tree.place());
    }

    /** Checks it, and ties it to what its names stand for. It must come to a single number. */
    public Term bind(Scope scope) {
        Term term = new FormulaParser(this, scope).whole();
        if (term.shape().rank() > 0) {
            throw problem("it has many values; make one of them with a function such as max or mean");
        }
        return term;
    }

    /** The single number on the left of each of its comparisons. */
    public List<Term> compared(Scope scope) {
        FormulaParser parser = new FormulaParser(this, scope);
        Term whole = parser.whole();
        return parser.compared.isEmpty() ? List.of(whole) : parser.compared;
    }

    /** A refusal that quotes it. */
    public BadInputException problem(String message) {
        return place.problem(path + " is " + Spelling.quote(text) + ": " + message);
    }
}
