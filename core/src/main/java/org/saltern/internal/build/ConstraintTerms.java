package org.saltern.internal.build;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.saltern.expr.Expr;
import org.saltern.internal.costing.CostBook;
import org.saltern.internal.plant.Constraint;
import org.saltern.internal.plant.Limit;
import org.saltern.internal.plant.StreamChemistry;
import org.saltern.internal.plant.Sums;
import org.saltern.water.Species;
import org.saltern.water.StreamExpr;

/** Turns one constraint of a case into a limit, which applies only while all that it names is in use. */
final class ConstraintTerms {
    private final PlantTerms terms;
    private final Map<Integer, StreamExpr> pipes;
    private final CostBook costs;
    private final Set<Expr> gates = new LinkedHashSet<>();

    ConstraintTerms(PlantTerms terms, Map<Integer, StreamExpr> pipes, CostBook costs) {
        this.terms = terms;
        this.pipes = pipes;
        this.costs = costs;
    }

    /** False if the constraint is about something that the formulation does not have. */
    boolean impose(Constraint constraint) {
        Optional<Limit> limit = expr(constraint.left())
                .flatMap(left -> expr(constraint.right()).map(right -> constraint.limit(left, right)));
        limit.ifPresent(found -> terms.impose(found, gates.stream().reduce(Expr.ONE, Expr::times)));
        return limit.isPresent();
    }

    private Optional<Expr> expr(Constraint.Term term) {
        if (term instanceof Constraint.Literal literal) {
            return Optional.of(Expr.of(literal.si()));
        }
        if (term instanceof Constraint.Flow flow) {
            return Optional.of(Sums.of(
                    flow.pipes(),
                    pipe -> pipes.containsKey(pipe) ? pipes.get(pipe).flow() : Expr.ZERO));
        }
        if (term instanceof Constraint.Total total) {
            return Optional.of(total.goal()).filter(terms::knowsTotal).map(costs::total);
        }
        if (term instanceof Constraint.AtPort at) {
            return terms.atPort(at, stream -> property(stream, at.property())).map(this::noteGate);
        }
        if (term instanceof Constraint.OfUnit figure) {
            return terms.ofUnit(figure).map(this::noteGate);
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

    private Expr noteGate(PlantTerms.Gated term) {
        gates.add(term.gate());
        return term.value();
    }

    private static Expr property(StreamExpr stream, String name) {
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
