package org.saltern.expr;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;

class DependenceTest {
    @Test
    void followsOperandsThroughARoot() {
        Graph graph = new Graph();
        Expr x = graph.variable();
        Expr y = graph.variable();
        Expr root = graph.variable();
        graph.defineRoot(
                root,
                new Unknown(Expr.ZERO, Expr.of(10), Expr.ONE),
                root.times(root).minus(x),
                "no root");

        assertThat(root.exp().plus(y).dependsOnAny(List.of(root.times(2)))).isTrue();
        assertThat(root.exp().dependsOnAny(List.of(x))).isTrue();
        assertThat(root.exp().dependsOnAny(List.of(y, Expr.ONE))).isFalse();
        assertThat(x.times(y).dependsOnAny(List.of(root))).isFalse();
        assertThat(Expr.ONE.dependsOnAny(List.of(x))).isFalse();
    }
}
