package org.saltern.runner.internal.study.store;

import java.util.LinkedHashMap;
import java.util.Map;
import org.saltern.input.Case;
import org.saltern.input.Value;
import org.saltern.quantity.Quantity;
import org.saltern.runner.internal.study.run.NamedFiles;
import org.saltern.solve.RunOptions;

/**
 * The inputs that the rows of a study depend on; a folder is resumed only if they match. The keys and the way values
 * are written are part of the folder's format. A part that a later release adds must be left out at its default, so
 * that older folders still match.
 */
public final class Identity {
    /** The part for files that have no extension, or an unusual one. Folders of the first release lack it. */
    static final String OTHER_FILES = "named_files";

    private final String kind;
    private final NamedFiles files;
    private final Map<String, String> parts = new LinkedHashMap<>();

    public Identity(String kind, Case input, RunOptions options, NamedFiles files) {
        this.files = files;
        this.kind = kind;
        with("kind", kind);
        with("case", input.document().without("uncertain"));
        with("seed", options.seed());
        options.timeLimit().ifPresent(limit -> with("time_limit", limit.toMillis() + " ms"));
        options.gap().ifPresent(gap -> with("gap", Quantity.of(gap, "").rounded(12)));
        options.method().ifPresent(method -> with("method", method));
        options.lpSolver().ifPresent(lp -> with("lp", lp));
        if (!files.withoutExtension().isEmpty()) {
            with(OTHER_FILES, Fingerprint.ofOthers(files));
        }
    }

    public Identity with(String key, String text) {
        parts.put(key, text);
        return this;
    }

    public Identity with(String key, long number) {
        return with(key, Long.toString(number));
    }

    public Identity with(String key, Value value) {
        return with(key, Fingerprint.of(value, files));
    }

    NamedFiles files() {
        return files;
    }

    String kind() {
        return kind;
    }

    Map<String, String> parts() {
        return parts;
    }
}
