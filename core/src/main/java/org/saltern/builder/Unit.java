package org.saltern.builder;

import java.util.Arrays;
import java.util.List;
import org.saltern.input.Value;
import org.saltern.quantity.Quantity;

/** A place in the plant for a piece of equipment. */
public final class Unit implements Outlet, Inlet {
    final Part part;

    private Unit(Part part) {
        this.part = part;
    }

    public static Unit of(String name, Setup setup) {
        return new Unit(new Part(name, setup.keys));
    }

    /** A place that the solver fills with one of several technologies. */
    public static Unit oneOf(String name, Setup... candidates) {
        List<Value.Table> each =
                Arrays.stream(candidates).map(setup -> setup.keys.table()).toList();
        return new Unit(new Part(name, Section.empty().with("one_of", Section.list(each))));
    }

    @Override
    public String name() {
        return part.name();
    }

    /** The solver may leave it out, and it then costs and imposes nothing. */
    public Unit optional() {
        return new Unit(part.changedTo(part.keys().with("optional", true)));
    }

    /** Makes {@link CaseBuilder#connectAll} offer pipes from the unit to itself. */
    public Unit withRecycle() {
        return new Unit(part.changedTo(part.keys().with("recycle", true)));
    }

    /** A scaling limit on its concentrates. It takes a chemistry, such as that of {@code saltern-salt-processes}. */
    public Unit withMaxSaturationIndex(String mineral, double index) {
        return new Unit(part.changedTo(part.keys().with(List.of("max_saturation_index", mineral), index)));
    }

    /** Where it is on the site, which gives the lengths of its pipes. */
    public Unit withPosition(Quantity x, Quantity y) {
        return new Unit(part.changedTo(part.keys().withPosition(x, y)));
    }

    public Outlet outlet(String port) {
        return new OutletPort(name() + "." + port, part);
    }

    public Inlet inlet(String port) {
        return new InletPort(name() + "." + port, part);
    }
}
