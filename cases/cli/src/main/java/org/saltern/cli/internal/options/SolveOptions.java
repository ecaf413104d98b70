package org.saltern.cli.internal.options;

import java.time.Duration;
import org.jspecify.annotations.Nullable;
import org.saltern.quantity.Dimension;
import org.saltern.quantity.Quantity;
import org.saltern.solve.RunOptions;
import picocli.CommandLine.ITypeConverter;
import picocli.CommandLine.Option;
import picocli.CommandLine.TypeConversionException;

/** The options that steer a solver. */
public final class SolveOptions {
    private static final int MOST_THREADS = 1024;

    @Option(
            names = "--gap",
            paramLabel = "SHARE",
            converter = Gap.class,
            order = 19,
            description =
                    "Prove that no design is better by more than this (0.1%%), in the time limit or else 5 minutes.")
    private @Nullable Double gap;

    @Option(
            names = "--time-limit",
            paramLabel = "TIME",
            converter = TimeLimit.class,
            order = 20,
            description = "Stop after this long (60s, 2min, 1.5h) with the best design so far.")
    private @Nullable Duration timeLimit;

    @Option(
            names = "--seed",
            paramLabel = "N",
            order = 21,
            description = "Seed of the search; one seed gives one design. Default: 1.")
    private @Nullable Long seed;

    @Option(
            names = "--threads",
            paramLabel = "N",
            converter = Threads.class,
            order = 22,
            description = "Threads to search with. Default: all cores.")
    private @Nullable Integer threads;

    @Option(
            names = "--method",
            paramLabel = "NAME",
            order = 23,
            description = "The solver or bounding method to use, if not the default one.")
    private @Nullable String method;

    @Option(
            names = "--lp",
            paramLabel = "NAME",
            order = 24,
            description = "The back end for linear programs: simplex (the default), ojalgo, or a plugin's.")
    private @Nullable String lpSolver;

    public RunOptions toRunOptions() {
        RunOptions options = RunOptions.defaults();
        options = timeLimit == null ? options : options.withTimeLimit(timeLimit);
        options = gap == null ? options : options.withGap(gap);
        options = seed == null ? options : options.withSeed(seed);
        options = threads == null ? options : options.withThreads(threads);
        options = lpSolver == null ? options : options.withLpSolver(lpSolver);
        return method == null ? options : options.withMethod(method);
    }

    /** Zero is neither a gap nor a time limit, so text that is no quantity is refused like it. */
    private static Quantity quantityOrZero(String text) {
        try {
            return Quantity.parse(text);
        } catch (IllegalArgumentException notAQuantity) {
            return Quantity.of(0, "");
        }
    }

    /** A percentage, or a fraction too small to be taken for one. */
    static final class Gap implements ITypeConverter<Double> {
        private static final double LARGEST_BARE = 0.05;

        @Override
        public Double convert(String text) {
            Quantity gap = quantityOrZero(text);
            if (gap.unit().symbol().isEmpty() && gap.si() > LARGEST_BARE) {
                throw new TypeConversionException(
                        "'" + text + "' could be a fraction or a percentage; write it with %, as in 0.1%");
            }
            if (!gap.unit().dimension().equals(Dimension.NONE) || !(gap.si() > 0 && gap.si() < 1)) {
                throw new TypeConversionException("'" + text + "' is not a share above 0 and below 100%, such as 0.1%");
            }
            return gap.si();
        }
    }

    /** A time with its unit, or bare seconds. */
    public static final class TimeLimit implements ITypeConverter<Duration> {
        private static final double LONGEST_SECONDS = 1e9;

        @Override
        public Duration convert(String text) {
            Quantity time = quantityOrZero(text);
            boolean isTime =
                    time.unit().symbol().isEmpty() || time.unit().dimension().equals(Dimension.TIME);
            if (!isTime || !(time.si() > 0)) {
                throw new TypeConversionException("'" + text + "' is not a time above zero, such as 60s, 2min or 1.5h");
            }
            return Duration.ofNanos(Math.round(Math.min(time.si(), LONGEST_SECONDS) * 1e9));
        }
    }

    /** A count that a machine could have. */
    static final class Threads implements ITypeConverter<Integer> {
        @Override
        public Integer convert(String text) {
            int count = text.matches("\\d{1,9}") ? Integer.parseInt(text) : 0;
            if (count < 1 || count > MOST_THREADS) {
                throw new TypeConversionException("'" + text + "' is not a whole number from 1 to " + MOST_THREADS);
            }
            return count;
        }
    }
}
