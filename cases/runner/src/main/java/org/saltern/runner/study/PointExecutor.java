package org.saltern.runner.study;

import java.nio.file.Path;
import java.util.Iterator;
import java.util.List;
import java.util.function.Consumer;
import org.saltern.Saltern;
import org.saltern.runner.internal.study.run.ThreadExecutor;

/** Where points are solved. The command line uses one that {@link java.util.ServiceLoader} finds, or else threads. */
public interface PointExecutor {
    /**
     * Solves each point once, in any order, and hands each row over on the calling thread as soon as it is known. Once
     * the job's options say that it is cancelled, it returns, and hands over no row that this may have cut short.
     */
    void execute(Saltern saltern, Job job, Iterator<Point> points, Consumer<Row> finished);

    /** An executor that makes these plugin jars known wherever it solves. */
    default PointExecutor withPlugins(List<Path> jars) {
        return this;
    }

    /** Solves as many points at a time as the job's options have threads. */
    static PointExecutor threads() {
        return new ThreadExecutor();
    }
}
