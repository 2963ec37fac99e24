package org.shorecast.input;

/** One thing wrong with an input: where, as a JSON pointer, and why, in an operator's words. */
public record Fault(String pointer, String detail) {
    @Override
    public String toString() {
        return pointer.isEmpty() ? detail : pointer + ": " + detail;
    }
}
