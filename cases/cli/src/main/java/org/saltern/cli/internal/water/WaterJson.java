package org.saltern.cli.internal.water;

import static org.saltern.water.Constants.ZERO_CELSIUS_K;

import java.util.Map;
import java.util.Optional;
import org.saltern.input.AnalysisReader;
import org.saltern.result.WaterReport;
import org.saltern.runner.ResultJson;
import org.saltern.runner.internal.figures.JsonObject;
import org.saltern.water.SaltScreening;
import org.saltern.water.Speciation;

/** A water report as JSON. */
final class WaterJson {
    private WaterJson() {}

    static String of(String name, WaterReport report) {
        Optional<Speciation> speciation = report.speciation();
        JsonObject species = new JsonObject();
        report.solutes().forEach(solute -> species.put(solute.species().name(), solute(solute)));
        return new JsonObject()
                .put("format", ResultJson.FORMAT)
                .put("water", name)
                .put("sample", report.sample())
                .put("fluid", report.fluid())
                .put("temperature_c", report.temperatureK() - ZERO_CELSIUS_K)
                .put("tds_ppm", report.tds() * 1e6)
                .put("tds_mg_l", report.tds() * report.densityKgPerM3() * 1000)
                .put("charge_imbalance", report.charge().imbalance())
                .put("cations_meq_l", report.charge().cationEquivalentsPerM3())
                .put("anions_meq_l", report.charge().anionEquivalentsPerM3())
                .put("charge_balance", report.charge().closedBy())
                .put("density_kg_m3", report.densityKgPerM3())
                .put("osmotic_pressure_bar", report.osmoticPressurePa() / 1e5)
                .put("water_activity", speciation.map(Speciation::waterActivity))
                .put("osmotic_coefficient", speciation.map(Speciation::osmoticCoefficient))
                .put("ionic_strength_mol_kgw", speciation.map(Speciation::ionicStrength))
                .put("ph", speciation.map(Speciation::pH))
                .put("ph_given", report.pHWasGiven())
                .put("alkalinity_meq_l", report.alkalinityEquivalentsPerM3())
                .put("hardness_meq_l", report.hardnessEquivalentsPerM3())
                .put(
                        "saturation_index",
                        speciation.map(Speciation::saturationIndices).orElse(Map.of()))
                .put("species", species)
                .put("molality", speciation.map(Speciation::molalities).orElse(Map.of()))
                .put(
                        "activity_coefficient",
                        speciation.map(Speciation::activityCoefficients).orElse(Map.of()))
                .put("salt_value", report.saltValue().map(WaterJson::saltValue))
                .put("unused", report.unused(), WaterJson::unused)
                .put("warnings", report.warnings())
                .text();
    }

    private static JsonObject solute(WaterReport.Solute solute) {
        return new JsonObject()
                .put("ppm", solute.fraction() * 1e6)
                .put("mg_l", solute.kgPerM3() * 1000)
                .put("mol_kgw", solute.molPerKgWater())
                .put("meq_l", Math.abs(solute.equivalentsPerM3()))
                .put("added_mg_l", solute.addedKgPerM3() * 1000);
    }

    private static JsonObject unused(AnalysisReader.Unused row) {
        return new JsonObject()
                .put("name", row.name())
                .put("place", row.origin())
                .put("reason", row.reason())
                .put("detected", row.detected());
    }

    private static JsonObject saltValue(SaltScreening.Valuation value) {
        return new JsonObject()
                .put("greedy", slate(value.greedy()))
                .put("lp", value.optimal().map(WaterJson::slate));
    }

    private static JsonObject slate(SaltScreening.Slate slate) {
        return new JsonObject().put("usd_per_m3", slate.usdPerM3()).put("salts", slate.sales(), WaterJson::sale);
    }

    private static JsonObject sale(SaltScreening.Sale sale) {
        return new JsonObject()
                .put("name", sale.salt())
                .put("kg_per_m3", sale.kgPerM3())
                .put("usd_per_t", sale.usdPerKg() * 1000)
                .put("usd_per_m3", sale.usdPerM3());
    }
}
