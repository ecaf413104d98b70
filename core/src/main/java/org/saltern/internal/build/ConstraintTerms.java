package org.saltern.internal.build;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.saltern.expr.Expr;
import org.saltern.internal.flowsheet.Flowsheet;
import org.saltern.internal.flowsheet.Streams;
import org.saltern.internal.plant.Constraint;
import org.saltern.internal.plant.Limit;
import org.saltern.internal.plant.NamedValue;
import org.saltern.internal.plant.StreamChemistry;
import org.saltern.water.Species;
import org.saltern.water.StreamExpr;

/** Turns the constraints of a case into limits, given what their names stand for in one model. */
public final class ConstraintTerms {
    private final Function<Constraint.Term, Optional<Expr>> names;

    public ConstraintTerms(Function<Constraint.Term, Optional<Expr>> names) {
        this.names = names;
    }

    public static ConstraintTerms of(Flowsheet flowsheet) {
        return new ConstraintTerms(term -> named(term, flowsheet));
    }

    /** Empty if the constraint is about something that the model does not have. */
    public Optional<Limit> limit(Constraint constraint) {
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
        if (!(term instanceof Constraint.Operation operation)) {
            return names.apply(term);
        }
        return expr(operation.left())
                .flatMap(left -> expr(operation.right()).map(right -> switch (operation.operator()) {
                    case '+' -> left.plus(right);
                    case '-' -> left.minus(right);
                    case '*' -> left.times(right);
                    default -> left.over(right);
                }));
    }

    private static Optional<Expr> named(Constraint.Term term, Flowsheet flowsheet) {
        Streams streams = flowsheet.streams();
        if (term instanceof Constraint.Flow flow) {
            return Optional.of(Expr.sum(flow.pipes().stream()
                    .filter(streams::isOpen)
                    .map(pipe -> streams.pipe(pipe).flow())
                    .toList()));
        }
        if (term instanceof Constraint.Total total) {
            return Optional.of(flowsheet.accounts().total(total.goal()));
        }
        if (term instanceof Constraint.AtPort at) {
            return at.ports().stream()
                    .flatMap(port -> (at.outlet() ? streams.outlet(port) : streams.inlet(port)).stream())
                    .findFirst()
                    .map(stream -> property(stream, at.property()));
        }
        Constraint.OfUnit of = (Constraint.OfUnit) term;
        return flowsheet.units().stream()
                .filter(unit -> of.units().contains(unit.index()))
                .findFirst()
                .flatMap(unit -> unit.figure(of.name()))
                .map(NamedValue::si);
    }

    public static Expr property(StreamExpr stream, String name) {
        return switch (name) {
            case "pressure" -> stream.pressure();
            case "temperature" -> stream.temperature();
            case Species.TDS -> stream.tds();
            default ->
                StreamChemistry.isProperty(name) && stream.medium().indexOf(name) < 0
                        ? StreamChemistry.properties("constraints", stream, List.of(name))
                                .get(0)
                        : stream.fraction(name);
        };
    }
}
