package org.saltern.runner.internal.analysis;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.saltern.input.InvalidInputException;
import org.saltern.input.Origin;
import org.saltern.input.Spelling;

/** Gathers the results of a file into samples, and picks one. Results of two names or two days never make one water. */
final class Samples {
    private static final int MOST_LISTED = 12;

    /**
     * Results that are of one sample for certain.
     *
     * @param measures the known things among them, each with its fraction; parts that share one are not of one sample
     */
    record Part(SampleId id, Set<String> measures, Supplier<List<Measurement>> measurements) {}

    /**
     * The sample to read.
     *
     * @param count how many the file has
     */
    record Chosen(List<Measurement> measurements, Optional<String> label, int count, List<String> notes) {}

    private record Sample(SampleId id, List<Part> parts) {}

    private final Origin place;
    private final List<Part> common = new ArrayList<>();
    private final List<Sample> samples = new ArrayList<>();

    Samples(List<Part> parts, Origin place) {
        this.place = place;
        Map<List<String>, Set<String>> days = new HashMap<>();
        parts.stream()
                .filter(part -> !part.id().day().isEmpty())
                .forEach(part -> days.computeIfAbsent(part.id().names(), names -> new HashSet<>())
                        .add(part.id().day()));
        boolean someAreNamed = parts.stream()
                .anyMatch(part -> !part.id().isBlank()
                        && part.id().control().isEmpty()
                        && !part.measures().isEmpty());
        Map<SampleId, List<Part>> groups = new LinkedHashMap<>();
        for (Part part : parts) {
            SampleId id = part.id();
            Set<String> ofName = days.getOrDefault(id.names(), Set.of());
            String day =
                    id.day().isEmpty() && ofName.size() == 1 ? ofName.iterator().next() : id.day();
            if (id.isBlank() && someAreNamed) {
                common.add(part);
            } else {
                groups.computeIfAbsent(
                                new SampleId(id.names(), day, id.control(), List.of()), first -> new ArrayList<>())
                        .add(part);
            }
        }
        groups.forEach(this::split);
        if (samples.stream().anyMatch(Samples::isMeasured)) {
            samples.removeIf(sample -> !isMeasured(sample));
        }
    }

    private static Stream<Measurement> measurements(List<Part> parts) {
        return parts.stream().flatMap(part -> part.measurements().get().stream());
    }

    private static boolean isMeasured(Sample sample) {
        return sample.parts().stream().anyMatch(part -> !part.measures().isEmpty());
    }

    /** Occasions that measure the same thing are samples of their own. The others, such as field readings, add to each. */
    private void split(SampleId id, List<Part> parts) {
        Map<String, Set<List<String>>> measuredOn = new HashMap<>();
        parts.forEach(part -> part.measures()
                .forEach(what -> measuredOn
                        .computeIfAbsent(what, first -> new HashSet<>())
                        .add(part.id().occasion())));
        Set<List<String>> rivals = measuredOn.values().stream()
                .filter(occasions -> occasions.size() > 1)
                .flatMap(Set::stream)
                .collect(Collectors.toSet());
        List<Part> shared = parts.stream()
                .filter(part -> !rivals.contains(part.id().occasion()))
                .toList();
        if (rivals.isEmpty()) {
            List<List<String>> occasions = occasions(parts);
            samples.add(
                    new Sample(id.isBlank() && occasions.size() == 1 ? id.withOccasion(occasions.get(0)) : id, parts));
        }
        parts.stream()
                .filter(part -> rivals.contains(part.id().occasion()))
                .collect(Collectors.groupingBy(part -> part.id().occasion(), LinkedHashMap::new, Collectors.toList()))
                .forEach((occasion, own) -> samples.add(new Sample(
                        id.withOccasion(occasion),
                        Stream.concat(own.stream(), shared.stream()).toList())));
    }

    private static List<List<String>> occasions(List<Part> parts) {
        return parts.stream()
                .map(part -> part.id().occasion())
                .filter(one -> !one.isEmpty())
                .distinct()
                .toList();
    }

    /**
     * The one that is asked for, by its name or else by its number from 1, and by its date.
     *
     * @throws InvalidInputException if that leaves a doubt
     */
    Chosen chosen(Optional<String> name, Optional<String> date) {
        List<Sample> named =
                name.filter(one -> !samples.isEmpty()).map(this::named).orElse(samples);
        List<Sample> dated = date.map(day -> dated(named, day)).orElse(named);
        List<Sample> proper =
                dated.stream().filter(sample -> sample.id().control().isEmpty()).toList();
        List<Sample> left = proper.isEmpty() ? dated : proper;
        if (left.size() > 1) {
            throw new InvalidInputException(place, whichOf(left, name));
        }
        Sample sample = left.isEmpty() ? new Sample(SampleId.NONE, List.of()) : left.get(0);
        if (!sample.id().isOfWater()) {
            throw new InvalidInputException(place, "the sample '" + sample.id().label() + "' is not of water");
        }
        return new Chosen(
                Stream.concat(measurements(common), measurements(sample.parts()))
                        .toList(),
                Optional.of(sample.id().label()).filter(label -> !label.isEmpty()),
                Math.max(1, samples.size()),
                notes(sample, dated));
    }

    private List<String> notes(Sample sample, List<Sample> rivals) {
        List<String> notes = new ArrayList<>();
        if (!sample.id().control().isEmpty()) {
            notes.add("the sample '" + sample.id().label()
                    + "' seems to be a control or a summary, and may not be the water itself");
        }
        List<Sample> controls =
                rivals.stream().filter(other -> !other.equals(sample)).toList();
        if (!controls.isEmpty()) {
            notes.add("controls, limits and other media are not used: " + listed(controls));
        }
        List<List<String>> occasions = occasions(sample.parts());
        if (occasions.size() > 1) {
            List<String> named =
                    occasions.stream().map(one -> String.join(", ", one)).toList();
            notes.add("these are taken as parts of one sample: " + quoted(named, MOST_LISTED));
        }
        if (samples.size() > 1
                && common.stream().anyMatch(part -> !part.measures().isEmpty())) {
            List<String> named = measurements(common).map(Measurement::name).toList();
            notes.add("results that name no sample are taken to hold for all: " + quoted(named, MOST_LISTED));
        }
        return notes;
    }

    private List<Sample> named(String wanted) {
        List<Function<Sample, Stream<String>>> aliases = List.of(
                sample -> sample.id().names().stream(),
                sample -> Stream.of(
                        sample.id().label(), sample.id().day(), sample.id().control()),
                sample -> sample.id().occasion().stream(),
                sample -> occasions(sample.parts()).stream().flatMap(List::stream));
        for (Function<Sample, Stream<String>> alias : aliases) {
            List<Sample> alike = samples.stream()
                    .filter(sample -> alias.apply(sample).anyMatch(wanted::equalsIgnoreCase))
                    .toList();
            if (!alike.isEmpty()) {
                return alike;
            }
        }
        List<String> names = samples.stream()
                .flatMap(sample ->
                        sample.id().names().isEmpty() ? Stream.of(sample.id().label()) : sample.id().names().stream())
                .filter(name -> !name.isEmpty())
                .distinct()
                .toList();
        // Among wells 1, 3 and 4, a 2 is a well that is missing, and not the second one.
        boolean numbered = names.stream().anyMatch(name -> name.matches("\\d{1," + Math.max(2, wanted.length()) + "}"));
        int number = wanted.matches("\\d{1,6}") && !numbered ? Integer.parseInt(wanted) : 0;
        if (number >= 1 && number <= samples.size()) {
            return List.of(samples.get(number - 1));
        }
        throw new InvalidInputException(
                place,
                names.isEmpty()
                        ? "a sample is asked for, but the file names none"
                        : Spelling.unknown("sample", wanted, names));
    }

    private List<Sample> dated(List<Sample> among, String date) {
        List<Sample> found = among.stream()
                .filter(sample -> Dates.fits(sample.id().day(), date))
                .toList();
        if (found.isEmpty()) {
            List<String> days = among.stream()
                    .map(sample -> sample.id().day())
                    .filter(day -> !day.isEmpty())
                    .distinct()
                    .toList();
            throw new InvalidInputException(
                    place,
                    days.isEmpty()
                            ? "a date is asked for, but the file gives none"
                            : "no such sample is dated " + date + "; the dates are " + quoted(days, MOST_LISTED));
        }
        return found;
    }

    private static String whichOf(List<Sample> left, Optional<String> name) {
        String problem = name.map(one -> "'" + one + "' has ").orElse("the file has ") + left.size() + " samples ("
                + listed(left) + "); ";
        boolean oneName =
                left.stream().map(sample -> sample.id().names()).distinct().count() == 1;
        boolean oneDay =
                left.stream().map(sample -> sample.id().day()).distinct().count() == 1;
        if (oneName && !oneDay) {
            return problem + "choose one with --date or, beside 'water' in a case, analysis: {date: ...}"
                    + (left.get(0).id().names().isEmpty()
                            ? ". If these are not the dates of sampling, ignore their column with --column"
                            : "");
        }
        return problem
                + (oneName || name.isPresent()
                        ? "choose one by its whole name as it is given here"
                        : "choose one by name or number")
                + ", with --sample or, beside 'water' in a case, analysis: {sample: ...}"
                + (oneDay ? "" : ", and by date with --date or analysis: {date: ...}");
    }

    private static String listed(List<Sample> some) {
        return quoted(some.stream().map(sample -> sample.id().label()).toList(), MOST_LISTED);
    }

    static String quoted(List<String> names, int most) {
        return names.stream().limit(most).collect(Collectors.joining("', '", "'", "'"))
                + (names.size() > most ? ", ..." : "");
    }
}
