package org.saltern.runner.internal.page;

import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Locale;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.saltern.runner.internal.figures.Numbers;

/** A linear axis that starts and ends on a tick, with ticks at 1, 2 or 5 times a power of ten. */
public record Axis(double min, double max, double step) {
    /** Covers the finite values in about so many steps. */
    public static Axis covering(DoubleStream values, int steps) {
        DoubleSummaryStatistics range = values.filter(Double::isFinite).summaryStatistics();
        double low = range.getCount() == 0 ? 0 : range.getMin();
        double high = range.getCount() == 0 ? 1 : range.getMax();
        // Rounding noise must not be blown up into a trend.
        if (high - low <= 1e-6 * Math.abs(high)) {
            double margin = high == 0 ? 1 : 0.05 * Math.abs(high);
            low -= margin;
            high += margin;
        }
        double rough = (high - low) / Math.max(1, steps);
        double power = Math.pow(10, Math.floor(Math.log10(rough)));
        double ratio = rough / power;
        double step = power * (ratio < 1.2 ? 1 : ratio < 2.5 ? 2 : ratio < 6 ? 5 : 10);
        return new Axis(Math.floor(low / step + 1e-9) * step, Math.ceil(high / step - 1e-9) * step, step);
    }

    public List<Double> ticks() {
        return IntStream.rangeClosed(0, (int) Math.round((max - min) / step))
                .mapToObj(i -> (Math.round(min / step) + i) * step)
                .toList();
    }

    public String label(double tick) {
        int decimals = -(int) Math.floor(Math.log10(step) + 1e-9);
        double size = Math.max(Math.abs(min), Math.abs(max));
        if (tick == 0) {
            return "0";
        }
        if (size < 1e-4 || size >= 1e12) {
            int digits = Math.max(0, (int) Math.floor(Math.log10(size)) + decimals);
            return String.format(Locale.ROOT, "%." + digits + "e", tick);
        }
        return size >= 1e6 && decimals <= -4
                ? Numbers.fixed(tick / 1e6, Math.max(0, decimals + 6)) + "M"
                : Numbers.fixed(tick, Math.max(0, decimals));
    }

    public double widestLabel() {
        return Svg.widest(ticks(), this::label);
    }

    /** Where a value lies, if the axis runs from one pixel to another. */
    public double place(double value, double from, double to) {
        return from + (value - min) / (max - min) * (to - from);
    }
}
