package org.saltern.runner.internal.figures;

import org.saltern.result.CaseSummary.DefaultInUse;

/** A default, as a result and a check list it. */
public final class DefaultJson {
    private DefaultJson() {}

    public static JsonObject of(DefaultInUse used) {
        return new JsonObject()
                .put("owner", used.owner())
                .put("type", used.type())
                .put("setting", used.setting())
                .put("value", used.value())
                .put("provenance", used.provenance().kind())
                .put("note", used.provenance().note());
    }
}
