package org.saltern.cli.internal.catalog;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import org.saltern.cli.internal.text.Page;
import org.saltern.cli.internal.text.TextTable;
import org.saltern.input.Value;
import org.saltern.quantity.Quantity;
import org.saltern.runner.CaseFiles;
import org.saltern.runner.internal.figures.Fields;
import org.saltern.runner.internal.figures.Numbers;
import org.saltern.setting.Setting;
import org.saltern.unit.UnitDeclaration;
import org.saltern.water.Fluid;

/** The declarations of plugins as text. Numbers are written as a case would write them, so that they can be copied. */
public final class CatalogText {
    private CatalogText() {}

    public static Page overview(List<CatalogEntry> entries, List<Fluid> fluids) {
        TextTable units = new TextTable("ll");
        TextTable costModels = new TextTable("ll");
        for (CatalogEntry entry : entries) {
            (entry.isCostModel() ? costModels : units)
                    .row(entry.declaration().id(), entry.declaration().description());
        }
        TextTable fluidRows = new TextTable("ll");
        fluids.forEach(fluid -> fluidRows.row(fluid.id(), fluid.description()));
        return new Page()
                .section("Unit types", units)
                .section("Cost models", costModels)
                .section("Fluids", fluidRows)
                .paragraph("'saltern units TYPE' shows the ports, settings and source of a unit type or cost model.");
    }

    public static Page details(List<CatalogEntry> entries) {
        Page page = new Page();
        for (CatalogEntry entry : entries) {
            UnitDeclaration declared = entry.declaration();
            TextTable settings = new TextTable("ll");
            addSettings(settings, "", declared.settings());
            page.section(Page.wrap(
                            declared.id() + (entry.isCostModel() ? " (cost model): " : ": "), declared.description()))
                    .section(Page.wrap("Source: ", declared.source()))
                    .section("Ports", ports(declared))
                    .section("Settings", settings);
            if (!declared.species().isEmpty()) {
                page.paragraph("Adds these species to a case: " + String.join(", ", declared.species()));
            }
        }
        return page;
    }

    static String accepted(UnitDeclaration.Inlet inlet) {
        String roles = inlet.accepts().stream().map(Fields::word).collect(Collectors.joining(", "));
        return roles.isEmpty() ? "takes only pipes that the case lists" : "accepts " + roles;
    }

    private static TextTable ports(UnitDeclaration declared) {
        TextTable ports = new TextTable("lll");
        declared.inlets().forEach(inlet -> ports.row("in", inlet.name(), accepted(inlet)));
        declared.outlets().forEach(outlet -> ports.row("out", outlet.name(), "gives " + Fields.word(outlet.role())));
        return ports;
    }

    private static void addSettings(TextTable table, String prefix, List<Setting> settings) {
        for (Setting setting : settings) {
            String name = prefix + setting.name();
            List<String> facts = facts(setting);
            table.row(name, setting.description() + (facts.isEmpty() ? "" : " [" + String.join("; ", facts) + "]"));
            setting.defaultValue()
                    .ifPresent(byDefault -> table.row(
                            "",
                            "default " + written(byDefault.value(), setting) + " (" + byDefault.provenance() + ")"));
            setting.notes().forEach(note -> table.row("", note));
            addSettings(table, prefixOfMembers(name, setting), setting.members());
        }
    }

    static String prefixOfMembers(String name, Setting group) {
        return name + (group.kind() == Setting.Kind.NAMED_GROUPS ? ".NAME." : ".");
    }

    static List<String> facts(Setting setting) {
        List<String> facts = new ArrayList<>();
        facts.add(
                switch (setting.kind()) {
                    case COUNT, STRUCTURAL -> "whole number";
                    case CHOICE -> String.join(" | ", setting.choices());
                    case FLAG -> "true | false";
                    case TEXT -> "text";
                    case PER_SPECIES -> "by species";
                    case RANGE -> "a value, or min and max";
                    case NUMBER, GROUP, NAMED_GROUPS -> "";
                });
        facts.add(Numbers.withUnit(range(setting), setting.unit().symbol())
                .strip()
                .replace(' ', Page.TIE));
        facts.add(CatalogEntry.isRequired(setting) ? "required" : "");
        facts.add(setting.isOptional() && setting.defaultValue().isEmpty() ? "optional" : "");
        facts.add(setting.isDecidable() ? "" : "never a decision");
        facts.add(naming("only with ", setting.prerequisites()));
        facts.add(naming("not with ", setting.alternatives()));
        facts.removeIf(String::isEmpty);
        return facts;
    }

    private static String naming(String prefix, List<Setting> others) {
        return others.isEmpty()
                ? ""
                : others.stream().map(Setting::name).collect(Collectors.joining(" or ", prefix, ""));
    }

    private static String range(Setting setting) {
        String min = Quantity.of(setting.min(), "").toString();
        String max = Quantity.of(setting.max(), "").toString();
        if (Double.isFinite(setting.min())) {
            return Double.isFinite(setting.max()) ? min + " to " + max : "at least " + min;
        }
        return Double.isFinite(setting.max()) ? "at most " + max : "";
    }

    static String written(Value value, Setting setting) {
        if (value instanceof Value.Table table) {
            return table.entries().stream()
                    .map(entry -> entry.key() + ":" + Page.TIE + written(entry.value(), setting))
                    .collect(Collectors.joining(", ", "{", "}"));
        }
        if (value instanceof Value.Scalar scalar && scalar.text().matches("-?\\d+(\\.\\d+)?([eE]-?\\d+)?")) {
            return new Quantity(Double.parseDouble(scalar.text()), setting.unit())
                    .toString()
                    .replace(' ', Page.TIE);
        }
        return CaseFiles.toYaml(value);
    }
}
