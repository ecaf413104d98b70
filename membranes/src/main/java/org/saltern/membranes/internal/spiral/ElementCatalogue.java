package org.saltern.membranes.internal.spiral;

import static org.saltern.membranes.internal.spiral.DataSheet.TestSalt.MGSO4;
import static org.saltern.membranes.internal.spiral.DataSheet.TestSalt.NACL;
import static org.saltern.membranes.internal.spiral.DataSheet.USUAL_LENGTH_M;
import static org.saltern.membranes.internal.spiral.DataSheet.USUAL_POROSITY;

import java.util.List;
import java.util.Optional;
import org.saltern.membranes.internal.spiral.DataSheet.TestPoint;
import org.saltern.membranes.internal.spiral.DataSheet.TestSalt;
import org.saltern.quantity.Quantity;
import org.saltern.setting.Setting;
import org.saltern.setting.Settings;

/** Test points of FilmTec elements, from second-hand copies of the maker's sheets. It holds no fitted value. */
final class ElementCatalogue {
    /** In the units of a sheet; rejections and recovery in per cent. */
    private record Test(
            TestSalt salt, double ppm, double bar, double recovery, double m3PerDay, double rejection, double boron) {
        TestPoint inSi() {
            Optional<Double> ofBoron = Optional.of(boron / 100);
            return new TestPoint(
                    salt, ppm * 1e-6, bar * 1e5, recovery / 100, m3PerDay / 86_400, rejection / 100, ofBoron);
        }
    }

    private record Entry(String name, double areaM2, double spacerMil, double mostBar, Test test, String source) {
        DataSheet sheet() {
            double spacerM = spacerMil * 25.4e-6;
            return new DataSheet(
                    areaM2, USUAL_LENGTH_M, spacerM, USUAL_POROSITY, mostBar * 1e5, 1e5, 318.15, test.inSi());
        }

        String note() {
            return name + ": " + Quantity.of(areaM2, "m2") + ", " + Quantity.of(spacerMil, "mil") + ", up to "
                    + Quantity.of(mostBar, "bar") + "; " + Quantity.of(test.m3PerDay(), "m3/d") + " at "
                    + Quantity.of(test.bar(), "bar") + " and " + Quantity.of(test.recovery(), "%") + " recovery on "
                    + Quantity.of(test.ppm(), "ppm") + " " + test.salt().formula() + ", rejecting "
                    + Quantity.of(test.rejection(), "%") + " of it and " + Quantity.of(test.boron(), "%")
                    + " of boron (" + source + ")";
        }
    }

    private static final List<Entry> ENTRIES = List.of(
            new Entry(
                    "SW30HR-380",
                    35,
                    28,
                    83,
                    new Test(NACL, 32_000, 55, 8, 26, 99.7, 90),
                    "published: FilmTec form 45-D00971 rev. 7; boron assumed"),
            new Entry(
                    "SW30HRLE-440i",
                    41,
                    28,
                    83,
                    new Test(NACL, 32_000, 55.2, 8, 31, 99.8, 91.5),
                    "published: FilmTec form 609-03001-1009; boron assumed"),
            new Entry(
                    "SW30XLE-440",
                    41,
                    28,
                    83,
                    new Test(NACL, 32_000, 55, 8, 37.4, 99.8, 91.5),
                    "published: FilmTec form 45-D00966 rev. 4; spacer assumed"),
            new Entry(
                    "BW30-400/34i",
                    37,
                    34,
                    41,
                    new Test(NACL, 2000, 15.5, 15, 40, 99.5, 65),
                    "published: FilmTec form 609-00481-0910; boron assumed"),
            new Entry(
                    "NF270-4040",
                    7.6,
                    28,
                    41,
                    new Test(MGSO4, 2000, 4.8, 15, 9.5, 97, 10),
                    "published: FilmTec form 45-D01529 rev. 8, with the rejection as a least value; spacer, limits"
                            + " and boron assumed"));

    static final Setting ELEMENT = Setting.choice(
                    "element",
                    "An element of the catalogue, fitted to its test point; it brings a passage for each solute,"
                            + " temperature, fouling and the maker's limits",
                    ENTRIES.stream().map(Entry::name).toArray(String[]::new))
            .withNotes(ENTRIES.stream().map(Entry::note).toList())
            .optional();

    private ElementCatalogue() {}

    /** The sheet that a unit names or gives. */
    static DataSheet sheet(Settings settings) {
        if (!settings.has(ELEMENT)) {
            return DataSheet.of(settings.group(DataSheet.SETTING));
        }
        return ENTRIES.stream()
                .filter(entry -> entry.name().equals(settings.text(ELEMENT)))
                .findFirst()
                .orElseThrow()
                .sheet();
    }
}
