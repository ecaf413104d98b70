package org.saltern.cli.internal.catalog;

import java.util.List;
import org.saltern.runner.ResultJson;
import org.saltern.runner.internal.figures.JsonObject;
import org.saltern.setting.Setting;
import org.saltern.unit.UnitDeclaration;
import org.saltern.water.Fluid;

/** The declarations of plugins as JSON. */
public final class CatalogJson {
    private CatalogJson() {}

    public static String of(List<CatalogEntry> entries, List<Fluid> fluids, List<String> warnings) {
        return new JsonObject()
                .put("format", ResultJson.FORMAT)
                .put(
                        "units",
                        entries.stream()
                                .filter(entry -> !entry.isCostModel())
                                .map(CatalogJson::entry)
                                .toList())
                .put(
                        "cost_models",
                        entries.stream()
                                .filter(CatalogEntry::isCostModel)
                                .map(CatalogJson::entry)
                                .toList())
                .put(
                        "fluids",
                        fluids.stream()
                                .map(fluid ->
                                        new JsonObject().put("id", fluid.id()).put("description", fluid.description()))
                                .toList())
                .put("warnings", warnings)
                .text();
    }

    private static JsonObject entry(CatalogEntry entry) {
        UnitDeclaration declared = entry.declaration();
        JsonObject json = new JsonObject()
                .put("id", declared.id())
                .put("description", declared.description())
                .put("source", declared.source());
        if (!entry.isCostModel()) {
            json.put(
                            "inlets",
                            declared.inlets().stream()
                                    .map(inlet -> new JsonObject()
                                            .put("name", inlet.name())
                                            .put("accepts", inlet.accepts()))
                                    .toList())
                    .put(
                            "outlets",
                            declared.outlets().stream()
                                    .map(outlet -> new JsonObject()
                                            .put("name", outlet.name())
                                            .put("role", outlet.role()))
                                    .toList())
                    .put("species", declared.species());
        }
        return json.put("settings", settings(declared.settings()));
    }

    private static List<JsonObject> settings(List<Setting> settings) {
        return settings.stream()
                .map(setting -> new JsonObject()
                        .put("name", setting.name())
                        .put("kind", setting.kind())
                        .put("description", setting.description())
                        .put("unit", setting.unit().symbol())
                        .put("min", setting.min())
                        .put("max", setting.max())
                        .put("choices", setting.choices())
                        .put("required", CatalogEntry.isRequired(setting))
                        .put("decidable", CatalogEntry.mayBeDecided(setting))
                        .put(
                                "default",
                                setting.defaultValue()
                                        .map(byDefault -> new JsonObject()
                                                .put("value", byDefault.value())
                                                .put(
                                                        "provenance",
                                                        byDefault.provenance().kind())
                                                .put(
                                                        "note",
                                                        byDefault.provenance().note())))
                        .put("members", settings(setting.members())))
                .toList();
    }
}
