package org.saltern.runner.internal.figures;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.saltern.input.InvalidInputException;
import org.saltern.input.Origin;

/**
 * Finds decimal commas and thousands separators in a list of values. A comma between two digits cannot say which it is,
 * so the rest of the list decides: {@code 0,05,0,08} is refused, {@code 1,500} gets a warning, and {@code 1,2,5} neither.
 */
public final class NumberLists {
    private static final Pattern TIGHT = Pattern.compile("\\d,\\d");
    private static final Pattern NUMBER = Pattern.compile("([-+]?\\d+(?:\\.\\d+)?)\\s*([^\\d.][^.]*)?");
    /** A space, a semicolon or the colon of a range parts the values already. */
    private static final Pattern OTHERWISE_PARTED = Pattern.compile("[:;]|\\d\\s+[-+]?\\d");
    /** As in "0,5, 0,8": two or more numbers with a comma inside, and a space after each other comma. */
    private static final Pattern SPACED_PAIRS =
            Pattern.compile("([-+]?\\d+,\\s+)*[-+]?\\d+,\\d+,\\s+([-+]?\\d+,\\s+)*[-+]?\\d+,\\d+(,\\s.*)?");

    /** What stands between two commas. */
    private record Item(String digits, String unit) {
        double value() {
            return Double.parseDouble(digits);
        }

        boolean isBareWhole() {
            return unit.isEmpty() && !digits.contains(".");
        }

        boolean isPadded() {
            return digits.matches("0\\d.*");
        }

        boolean isGroupOfThree() {
            return digits.matches("\\d{3}(\\..*)?");
        }
    }

    private NumberLists() {}

    /** For the text of an option. */
    public static void requireClear(String text, Origin origin) {
        if (hasTightComma(text)
                && (OTHERWISE_PARTED.matcher(text).find()
                        || SPACED_PAIRS.matcher(text.strip()).matches()
                        || hasStrayZero(items(text))
                        || areDecimals(items(text)))) {
            throw ambiguous(
                    text, origin, "; if every comma does part two values, put a space after each, and quote the whole");
        }
    }

    /** A warning for a list that is taken as it stands, though it could be read in another way. */
    public static Optional<String> doubt(String text) {
        List<Item> items = items(text);
        return hasTightComma(text) && !hasStrayZero(items) && !areDecimals(items) && isDoubtful(items)
                ? Optional.of("'" + text + "' is read as " + items.size() + " values; if a comma is inside a number,"
                        + " write it with a decimal point and without thousands separators")
                : Optional.empty();
    }

    private static boolean hasTightComma(String text) {
        return text.strip().matches("[-+.]?\\d.*") && TIGHT.matcher(text).find();
    }

    /** For a list that YAML has split, where the spaces cannot be seen any more. */
    public static void requireUnsplit(List<String> texts, Origin origin) {
        if (hasStrayZero(items(texts))) {
            throw ambiguous(String.join(",", texts), origin, "");
        }
    }

    private static InvalidInputException ambiguous(String text, Origin origin, String otherwise) {
        return new InvalidInputException(
                origin,
                "'" + text + "' is ambiguous, since commas part the values; write numbers with a decimal point and"
                        + " without thousands separators, as in 0.05,0.08 or 1500,2500" + otherwise);
    }

    private static List<Item> items(String text) {
        return items(List.of(text.strip().split(",", -1)));
    }

    /** None unless all are numbers. */
    private static List<Item> items(List<String> texts) {
        List<Item> items = new ArrayList<>();
        for (String text : texts) {
            Matcher number = NUMBER.matcher(text.strip());
            if (!number.matches()) {
                return List.of();
            }
            items.add(new Item(number.group(1), number.group(2) == null ? "" : number.group(2)));
        }
        return items;
    }

    /** As in 0,05 and 1,000; but 01,02 are names. */
    private static boolean hasStrayZero(List<Item> items) {
        return IntStream.range(1, items.size())
                .anyMatch(i -> items.get(i).isPadded()
                        && items.get(i - 1).isBareWhole()
                        && !items.get(0).isPadded());
    }

    /** As in 0,5,0,8 and 1,5,2,5, or where only every second item has a unit. */
    private static boolean areDecimals(List<Item> items) {
        if (items.size() < 4 || !isPaired(items)) {
            return false;
        }
        List<Item> heads = everySecond(items, 0);
        List<Item> tails = everySecond(items, 1);
        return tails.stream().noneMatch(tail -> tail.unit().isEmpty())
                || heads.stream().allMatch(head -> head.value() == 0)
                || (items.stream().distinct().count() < items.size()
                        && tails.stream().allMatch(tail -> tail.digits().matches("0|5|25|75|500")));
    }

    private static boolean isPaired(List<Item> items) {
        return items.size() % 2 == 0 && everySecond(items, 0).stream().allMatch(Item::isBareWhole);
    }

    private static List<Item> everySecond(List<Item> items, int first) {
        return IntStream.range(0, items.size() / 2)
                .mapToObj(i -> items.get(2 * i + first))
                .toList();
    }

    private static boolean isDoubtful(List<Item> items) {
        if (items.size() == 2) {
            // 1,500 and 0,125; but a range that starts at nothing or ends at 100 is common.
            return items.get(0).isBareWhole()
                    && items.get(0).digits().matches("[-+]?\\d")
                    && items.get(1).isGroupOfThree()
                    && !items.get(1).digits().matches(items.get(0).value() == 0 ? ".*0" : "100");
        }
        if (isMonotonic(items)) {
            return false;
        }
        boolean repeats = items.stream().distinct().count() < items.size();
        return IntStream.range(1, items.size())
                        .anyMatch(i -> items.get(i - 1).isBareWhole()
                                && (repeats || items.get(i - 1).value() == 0))
                || (isPaired(items) && readsAsRisingPairs(items));
    }

    private static boolean isMonotonic(List<Item> items) {
        return IntStream.of(1, -1)
                .anyMatch(sign -> IntStream.range(1, items.size())
                        .allMatch(i ->
                                sign * (items.get(i).value() - items.get(i - 1).value()) > 0));
    }

    /** As 1,5,2,7 does with decimals, and 1,200,2,500 with thousands. */
    private static boolean readsAsRisingPairs(List<Item> items) {
        List<Item> tails = everySecond(items, 1);
        return IntStream.range(1, tails.size())
                        .allMatch(i ->
                                items.get(2 * i).value() > items.get(2 * i - 2).value())
                && (tails.stream().allMatch(Item::isGroupOfThree)
                        || tails.stream().allMatch(tail -> tail.digits().matches("\\d|\\d+[1-9]")));
    }
}
