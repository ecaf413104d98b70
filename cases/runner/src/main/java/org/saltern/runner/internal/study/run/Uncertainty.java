package org.saltern.runner.internal.study.run;

import java.util.List;
import java.util.function.DoubleFunction;
import org.saltern.input.Value;
import org.saltern.runner.study.Varied;

/**
 * An entry under {@code uncertain}.
 *
 * @param quantile the value below which a given share of the draws lies
 * @param choices the values of a choice, which have no order; otherwise none
 */
public record Uncertainty(Varied varied, String description, DoubleFunction<Value> quantile, List<Value> choices) {

    public String name() {
        return varied.name();
    }
}
