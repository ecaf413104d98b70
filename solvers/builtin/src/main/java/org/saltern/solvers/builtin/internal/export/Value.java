package org.saltern.solvers.builtin.internal.export;

/** An expression in SI, with bounds that hold wherever the constraints do, and its usual size. */
record Value(Quadratic form, double lower, double upper, double size) {
    static Value of(double constant) {
        return new Value(Quadratic.of(constant), constant, constant, Math.abs(constant));
    }

    Value affine(double weight, double offset) {
        if (weight == 0) {
            return of(offset);
        }
        return new Value(
                form.times(weight).plus(offset),
                Math.min(weight * lower, weight * upper) + offset,
                Math.max(weight * lower, weight * upper) + offset,
                Math.max(Math.abs(weight) * size, Math.abs(offset)));
    }

    Value minus(Value other) {
        return new Value(
                form.plus(-1, other.form), lower - other.upper, upper - other.lower, Math.max(size, other.size));
    }

    Value as(Quadratic otherForm) {
        return new Value(otherForm, lower, upper, size);
    }
}
