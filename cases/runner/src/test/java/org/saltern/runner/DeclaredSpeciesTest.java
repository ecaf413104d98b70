package org.saltern.runner;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.saltern.Saltern;
import org.saltern.result.CaseSummary;

class DeclaredSpeciesTest {
    @Test
    void aDeclaredSpeciesWinsOverANameOfABuiltInWithANotice(@TempDir Path folder) throws IOException {
        Files.writeString(folder.resolve("lab.csv"), "species,mg/L\nNa,230\nCl,355\nNitrate,12\n");
        CaseSummary summary = Saltern.create().check(CaseFiles.parse("""
                format: 1
                species: [nitrate]
                sources: {well: {water: lab.csv, flow: 1 kg/s}}
                sinks: {out: {}}
                connections: {well: [out]}
                """, "case.yaml", folder));

        assertThat(summary.species()).containsExactly("Na", "Cl", "nitrate");
        assertThat(summary.warnings()).anyMatch(warning -> warning.contains("the case's own species, and not as NO3"));
    }
}
