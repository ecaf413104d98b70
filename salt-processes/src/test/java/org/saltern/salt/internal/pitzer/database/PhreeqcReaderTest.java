package org.saltern.salt.internal.pitzer.database;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.saltern.input.InvalidInputException;
import org.saltern.salt.internal.pitzer.PitzerChemistry;
import org.saltern.salt.internal.pitzer.Waters;
import org.saltern.water.Chemistry;
import org.saltern.water.Composition;
import org.saltern.water.Speciation;

class PhreeqcReaderTest {
    /** NaCl as Pitzer and Mayorga (1973) give it, written in several of the format's spellings. */
    private static final String SALT = """
            SOLUTION_SPECIES # at 25 \u00b0C
            H+ = H+
            H2O = H2O
            Na+ = Na+; Cl- = Cl-
            Ca++ = Ca++
            H2O = OH- + H+
                -log_k -14; delta_h 13.362 kcal/mol
            PHASES
            Halite
                NaCl = Na+ + Cl-
                log_k 9
                -analytical_expression 1.57
            Hydrohalite
                NaCl:2H2O = Na+1 + Cl- + 2H2O
                log_k 1
            PITZER
            -B0
                Cl- Na+ 0.0765
            -B1
                Na+ Cl- 0.2664
            -C0
                Na+ Cl- 0.00127
            EXCHANGE_SPECIES
            X- = X-
            END
            """;

    @TempDir
    Path folder;

    private Chemistry read(String text) throws IOException {
        return new PitzerChemistry()
                .withDatabase(Files.writeString(folder.resolve("mine.dat"), text, StandardCharsets.ISO_8859_1));
    }

    @Test
    void aDatabaseReplacesTheBuiltInCoefficients() throws IOException {
        Chemistry mine = read(SALT.replace("\n", "\r\n"));

        Speciation found = mine.speciate(Waters.named("N1"));

        assertThat(mine.minerals()).containsExactly("halite", "hydrohalite");
        // Robinson and Stokes measure 0.936 and a mean coefficient of 0.657.
        assertThat(found.osmoticCoefficient()).isCloseTo(0.936, within(0.001));
        assertThat(found.saturationIndices().get("halite")).isCloseTo(2 * Math.log10(0.657) - 1.57, within(0.003));
        assertThat(found.saturationIndices().get("hydrohalite")
                        - found.saturationIndices().get("halite"))
                .isCloseTo(0.57 + 2 * Math.log10(found.waterActivity()), within(1e-9));
    }

    private double haliteAt50C(String text) throws IOException {
        return read(text)
                .speciate(new Composition(Waters.named("N1").molalities(), 323.15))
                .saturationIndices()
                .get("halite");
    }

    /** Each stands for log K = 1.57 and 4,184 J/mol, which by van 't Hoff add 0.05671 to log K at 50 C. */
    @ParameterizedTest
    @ValueSource(
            strings = {
                "NaCl = Na+ + Cl-\n-l 1.57\n-d 4.184",
                "NaCl = Na+ + Cl-\n-log 1.57; -delta 1 kcal",
                "NaCl=Na++Cl-\nLOGK = 1.57\ndelta_h = 1000 calories/mol",
                "NaCl = Na+ \\\n + Cl-\nlog_k=1.57 # a comment\ndeltah \\\n 4184 J",
                "NaCl = Na+ + Cl-\nlog 1.57\n-delta_H 4.184 kJ/mol\n-an 0 0 0\n-Vm 27.1\n-no_ch",
                "NaCl = Na+ + Cl-\nlog_k 5\nHALITE 12\nNaCl = Na+ + Cl-\nlog_k 1.57; delta_h 1 kcal",
                "NaCl = Na+ + Cl-\nlog_k 1\n-add_c 0.37\n-add_logk Part 2\nNAMED_EXPRESSIONS\npart\nlog_k 0.1; delta_h 0.5 kcal"
            })
    void everySpellingGivesTheSameSolubility(String halite) throws IOException {
        String plain = SALT.replace("END", "PHASES\nHalite\nNaCl = Na+ + Cl-\nlog_k 1.57");

        assertThat(haliteAt50C(SALT.replace("END", "PHASES\nHalite\n" + halite)))
                .isCloseTo(haliteAt50C(plain) - 0.05671, within(1e-5));
    }

    /** At an ionic strength of 1, the osmotic coefficient has the term -A phi / 2.2. */
    @Test
    void aGivenDebyeHueckelSlopeIsUsed() throws IOException {
        Chemistry steep = read(SALT.replace("-C0", "-APHI\n0.6115\nc0"));

        assertThat(steep.speciate(Waters.named("N1")).osmoticCoefficient()).isCloseTo(0.936 - 0.1, within(0.001));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            Ca++ = Ca++ | Ca++ = Ca++; -millero 1 2    | -millero is not used, for: Ca+2
            Ca++ = Ca++ | Ca++ = Ca++; -mole_balance Ca | -mole_balance
            END         | END; PITZER; -B0             | first END
            -C0         | -C0; Na+ Clo- 1              | lacks: Clo-
            -C0         | -redox true; -C0             | -redox
            """)
    void whatIsNotUsedIsNamed(String old, String replacement, String warning) throws IOException {
        assertThat(read(SALT).omissions(Waters.named("N1"))).isEmpty();
        assertThat(read(SALT.replace(old, replacement)).omissions(Waters.named("N1")))
                .singleElement()
                .asString()
                .contains("mine.dat", warning);
    }

    @Test
    void aFaultNamesItsLineAndCause() {
        assertThatThrownBy(() -> read(SALT.replace("log_k 9", "-lgk 9")))
                .hasMessageContainingAll("mine.dat:11", "-lgk");
        assertThatThrownBy(() -> read(SALT.replace("log_k 1\n", "lg_k 1\n"))).hasMessageContaining("lg_k");
        assertThatThrownBy(() -> read(SALT.replace("0.2664", "0,2664")))
                .isInstanceOf(InvalidInputException.class)
                .hasMessageContainingAll("mine.dat:20", "0,2664");
        assertThatThrownBy(() -> read(SALT.replace("Cl- Na+ 0.0765", "Ca+2 Na+ 1")))
                .hasMessageContaining("a cation and an anion");
        assertThatThrownBy(() -> read(SALT.substring(0, SALT.indexOf("PITZER"))))
                .hasMessageContaining("no PITZER block");
        assertThatThrownBy(() -> new PitzerChemistry().withDatabase(folder.resolve("none.dat")))
                .hasMessageContaining("does not exist");
    }

    @Test
    void aDatabasePastALimitIsRefusedWithThatLimit() {
        assertThatThrownBy(() -> read(SALT + "#".repeat(4 << 20))).hasMessageContaining("limit of 4 MB");
        assertThatThrownBy(() -> read("x".repeat(2001))).hasMessageContainingAll("mine.dat:1", "2,000 characters");
        assertThatThrownBy(() -> read("PHASES\n" + "Salt\n".repeat(3001)))
                .hasMessageContainingAll("mine.dat:3002", "3,000 phases");
    }

    @Test
    void anyDamageGivesAChemistryOrALocatedFault() throws IOException {
        List<String> pieces = List.of(("~\n~;~#~=~+~-~0~-1~1e300~NaN~0Na+~Na+99999999999~Na+0~H+~H2O~OH-~e-~CO3-2~Ca+2"
                        + "~-theta~-psi~-lambda~-alphas~-vm~log_k~PHASES~PITZER")
                .split("~", -1));
        Random random = new Random(1);
        int read = 0;
        for (int trial = 0; trial < 1500; trial++) {
            String[] words = SALT.split("(?<=\\s)(?=\\S)|(?<=\\S)(?=\\s)", -1);
            for (int changes = 1 + random.nextInt(3); changes > 0; changes--) {
                words[random.nextInt(words.length)] = pieces.get(random.nextInt(pieces.size()));
            }
            String text = String.join("", words);
            try {
                assertThat(read(text).speciate(Waters.named("SW1")).waterActivity())
                        .as(text)
                        .isFinite();
                read++;
            } catch (InvalidInputException invalid) {
                assertThat(invalid).as(text).hasMessageContaining("mine.dat");
            } catch (RuntimeException crash) {
                throw new AssertionError(text, crash);
            }
        }
        assertThat(read).isBetween(100, 1400);
    }
}
