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
        List<CatalogEntry> units =
                entries.stream().filter(entry -> !entry.isCostModel()).toList();
        List<CatalogEntry> costModels =
                entries.stream().filter(CatalogEntry::isCostModel).toList();
        return new JsonObject()
                .put("format", ResultJson.FORMAT)
                .put("units", units, CatalogJson::entry)
                .put("cost_models", costModels, CatalogJson::entry)
                .put("fluids", fluids, CatalogJson::fluid)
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
            json.put("inlets", declared.inlets(), CatalogJson::inlet)
                    .put("outlets", declared.outlets(), CatalogJson::outlet)
                    .put("species", declared.species());
        }
        return json.put("settings", declared.settings(), CatalogJson::setting);
    }

    private static JsonObject fluid(Fluid fluid) {
        return new JsonObject().put("id", fluid.id()).put("description", fluid.description());
    }

    private static JsonObject inlet(UnitDeclaration.Inlet inlet) {
        return new JsonObject().put("name", inlet.name()).put("accepts", inlet.accepts());
    }

    private static JsonObject outlet(UnitDeclaration.Outlet outlet) {
        return new JsonObject().put("name", outlet.name()).put("role", outlet.role());
    }

    private static JsonObject setting(Setting setting) {
        return new JsonObject()
                .put("name", setting.name())
                .put("kind", setting.kind())
                .put("description", setting.description())
                .put("unit", setting.unit().symbol())
                .put("min", setting.min())
                .put("max", setting.max())
                .put("choices", setting.choices())
                .put("required", CatalogEntry.isRequired(setting))
                .put("decidable", CatalogEntry.mayBeDecided(setting))
                .put("default", setting.defaultValue().map(CatalogJson::byDefault))
                .put("members", setting.members(), CatalogJson::setting);
    }

    private static JsonObject byDefault(Setting.Default given) {
        return new JsonObject()
                .put("value", given.value())
                .put("provenance", given.provenance().kind())
                .put("note", given.provenance().note());
    }
}
