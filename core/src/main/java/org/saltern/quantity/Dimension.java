package org.saltern.quantity;

/** The exponents of the base quantities. Money counts as one of them. */
public record Dimension(int mass, int length, int time, int temperature, int amount, int current, int money) {
    public static final Dimension NONE = new Dimension(0, 0, 0, 0, 0, 0, 0);
    public static final Dimension MASS = new Dimension(1, 0, 0, 0, 0, 0, 0);
    public static final Dimension LENGTH = new Dimension(0, 1, 0, 0, 0, 0, 0);
    public static final Dimension TIME = new Dimension(0, 0, 1, 0, 0, 0, 0);
    public static final Dimension TEMPERATURE = new Dimension(0, 0, 0, 1, 0, 0, 0);
    public static final Dimension AMOUNT = new Dimension(0, 0, 0, 0, 1, 0, 0);
    public static final Dimension CURRENT = new Dimension(0, 0, 0, 0, 0, 1, 0);
    public static final Dimension MONEY = new Dimension(0, 0, 0, 0, 0, 0, 1);
    public static final Dimension VOLUME = LENGTH.pow(3);
    public static final Dimension PRESSURE = MASS.over(LENGTH).over(TIME.pow(2));
    public static final Dimension ENERGY = PRESSURE.times(VOLUME);
    public static final Dimension POWER = ENERGY.over(TIME);
    public static final Dimension MASS_FLOW = MASS.over(TIME);
    public static final Dimension VOLUME_FLOW = VOLUME.over(TIME);
    public static final Dimension DENSITY = MASS.over(VOLUME);

    /** That of a product. */
    public Dimension times(Dimension other) {
        return new Dimension(
                mass + other.mass,
                length + other.length,
                time + other.time,
                temperature + other.temperature,
                amount + other.amount,
                current + other.current,
                money + other.money);
    }

    /** That of a quotient. */
    public Dimension over(Dimension other) {
        return times(other.pow(-1));
    }

    /** That of a power. */
    public Dimension pow(int n) {
        return new Dimension(n * mass, n * length, n * time, n * temperature, n * amount, n * current, n * money);
    }
}
