package org.saltern.cli.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.abort;

import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.net.URLDecoder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Headless Chromium, which opens pages and measures them. */
public final class Browser {
    private static final List<String> NAMES = List.of("chromium", "chromium-browser", "google-chrome");
    private static final Pattern FOUND = Pattern.compile("FOUND (%\\S+) END");

    /** The faults of a page, such as labels that overlap, and its text. */
    public record Page(List<String> faults, String text) {}

    private final Path program;

    private Browser(Path program) {
        this.program = program;
    }

    /** Skips the test, and says so, if there is no browser. */
    public static Browser onPath() {
        return Arrays.stream(System.getenv().getOrDefault("PATH", "").split(File.pathSeparator))
                .flatMap(folder -> NAMES.stream().map(name -> new File(folder, name)))
                .filter(File::canExecute)
                .findFirst()
                .map(file -> new Browser(file.toPath()))
                .orElseGet(() -> {
                    String why = "Skipping the browser test of the reports: none of " + NAMES + " is on the PATH.";
                    System.err.println(why);
                    return abort(why);
                });
    }

    /** Opens all pages in one start of the browser, without their security policy, which would hide a slip. */
    public List<Page> open(List<String> pages, Path scratch) throws IOException, InterruptedException {
        StringBuilder frames =
                new StringBuilder("<!DOCTYPE html><meta charset=utf-8><script src=inspect-pages.js></script>");
        for (int i = 0; i < pages.size(); i++) {
            Files.writeString(
                    scratch.resolve(i + ".html"),
                    pages.get(i).replaceFirst("<meta http-equiv=\"Content-Security-Policy\"[^>]*>", ""));
            frames.append("<iframe width=1040 height=800 src=").append(i).append(".html></iframe>");
        }
        try (InputStream script = Browser.class.getResourceAsStream("inspect-pages.js")) {
            Files.copy(script, scratch.resolve("inspect-pages.js"));
        }
        Matcher found = FOUND.matcher(dump(Files.writeString(scratch.resolve("frames.html"), frames), scratch));
        assertThat(found.find())
                .as(Files.readString(scratch.resolve("browser.log")))
                .isTrue();
        return List.of(
                new ObjectMapper().readValue(URLDecoder.decode(found.group(1), StandardCharsets.UTF_8), Page[].class));
    }

    private String dump(Path page, Path scratch) throws IOException, InterruptedException {
        List<String> command = new ArrayList<>(List.of(
                program.toString(),
                "--headless",
                "--disable-gpu",
                "--disable-quic",
                "--no-first-run",
                "--disable-background-networking",
                "--disable-component-update",
                "--disable-sync",
                "--host-resolver-rules=MAP * ~NOTFOUND",
                "--allow-file-access-from-files",
                "--user-data-dir=" + scratch.resolve("profile"),
                "--dump-dom"));
        if (System.getProperty("user.name").equals("root")) {
            command.add("--no-sandbox");
        }
        command.add(page.toUri().toString());
        Path dom = scratch.resolve("dom.txt");
        Process browser = new ProcessBuilder(command)
                .redirectOutput(dom.toFile())
                .redirectError(scratch.resolve("browser.log").toFile())
                .start();
        try {
            assertThat(browser.waitFor(3, TimeUnit.MINUTES))
                    .as("the browser ends")
                    .isTrue();
        } finally {
            browser.descendants().forEach(ProcessHandle::destroyForcibly);
            browser.destroyForcibly();
        }
        return Files.readString(dom);
    }
}
