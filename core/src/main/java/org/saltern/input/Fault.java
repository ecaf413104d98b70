package org.saltern.input;

/** One thing wrong with the input: its place, and its cause with the likely fix. */
public record Fault(Origin origin, String message) {
    @Override
    public String toString() {
        String place = origin.toString();
        return place.isEmpty() ? message : place + ": " + message;
    }
}
