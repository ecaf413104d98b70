package org.saltern.runner.internal.study.run;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntFunction;
import org.saltern.Saltern;
import org.saltern.input.Case;
import org.saltern.input.Fault;
import org.saltern.input.InvalidInputException;
import org.saltern.input.Value;
import org.saltern.runner.internal.figures.LazyList;
import org.saltern.runner.internal.study.StudySize;
import org.saltern.runner.internal.study.Values;
import org.saltern.runner.study.Job;
import org.saltern.runner.study.Point;
import org.saltern.runner.study.Variation;
import org.saltern.runner.study.Varied;
import org.saltern.solve.RunOptions;

/** A list of points, each made when it is needed. */
public record StudyPlan(Case base, List<Varied> varied, int size, IntFunction<List<Value>> values) {

    private static final int MOST_TRIED = 200;

    /** Warnings, and what the design ignores of the water. */
    public record Caveats(List<String> warnings, List<String> ignored) {}

    /** Every combination; the last variation changes fastest. */
    public static StudyPlan grid(Case base, List<Variation> variations) {
        List<Varied> varied = new ArrayList<>();
        long size = 1;
        for (Variation one : variations) {
            size *= one.values().size();
            StudySize.require(size, StudySize.MOST_POINTS, one.values().get(0).origin());
        }
        for (Variation one : variations) {
            Value first = one.values().get(0);
            if (varied.stream().anyMatch(other -> other.name().equals(one.name()))) {
                throw new InvalidInputException(
                        first.origin(), one.name() + " is varied twice; list all its values at once");
            }
            Value numeric = one.values().stream()
                    .filter(value -> Values.quantity(value).isPresent())
                    .findFirst()
                    .orElse(first);
            varied.add(new Varied(one.name(), Values.unit(base, one.name(), numeric)));
        }
        return new StudyPlan(base, varied, (int) size, index -> {
            Value[] values = new Value[variations.size()];
            int rest = index;
            for (int i = values.length - 1; i >= 0; i--) {
                List<Value> all = variations.get(i).values();
                values[i] = all.get(rest % all.size());
                rest /= all.size();
            }
            return List.of(values);
        });
    }

    public static Value describe(List<Variation> variations) {
        return Value.of(variations.stream()
                .map(one -> Value.table(one.name(), one.values()))
                .toList());
    }

    public Point point(int index) {
        return new Point(index, values.apply(index));
    }

    public List<Point> points() {
        return LazyList.of(size, this::point);
    }

    public Job job(RunOptions options, NamedFiles files) {
        return new CaseJob(files.frozen(base), varied.stream().map(Varied::name).toList(), options, files);
    }

    /**
     * What is known of the first valid point. A fault that all points share is in the study, not in a point.
     *
     * @throws InvalidInputException if no point is valid, or the options name a method that there is not
     */
    public Caveats check(Saltern saltern, RunOptions options, NamedFiles files) {
        Job job = job(options, files);
        List<Fault> faults = List.of();
        int tried = Math.min(size, MOST_TRIED);
        for (int i = 0; i < tried; i++) {
            Case input;
            List<String> warnings;
            try {
                input = job.caseOf(point((int) ((long) i * (size - 1) / Math.max(1, tried - 1))));
                warnings = saltern.check(input).warnings();
            } catch (InvalidInputException invalid) {
                faults = i == 0 ? invalid.faults() : faults;
                continue;
            }
            // Only a run looks up the method, and tells what a design ignores of an analysis file.
            boolean runs = options.method().isPresent()
                    || options.lpSolver().isPresent()
                    || !files.copies().isEmpty();
            List<String> ignored = runs
                    ? saltern.run(input, options.withCancellation(() -> true)).ignored()
                    : List.of();
            return new Caveats(warnings.stream().map(files::shown).toList(), ignored);
        }
        throw new InvalidInputException(faults);
    }
}
