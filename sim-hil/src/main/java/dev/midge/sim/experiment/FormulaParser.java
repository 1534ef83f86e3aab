package dev.midge.sim.experiment;

import dev.midge.dft.config.Dimension;
import dev.midge.dft.config.Quantity;
import dev.midge.dft.config.Spelling;
import dev.midge.dft.signal.Shape;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.DoubleBinaryOperator;
import java.util.regex.Pattern;

/** Reads a formula by recursive descent. */
final class FormulaParser {
    private static final int MOST_TOKENS = 256;
    private static final int MOST_DEPTH = 32;
    private static final Pattern TOKEN = Pattern.compile(
            "\\G[\\s\\h]*+((?:\\d++\\.?+\\d*+|\\.\\d++)(?:[eE][-+]?\\d++)?[\\p{L}%\u00b0]*+(?:/[sh]\\b)?"
                    + "|[$\\p{L}_][\\p{L}\\p{N}_.-]*+|'[^']++'|\"[^\"]++\"|[<>=!]=|\\S)");

    private static final Map<String, DoubleBinaryOperator> COMPARISONS = Map.of(
            "<", (a, b) -> bit(a < b),
            "<=", (a, b) -> bit(a <= b),
            ">", (a, b) -> bit(a > b),
            ">=", (a, b) -> bit(a >= b),
            "==", (a, b) -> bit(a == b),
            "!=", (a, b) -> bit(a < b || a > b));

    /** From the loosest to the tightest. */
    private static final List<Map<String, DoubleBinaryOperator>> LEVELS = List.of(
            Map.of("or", (a, b) -> bit(Term.isTrue(a) || Term.isTrue(b))),
            Map.of("and", (a, b) -> bit(Term.isTrue(a) && Term.isTrue(b))),
            COMPARISONS,
            Map.of("+", (a, b) -> a + b, "-", (a, b) -> a - b),
            Map.of("*", (a, b) -> a * b, "/", (a, b) -> a / b));

    private static final int COMPARING = LEVELS.indexOf(COMPARISONS);

    final List<Term> compared = new ArrayList<>();
    private final Formula formula;
    private final Formula.Scope scope;
    private final Deque<String> tokens = new ArrayDeque<>();
    private int depth;

    FormulaParser(Formula formula, Formula.Scope scope) {
        this.formula = formula;
        this.scope = scope;
        // Text from a document may have a dash for a minus.
        TOKEN.matcher(formula.text())
                .results()
                .forEach(token -> tokens.add(token.group(1).replaceFirst("^[\u2013\u2212]$", "-")));
        if (tokens.size() > MOST_TOKENS) {
            throw formula.problem("longer than the limit of " + MOST_TOKENS + " words and signs");
        }
    }

    Term whole() {
        Term term = level(0);
        if (!tokens.isEmpty()) {
            throw formula.problem(
                    Spelling.quote(tokens.getFirst())
                            + " is out of place; operators are + - * / < <= > >= == != and or not, and a unit touches its number");
        }
        return term;
    }

    private Term level(int level) {
        if (level == LEVELS.size()) {
            return take("-") ? level(level).map(value -> -value) : atom();
        }
        if (level == COMPARING && take("not")) {
            return level(level).map(value -> bit(!Term.isTrue(value)));
        }
        Term term = level(level + 1);
        for (int count = 0; LEVELS.get(level).containsKey(next()); count++) {
            if (level == COMPARING && count > 0) {
                throw formula.problem("comparisons do not chain; join them with 'and'");
            }
            if (level == COMPARING && term.shape().rank() == 0) {
                compared.add(term);
            }
            term = combine(term, Objects.requireNonNull(LEVELS.get(level).get(tokens.pop())), level(level + 1));
        }
        return term;
    }

    private Term combine(Term left, DoubleBinaryOperator operator, Term right) {
        if (left.shape().rank() > 0 && right.shape().rank() > 0 && !left.shape().matches(right.shape())) {
            throw formula.problem("shape mismatch between " + left.shape() + " and " + right.shape());
        }
        Shape shape = left.shape().rank() > 0 ? left.shape() : right.shape();
        return new Term(shape, i -> operator.applyAsDouble(left.at(i), right.at(i)));
    }

    private Term atom() {
        if (tokens.isEmpty()) {
            throw formula.problem("it ends too early");
        }
        String token = tokens.pop();
        if (token.equals("(")) {
            List<Term> inside = bracketed();
            if (inside.size() > 1) {
                throw formula.problem("a comma is out of place; write numbers with a decimal point");
            }
            return inside.get(0);
        }
        if (token.matches("\\.?\\d.*")) {
            Quantity number = Quantity.parse(token, "a number in " + formula.path(), formula.place());
            // On the clock's grid, so that a tick at 700ms is not before 700ms.
            return Term.constant(
                    number.dimension() == Dimension.TIME ? Math.rint(number.value() * 1e9) / 1e9 : number.value());
        }
        if (token.equals("true") || token.equals("false")) {
            return Term.constant(bit(token.equals("true")));
        }
        if (token.matches("(?s)['\"].+")) {
            return scope.find("'" + token.substring(1, token.length() - 1), formula.place());
        }
        if (!token.matches("[$\\p{L}_].*")) {
            throw formula.problem(Spelling.quote(token) + " stands where a number or a name should");
        }
        return take("(") ? Functions.call(token, bracketed(), formula) : scope.find(token, formula.place());
    }

    private List<Term> bracketed() {
        if (++depth > MOST_DEPTH) {
            throw formula.problem("nested deeper than the limit of " + MOST_DEPTH + " brackets");
        }
        List<Term> terms = new ArrayList<>();
        do {
            terms.add(level(0));
        } while (take(","));
        if (!take(")")) {
            throw formula.problem("a ')' is missing" + (tokens.isEmpty() ? "" : " before " + Spelling.quote(next())));
        }
        depth--;
        return terms;
    }

    private String next() {
        return tokens.isEmpty() ? "" : tokens.getFirst();
    }

    private boolean take(String token) {
        return next().equals(token) && tokens.remove(token);
    }

    private static double bit(boolean condition) {
        return condition ? 1 : 0;
    }
}
