package org.saltern.membranes.internal.dspm;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.saltern.membranes.internal.dspm.FeedChannel.Polarisation;

/**
 * The shooting method for one point: it marches from a trial permeate back to the bulk that gives it. The unknowns are
 * the logarithms of the permeate's concentrations and, last, of the water flux, however many cells the pore has.
 */
final class Shooting {
    private final DspmDe model;
    private final int size;
    private final int[] z;
    private final Polarisation polarisation;
    private final double permeability;
    private final double osmoticPaPerMolarity;
    private final double[] partition;
    private final double[] diffusivity;
    private final double[] transferAtUnitVelocity;
    private final Donnan neutraliser;
    private final Donnan exit;
    private final Donnan entrance;
    private final Pore pore;

    private final double[] bulk;
    private final double[] transfer;
    private double pressurePa;

    private final double[] permeate;
    private final double[] wall;
    private final double[] activities;
    private final double[] impliedBulk;
    private final double[] drift;
    private double flux;

    Shooting(DspmDe model) {
        this.model = model;
        Solvent solvent = model.solvent();
        List<Solute> solutes = model.solutes();
        List<Hindrance> hindrances = solutes.stream()
                .map(solute -> Hindrance.of(solute, model.membrane(), solvent))
                .toList();
        size = solutes.size();
        z = model.charges();
        polarisation = model.channel().polarisation();
        permeability = model.membrane().permeability(solvent);
        osmoticPaPerMolarity = solvent.osmoticPaPerMolarity();
        partition = hindrances.stream()
                .mapToDouble(one -> one.steric() * one.born())
                .toArray();
        diffusivity = solutes.stream().mapToDouble(Solute::diffusivityM2PerS).toArray();
        transferAtUnitVelocity = solutes.stream()
                .mapToDouble(solute -> model.channel().massTransfer(solute, solvent, 1))
                .toArray();
        neutraliser = new Donnan(z, 0, 0);
        exit = new Donnan(z, model.membrane().chargeMolPerM3(), solvent.daviesA());
        entrance = new Donnan(z, 0, solvent.daviesA());
        pore = new Pore(model, hindrances);
        bulk = new double[size];
        transfer = new double[size];
        permeate = new double[size];
        wall = new double[size];
        activities = new double[size];
        impliedBulk = new double[size];
        drift = new double[size];
    }

    void setFeed(double[] bulkMolPerM3, double velocityMPerS) {
        double root = Math.sqrt(velocityMPerS);
        for (int i = 0; i < size; i++) {
            bulk[i] = bulkMolPerM3[i];
            transfer[i] = transferAtUnitVelocity[i] * root;
        }
    }

    void setPressure(double pascal) {
        pressurePa = pascal;
    }

    /** No rejection, and a tenth of the flux of pure water. */
    void coldStart(double[] unknowns) {
        for (int i = 0; i < size; i++) {
            unknowns[i] = Math.log(bulk[i]);
        }
        unknowns[size] = Math.log(0.1 * permeability * pressurePa);
    }

    /** Sets the flux and the permeate, made neutral, without a march. */
    boolean adopt(double[] unknowns) {
        for (int i = 0; i < size; i++) {
            activities[i] = Math.exp(unknowns[i]);
        }
        flux = Math.exp(unknowns[size]);
        return neutraliser.equilibrate(activities, permeate);
    }

    /** Whether the trial leads back to a bulk at all. */
    boolean residuals(double[] unknowns, double[] residuals) {
        if (!(adopt(unknowns) && crossMembrane() && crossFilm())) {
            return false;
        }
        double wallSum = 0;
        double permeateSum = 0;
        double check = 0;
        for (int i = 0; i < size; i++) {
            // Both bulks are neutral, so one equation is spare. It fixes the shift that made the permeate neutral.
            residuals[i] = Math.log(impliedBulk[i] / bulk[i]) + z[i] * neutraliser.potential();
            check += residuals[i];
            wallSum += wall[i];
            permeateSum += permeate[i];
        }
        residuals[size] = Math.log((flux / permeability + osmoticPaPerMolarity * wallSum)
                / (pressurePa + osmoticPaPerMolarity * permeateSum));
        return Double.isFinite(check + residuals[size]);
    }

    private boolean crossMembrane() {
        exit.activities(permeate, activities);
        for (int i = 0; i < size; i++) {
            activities[i] *= partition[i];
        }
        if (!(exit.equilibrate(activities, pore.node(model.cells())) && pore.march(flux, permeate))) {
            return false;
        }
        entrance.activities(pore.node(0), activities);
        for (int i = 0; i < size; i++) {
            activities[i] /= partition[i];
        }
        return entrance.equilibrate(activities, wall);
    }

    /** The bulk is linear in the film's electric field, which is the one that leaves it neutral. */
    private boolean crossFilm() {
        if (polarisation == Polarisation.NONE) {
            System.arraycopy(wall, 0, impliedBulk, 0, size);
            return true;
        }
        double charge = 0;
        double chargePerField = 0;
        for (int i = 0; i < size; i++) {
            double k = transfer[i];
            double beyondFlux = polarisation == Polarisation.CORRECTED
                    ? k * Math.pow(1 + 0.26 * Math.pow(flux / k, 1.4), -1.7)
                    : k - flux;
            impliedBulk[i] = (beyondFlux * wall[i] + flux * permeate[i]) / (beyondFlux + flux);
            drift[i] = z[i] * wall[i] * diffusivity[i] / (beyondFlux + flux);
            charge += z[i] * impliedBulk[i];
            chargePerField += z[i] * drift[i];
        }
        double field = chargePerField == 0 ? 0 : -charge / chargePerField;
        boolean positive = true;
        for (int i = 0; i < size; i++) {
            impliedBulk[i] += drift[i] * field;
            positive &= impliedBulk[i] > 0;
        }
        return positive;
    }

    double fluxMPerS() {
        return flux;
    }

    double permeate(int solute) {
        return permeate[solute];
    }

    /** What the last march found. */
    MembranePoint point() {
        List<Double> potentials = new ArrayList<>(List.of(-entrance.potential()));
        for (int cell = 0; cell < model.cells(); cell++) {
            potentials.add(potentials.get(cell) + pore.rise(cell));
        }
        List<List<Double>> inPore = IntStream.range(0, size)
                .mapToObj(i -> IntStream.rangeClosed(0, model.cells())
                        .mapToObj(node -> pore.node(node)[i])
                        .toList())
                .toList();
        List<Double> inPermeate = Arrays.stream(permeate).boxed().toList();
        return new MembranePoint(
                flux, inPermeate, Arrays.stream(wall).boxed().toList(), inPore, List.copyOf(potentials));
    }
}
