package org.saltern.cost;

import java.util.List;
import java.util.ServiceLoader;
import org.saltern.setting.Setting;

/** Plugin: costs that belong to the plant as a whole. Found by {@link ServiceLoader}; keeps no state. */
public interface CostModel {
    /** What a case writes under {@code costing.models}. */
    String id();

    /** One line. */
    String description();

    /** Where the model comes from, and the range it holds for. */
    String source();

    /** The keys that a case may write under the id. */
    List<Setting> settings();

    /** Writes the cost lines of one plant, once its units and pipes have published their quantities. */
    void price(PlantCosts plant);
}
