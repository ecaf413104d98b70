package org.saltern.runner;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.OutputStream;
import java.math.BigDecimal;
import java.math.MathContext;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.dhatim.fastexcel.Workbook;
import org.dhatim.fastexcel.Worksheet;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.saltern.input.InvalidInputException;
import org.saltern.result.WaterReport;

/** One known water, written in random layouts, units, bases, qualifiers, names and file formats, reads back as itself. */
class LabPropertiesTest {
    private static final int TRIES = 280;

    /**
     * A solute of the water. One at 0 mg/L is written as below a limit of 0.25 mg/L.
     *
     * @param basis another thing to weigh it as, with the grams of that for each of its moles
     */
    private record Solute(
            String key,
            double mgPerLitre,
            double grams,
            int charge,
            String basis,
            double basisGrams,
            String element,
            String names) {}

    private static final List<Solute> WATER = List.of(
            new Solute("Na", 412, 22.990, 1, "CaCO3", 50.0435, "Na", "Na|Sodium|Na+|Sodium, Total Recoverable|Natrium"),
            new Solute(
                    "Ca", 87.5, 40.078, 2, "CaCO3", 100.087, "Ca", "Ca|Calcium|Ca2+|Calcium (Ca), dissolved|CALCIUM"),
            new Solute("Cl", 655, 35.453, 1, "CaCO3", 50.0435, "Cl", "Cl|Chloride|Cl-|Chlorures"),
            new Solute("SO4", 140, 96.06, 2, "S", 32.06, "S(6)", "SO4|Sulphate|Sulfate, filtered|SO4--"),
            new Solute("NO3", 31, 62.004, 1, "N", 14.007, "N(5)", "NO3|Nitrate|Nitrates"),
            new Solute("SiO2", 18, 60.084, 0, "Si", 28.085, "Si", "SiO2|Silica|Reactive silica"),
            new Solute("Ba", 0, 137.327, 2, "", 0, "", "Ba|Barium|Barium, dissolved"),
            new Solute("Sr", 2.4, 87.62, 2, "", 0, "Sr", "Sr|Strontium"));

    /** Each is a heading, what a detection has under it, and what a result below the limit has. */
    private static final List<String> FLAGS = List.of(
            "Qualifier||U",
            "Q||<",
            "Flag|J|UJ",
            "Detected|Y|N",
            "detect_flag|1|0",
            "Non-detect|FALSE|TRUE",
            "Remark||ND",
            "Detection condition||Not Detected");

    /** One result as its cells. */
    private record Written(String name, String value, String other, String unit, String basis, String flag) {}

    @TempDir
    Path folder;

    private final Random random = new Random(13);

    private String oneOf(String choices) {
        String[] all = choices.split("\\|", -1);
        return all[random.nextInt(all.length)];
    }

    private static String digits(double value) {
        return new BigDecimal(value, new MathContext(7)).stripTrailingZeros().toPlainString();
    }

    private Written write(Solute solute, boolean basisColumn, List<String> flags) {
        boolean below = solute.mgPerLitre() == 0;
        double millimoles = (below ? 0.25 : solute.mgPerLitre()) / solute.grams();
        String unit = oneOf("mg/L|mg/l|MG/L|ppm|\u00b5g/L|g/m3|mmol/L|mM|gpg" + (solute.charge() > 0 ? "|meq/L" : ""));
        boolean byMass = !unit.matches("mmol/L|mM|meq/L");
        String basis = byMass && random.nextBoolean() ? solute.basis() : "";
        double amount = byMass
                ? millimoles
                        * (basis.isEmpty() ? solute.grams() : solute.basisGrams())
                        * (unit.startsWith("\u00b5") ? 1000 : unit.equals("gpg") ? 1 / 17.118 : 1)
                : millimoles * (unit.equals("meq/L") ? solute.charge() : 1);
        String name = oneOf(solute.names());
        String basisCell = "";
        if (!basis.isEmpty() && basisColumn) {
            basisCell = oneOf("as |") + basis;
        } else if (!basis.isEmpty() && random.nextBoolean()) {
            name += oneOf(" as %s| (as %s)").formatted(basis);
        } else if (!basis.isEmpty()) {
            unit += oneOf(" as %s| %s").formatted(basis);
        }
        String pattern = below ? oneOf("<%s|< %s|%s U|ND|ND<%s|BDL") : oneOf("%s|%s|%s|%s J|%s*");
        return new Written(
                name,
                flags.isEmpty() ? pattern.formatted(digits(amount)) : digits(amount),
                digits(amount * 3),
                unit,
                basisCell,
                flags.isEmpty() ? "" : flags.get(below ? 2 : 1));
    }

    /** The known water is sample W2 of 2024-06-05, among others that are three times as salty and have barium. */
    private List<List<String>> table(int layout) {
        List<String> flags = random.nextBoolean()
                ? List.of(FLAGS.get(random.nextInt(FLAGS.size())).split("\\|", -1))
                : List.of();
        boolean basisColumn = random.nextBoolean();
        List<Written> all = new ArrayList<>(
                WATER.stream().map(solute -> write(solute, basisColumn, flags)).toList());
        Collections.shuffle(all, random);
        String flag = flags.isEmpty() ? "Qual" : flags.get(0);
        String detected = flags.isEmpty() ? "" : flags.get(1);
        String name = oneOf("Analyte|Parameter|chemical_name|Determinand");
        String basis = oneOf("Basis|Method Speciation|Reported as|");
        List<List<String>> rows = new ArrayList<>();
        if (layout == 0) {
            rows.add(List.of(
                    oneOf("Well|Sample ID|sys_loc_code"),
                    oneOf("Date|Sample date"),
                    name,
                    oneOf("Result|Value|result_value"),
                    oneOf("Unit|Units"),
                    basis,
                    flag));
            for (Written one : all) {
                rows.add(List.of("W2", "2024-01-05", one.name(), one.other(), one.unit(), one.basis(), detected));
                rows.add(List.of("W2", "2024-06-05", one.name(), one.value(), one.unit(), one.basis(), one.flag()));
            }
            List<Integer> order = new ArrayList<>(IntStream.range(0, 7).boxed().toList());
            Collections.shuffle(order, random);
            rows.replaceAll(row -> order.stream().map(row::get).toList());
        } else if (layout == 1) {
            rows.add(List.of(name, "Unit", basis, "W1", flag, "W2", flag));
            rows.add(List.of("Date sampled", "", "", "2024-06-05", "", "2024-06-05", ""));
            all.forEach(one -> rows.add(
                    List.of(one.name(), one.unit(), one.basis(), one.other(), detected, one.value(), one.flag())));
        } else {
            boolean unitRow = random.nextBoolean();
            boolean owned = random.nextBoolean();
            rows.add(across(
                    all,
                    "Sample",
                    "Date",
                    one -> one.name() + (unitRow ? "" : " (" + one.unit() + ")"),
                    one -> owned && !one.name().contains("as ") ? one.name() + " " + flag : flag));
            rows.add(across(all, "", "", one -> unitRow ? one.unit() : "", one -> ""));
            rows.add(across(all, "Basis", "", Written::basis, one -> ""));
            rows.add(across(all, "W2", "2024-01-05", Written::other, one -> detected));
            rows.add(across(all, "W2", "2024-06-05", Written::value, Written::flag));
        }
        return rows;
    }

    private static List<String> across(
            List<Written> all,
            String first,
            String second,
            Function<Written, String> cell,
            Function<Written, String> next) {
        return Stream.concat(
                        Stream.of(first, second),
                        all.stream().flatMap(one -> Stream.of(cell.apply(one), next.apply(one))))
                .toList();
    }

    private String phreeqc() {
        StringBuilder text =
                new StringBuilder("SOLUTION 1 W1\n Ba 1\nSOLUTION 2 W2\n" + oneOf("units|-units|-u") + " mg/L\n");
        for (Solute solute : WATER.stream().filter(one -> one.mgPerLitre() > 0).toList()) {
            double millimoles = solute.mgPerLitre() / solute.grams();
            List<String> ways = List.of(
                    digits(millimoles) + " mmol/l",
                    digits(solute.mgPerLitre()) + " as " + solute.key(),
                    digits(millimoles * 50) + " gfw 50",
                    digits(solute.key().equals("NO3") ? millimoles * solute.basisGrams() : solute.mgPerLitre()));
            text.append(solute.element() + " " + ways.get(random.nextInt(ways.size())) + oneOf("\n|; | # note\n"));
        }
        return text.toString();
    }

    private Path save(List<List<String>> rows) throws IOException {
        if (random.nextInt(6) > 0) {
            String separator = oneOf(",|;|\t");
            String text = rows.stream()
                    .map(row -> row.stream()
                            .map(cell -> separator.equals(";") ? cell.replaceAll("(?<=\\d)\\.(?=\\d)", ",") : cell)
                            .map(cell -> cell.contains(separator) ? "\"" + cell + "\"" : cell)
                            .collect(Collectors.joining(separator)))
                    .collect(Collectors.joining(oneOf("\n|\r\n"), oneOf("|Harbour Laboratories\n\n"), "\n"));
            return Files.writeString(folder.resolve("w.csv"), text);
        }
        Path file = folder.resolve("w.xlsx");
        try (OutputStream out = Files.newOutputStream(file);
                Workbook book = new Workbook(out, "test", "1.0")) {
            Worksheet sheet = book.newWorksheet("Lab");
            for (int i = 0; i < rows.size(); i++) {
                for (int j = 0; j < rows.get(i).size(); j++) {
                    put(sheet, i, j, rows.get(i).get(j));
                }
            }
        }
        return file;
    }

    private static void put(Worksheet sheet, int row, int column, String text) {
        if (text.matches("<?[\\d.]+")) {
            sheet.value(row, column, new BigDecimal(text.replace("<", "")));
            sheet.style(row, column)
                    .format(text.startsWith("<") ? "\\<0.00" : "0.00")
                    .set();
        } else {
            sheet.value(row, column, text);
        }
    }

    @Test
    void readsBackOrIsRefusedAtAPlace() throws IOException {
        String expected = WATER.stream()
                .map(solute -> solute.key() + "=" + solute.mgPerLitre())
                .collect(Collectors.joining(" "));
        List<String> refusals = new ArrayList<>();
        for (int trial = 0; trial < TRIES; trial++) {
            int layout = random.nextInt(7) / 2;
            List<List<String>> rows = layout < 3 ? table(layout) : List.of(List.of(phreeqc()));
            Path file = layout < 3
                    ? save(rows)
                    : Files.writeString(folder.resolve("w.pqi"), rows.get(0).get(0));
            try {
                WaterReport report = LabFiles.analyse(file, layout < 3 ? "sample: W2, date: 2024-06" : "sample: W2");
                LabFiles.assertHolds(report, expected);
            } catch (InvalidInputException refusal) {
                assertThat(refusal.faults())
                        .as(rows.toString())
                        .allMatch(fault -> fault.origin().line() > 0
                                && fault.origin().source().startsWith(file.toString()));
                refusals.add(refusal.faults().get(0).message() + " in " + rows);
            } catch (AssertionError | RuntimeException wrong) {
                throw new AssertionError(wrong.getMessage() + " in " + rows, wrong);
            }
        }
        assertThat(refusals.size())
                .as("refusals, such as %s", refusals.stream().limit(5).toList())
                .isLessThan(TRIES / 20);
    }
}
