package org.saltern.spark;

import java.io.Serializable;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.TimeUnit;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.apache.spark.SimpleFutureAction;
import org.apache.spark.SparkConf;
import org.apache.spark.SparkContext;
import org.apache.spark.api.java.JavaRDD;
import org.apache.spark.api.java.JavaSparkContext;
import org.apache.spark.broadcast.Broadcast;
import org.saltern.Saltern;
import org.saltern.runner.study.Job;
import org.saltern.runner.study.Point;
import org.saltern.runner.study.PointExecutor;
import org.saltern.runner.study.Row;
import scala.jdk.javaapi.CollectionConverters;
import scala.runtime.AbstractFunction1;
import scala.runtime.BoxedUnit;

/**
 * Solves points as Spark tasks, in the context that is running or else in one with the settings of {@code spark-submit}.
 * Rows come back to the driver as each task ends, and Spark repeats the tasks of an executor that is lost.
 */
public final class SparkExecutor implements PointExecutor {
    private static final int TASKS_PER_JOB = 2000;
    /** A simulation takes far less time than Spark needs to start a task. */
    private static final int MOST_SIMULATIONS_PER_TASK = 200;

    private static final long POLL_MILLISECONDS = 100;

    private final List<Path> plugins;

    /** An executor with no plugin jars; {@link #withPlugins} adds them. */
    public SparkExecutor() {
        this(List.of());
    }

    private SparkExecutor(List<Path> plugins) {
        this.plugins = plugins;
    }

    @Override
    public PointExecutor withPlugins(List<Path> jars) {
        return new SparkExecutor(List.copyOf(jars));
    }

    @Override
    public void execute(Saltern saltern, Job job, Iterator<Point> points, Consumer<Row> finished) {
        JavaSparkContext spark = JavaSparkContext.fromSparkContext(
                SparkContext.getOrCreate(new SparkConf().setIfMissing("spark.app.name", "Saltern")));
        plugins.forEach(jar -> spark.addJar(jar.toUri().toString()));
        // The case and its files travel once to each executor, and a task holds only its points.
        Broadcast<byte[]> shared = spark.broadcast(job.pack(List.of()));
        try {
            Task task = new Task(shared);
            BooleanSupplier cancelled = job.options().cancellation();
            submit(
                    saltern,
                    job,
                    points,
                    tasks -> run(spark.parallelize(tasks, tasks.size()), task, cancelled, finished));
        } finally {
            // Not destroyed, since a cancelled task may still ask for it.
            shared.unpersist(false);
        }
    }

    /** Packs the points into tasks, and hands those over a Spark job at a time. */
    private static void submit(Saltern saltern, Job job, Iterator<Point> points, Consumer<List<byte[]>> runner) {
        BooleanSupplier cancelled = job.options().cancellation();
        while (points.hasNext()
                && !cancelled.getAsBoolean()
                && !Thread.currentThread().isInterrupted()) {
            List<byte[]> tasks = new ArrayList<>();
            while (points.hasNext() && tasks.size() < TASKS_PER_JOB) {
                List<Point> batch = new ArrayList<>(List.of(points.next()));
                // The first tasks are small, so that a small study is spread out too.
                int size = isSimulation(saltern, job, batch.get(0))
                        ? Math.min(MOST_SIMULATIONS_PER_TASK, tasks.size() + 1)
                        : 1;
                while (points.hasNext() && batch.size() < size) {
                    batch.add(points.next());
                }
                tasks.add(job.packPoints(batch));
            }
            runner.accept(tasks);
        }
    }

    private static boolean isSimulation(Saltern saltern, Job job, Point point) {
        try {
            return saltern.check(job.caseOf(point)).decisions().isEmpty();
        } catch (RuntimeException | LinkageError | StackOverflowError | AssertionError itsRowWillSayWhy) {
            return false;
        }
    }

    private static void run(JavaRDD<byte[]> tasks, Task task, BooleanSupplier cancelled, Consumer<Row> finished) {
        BlockingQueue<List<Row>> results = new LinkedBlockingQueue<>();
        List<Object> partitions = IntStream.range(0, tasks.getNumPartitions())
                .<Object>mapToObj(i -> i)
                .toList();
        SimpleFutureAction<BoxedUnit> running = tasks.context()
                .submitJob(
                        tasks.rdd(),
                        task,
                        CollectionConverters.asScala(partitions).toSeq(),
                        (partition, rows) -> {
                            results.add(rows);
                            return BoxedUnit.UNIT;
                        },
                        () -> BoxedUnit.UNIT);
        try {
            while (!cancelled.getAsBoolean() && !(running.isCompleted() && results.isEmpty())) {
                Optional.ofNullable(results.poll(POLL_MILLISECONDS, TimeUnit.MILLISECONDS))
                        .ifPresent(rows -> rows.forEach(finished));
            }
            if (!cancelled.getAsBoolean() && running.value().get().isFailure()) {
                Throwable cause = running.value().get().failed().get();
                throw new IllegalStateException("Spark gave up; the same command resumes: " + cause, cause);
            }
        } catch (InterruptedException interrupted) {
            Thread.currentThread().interrupt();
        } finally {
            if (!running.isCompleted()) {
                running.cancel();
            }
        }
    }

    /** What runs on an executor, whose context class loader has the plugin jars. */
    private static final class Task extends AbstractFunction1<scala.collection.Iterator<byte[]>, List<Row>>
            implements Serializable {
        private static final long serialVersionUID = 2;

        private final Broadcast<byte[]> job;

        Task(Broadcast<byte[]> job) {
            this.job = job;
        }

        @Override
        public List<Row> apply(scala.collection.Iterator<byte[]> packed) {
            return new ArrayList<>(Job.solvePacked(
                    Saltern.create(Thread.currentThread().getContextClassLoader()), job.value(), packed.next()));
        }
    }
}
