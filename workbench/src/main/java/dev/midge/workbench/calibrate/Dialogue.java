package dev.midge.workbench.calibrate;

import java.io.BufferedReader;
import java.io.EOFException;
import java.io.IOException;
import java.io.PrintWriter;

/** Questions to the person at the vehicle. */
public record Dialogue(BufferedReader answers, PrintWriter questions) {
    /** Asks, and returns the answer; throws {@link EOFException} where the input has ended. */
    public String ask(String question) throws IOException {
        questions.print(question + " ");
        questions.flush();
        String answer = answers.readLine();
        if (answer == null) {
            questions.println();
            throw new EOFException();
        }
        return answer.strip();
    }

    void say(String text) {
        questions.println(text);
    }
}
