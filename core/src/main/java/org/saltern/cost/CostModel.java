package org.saltern.cost;

import java.util.List;
import java.util.ServiceLoader;
import org.saltern.setting.Setting;

/** Plugin: costs that belong to the plant as a whole. Found by {@link ServiceLoader}; keeps no state. */
public interface CostModel {
    /** What a case writes under {@code costing.models}. */
    String id();

    /** One line. */
    String summary();

    /** Where the model comes from, and the range it holds for. */
    String source();

    List<Setting> settings();

    void price(PlantCosts plant);
}
