package org.saltern.cli.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.junit.jupiter.api.Test;
import org.saltern.Catalog;
import org.saltern.Saltern;
import org.saltern.builder.CaseBuilder;
import org.saltern.builder.Setup;
import org.saltern.builder.Sink;
import org.saltern.builder.Source;
import org.saltern.builder.Unit;
import org.saltern.cost.CostModel;
import org.saltern.input.Case;
import org.saltern.internal.guard.Artifacts;
import org.saltern.lp.LpSolver;
import org.saltern.proof.BoundingMethod;
import org.saltern.proof.ModelFormat;
import org.saltern.quantity.Quantity;
import org.saltern.solve.RunOptions;
import org.saltern.solve.Solver;
import org.saltern.water.Chemistry;
import org.saltern.water.Fluid;

/** What an application meets when a module is missing, or its own code fails. */
class EmbeddingTest {
    private static final Saltern SALTERN = Saltern.create();

    private static final Map<String, String> ARTIFACT_BY_PACKAGE = Map.of(
            "org.saltern.membranes", "saltern-membranes",
            "org.saltern.salt", "saltern-salt-processes",
            "org.saltern.thermal", "saltern-thermal",
            "org.saltern.solvers.builtin", "saltern-solvers-builtin");

    @Test
    void everyPluginOutsideCoreIsTracedToItsArtifact() {
        Catalog all = SALTERN.catalog();
        assertTraced("unit type", all.units(), type -> type.declaration().id());
        assertTraced("cost model", all.costModels(), CostModel::id);
        assertTraced("fluid", all.fluids(), Fluid::id);
        assertTraced("chemistry model", all.chemistries(), Chemistry::id);
        assertTraced("method", all.solvers(), Solver::id);
        assertTraced("method", all.boundingMethods(), BoundingMethod::id);
        assertTraced("back end", all.lpSolvers(), LpSolver::id);
        assertTraced("format", all.modelFormats(), ModelFormat::id);
    }

    private static <T> void assertTraced(String kind, List<T> plugins, Function<T, String> idOf) {
        assertThat(plugins).isNotEmpty();
        for (T plugin : plugins) {
            ARTIFACT_BY_PACKAGE.forEach((prefix, artifact) -> {
                String message = Artifacts.unknown(kind, idOf.apply(plugin), List.of());
                assertThat(message.contains(artifact))
                        .as(message)
                        .isEqualTo(plugin.getClass().getName().startsWith(prefix));
            });
        }
    }

    @Test
    void aBackEndThatIsNotInstalledNamesItsArtifact() {
        assertThatThrownBy(() -> SALTERN.run(choice(), RunOptions.defaults().withLpSolver("glop")))
                .hasMessageContaining("add saltern-solvers-ortools");
    }

    @Test
    void whatACallbackThrowsReachesTheCallerUnchanged() {
        RuntimeException own = new IllegalStateException("the window was closed");

        assertThatThrownBy(() -> SALTERN.run(choice(), RunOptions.defaults().withProgress(progress -> {
                    throw own;
                })))
                .isSameAs(own);
        assertThatThrownBy(() -> SALTERN.run(choice(), RunOptions.defaults().withCancellation(() -> {
                    throw own;
                })))
                .isSameAs(own);
    }

    private static Case choice() {
        return CaseBuilder.titled("A choice")
                .sources(Source.named("well")
                        .withConcentration("TDS", Quantity.parse("900 ppm"))
                        .withFlow(Quantity.parse("1 kg/s")))
                .units(Unit.of("filter", Setup.of("regenerator")).optional())
                .sinks(Sink.product("product"), Sink.discharge("drain"))
                .connectAll()
                .build();
    }
}
