package org.saltern.internal.plugin;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.saltern.internal.plugin.Plugins.Rank.BOUND;
import static org.saltern.internal.plugin.Plugins.Rank.BUILT_IN;
import static org.saltern.internal.plugin.Plugins.Rank.DISCOVERED;

import java.lang.reflect.Proxy;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.FieldSource;
import org.saltern.Catalog;
import org.saltern.input.InvalidInputException;
import org.saltern.internal.plugin.Plugins.Candidate;
import org.saltern.internal.plugin.Plugins.Rank;
import org.saltern.unit.Role;
import org.saltern.unit.UnitDeclaration;

class PluginsTest {
    private static final String KINDS = "org.saltern.internal.plugin.PluginKind#ALL";

    @ParameterizedTest
    @FieldSource(KINDS)
    void anOutsidePluginWinsOverABuiltInWithANotice(PluginKind<?> kind) throws ReflectiveOperationException {
        Candidate outside = candidate(kind, DISCOVERED);
        Plugins plugins = new Plugins(List.of(candidate(kind, BUILT_IN), outside));

        assertThat(inUse(plugins)).containsExactly(outside.plugin());
        assertThat(plugins.notices()).singleElement().asString().contains("built-in " + kind.label() + " 'same'");
    }

    @ParameterizedTest
    @FieldSource(KINDS)
    void aBoundPluginWinsOverBothWithoutOne(PluginKind<?> kind) throws ReflectiveOperationException {
        Candidate bound = candidate(kind, BOUND);
        Plugins plugins = new Plugins(List.of(candidate(kind, BUILT_IN), bound, candidate(kind, DISCOVERED)));

        assertThat(inUse(plugins)).containsExactly(bound.plugin());
        assertThat(plugins.notices()).isEmpty();
    }

    @ParameterizedTest
    @FieldSource(KINDS)
    void twoOutsidePluginsWithOneIdAreRefused(PluginKind<?> kind) {
        assertThatThrownBy(() -> new Plugins(
                        List.of(candidate(kind, DISCOVERED), candidate(kind, BUILT_IN), candidate(kind, DISCOVERED))))
                .isInstanceOf(InvalidInputException.class)
                .hasMessageContaining("has the id 'same'");
    }

    @Test
    void solversAndBoundingMethodsShareTheirIds() throws ReflectiveOperationException {
        List<PluginKind<?>> methods = PluginKind.ALL.stream()
                .filter(kind -> kind.label().equals("method"))
                .toList();
        for (int i = 0; i < 2; i++) {
            Candidate outside = candidate(methods.get(i), DISCOVERED);

            assertThat(inUse(new Plugins(List.of(outside, candidate(methods.get(1 - i), BUILT_IN)))))
                    .containsExactly(outside.plugin());
        }
    }

    private static Candidate candidate(PluginKind<?> kind, Rank rank) {
        Object plugin = Proxy.newProxyInstance(
                kind.type().getClassLoader(),
                new Class<?>[] {kind.type()},
                (self, method, args) -> switch (method.getName()) {
                    case "declaration" ->
                        UnitDeclaration.of("same", "A toy", "Made up").withInlet("in", Role.RAW);
                    case "settings" -> List.of();
                    case "equals" -> self == args[0];
                    default -> "same";
                });
        return new Candidate(kind, kind.idOf(plugin), plugin, rank);
    }

    private static List<Object> inUse(Plugins plugins) throws ReflectiveOperationException {
        List<Object> all = new ArrayList<>();
        for (var list : Catalog.class.getRecordComponents()) {
            all.addAll((List<?>) list.getAccessor().invoke(plugins.catalog()));
        }
        return all;
    }
}
