package dev.midge.workbench.board;

import dev.midge.dft.config.BadInputException;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.PrintWriter;
import java.util.concurrent.CompletableFuture;

/** Questions to the person at the vehicle. */
public final class Dialogue {
    private final BufferedReader answers;
    private final PrintWriter questions;
    private final CompletableFuture<String> ending = new CompletableFuture<>();

    /** The dialogue is over before its last question; the message says why. */
    public static final class Ended extends IOException {
        private static final long serialVersionUID = 1;

        private Ended(String why) {
            super(why);
        }
    }

    /** Reads nothing yet. */
    public Dialogue(BufferedReader answers, PrintWriter questions) {
        this.answers = answers;
        this.questions = questions;
    }

    /** Asks, and returns the answer. */
    public String ask(String question) throws Ended {
        check();
        questions.print(question + " ");
        questions.flush();
        // A read from the keyboard cannot be interrupted, so another thread waits for it.
        String answer = CompletableFuture.supplyAsync(this::readLine)
                .applyToEither(ending, String::strip)
                .join();
        if (ended()) {
            questions.println();
        }
        check();
        return answer;
    }

    /** Asks for a "yes" in full. */
    public boolean confirm(String question) throws Ended {
        return ask(question + " Type yes:").equalsIgnoreCase("yes");
    }

    /** Ends it from any thread, also in the middle of a question. The first reason stands. */
    public void end(String why) {
        ending.complete(why);
    }

    boolean ended() {
        return ending.isDone();
    }

    void say(String text) {
        questions.println(text);
    }

    private void check() throws Ended {
        if (ended()) {
            throw new Ended(ending.join());
        }
    }

    private String readLine() {
        try {
            String line = answers.readLine();
            if (line != null) {
                return line;
            }
            end("the input ended");
        } catch (IOException e) {
            end("the input cannot be read: " + BadInputException.reason(e));
        }
        return "";
    }
}
