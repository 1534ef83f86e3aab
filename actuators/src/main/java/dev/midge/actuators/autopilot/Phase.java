package dev.midge.actuators.autopilot;

/** How far midge is in command of an autopilot. */
public enum Phase {
    IDLE("waiting"),
    /** PX4 takes the offboard mode only once setpoints are flowing. */
    PRIMING("streaming setpoints before asking for offboard"),
    ENGAGING("asking for its guided mode"),
    ARMING("asking it to arm"),
    TAKING_OFF("taking off"),
    FLYING("the brain is in control"),
    /** ArduPilot keeps its last velocity for 3 s, so zero velocity comes before any change of mode. */
    STOPPING("stopping"),
    HOLDING("asking it to hold"),
    HELD("holding"),
    ASKING_TO_LAND("asking it to land"),
    LANDING("landing"),
    LANDED("landed and disarmed"),
    /** Its link was silent for too long. Nothing is sent, as when it has yielded. */
    LOST("its link was lost; once that is back, give 'midge order disarm' and then 'midge order arm'"),
    /** Nothing is sent but heartbeats and requests for telemetry, until someone says otherwise. */
    YIELDED("someone else is in control; to hand it to midge, give 'midge order disarm' and then 'midge order arm'");

    private final String words;

    Phase(String words) {
        this.words = "autopilot: " + words;
    }

    /** A line for the operator. */
    public String words() {
        return words;
    }
}
