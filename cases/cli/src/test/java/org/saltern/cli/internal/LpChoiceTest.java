package org.saltern.cli.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.google.inject.multibindings.Multibinder;
import java.nio.file.Path;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.saltern.Saltern;
import org.saltern.input.Case;
import org.saltern.input.InvalidInputException;
import org.saltern.lp.LinearProgram;
import org.saltern.lp.LpSolver;
import org.saltern.result.Result;
import org.saltern.result.Status;
import org.saltern.runner.CaseFiles;
import org.saltern.solve.RunOptions;

class LpChoiceTest {
    private record Stranded(String id, int priority, Optional<String> obstacle) implements LpSolver {
        @Override
        public Session open(LinearProgram program) {
            throw new AssertionError("It was chosen");
        }
    }

    private final Saltern saltern = Saltern.create(binder -> Multibinder.newSetBinder(binder, LpSolver.class)
            .addBinding()
            .toInstance(new Stranded("native", 99, Optional.of("its library is missing"))));

    private final Case blend = CaseFiles.parse("""
            format: 1
            species: [A]
            sources:
              clean: {flow: {max: 10 t/h}, price: 2 USD/t, water: {A: 0 ppm}}
              dirty: {flow: {max: 10 t/h}, price: 1 USD/t, water: {A: 10 ppm}}
            sinks:
              user: {flow: 10 t/h, max: {A: 5 ppm}}
            connections: {clean: [user], dirty: [user]}
            """, "blend", Path.of(""));

    @Test
    void aBackEndThatCannotRunIsPassedOverWithAWarning() {
        Result result = saltern.run(blend);

        assertThat(result.status()).isEqualTo(Status.OPTIMAL);
        assertThat(result.warnings()).contains("the back end native was not used: its library is missing");
    }

    @Test
    void namingItIsRefused() {
        assertThatThrownBy(() -> saltern.run(blend, RunOptions.defaults().withLpSolver("native")))
                .isInstanceOf(InvalidInputException.class)
                .hasMessageContainingAll("--lp", "its library is missing");
    }
}
