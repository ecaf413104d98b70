package org.saltern.runner;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.saltern.input.AnalysisReader.Unused;
import org.saltern.input.InvalidInputException;
import org.saltern.result.WaterReport;

/**
 * Whatever could change a value is understood or named. A tilde ends a line. Expected values follow from molar masses:
 * 10 mg of N are 44.27 of NO3, 100 of CaCO3 are 40.04 of Ca, and a grain per US gallon is 17.118 mg/L.
 */
class LabColumnsTest {
    @TempDir
    Path folder;

    private WaterReport read(String lines, String options) throws IOException {
        return LabFiles.analyse(
                Files.writeString(folder.resolve("w.csv"), lines.replace('~', '\n')), options == null ? "" : options);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            Analyte,Result,Unit,Expressed as~Nitrate,10,mg/L,N~Sodium,9,mg/L,                  | | NO3=44.27 Na=9
            Analyte,Result,Unit,~Nitrate,10,mg/L,as N~Sodium,9,mg/L,                           | | NO3=44.27
            Analyte,Result,Unit,Foo~Nitrate,10,mg/L,as nitrogen~Calcium,100,mg/L,as CaCO3      | | NO3=44.27 Ca=40.04
            Analyte,Result,Unit,Comment~Nitrate,10,mg/L,Reported as N~Barium,1,mg/L,not detected | | NO3=44.27 Ba=0
            Analyte,Result,Unit,Method~Nitrate,10,mg/L,EPA 300.0 as N                          | | NO3=44.27
            Formula,Analyte,Result,Unit~NO3,Nitrate as N,10,mg/L                               | | NO3=44.27
            Analyte,Result (ppm CaCO3)~Calcium,100~Nitrate as N,10                             | | Ca=40.04 NO3=44.27
            Analyte,Result as CaCO3,Unit~Calcium,100,mg/L                                      | | Ca=40.04
            Analyte,Result~,mg/L~,as CaCO3~Calcium,100                                         | | Ca=40.04
            Well,Ca,NO3~,mg/L,mg/L~,as CaCO3,as N~A,100,10                                     | | Ca=40.04 NO3=44.27
            Well,Ca,Ca unit,NO3,NO3 unit,NO3 basis~A,1,meq/L,10,mg/L,N                         | | Ca=20.04 NO3=44.27
            Analyte,Result,Unit~Calcium hardness,10,grains/gal                                 | unit: mg/L | Ca=68.55
            All results in ug/L~Analyte,Result~Barium,500                                      | unit: mg/L | Ba=0.5
            Analyte,Result~Barium,500~All results in ug/L                                      | unit: mg/L | Ba=0.5
            Analyte,Result (mg/L)~Sodium,9~Trace metals (ug/L)~Barium,500                      | | Na=9 Ba=0.5
            Analyte,mg/L,ug/L~Sodium,9,~Barium,,500                                            | | Na=9 Ba=0.5
            Analyte,Result,Unit~Nitrate,10,mg/L~Barium,500,                                    | units: {Nitrate: as N, Ba: ug/L} | NO3=44.27 Ba=0.5
            Analyte,Gehalt~Calcium,100                                                         | units: {Gehalt: mg/L as CaCO3} | Ca=40.04
            Was,Wieviel,Worin,Wie~Nitrat,10,mg/l,N                                             | columns: {Wie: basis} | NO3=44.27
            Analyte,Result,Unit,Detected?~Sodium,9,mg/L,Yes~Barium,1,mg/L,No                   | | Na=9 Ba=0
            Analyte,Result,Unit,NonDetect~Sodium,9,mg/L,FALSE~Barium,1,mg/L,TRUE               | | Na=9 Ba=0
            Analyte,Result,Unit,Lab Qual,Val Qual~Sodium,9,mg/L,J,~Barium,1,mg/L,,UJ~Boron,1,mg/L,,R | | Na=9 Ba=0 B=0
            Analyte,Result,Unit~Sodium,E 9,mg/L~Barium,ND (1),mg/L~Boron,ND<2,mg/L~Lithium,<1 U,mg/L | | Na=9 Ba=0 B=0 Li=0
            Analyte,Result,RL,Unit~Sodium,9,1,mg/L~Barium,ND,0.2,mg/L                          | below_detection: half | Ba=0.1
            Analyte,Result,Unit,RL,Unit~Sodium,9,mg/L,1,mg/L~Barium,ND,mg/L,20,ug/L            | below_detection: limit | Ba=0.02
            Analyte,Unit,A,Flag,B,Flag~Sodium,mg/L,8,,9,~Barium,mg/L,1,<,2,                    | sample: B | Na=9 Ba=2
            Analyte,Unit,Q,A,Q,B~Sodium,mg/L,,8,,9~Barium,mg/L,,1,<,2                          | sample: A | Na=8 Ba=1
            Analyte,Unit,A,B,A qual,B qual~Sodium,mg/L,8,9,,~Barium,mg/L,1,2,U,                | sample: A | Na=8 Ba=0
            ,,A,,B~Analyte,Unit,Result,Q,Result,Q~Sodium,mg/L,8,,9,~Barium,mg/L,1,U,2,         | sample: B | Na=9 Ba=2
            Well,Na (mg/L),Ba (mg/L),Sr (mg/L),Ba_flag~A,9,1,2,<                               | | Ba=0 Sr=2
            Well,Na (mg/L),,Ba (mg/L),,Sr (mg/L)~A,9,<,1,,2                                    | | Na=9 Ba=0 Sr=2
            Well,Na (mg/L),Ba (mg/L),,Sr (mg/L)~A,9,1,U,2                                      | | Na=9 Ba=0 Sr=2
            Analyte,Fraction,Result,Unit~Sodium,T,9,mg/L~Barium,T,3,mg/L~Barium,D,<1,mg/L      | | Na=9 Ba=0
            Analyte,Filtered,Result,Unit~Calcium,N,12,mg/L~Calcium,Y,10,mg/L                   | | Ca=10
            Analyte,Unit,Total,Dissolved~Calcium,mg/L,12,10~Sodium,mg/L,9,                     | | Ca=10 Na=9
            Analyte,Result,Unit~Total metals~Calcium,12,mg/L~Dissolved metals~Calcium,10,mg/L  | | Ca=10
            ,Dissolved,,Total~Well,Na (mg/L),Ca (mg/L),Ca (mg/L)~A,9,10,12                     | | Ca=10
            Analyte,Result,Unit~Nitrate,10,mg NO3-N/L                                          | | NO3=44.27
            Ion,ppm as ion,ppm as CaCO3~Ca,40,100                                              | | Ca=40
            Analyte,Unit,B,F~Sodium,mg/L,8,9                                                   | sample: F | Na=9 B=0
            Well,Ca-T,Ca-D,Na,Units~A,12,10,9,mg/L                                             | | Ca=10 Na=9
            Analyte,Result,Unit~Nitrate as N,10,mg/L~Nitrate as NO3,44.3,mg/L                  | | NO3=44.27
            Analyte,Result,Unit~NO2+NO3-N,11,mg/L~"Nitrogen, Nitrate",10,mg/L                  | | NO3=44.27
            Analyte,Result,Unit~"Solids, Total Dissolved",900,mg/L                             | | TDS=900
            Analyte,Result,Unit~Salinity,35,ppt                                                | | TDS=35000
            Site,TDS (mg/L)~A,900                                                              | | TDS=900
            Site,d18O,2H,3H,Na (mg/L),K (mg/L)~A,-7,-50,2,9,1                                  | | Na=9
            Analyte,Result,Unit,Sample type~Sodium,9,mg/L,N~Sodium,0.1,mg/L,FB~Barium,5,mg/L,MS | | Na=9 Ba=0
            Analyte,Unit,A,A dup,Blank,MCL~Sodium,mg/L,9,8,0.1,200                             | | Na=9
            Well,Date,Analyte,Result,Unit~A,2024-01-05,Na,9,mg/L~A,15/06/2024,K,2,mg/L         | date: 2024-06 | Na=0 K=2
            Analyte,Unit,2024-01-05,2024-06-05~Na,mg/L,8,9                                     | date: 2024-06-05 | Na=9
            Analyte,Unit,A,A~Date,,2024-01-05,2024-06-05~Na,mg/L,8,9                           | date: 2024-06-05 | Na=9
            Well,Date,Na (mg/L),K (mg/L)~2,2023-01-05,7,1~1,2023-01-05,8,1~,2024-01-05,9,1     | sample: 1, date: 2024 | Na=9
            Analyte,Result,Unit,Date analysed~Na,9,mg/L,2024-01-05~K,2,mg/L,2024-01-06         | | Na=9 K=2
            Sample: A~Analyte,Result,Unit~Na,8,mg/L~Sample: B~Analyte,Result,Unit~K,2,mg/L     | sample: B | Na=0 K=2
            Well,Na (mg/L),K (mg/L)~#1,8,1~#2,9,1                                              | sample: '#2' | Na=9
            Analyte,Result,Unit,Method~Na,9,mg/L,ICP~K,2,","~Ca,3,","                          | | Na=9 K=2 Ca=3
            Analyte,Result,Unit~Na,9,mg/L~K,2,"~Ca,3,"~Mg,4,"                                  | | K=2 Ca=3 Mg=4
            Analyte,Result,Unit,Accred.~Calcium as Ca,80,mg/l,U~Sodium,9,mg/l,N | | Ca=80 Na=9
            Analyte,Result,Unit,Accreditation flag~Calcium,80,mg/l,U | | Ca=80
            Analyte,Result,Unit,Under limit~Sodium,9,mg/L,N~Barium,1,mg/L,Y | | Na=9 Ba=0
            SAMPLENAME,SAMPDATE,ANADATE,ANALYTE,RESULT,UNITS~A,2024-01-05,2024-01-06,Na,9,mg/L~A,2024-01-05,2024-01-07,K,2,mg/L~Blank,,,Ba,1,mg/L | | Na=9 K=2 Ba=0
            Site,NO3N_mgL,SO4S_mgL~A,10,10 | | NO3=44.27 SO4=29.96
            Analyte,Result,Unit~Nitrat-Stickstoff,10,mg/L~Sulfur Sulfate,9,mg/L as SO4~Fluoride (1),2,mg/L | | NO3=44.27 SO4=9 F=2
            Analyte,Result,Unit~Sulfur (S)-Dissolved,10,mg/L~Silicate,10,mg/L as Si | | SO4=29.96 SiO2=21.39
            Analyte,Result,Unit~Sulphur,10,mg/L~Sulphate,20,mg/L | | SO4=20
            Analyte,Result,Unit~Chloride as NaCl,58.44,mg/L~Potassium,94.2,mg/L as K2O | | Cl=35.45 K=78.2
            Analyte,Result,Unit~Na,9,mg/L~Ba,<LOD (0.2),mg/L~Sr,ND (<0.4),mg/L~F,n.b.,mg/L | below_detection: half | Ba=0.1 Sr=0.2 F=0
            Analyte,Result,Unit,Note~Na,9,mg/L,~Ba,1,mg/L,Result is less than the reporting limit | | Ba=0
            Analyte,Result,Unit,Note~Ba,1,mg/L,Below the RL but above the MDL | | Ba=1
            Analyte,Result,Unit~Total hardness,300,mg/L as CaCO3~Calcium hardness,200,mg/L | | Ca=80.09 Mg=24.28
            Analyte,Result,Unit~Total hardness,300,mg/L as CaCO3~Ca,80,mg/L~Mg,20,mg/L | | Mg=20
            Well,Ca (mmol/L),Na (mg/L),Hardness (\u00b0dH)~A,1,9,10 | | Mg=19.04
            Analyte,Result,Unit~Na,69,mg/L~TAC,15,\u00b0f | | HCO3=182.9
            Analyte,Result,Unit~Na,69,mg/L~Alkalinity to pH 4.5 as CaCO3,150,mg/L | | HCO3=182.9
            Well,Na,Cl,TDS,Units~A,2,2,117,meq/L | units: {TDS: mg/L} | Na=45.98
            Analyte,Unit,15-Jan-24,15-Jun-24~Na,mg/L,8,9 | date: 2024-06 | Na=9
            Date,Na (mg/L),K (mg/L)~"Jan 15, 2024",8,1~"June 15, 2024",9,1 | date: 2024-06-15 | Na=9
            Analyte,Result,Unit~Natrium,8,mg/L~Natrium vor Ort,9,mg/L | | Na=9
            Analyte,Result,Unit~Na,9,mg/L~Method Blank~Analyte,Result,Unit~Na,1,mg/L~Ba,1,mg/L | | Na=9 Ba=0
            Sample: A~Analyte,Result,Unit~Na,8,mg/L~Matrix spike~Ba,1,mg/L~Sample: B~Na,9,mg/L | sample: B | Na=9 Ba=0
            Analyte,Result,Unit~Cations (as CaCO3)~Ca,100,mg/L~Other~NO3,9,mg/L | | Ca=40.04 NO3=9
            Analyte,Result,Unit,Q~Na,9,mg/L,~Ba,1,mg/L,UH~Sr,NULL,mg/L,~K,NaN,mg/L, | | Na=9 Ba=0 Sr=0 K=0
            """)
    void understands(String lines, String options, String water) throws IOException {
        LabFiles.assertHolds(read(lines, options), water);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            Analyte,Result,Unit,Multiplier~Na,9,mg/L,1000           | '1000' under 'Multiplier'
            Analyte,Result,Unit,Dilution~Na,9,mg/L,20               | dilution of '20'
            Analyte,Result,Unit,Flag~Na,9,mg/L,K7                   | qualifier 'K7' under 'Flag' is not known
            Analyte,Result,Unit,RL~Ba,0.5,mg/L,0.5                  | equals its detection limit
            Analyte,Result,Unit~Dilution,10,~Na,9,mg/L              | Dilution 10
            Analyte,Result,Unit~Na,9 J,mg/L                         | flagged 'J'
            Analyte,Result,Unit,Note~Na,9,mg/L,bottle leaked        | 'bottle leaked'
            Analyte,Result,Unit~NO3,9,mg/L~* Nitrogen species as N  | Nitrogen species as N
            Analyte,Result x 1000,Unit~Na,9,mg/L                    | x 1000
            Analyte,Result (mg/L),Unit~Na,9,ug/L                    | not the 'mg/L' of the heading
            Analyte,Result,Unit~Na,9,mg/L~Calcium by guess,3,mg/L   | so the water has no Ca
            Analyte,Result,Unit~Na,9,mg/L~NO3+NO2,3,mg/L            | as N or as NO3
            Analyte,Result,Unit,Status~Na,9,mg/L,~K,3,mg/L,Rejected | 'K' was rejected
            Well,Na (mg/L),K (mg/L)~A,9,1~Field blank,0.1,0.1       | not used: 'Field blank'
            Analyte,Result,Unit,AC~Na,9,mg/L,N~K,3,mg/L,U | 'U' under 'AC' is taken to mean below detection
            Analyte,Result,Unit,Result vs limit~Na,9,mg/L,< | '<' under 'Result vs limit'
            Analyte,Result,Unit,MDL~Ba,0.25,mg/L,0.5 | under its detection limit
            Analyte,Result,Unit~Sulfur,9,mg/L | taken as sulfate
            Analyte,Result,Unit~Na,9,mg/L~Hardness,90,mg/L as CaCO3 | so the water has no Ca
            Analyte,Result,Unit~Ca,90,mg/L~Hardness,90,mg/L as CaCO3 | so the water has no Mg
            Analyte,Result,Unit~Na,9,mg/L~QUALITY CONTROL~Ba,1,mg/L | not used: 'QUALITY CONTROL'
            Analyte,Result,Unit,Standard~NO3,9,mg/L,as N~Na,9,mg/L,200 | 'as N' under 'Standard'
            Analyte,Result,Unit,Error~Ba,9,mg/L,below detection | 'below detection' under 'Error'
            Analyte,Result,Unit,Method~NO3,9,mg/L,Cd column (NO3-N) | no basis is given
            Analyte,Result,Unit,Group~Ca,9,mg/L,Cations as CaCO3 | 'Cations as CaCO3' under 'Group'
            Analyte,Result,Unit~Ba,1,mg/L~Those below the limit are shown as the limit | shown as the limit
            """)
    void warnsOf(String lines, String warning) throws IOException {
        assertThat(read(lines, "").warnings()).anyMatch(one -> one.contains(warning));
    }

    @Test
    void saysNothingOfWhatIsHarmless() throws IOException {
        assertThat(read(
                                "Lab report~Analyte,CAS No.,Result,Q,Units,RL,MCL,Dilution,Method,Date analyzed~Sodium,7440-23-5,23,,mg/L,1,200,1,200.7,2024-01-05~Chloride,,35.5,,mg/L,1,250,1,300.0,2024-01-06",
                                "")
                        .warnings())
                .isEmpty();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            Analyte,Result,Unit,Basis~Na,9,mg/L,dry weight                           | | is no basis
            Analyte,Result,Unit,Basis~NO3-N,9,mg/L,as NO3                            | | give the unit once
            Analyte,Result,Unit,Foo~Nitrate,9,mg/L,N                                 | | may be the basis
            Analyte,Result (oz/gal)~Na,9                                             | unit: mg/L | oz
            Analyte,Result,Unit~Na,9,g/L                                             | units: {Na: mg/L} | cannot override
            Analyte,Result,Unit~Na,9,mg/L                                            | units: {Nitrate: as N} | unknown row or column
            Analyte,Result,Unit~Na,9,ppt                                             | | per trillion
            Analyte,Result,Unit,Q~Na,9,mg/L,>                                        | | above the range
            Well,Na (mg/L),Ba (mg/L),Flag~A,9,1,U                                    | | more than one result
            Well,Date,Analyte,Result,Unit~A,2024-01-05,Na,9,mg/L~A,2024-06-05,K,2,mg/L | | --date
            Well,Date,Na (mg/L),K (mg/L)~1,2023-01-05,7,1~2,2023-01-05,8,1~2,2024-01-05,9,1 | sample: 2 | '2' has 2 samples
            Well,Na (mg/L),K (mg/L)~1,7,1~3,8,1                                      | sample: 2 | unknown sample
            Well,Date,Na (mg/L),K (mg/L)~A,05/06/2024,7,1                            | date: 2024-06-05 | the dates are '05/06/2024'
            Analyte,Result,Unit,Matrix~Na,9,mg/kg,Soil                               | | not of water
            Analyte,Result,Unit,Note~Na,9,mg/L,"late~K,2,mg/L,~Ca,3,mg/L,pipe 2"     | | takes in other cells
            Analyte,Result,Unit~Na,9,mg/L~Total Alkalinity,20,mg/L | | --unit-of 'Total Alkalinity=as CaCO3'
            Well,Event,Analyte,Result,Unit~A,Q1,Na,9,mg/L~A,Q2,Na,8,mg/L | | 2 samples
            """)
    void refuses(String lines, String options, String cause) {
        assertThatThrownBy(() -> read(lines, options))
                .isInstanceOf(InvalidInputException.class)
                .hasMessageContainingAll("w.csv:", cause);
    }

    @Test
    void namesTheSample() throws IOException {
        assertThat(read("Date,SampleID,Na (mg/L),K (mg/L)~2021-05-04,P1,9,1~2021-09-14,P2,8,1", "sample: p2")
                        .sample())
                .contains("P2 on 2021-09-14");
    }

    @Test
    void marksOnlySubstancesThatWereFound() throws IOException {
        WaterReport report = read("""
                Analyte,Result,Unit
                Sodium,9,mg/L
                Sodium total,10,mg/L
                Boron,2,mg/L
                TDS,20,mg/L
                Arsenic,12,ug/L
                Lead,<1,ug/L
                Mercury,ND,ug/L
                Copper,0,mg/L
                Zinc,,mg/L
                Total coliforms,Present,
                Sum of PFAS,40,ng/L
                BOD 5 day,4,mg/L
                TOC,3.1,mg/L
                Mystery,4,mg/L
                Total hardness,120,mg/L as CaCO3
                EC,900,uS/cm
                SAR,2.2,
                Ion balance,1.5,%
                Well depth,80,m
                d13C,2.1,permil
                """, "rows: {Boron: ignore, TDS: ignore}");

        assertThat(report.unused()).hasSize(19);
        assertThat(report.unused().stream().filter(Unused::detected).map(Unused::name))
                .containsExactly("Boron", "Arsenic", "Total coliforms", "Sum of PFAS", "BOD 5 day", "TOC", "Mystery");
    }
}
