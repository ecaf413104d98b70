package org.saltern.result;

/** How a value must stand to its limit. */
public enum Relation {
    AT_MOST("<="),
    AT_LEAST(">="),
    EQUALS("=");

    private final String symbol;

    Relation(String symbol) {
        this.symbol = symbol;
    }

    public String symbol() {
        return symbol;
    }

    /** How far the value is beyond the limit; negative if there is room left. */
    public double excess(double value, double limit) {
        return switch (this) {
            case AT_MOST -> value - limit;
            case AT_LEAST -> limit - value;
            case EQUALS -> Math.abs(value - limit);
        };
    }
}
