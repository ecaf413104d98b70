package org.saltern.cli.internal.reproduce;

import java.math.BigDecimal;
import java.util.List;
import java.util.Optional;
import org.saltern.input.Spelling;
import org.saltern.input.Value;

/** A part of a publication's file. Those files ship in the jar, so anything amiss in one is our own fault. */
record PublicationNode(Value value) {
    Optional<PublicationNode> find(String key) {
        return value instanceof Value.Table table ? table.get(key).map(PublicationNode::new) : Optional.empty();
    }

    PublicationNode get(String key) {
        return find(key).orElseThrow(() -> fault("'" + key + "' is missing"));
    }

    /** The text under a key; empty if the key is not there. */
    String textOf(String key) {
        return find(key).map(PublicationNode::text).orElse("");
    }

    /** The texts under a key, which holds one or a list of them; none if the key is not there. */
    List<String> textsOf(String key) {
        return find(key).stream()
                .flatMap(node -> node.items().stream())
                .map(PublicationNode::text)
                .toList();
    }

    String text() {
        if (value instanceof Value.Scalar scalar) {
            return scalar.text();
        }
        throw fault("a single value is needed");
    }

    BigDecimal number() {
        return new BigDecimal(text());
    }

    /** Anything but a list counts as a list of one. */
    List<PublicationNode> items() {
        return value instanceof Value.Items list
                ? list.items().stream().map(PublicationNode::new).toList()
                : List.of(this);
    }

    Value.Table table() {
        if (value instanceof Value.Table table) {
            return table;
        }
        throw fault("a map is needed");
    }

    /** Guards against a misspelt key, which would otherwise count as left out. */
    PublicationNode allowing(String... keys) {
        for (Value.Entry entry : table().entries()) {
            if (!List.of(keys).contains(entry.key())) {
                throw fault(Spelling.unknown("key", entry.key(), List.of(keys)));
            }
        }
        return this;
    }

    IllegalStateException fault(String cause) {
        return new IllegalStateException(value.origin() + ": " + cause);
    }
}
