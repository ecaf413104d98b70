package org.saltern.internal.model;

import java.util.Optional;
import org.saltern.expr.Expr;
import org.saltern.water.Species;
import org.saltern.water.StreamExpr;

/** Gives the terms of a case's constraints their meaning in one flowsheet. */
final class ConstraintTerms {
    private final Flowsheet flowsheet;

    ConstraintTerms(Flowsheet flowsheet) {
        this.flowsheet = flowsheet;
    }

    /** Empty if the constraint is about something that this layout does not have. */
    Optional<Limit> limit(Constraint constraint) {
        return expr(constraint.left())
                .flatMap(left -> expr(constraint.right())
                        .map(right -> new Limit(
                                "constraints",
                                constraint.name(),
                                constraint.relation(),
                                left,
                                right,
                                constraint.shownIn(),
                                true)));
    }

    private Optional<Expr> expr(Constraint.Term term) {
        if (term instanceof Constraint.Literal literal) {
            return Optional.of(Expr.of(literal.si()));
        }
        if (term instanceof Constraint.Flow flow) {
            return Optional.of(Expr.sum(flow.pipes().stream()
                    .filter(flowsheet.streams()::isOpen)
                    .map(pipe -> flowsheet.streams().pipe(pipe).flow())
                    .toList()));
        }
        if (term instanceof Constraint.AtPort at) {
            return at.ports().stream()
                    .flatMap(port -> (at.outlet()
                                    ? flowsheet.streams().outlet(port)
                                    : flowsheet.streams().inlet(port))
                            .stream())
                    .findFirst()
                    .map(stream -> property(stream, at.property()));
        }
        if (term instanceof Constraint.OfUnit of) {
            return flowsheet.units().stream()
                    .filter(unit -> of.units().contains(unit.index()))
                    .findFirst()
                    .flatMap(unit -> unit.figure(of.name()))
                    .map(Figure::si);
        }
        Constraint.Operation operation = (Constraint.Operation) term;
        return expr(operation.left())
                .flatMap(left -> expr(operation.right()).map(right -> switch (operation.operator()) {
                    case '+' -> left.plus(right);
                    case '-' -> left.minus(right);
                    case '*' -> left.times(right);
                    default -> left.over(right);
                }));
    }

    private static Expr property(StreamExpr stream, String name) {
        return switch (name) {
            case "pressure" -> stream.pressure();
            case "temperature" -> stream.temperature();
            case Species.TDS -> stream.tds();
            default -> stream.fraction(name);
        };
    }
}
