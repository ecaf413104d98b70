package org.saltern.cli.internal;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.saltern.Saltern;
import org.saltern.input.Case;
import org.saltern.input.InvalidInputException;
import org.saltern.input.Origin;
import org.saltern.input.Value;
import org.saltern.library.BundledCases;
import org.saltern.runner.CaseFiles;

/** Any input is valid or gets faults that have a place. The system properties make a longer or another search. */
class AnyInputTest {
    private static final int TRIES = Integer.getInteger("saltern.tries", 300);
    private static final Saltern SALTERN = Saltern.create();
    private static final Origin OPTION = Origin.of("--set");
    private static final List<String> NUMBERS = words(
            "0 -0 1 -1 2 0.5 .5 7 100 1e3 1e9 1e-9 1e308 1e-320 1e999 -1e308 1,5 1_000 NaN .inf 0x10 99999999999");
    private static final List<String> UNITS = words(
            "% ppm mg/L mol/m3 mmol/kgw meq/L m3/d t/h kg/s bar C K F USD/t USD/kWh USD/y kW m h y m^9 m-3 ( ) / * (2018) (0000) as CaCO3");
    private static final List<String> TERMS = words("ro.recovery ro.modules ro.brine.TDS ro.flow sea.flow product.pH"
            + " product.si_gypsum product.Cl outfall.temperature total(energy) total() flow(sea->ro) flow(ro->ro) flow(->)"
            + " $demand $water $limit $ $none 0 1 1e308 ro. . ( )");
    private static final List<String> OPERATORS = words("+ - * / * / <= >= = == < ->");
    private static final List<String> ODDITIES =
            words("none all others table type one_of min max unit true ~ '' {} [] [[]]"
                    + " {min:\t1} {min:\t2,max:\t1} {unit:\tbar} {a:\t{b:\tc}} [a,b] $ $x $demand *a &a <<: ? - : , # \" ' { [ } ] | >"
                    + " !!binary \\ . .. \u00a0 \u0000 \ud83d \u00e9 TDS Cl pH typical product treatment med");

    private final Random random = new Random(Long.getLong("saltern.testSeed", 1));
    private final List<String> texts = new ArrayList<>();
    private int valid;

    AnyInputTest() throws IOException {
        BundledCases.names().forEach(name -> texts.add(BundledCases.text(name)));
        String everyKey = Files.readString(FormatOneTest.FOLDER.resolve("every-key.yaml"));
        Stream.generate(() -> everyKey).limit(texts.size() / 2).forEach(texts::add);
    }

    @Test
    void quantities() {
        Case plant = parsed(SmallPlant.TEXT);
        List<String> paths = words("demand limit units.ro.pressure units.ro.recovery sources.sea.temperature"
                + " sources.sea.pressure sources.sea.price costing.power_price costing.life pipes.least_flow");
        forAny(() -> List.of(any(paths), quantity()), change -> plant.with(change.get(0), set(change.get(1))));
    }

    @Test
    void constraints() {
        Case plant = parsed(SmallPlant.TEXT);
        Supplier<String> term = () -> random.nextInt(4) == 0 ? quantity() : any(TERMS);
        Supplier<String> side = () -> term.get() + some(() -> " " + any(OPERATORS) + " " + term.get(), 2);
        forAny(
                () -> side.get() + " <= " + (random.nextBoolean() ? "0" : side.get()),
                relation -> plant.with("constraints", new Value.Scalar(relation, OPTION)));
    }

    @Test
    void changesByPath() {
        List<Case> cases = texts.stream().map(AnyInputTest::parsed).toList();
        forAny(
                () -> {
                    int chosen = random.nextInt(cases.size());
                    List<String> paths = new ArrayList<>();
                    List<Value> values = new ArrayList<>();
                    collect(cases.get(chosen).document(), "", paths, values);
                    String value = random.nextInt(3) == 0 ? CaseFiles.toYaml(any(values)) : anyValue();
                    return List.of(
                            "" + chosen, any(paths) + (random.nextInt(6) == 0 ? "." + any(ODDITIES) : ""), value);
                },
                change -> cases.get(Integer.parseInt(change.get(0))).with(change.get(1), set(change.get(2))));
    }

    @Test
    void editedCaseFiles() {
        forAny(
                () -> {
                    List<String> lines = new ArrayList<>(any(texts).lines().toList());
                    for (int edits = random.nextInt(3); edits >= 0; edits--) {
                        int at = random.nextInt(lines.size());
                        lines.set(at, edited(lines.get(at), any(lines)));
                    }
                    return String.join("\n", lines);
                },
                AnyInputTest::parsed);
    }

    private String edited(String line, String other) {
        int at = random.nextInt(line.length() + 1);
        String[] pieces = line.split("(?<=[ {\\[])|(?=[:,}\\]])");
        int piece = random.nextInt(pieces.length);
        return switch (random.nextInt(7)) {
            case 0 -> "";
            case 1 -> line + "\n" + other;
            case 2 -> line.substring(0, at) + any(ODDITIES) + line.substring(at);
            case 3 -> line.substring(0, at) + line.substring(Math.min(line.length(), at + 3));
            case 4 -> line.replaceFirst("(?<= )\\d[\\d.]*", any(NUMBERS));
            default -> {
                pieces[piece] = anyValue();
                yield String.join("", pieces);
            }
        };
    }

    private <T> void forAny(Supplier<T> inputs, Function<T, Case> reader) {
        for (int i = 0; i < TRIES; i++) {
            T input = inputs.get();
            try {
                SALTERN.check(reader.apply(input));
                valid++;
            } catch (InvalidInputException refusal) {
                assertThat(refusal.faults()).as("%s", input).isNotEmpty().allSatisfy(fault -> {
                    assertThat(fault.origin().source()).as("%s", fault).isNotEmpty();
                    assertThat(fault.message()).doesNotContain("Exception", "java.");
                });
            } catch (RuntimeException crash) {
                throw new AssertionError("Neither valid nor refused: " + input, crash);
            }
        }
        assertThat(valid).as("inputs that reach the end of the reader").isBetween(TRIES / 100, TRIES - 1);
    }

    private static void collect(Value value, String path, List<String> paths, List<Value> values) {
        if (!path.isEmpty()) {
            paths.add(path.substring(1));
            values.add(value);
        }
        if (value instanceof Value.Table table) {
            table.entries().forEach(entry -> collect(entry.value(), path + "." + entry.key(), paths, values));
        } else if (value instanceof Value.Items list) {
            for (int i = 0; i < list.items().size(); i++) {
                collect(list.items().get(i), path + "." + i, paths, values);
            }
        }
    }

    private String anyValue() {
        return random.nextBoolean() ? quantity() : any(ODDITIES) + some(() -> any(ODDITIES), 1);
    }

    private String quantity() {
        return any(NUMBERS) + some(() -> (random.nextInt(5) == 0 ? "" : " ") + any(UNITS), 2);
    }

    private String some(Supplier<String> part, int most) {
        return Stream.generate(part).limit(random.nextInt(most + 1)).collect(Collectors.joining());
    }

    private <T> T any(List<T> choices) {
        return choices.get(random.nextInt(choices.size()));
    }

    private static Value set(String text) {
        return CaseFiles.parseValue(text, OPTION);
    }

    private static Case parsed(String text) {
        return CaseFiles.parse(text, "case.yaml", FormatOneTest.FOLDER);
    }

    /** A tab stands for a space inside a word. */
    private static List<String> words(String text) {
        return Stream.of(text.split(" ")).map(word -> word.replace('\t', ' ')).toList();
    }
}
