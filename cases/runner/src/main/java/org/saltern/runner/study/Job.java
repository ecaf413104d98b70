package org.saltern.runner.study;

import java.util.List;
import org.apiguardian.api.API;
import org.saltern.Saltern;
import org.saltern.input.Case;
import org.saltern.input.InvalidInputException;
import org.saltern.runner.internal.study.run.JobCodec;
import org.saltern.solve.RunOptions;

/**
 * What the points of a study share, as a {@link PointExecutor} gets it. A row depends on nothing but this and its point.
 * Only Saltern implements it, and later releases may add methods.
 */
public interface Job {
    /** How each point is solved. */
    RunOptions options();

    /** The same job with other threads or another cancellation; any other change would change its rows. */
    Job withOptions(RunOptions options);

    /**
     * The case of a point.
     *
     * @throws InvalidInputException if a name leads nowhere
     */
    Case caseOf(Point point);

    /** Solves a point. Its failure is a row like any other. */
    Row solve(Saltern saltern, Point point);

    /** This job and some points, with the files that they name, for {@link #solvePacked} of the same release. */
    byte[] pack(List<Point> points);

    /**
     * Further points for what {@link #pack} wrote, without the job or its files. An executor with many batches sends
     * {@code pack(List.of())} once, and this for each batch.
     */
    @API(status = API.Status.EXPERIMENTAL)
    default byte[] packPoints(List<Point> points) {
        throw new UnsupportedOperationException("Only Saltern's own jobs can be packed");
    }

    /** Solves what {@link #pack} wrote, on one thread. */
    static List<Row> solvePacked(Saltern saltern, byte[] packed) {
        return solvePacked(saltern, packed, new byte[0]);
    }

    /** The same, and then the points that {@link #packPoints} wrote. */
    @API(status = API.Status.EXPERIMENTAL)
    static List<Row> solvePacked(Saltern saltern, byte[] packed, byte[] points) {
        return JobCodec.solve(saltern, packed, points);
    }
}
