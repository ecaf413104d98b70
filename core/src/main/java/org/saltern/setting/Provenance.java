package org.saltern.setting;

import java.util.Locale;

/** Where a default comes from. */
public record Provenance(Kind kind, String note) {
    /** How far a default can be trusted. */
    public enum Kind {
        /** Printed in the source that the note names. */
        PUBLISHED,
        /** Worked out from what a source prints. */
        INFERRED,
        /** Chosen by us, for the reason in the note. */
        ASSUMED
    }

    /** Name the source, and the table or equation in it. */
    public static Provenance published(String source) {
        return new Provenance(Kind.PUBLISHED, source);
    }

    /** Say from what, and how. */
    public static Provenance inferred(String how) {
        return new Provenance(Kind.INFERRED, how);
    }

    /** Say why. Users are told of each assumed default that their case relies on. */
    public static Provenance assumed(String why) {
        return new Provenance(Kind.ASSUMED, why);
    }

    @Override
    public String toString() {
        return kind.name().toLowerCase(Locale.ROOT) + ": " + note;
    }
}
