package dev.midge.host.safety;

import dev.midge.dft.config.Param;
import dev.midge.dft.config.Schema;
import dev.midge.dft.config.Settings;
import java.util.List;

/** The checked {@code failsafes} section: the action that each fault leads to. */
public final class Failsafes {
    private static final List<Param<Action>> KEYS = Fault.ALL.stream()
            .map(fault -> Param.choice(
                            Param.word(fault),
                            Action.class,
                            "When " + fault.meaning() + "."
                                    + (fault.mildest == Action.WARN
                                            ? ""
                                            : " At least `" + Param.word(fault.mildest) + "`."))
                    .orElse(Param.word(fault.usual)))
            .toList();

    /** The keys of the section. */
    public static final Schema SCHEMA = new Schema(
            "failsafes", "What each fault leads to. The worst one present wins.", KEYS.toArray(Param<?>[]::new));

    private final Action[] actions;

    /** Refuses an action that is too mild for its fault, or that needs a navigator where there is none. */
    public Failsafes(Settings settings, boolean navigates) {
        actions = KEYS.stream().map(settings::get).toArray(Action[]::new);
        for (Fault fault : Fault.ALL) {
            if (!navigates && actions[fault.ordinal()].navigated()) {
                if (actions[fault.ordinal()] != fault.usual) {
                    throw settings.problem(
                            KEYS.get(fault.ordinal()), "needs a sensor of type mission, to hold, return or land");
                }
                actions[fault.ordinal()] = Action.FAILSAFE;
            }
            if (actions[fault.ordinal()].compareTo(fault.mildest) < 0) {
                throw settings.problem(
                        KEYS.get(fault.ordinal()), "must be at least '" + Param.word(fault.mildest) + "'");
            }
        }
    }

    /** The worst action that a set of faults calls for; with none, {@link Action#WARN}. */
    public Action worst(int faults) {
        Action worst = Action.WARN;
        for (int i = 0; i < actions.length; i++) {
            if ((faults >> i & 1) != 0 && actions[i].compareTo(worst) > 0) {
                worst = actions[i];
            }
        }
        return worst;
    }
}
