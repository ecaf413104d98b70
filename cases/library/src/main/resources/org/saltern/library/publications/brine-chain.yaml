# What Micari et al. 2019 print, and the cases that should give it. docs/validation.md has the format.
title: Regenerant from spent softener brine (Micari et al. 2019, Applied Energy 253, 113699)
cases: [brine-chain]

variants:
  at-50: {nf_recovery: 0.5, nf_pressure: 30}
  at-65: {nf_recovery: 0.65, nf_pressure: 40}
  at-30-bar: {nf_pressure: 30}
  at-40-bar: {nf_pressure: 40}

figures:
  LBC: {read: objective, unit: USD/m3, decimals: 2}
  LBC change: {read: objective, against: change, unit: USD/m3, decimals: 2}
  half the capital: {read: {costs: {kind: capital}, per_m3_of: regenerant}, times: 0.5, unit: USD/m3, decimals: 2}
  # A mass fraction times 1000 kg/m3 over the molar mass.
  brine Ca: {read: {pipes: {to: regenerant}, value: Ca}, times: 24951.3, unit: mol/m3, decimals: 1}
  brine Mg: {read: {pipes: {to: regenerant}, value: Mg}, times: 41143.8, unit: mol/m3, decimals: 2}
  heat: {read: {unit: med, value: specific_heat}, unit: kWh/m3, decimals: 1}
  NF power: {read: {unit: nf, value: power}, over: {pipes: {to: water}, value: flow}, unit: kWh/m3, decimals: 2}
  sales over NaOH: {read: {income: {tag: salt}}, over: {costs: {name: NaOH}}, decimals: 2}
  heat's share:
    read: {costs: {name: heat}}
    over: {costs: {kind: operating, tag: [heat, power, capacity, membrane area, heat transfer area]}}
    unit: "%"
    decimals: 0
  SO4 rejection: {read: {unit: nf, value: rejection_so4}, unit: "%", decimals: 1}
  Ca rejection gain: {read: {unit: nf, value: rejection_ca}, against: change, unit: "%", decimals: 1}
  Mg rejection gain: {read: {unit: nf, value: rejection_mg}, against: change, unit: "%", decimals: 1}
  cost: {read: objective, against: direction, decimals: 0}
  regenerant: {read: {pipes: {to: regenerant}, value: flow}, against: direction, decimals: 0}
  heat drawn: {read: {unit: med, value: heat}, against: direction, decimals: 0}
  power drawn: {read: {costs: {tag: power}}, against: direction, decimals: 0}
  NF capital: {read: {costs: {owner: nf, kind: capital}}, against: direction, decimals: 0}
  Na: {read: {unit: nf, value: rejection_na}, against: direction, decimals: 0}
  Cl: {read: {unit: nf, value: rejection_cl}, against: direction, decimals: 0}
  Mg: {read: {unit: nf, value: rejection_mg}, against: direction, decimals: 0}
  Ca: {read: {unit: nf, value: rejection_ca}, against: direction, decimals: 0}
  SO4: {read: {unit: nf, value: rejection_so4}, against: direction, decimals: 0}

tables:
  - title: Levelized Brine Cost
    tolerances: {LBC: 10 %}
    rows:
      - name: 25 % at 20 bar
        solve: [brine-chain]
        values:
          LBC:
            value: 4.9
            misfit: &gap >-
              The published cost does not follow from the published data. It is what is left of 22 USD/m3 of costs after
              20 of sales, so the gap is a tenth of the costs. The paper's shares of the running cost point to items
              that it does not list.
      - name: 65 % at 40 bar
        solve: [brine-chain, at-65]
        values: {LBC: {value: 5.4, misfit: *gap}}
      - name: 50 m3/h, the break-even flow
        solve: [brine-chain, {feed_flow: 50}]
        values: {LBC: {value: 8, misfit: *gap}}

  - title: The three operating points
    basis: reference
    note: The reference is an independent calculation of the same equations.
    tolerances: {LBC: 0.02, brine Ca: 0.1 %, brine Mg: 0.1 %}
    rows:
      - {name: 25 % at 20 bar, solve: [brine-chain], values: {LBC: 2.56539, brine Ca: 19.1246, brine Mg: 1.93280}}
      - {name: 50 % at 30 bar, solve: [brine-chain, at-50], values: {LBC: 2.61569, brine Ca: 63.3795, brine Mg: 7.52594}}
      - {name: 65 % at 40 bar, solve: [brine-chain, at-65], values: {LBC: 2.75254, brine Ca: 131.080, brine Mg: 18.2800}}

  - title: The plant at 25 % and 20 bar
    note: >-
      The paper gives these in round numbers or words. A bound stands as the middle of a range: 1 to 1.2 for the sales,
      30 to 40 % for heat's share of the running cost without NaOH, 95 to 100 % for sulphate. Energy is per m3 of
      distillate.
    tolerances: {brine Ca: 15 %, brine Mg: 35 %, heat: 10 %, NF power: 0.5, sales over NaOH: 0.1}
    rows:
      - name: 130 m3/h
        solve: [brine-chain]
        values:
          brine Ca: 18
          brine Mg: 1.5
          heat: 60
          NF power: 1
          sales over NaOH: 1.1
          heat's share: {value: 35, tolerance: 5, misfit: *gap}
          SO4 rejection:
            value: 97.5
            tolerance: 2.5
            misfit: The paper has over 95 %, at any pressure. Why ours is lower is not known.

  - title: Sensitivities
    note: >-
      The paper gives percentages of its own cost, which are turned into USD/m3 here. It calls the effects of the two
      hydroxide prices similar, and their sales about equal to the NaOH bill, so each stands at half that of NaOH.
    tolerances: {LBC change: 15 %, half the capital: 30 %}
    rows:
      - {name: NaOH +50 %, solve: [brine-chain, {naoh_price: 525}], baseline: [brine-chain], values: {LBC change: 8.8}}
      - {name: water +50 %, solve: [brine-chain, {water_price: -1.5}], baseline: [brine-chain], values: {LBC change: -1.2}}
      - name: Mg(OH)2 +50 %
        solve: [brine-chain, {mg_hydroxide_price: 1800}]
        baseline: [brine-chain]
        values: {LBC change: -4.4}
      - name: Ca(OH)2 +50 %
        solve: [brine-chain, {ca_hydroxide_price: 450}]
        baseline: [brine-chain]
        values: {LBC change: -4.4}
      - {name: capital +50 %, solve: [brine-chain], values: {half the capital: 1.5}}
      - name: 50 in place of 130 m3/h
        solve: [brine-chain, {feed_flow: 50}]
        baseline: [brine-chain]
        values: {LBC change: {value: 3.1, tolerance: 20 %}}

  - title: Trends over the three operating points
    note: &direction 1 is a rise and -1 a fall. An ion stands for its rejection.
    tolerances: {cost: 0, regenerant: 0, heat drawn: 0, power drawn: 0}
    rows:
      - name: 25 to 50 %
        solve: [brine-chain, at-50]
        baseline: [brine-chain]
        values: &order {cost: 1, regenerant: -1, heat drawn: -1, power drawn: 1}
      - {name: 50 to 65 %, solve: [brine-chain, at-65], baseline: [brine-chain, at-50], values: *order}

  - title: Trends with pressure, at 25 % recovery
    note: >-
      1 is a rise and -1 a fall. An ion stands for its rejection. The paper has calcium gain 0 to 10 points, and
      magnesium hardly any.
    tolerances: {NF capital: 0, Na: 0, Cl: 0, Mg: 0, Ca: 0, SO4: 0, Ca rejection gain: 5, Mg rejection gain: 2}
    rows:
      - name: 20 to 40 bar
        solve: [brine-chain, at-40-bar]
        baseline: [brine-chain]
        values: {Na: 1, Cl: 1, Mg: 1, Ca: 1, SO4: 1, Ca rejection gain: 5, Mg rejection gain: 0}
      - {name: 20 to 30 bar, solve: [brine-chain, at-30-bar], baseline: [brine-chain], values: {NF capital: -1}}
      - {name: 30 to 40 bar, solve: [brine-chain, at-40-bar], baseline: [brine-chain, at-30-bar], values: {NF capital: 1}}

  - title: Trends with recovery, at 40 bar
    note: *direction
    tolerances: {Cl: 0, Mg: 0, Ca: 0, SO4: 0}
    rows:
      - name: 25 to 50 %
        solve: [brine-chain, at-50, at-40-bar]
        baseline: [brine-chain, at-40-bar]
        values: &falling {Cl: -1, Mg: -1, Ca: -1, SO4: -1}
      - {name: 50 to 65 %, solve: [brine-chain, at-65], baseline: [brine-chain, at-50, at-40-bar], values: *falling}
