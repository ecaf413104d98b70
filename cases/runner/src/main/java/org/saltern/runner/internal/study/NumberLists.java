package org.saltern.runner.internal.study;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.saltern.input.InvalidInputException;
import org.saltern.input.Origin;

/**
 * Refuses a list whose commas may be decimal commas or thousands separators. A comma between two digits cannot say which
 * it is, so the rest of the list decides: {@code 1,2,5} reads well as it stands, and {@code 1,5,2,5} does not.
 */
public final class NumberLists {
    private static final Pattern TIGHT = Pattern.compile("\\d,\\d");
    private static final Pattern NUMBER = Pattern.compile("([-+]?\\d+(?:\\.\\d+)?)\\s*([^\\d.][^.]*)?");
    /** A space, a semicolon or the colon of a range parts the values already. */
    private static final Pattern OTHERWISE_PARTED = Pattern.compile("[:;]|,\\s|\\d\\s+[-+]?\\d");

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
        if (text.strip().matches("[-+.]?\\d.*")
                && TIGHT.matcher(text).find()
                && (OTHERWISE_PARTED.matcher(text).find()
                        || isDoubtful(items(List.of(text.strip().split(",", -1)))))) {
            throw ambiguous(
                    text, origin, "; if every comma does part two values, put a space after each, and quote the whole");
        }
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

    private static boolean isDoubtful(List<Item> items) {
        if (items.size() < 2 || hasStrayZero(items)) {
            return !items.isEmpty();
        }
        if (items.size() == 2) {
            // 1,500 and 0,125; but a range that starts at nothing or ends at 100 is common.
            return items.get(0).isBareWhole()
                    && items.get(0).digits().matches("[-+]?\\d")
                    && items.get(1).isGroupOfThree()
                    && !items.get(1).digits().matches(items.get(0).value() == 0 ? ".*0" : "100");
        }
        boolean paired = items.size() % 2 == 0
                && IntStream.range(0, items.size() / 2)
                        .allMatch(i -> items.get(2 * i).isBareWhole());
        if (paired
                && IntStream.range(0, items.size() / 2)
                        .noneMatch(i -> items.get(2 * i + 1).unit().isEmpty())) {
            return true;
        }
        if (isMonotonic(items)) {
            return false;
        }
        boolean repeats = items.stream().distinct().count() < items.size();
        return IntStream.range(1, items.size())
                        .anyMatch(i -> items.get(i - 1).isBareWhole()
                                && (repeats || items.get(i - 1).value() == 0))
                || (paired && readsAsRisingPairs(items));
    }

    private static boolean isMonotonic(List<Item> items) {
        return IntStream.of(1, -1)
                .anyMatch(sign -> IntStream.range(1, items.size())
                        .allMatch(i ->
                                sign * (items.get(i).value() - items.get(i - 1).value()) > 0));
    }

    /** As 1,5,2,7 does with decimals, and 1,200,2,500 with thousands. */
    private static boolean readsAsRisingPairs(List<Item> items) {
        List<Item> tails = IntStream.range(0, items.size() / 2)
                .mapToObj(i -> items.get(2 * i + 1))
                .toList();
        return IntStream.range(1, tails.size())
                        .allMatch(i ->
                                items.get(2 * i).value() > items.get(2 * i - 2).value())
                && (tails.stream().allMatch(Item::isGroupOfThree)
                        || tails.stream().allMatch(tail -> tail.digits().matches("\\d|\\d+[1-9]")));
    }
}
