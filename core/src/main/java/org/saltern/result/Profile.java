package org.saltern.result;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.saltern.quantity.Measure;

/**
 * Values along one axis inside a unit, such as the flux along a vessel or the temperature of each effect.
 *
 * @param <T> {@link Double} in a result or a procedure, and an expression in a model of equations
 */
public record Profile<T>(Series<T> axis, List<Series<T>> series) {
    /** One value in SI for each point of the axis. Names are as those of results. */
    public record Series<T>(String name, Measure shownIn, List<T> si) {
        public Series {
            si = List.copyOf(si);
        }

        private <U> Series<U> map(Function<T, U> convert) {
            return new Series<>(name, shownIn, si.stream().map(convert).toList());
        }
    }

    public Profile {
        series = List.copyOf(series);
        for (Series<T> one : series) {
            if (one.si().size() != axis.si().size()) {
                throw new IllegalArgumentException("The series '" + one.name() + "' has "
                        + one.si().size() + " values, but its axis has "
                        + axis.si().size());
            }
        }
    }

    public static <T> Profile<T> along(String axis, Measure shownIn, List<T> si) {
        return new Profile<>(new Series<>(axis, shownIn, si), List.of());
    }

    public Profile<T> with(String name, Measure shownIn, List<T> si) {
        List<Series<T>> more = new ArrayList<>(series);
        more.add(new Series<>(name, shownIn, si));
        return new Profile<>(axis, more);
    }

    public Optional<Series<T>> series(String name) {
        return series.stream().filter(one -> one.name().equals(name)).findFirst();
    }

    public <U> Profile<U> map(Function<T, U> convert) {
        return new Profile<>(
                axis.map(convert), series.stream().map(one -> one.map(convert)).toList());
    }
}
