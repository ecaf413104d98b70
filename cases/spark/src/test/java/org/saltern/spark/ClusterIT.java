package org.saltern.spark;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import java.util.jar.JarEntry;
import java.util.jar.JarOutputStream;
import javax.tools.ToolProvider;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Submits the packaged jar to a cluster of two executor processes on loopback. */
class ClusterIT {
    private static final String JAVA =
            Path.of(System.getProperty("java.home"), "bin", "java").toString();
    private static final Path TARGET = Path.of("target").toAbsolutePath();
    private static final String PLUGIN = """
            import org.saltern.expr.Expr;
            import org.saltern.unit.*;
            public final class Toll implements UnitType {
                public UnitDeclaration declaration() {
                    return UnitDeclaration.of("toll", "Charges for water", "A test")
                            .withInlet("feed", Role.RAW).withOutlet("out", Role.FRESH);
                }
                public void model(UnitModel unit) {
                    // Keeps the study going for long enough to lose an executor.
                    java.util.concurrent.locks.LockSupport.parkNanos(Long.getLong("toll.nanos", 0));
                    unit.outlet("out", unit.inlet("feed"));
                    unit.quantity("capacity", org.saltern.cost.Tag.CAPACITY, unit.inlet("feed").volumeFlow())
                            .operating("toll", unit.inlet("feed").volumeFlow().times(0.2));
                }
            }
            """;
    private static final String CASE = """
            format: 1
            parameters: {recovery: 0.4}
            sources: {sea: {water: sea.csv, flow: 1000 m3/d}}
            sinks: {product: {}, outfall: {}}
            units: {gate: toll, ro: {type: ro-shortcut, recovery: $recovery, pressure: 70 bar}}
            connections: {sea: [gate], gate: [ro], ro.permeate: [product], ro.brine: [outfall]}
            costing: {power_price: 0.05 USD/kWh}
            objective: {cost_per_m3_of: product}
            """;

    private final List<Process> started = new ArrayList<>();

    @TempDir
    Path folder;

    @AfterEach
    void stop() {
        for (Process process : started) {
            process.descendants().forEach(ProcessHandle::destroyForcibly);
            process.destroyForcibly();
        }
    }

    @Test
    void givesTheLocalRowsThoughAnExecutorIsKilled() throws Exception {
        Files.writeString(folder.resolve("plant.yaml"), CASE);
        Files.writeString(folder.resolve("sea.csv"), "species,mg/L\nNa,13000\nCl,20050\n");
        buildPlugin();
        Process local = study(
                "local",
                JAVA,
                "-XX:TieredStopAtLevel=1",
                "-jar",
                TARGET.resolve("../../cli/target/saltern.jar").toString());
        assertSucceeds(local, "local");

        Path home = Files.createDirectory(folder.resolve("spark"));
        Files.createFile(home.resolve("RELEASE"));
        Files.createSymbolicLink(home.resolve("jars"), TARGET.resolve("spark-jars"));
        Process driver = study(
                "cluster",
                JAVA,
                "-cp",
                home.resolve("jars") + "/*",
                "org.apache.spark.deploy.SparkSubmit",
                "--master",
                "local-cluster[2,1,1024]",
                "--conf",
                "spark.driver.host=127.0.0.1",
                "--conf",
                "spark.driver.bindAddress=127.0.0.1",
                "--conf",
                "spark.master.rest.enabled=false",
                "--conf",
                "spark.ui.enabled=false",
                "--conf",
                "spark.scheduler.minRegisteredResourcesRatio=1",
                "--conf",
                "spark.scheduler.maxRegisteredResourcesWaitingTime=120s",
                "--conf",
                "spark.executor.extraJavaOptions=-Dtoll.nanos=30000000",
                TARGET.resolve("saltern-spark.jar").toString());
        Path points = folder.resolve("cluster/points.csv");
        while (driver.isAlive()
                && (Files.notExists(points) || Files.readAllLines(points).size() < 20)) {
            Thread.sleep(50);
        }
        List<ProcessHandle> executors = driver.children()
                .filter(child -> child.info().command().orElse("").endsWith("java"))
                .toList();
        assertThat(executors)
                .as(Files.readString(folder.resolve("cluster.log")))
                .hasSize(2);
        executors.get(0).destroyForcibly();
        assertThat(Files.readAllLines(points)).hasSizeLessThan(200);

        assertSucceeds(driver, "cluster");
        assertThat(Files.readString(folder.resolve("cluster.log"))).contains("Lost executor");
        assertThat(points).hasSameBinaryContentAs(folder.resolve("local/points.csv"));
        assertThat(Files.readString(points))
                .contains(",simulated,", ",invalid,")
                .hasLineCount(201);
    }

    private void buildPlugin() throws IOException {
        Path source = Files.writeString(folder.resolve("Toll.java"), PLUGIN);
        assertThat(ToolProvider.getSystemJavaCompiler()
                        .run(
                                null,
                                null,
                                null,
                                "-proc:none",
                                "-cp",
                                TARGET.resolve("saltern-spark.jar").toString(),
                                source.toString()))
                .isZero();
        try (JarOutputStream jar = new JarOutputStream(Files.newOutputStream(
                Files.createDirectory(folder.resolve("plugins")).resolve("toll.jar")))) {
            jar.putNextEntry(new JarEntry("Toll.class"));
            Files.copy(folder.resolve("Toll.class"), jar);
            jar.putNextEntry(new JarEntry("META-INF/services/org.saltern.unit.UnitType"));
            jar.write("Toll\n".getBytes(StandardCharsets.UTF_8));
        }
    }

    private Process study(String name, String... launch) throws IOException {
        List<String> command = new ArrayList<>(List.of(launch));
        command.addAll(List.of(
                "sweep", "plant.yaml", "--vary", "recovery=0.1:1.1:200", "--plugins", "plugins", "--out", name));
        ProcessBuilder builder = new ProcessBuilder(command)
                .directory(folder.toFile())
                .redirectErrorStream(true)
                .redirectOutput(folder.resolve(name + ".log").toFile());
        builder.environment()
                .putAll(Map.of(
                        "SPARK_HOME",
                        folder.resolve("spark").toString(),
                        "SPARK_SCALA_VERSION",
                        "2.13",
                        "SPARK_LOCAL_IP",
                        "127.0.0.1",
                        "SPARK_LOCAL_HOSTNAME",
                        "127.0.0.1",
                        "JAVA_TOOL_OPTIONS",
                        "-XX:TieredStopAtLevel=1 -XX:+UseSerialGC"));
        Process process = builder.start();
        started.add(process);
        return process;
    }

    private void assertSucceeds(Process process, String name) throws Exception {
        assertThat(process.waitFor(5, TimeUnit.MINUTES)).isTrue();
        assertThat(process.exitValue())
                .as(Files.readString(folder.resolve(name + ".log")))
                .isZero();
    }
}
