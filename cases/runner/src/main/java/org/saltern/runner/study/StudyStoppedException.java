package org.saltern.runner.study;

/** A study was cancelled. Its folder has the finished points, and running it again does the rest. */
public final class StudyStoppedException extends RuntimeException {
    private static final long serialVersionUID = 1;

    /** The message says how far the study came. */
    public StudyStoppedException(String message) {
        super(message);
    }
}
