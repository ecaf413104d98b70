package org.saltern.runner.internal.study.run;

import java.util.List;
import java.util.stream.Collectors;
import org.saltern.PluginException;
import org.saltern.Saltern;
import org.saltern.input.Case;
import org.saltern.input.Fault;
import org.saltern.input.InvalidInputException;
import org.saltern.input.Value;
import org.saltern.runner.study.Job;
import org.saltern.runner.study.Point;
import org.saltern.runner.study.Row;
import org.saltern.solve.RunOptions;

/**
 * A case, and the names in it that points give values to.
 *
 * @param base with the names of its files leading to their copies
 */
public record CaseJob(Case base, List<String> names, RunOptions options, NamedFiles files) implements Job {
    @Override
    public Job withOptions(RunOptions other) {
        return new CaseJob(base, names, other, files);
    }

    @Override
    public Case caseOf(Point point) {
        Case changed = base;
        for (int i = 0; i < names.size(); i++) {
            Value value = point.values().get(i);
            changed = value.equals(Point.UNCHANGED) ? changed : changed.with(names.get(i), files.frozen(value));
        }
        return changed;
    }

    @Override
    public Row solve(Saltern saltern, Point point) {
        return files.shown(rowOf(saltern, point));
    }

    private Row rowOf(Saltern saltern, Point point) {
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

    @Override
    public byte[] pack(List<Point> points) {
        return JobCodec.pack(this, points);
    }

    @Override
    public byte[] packPoints(List<Point> points) {
        return JobCodec.packPoints(this, points);
    }
}
