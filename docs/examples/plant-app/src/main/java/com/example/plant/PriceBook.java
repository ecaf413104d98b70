package com.example.plant;

/** The application's own prices, as it might read them from a database. */
record PriceBook(double intakeUsdPerM3PerDay, double pumpUsdPerKw, double chemicalsUsdPerM3) {
    /** Assumed, for the example. */
    static final PriceBook EXAMPLE = new PriceBook(180, 900, 0.03);
}
