package dev.midge.host.command;

/** What became of a command. */
public enum CommandResult {
    WAITING("the loop stands still"),
    DONE(""),
    CANCELLED("a stop or a disarm came after it"),
    EXPIRED("the order came while the controller stood still; give it again"),
    CHECKS_FAILED(""),
    ALREADY_ARMED("it is not waiting to be armed"),
    STOPPED("disarm it first"),
    NOT_ARMED("arm it first"),
    NO_MISSION_SENSOR("it has no sensor of type mission"),
    OVERRULED("a failsafe overrules that order"),
    SWITCH_WINS("the pilot's switch says otherwise"),
    NO_STICKS("it has no sticks that are heard, or no output that follows them"),
    NOT_SAFE(
            "the outputs are NOT confirmed safe, and a motor may still turn; cut its power, or take over the autopilot"),
    OUT_OF_RANGE("that value is out of range"),
    STILL_ARMED("it does not end while armed; disarm it first"),
    ENDING("the controller is ending"),
    BUSY("too many commands are waiting");

    private final String words;

    CommandResult(String words) {
        this.words = words;
    }

    /** For the sender; nothing where the mode and the faults say it all. */
    public String words() {
        return words;
    }
}
