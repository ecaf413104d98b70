package org.saltern.membranes.internal.spiral.bound;

import java.util.List;
import org.saltern.numeric.Interval;

/** What a pipe costs a year for each kg/s, as a function of the rise in pressure along it. The pump's piece is first. */
record PipeCost(List<Piece> pieces) {
    /** Over these rises the cost is the rise times a price. A rise that no piece has is forbidden. */
    record Piece(Interval risePa, double price) {}

    double pumpPrice() {
        return pieces.get(0).price();
    }

    /** As the engine has it, which runs the pump backwards on a forbidden drop. */
    double costEvenIfForbidden(double risePa) {
        double cost = cost(risePa);
        return Double.isFinite(cost) ? cost : pumpPrice() * risePa;
    }

    /** Infinite if the rise is forbidden, and the cheaper where two pieces meet. */
    double cost(double risePa) {
        double least = Double.POSITIVE_INFINITY;
        for (Piece piece : pieces) {
            if (piece.risePa.clamp(risePa) == risePa) {
                least = Math.min(least, piece.price * risePa);
            }
        }
        return least;
    }
}
