package org.saltern.runner.study;

import java.util.List;
import java.util.stream.Collectors;
import org.saltern.PluginException;
import org.saltern.Saltern;
import org.saltern.input.Case;
import org.saltern.input.Fault;
import org.saltern.input.InvalidInputException;
import org.saltern.input.Value;
import org.saltern.runner.internal.study.Parcel;
import org.saltern.runner.internal.study.Rows;
import org.saltern.runner.internal.study.Scratch;
import org.saltern.solve.RunOptions;

/**
 * What the points of a study share. A row depends on nothing but this and its point.
 *
 * @param names what the values of each point are given to
 */
public record Job(Case base, List<String> names, RunOptions options) {
    public Job {
        names = List.copyOf(names);
    }

    /**
     * The case of a point.
     *
     * @throws InvalidInputException if a name leads nowhere
     */
    public Case caseOf(Point point) {
        Case changed = base;
        for (int i = 0; i < names.size(); i++) {
            Value value = point.values().get(i);
            changed = value.equals(Point.UNCHANGED) ? changed : changed.with(names.get(i), value);
        }
        return changed;
    }

    /** Solves a point. Its failure is a row like any other. */
    public Row solve(Saltern saltern, Point point) {
        try {
            return Rows.of(point.index(), saltern.run(caseOf(point), options));
        } catch (InvalidInputException invalid) {
            return Rows.failed(
                    point.index(),
                    "invalid",
                    invalid.faults().stream().map(Fault::message).distinct().collect(Collectors.joining("; ")));
        } catch (PluginException fault) {
            return Rows.failed(point.index(), "error", String.valueOf(fault.getMessage()));
        } catch (RuntimeException | LinkageError | StackOverflowError | AssertionError fault) {
            return Rows.failed(point.index(), "error", fault.toString());
        }
    }

    /** This job and some points, with the files that they name, for {@link #solvePacked} on another machine. */
    public byte[] pack(List<Point> points) {
        return Parcel.pack(this, points);
    }

    /** Solves what {@link #pack} wrote, on one thread. */
    public static List<Row> solvePacked(Saltern saltern, byte[] packed) {
        try (Scratch scratch = new Scratch()) {
            Parcel parcel = Parcel.unpack(packed, scratch.folder());
            return parcel.points().stream()
                    .map(point -> parcel.job().solve(saltern, point))
                    .toList();
        }
    }
}
