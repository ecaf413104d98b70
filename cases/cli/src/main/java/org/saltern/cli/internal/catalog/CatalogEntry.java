package org.saltern.cli.internal.catalog;

import java.util.List;
import java.util.stream.Stream;
import org.saltern.Catalog;
import org.saltern.cost.CostModel;
import org.saltern.setting.Setting;
import org.saltern.unit.UnitDeclaration;

/** A unit type, or a cost model, which is described as a unit with no ports. */
public record CatalogEntry(UnitDeclaration declaration, boolean isCostModel) {
    public static List<CatalogEntry> all(Catalog catalog) {
        return Stream.concat(
                        catalog.units().stream().map(type -> new CatalogEntry(type.declaration(), false)),
                        catalog.costModels().stream().map(CatalogEntry::of))
                .toList();
    }

    private static CatalogEntry of(CostModel model) {
        return new CatalogEntry(
                UnitDeclaration.of(model.id(), model.description(), model.source())
                        .withSettings(model.settings().toArray(Setting[]::new)),
                true);
    }

    /** A group needs no entry of its own in a case; its members say whether they do. */
    static boolean isRequired(Setting setting) {
        return !setting.isOptional()
                && setting.defaultValue().isEmpty()
                && setting.members().isEmpty();
    }

    static boolean mayBeDecided(Setting setting) {
        return setting.isDecidable()
                && switch (setting.kind()) {
                    case NUMBER, COUNT, STRUCTURAL -> true;
                    default -> false;
                };
    }
}
