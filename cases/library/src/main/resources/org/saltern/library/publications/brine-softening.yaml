# What the hybrid thesis' own PHREEQC runs gave, and the cases that should give it. docs/validation.md has the format.
title: Softening and the onset of precipitation (hybrid RO/NF/salt thesis, Tables 7, 8 and 10)
cases: [brine-softening]

variants:
  permeate:
    sources.brine.water:
      {Ca: 414.68 mg/L, Mg: 1099.31 mg/L, Na: 35012.81 mg/L, K: 1178 mg/L, SO4: 11.35 mg/L, HCO3: 193.93 mg/L,
       Cl: 60309.92 mg/L, pH: 8.1}
    soda_ash: 1030 ppm
  no-pond: {units.pond.evaporated: 0}
  # The hybrid thesis sets the calcium to 12 mg/L and evaporates. It does not say whether CO2 could leave; here none does.
  softened:
    sources.brine.water.Ca: 12 mg/L
    soda_ash: 0 ppm
    units.softener.minerals: calcite
    units.pond.minerals: nothing
    units.pond.co2_pressure: 100 bar
  to-calcite: {units.pond.max_saturation_index.calcite: 0}

figures:
  purity: {read: {unit: softener, value: purity}, unit: "%", decimals: 1}
  # Times the molar mass of soda ash over that of calcite.
  conversion:
    {read: {unit: softener, value: calcite}, over: {unit: softener, value: reagent}, times: 1.05897, decimals: 3}
  pH: {read: {unit: softener, value: ph}, decimals: 3}
  # Over the molar mass.
  Ca: {read: {pipes: {to: concentrate}, value: Ca per m3}, times: 24.9513, unit: mmol/L, decimals: 3}
  Na: {read: {pipes: {to: concentrate}, value: Na per m3}, times: 43.4972, unit: mol/L, decimals: 2}
  Na molality: {read: {pipes: {to: concentrate}, value: Na per kgw}, times: 43.4972, unit: mol/kg, decimals: 2}

tables:
  - title: Softening with as much soda ash as calcium (Table 8)
    tolerances: {purity: 0.5, conversion: 0.02, pH: 0.1}
    rows:
      - name: double NF brine
        solve: [brine-softening, no-pond]
        values: {purity: 100, conversion: 0.985, pH: 8.312}
      - name: double NF permeate
        solve: [brine-softening, permeate, no-pond]
        values: {purity: 100, conversion: 0.948, pH: 8.563}

  - title: Calcium where calcite starts, and sodium where halite starts (Table 10)
    tolerances: {Ca: 5 %, Na: 5 %, Na molality: 5 %}
    rows:
      - name: double NF brine, calcite
        solve: [brine-softening, softened, to-calcite]
        values:
          Ca:
            value: 0.977
            misfit: &carbon >-
              The hybrid thesis does not say what carbon the softened brine kept or whether CO2 could leave. We keep the feed's,
              in a closed pond, where the index of calcite is so flat that 0.2 moves the onset this far. In the NF brine
              it stays just below zero, and our figure is the calcium where halite starts.
      - name: double NF permeate, calcite
        solve: [brine-softening, permeate, softened, to-calcite]
        values: {Ca: {value: 1.30, misfit: *carbon}}
      - name: double NF brine, halite
        solve: [brine-softening, softened]
        values:
          Na:
            value: 4.79
            misfit: &litre >-
              The hybrid thesis prints mol/L, but its figures fit mol per kg of water, which is what PHREEQC reports.
          Na molality: 4.79
      - name: double NF permeate, halite
        solve: [brine-softening, permeate, softened]
        values: {Na: {value: 5.63, misfit: *litre}, Na molality: 5.63}
