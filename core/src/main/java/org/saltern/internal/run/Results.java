package org.saltern.internal.run;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import org.saltern.result.Result;
import org.saltern.result.Status;

/** Copies of a result with one part changed. */
final class Results {
    private Results() {}

    static Result withWarning(Result result, String warning) {
        List<String> warnings = new ArrayList<>(result.warnings());
        warnings.add(warning);
        return copy(result, result.status(), result.bound(), warnings);
    }

    static Result withProof(Result result, Status status, OptionalDouble bound) {
        return copy(result, status, bound, result.warnings());
    }

    private static Result copy(Result result, Status status, OptionalDouble bound, List<String> warnings) {
        return new Result(
                result.title(),
                status,
                result.plant(),
                result.design(),
                bound,
                warnings,
                result.run(),
                result.metamodels(),
                result.defaults(),
                result.ignored());
    }
}
