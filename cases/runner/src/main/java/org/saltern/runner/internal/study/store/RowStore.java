package org.saltern.runner.internal.study.store;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import org.saltern.runner.internal.figures.LazyList;
import org.saltern.runner.study.Row;

/** Keeps rows, which come in the order of their points, in a quarter of the room that they take as maps. */
public final class RowStore implements Consumer<Row> {
    private final List<String> packed = new ArrayList<>();

    @Override
    public void accept(Row row) {
        packed.add(Row.COLUMNS.stream().map(row::text).collect(Collectors.joining("\n")));
    }

    public List<Row> rows() {
        return LazyList.of(packed.size(), index -> {
            String[] texts = packed.get(index).split("\n", -1);
            Map<String, String> cells = new HashMap<>();
            for (int i = 0; i < texts.length; i++) {
                if (!texts[i].isEmpty()) {
                    cells.put(Row.COLUMNS.get(i), texts[i]);
                }
            }
            return new Row(index, cells);
        });
    }
}
