# What Parra Lopez 2019 prints, and the cases that should give it. docs/validation.md has the format.
title: RO networks and RO+PRO hybrids (Parra Lopez 2019, Modeling and Optimization of Desalination Systems)
cases: [ro-1-stage, ro-2-stage, ro-3-stage, ro-pro-1, ro-pro-2]

variants:
  # No printed design has a recycle.
  once-through:
    connections.stage1.brine: [stage2]
    connections.stage2.brine: [outfall]
    constraints: none
  once-through-pro:
    connections.stage1.brine: [stage2]
    connections.stage2.brine: [pro.draw]
    constraints: {brine TDS: stage2.brine.TDS <= $brine_tds}

  # The printed designs. The share of the intake that goes to PRO gives each module 1.8 kg/s.
  t10-minlp:
    salinity: 35000
    feed_flow: 166.57
    units.stage1: {type: ro-spiral, pressure: 63 bar, vessels: 64, elements: 8}
    units.stage2: {type: ro-spiral, pressure: 79.4 bar, vessels: 37, elements: 8}
  t10-ga:
    salinity: 35000
    feed_flow: 167.65
    units.stage1: {type: ro-spiral, pressure: 67.6 bar, vessels: 78.3, elements: 8}
    units.stage2: {type: ro-spiral, pressure: 79.9 bar, vessels: 24.5, elements: 8}
  t11-30000:
    salinity: 30000
    feed_flow: 450
    units.stage1: {type: ro-spiral, pressure: 55.8 bar, vessels: 246, elements: 8}
    units.stage2: {type: ro-spiral, pressure: 73.5 bar, vessels: 156, elements: 8}
  t11-40000:
    salinity: 40000
    feed_flow: 250
    units.stage1: {type: ro-spiral, pressure: 65.9 bar, vessels: 104, elements: 7}
    units.stage2: {type: ro-spiral, pressure: 75.3 bar, vessels: 74, elements: 8}
  t11-50000:
    salinity: 50000
    feed_flow: 50
    units.stage1: {type: ro-spiral, pressure: 78.1 bar, vessels: 20, elements: 5}
    units.stage2: {type: ro-spiral, pressure: 76.8 bar, vessels: 13, elements: 7}
  t16-ro:
    salinity: 35000
    feed_flow: 150
    units.stage1: {type: ro-spiral, pressure: 59.7 bar, vessels: 70, elements: 8}
    units.stage2: {type: ro-spiral, pressure: 74.9 bar, vessels: 47, elements: 8}
  t16-pro-1:
    salinity: 35000
    feed_flow: 178.62
    units.stage1: {type: ro-spiral, pressure: 63.6 bar, vessels: 58, elements: 8}
    units.stage2: {type: ro-spiral, pressure: 76.5 bar, vessels: 40, elements: 8}
    units.pro.modules: 16
    connections.sea: {stage1: 0.8387638562, pro.feed: 0.1612361438}
  t16-pro-2:
    salinity: 35000
    feed_flow: 152.97
    units.stage1: {type: ro-spiral, pressure: 63.9 bar, vessels: 58, elements: 8}
    units.stage2: {type: ro-spiral, pressure: 76.5 bar, vessels: 40, elements: 8}
    units.pro.modules: 16
    connections.sea: {stage1: 0.8117277898, pro.feed: 0.1882722102}
  t17-30000:
    salinity: 30000
    feed_flow: 250
    units.stage1: {type: ro-spiral, pressure: 59.8 bar, vessels: 100, elements: 8}
    units.stage2: {type: ro-spiral, pressure: 77.2 bar, vessels: 68, elements: 8}
    units.pro.modules: 22
    connections.sea: {stage1: 0.8416000000, pro.feed: 0.1584000000}
  t17-40000:
    salinity: 40000
    feed_flow: 250
    units.stage1: {type: ro-spiral, pressure: 68.3 bar, vessels: 95, elements: 8}
    units.stage2: {type: ro-spiral, pressure: 75.4 bar, vessels: 64, elements: 8}
    units.pro.modules: 30
    connections.sea: {stage1: 0.7840000000, pro.feed: 0.2160000000}
  t17-50000:
    salinity: 50000
    feed_flow: 250
    units.stage1: {type: ro-spiral, pressure: 77.1 bar, vessels: 87, elements: 8}
    units.stage2: {type: ro-spiral, pressure: 76.8 bar, vessels: 61, elements: 8}
    units.pro.modules: 37
    connections.sea: {stage1: 0.7336000000, pro.feed: 0.2664000000}

  # Another reading of Table 17. The solver only finds the intake and its split.
  ro-feed-250:
    feed_flow: {unit: kg/s}
    sinks.product: {}
    connections.sea: [stage1, pro.feed]
    constraints: [stage1.feed.flow = 250 kg/s, pro.feed_flow = 1.8 kg/s]

figures:
  TAC: {read: objective, unit: USD/y, decimals: 0}
  permeate: {read: {pipes: {to: product}, value: mass_flow}, unit: kg/s, decimals: 2}
  permeate TDS: {read: {pipes: {to: product}, value: TDS}, unit: ppm, decimals: 0}
  brine TDS: {read: {pipes: {from: stage2.brine}, value: TDS}, unit: ppm, decimals: 0}
  PRO pressure: {read: {unit: pro, value: draw_pressure}, unit: bar, decimals: 2}
  plant size: {read: {pipes: {to: product}, value: flow}, unit: m3/d, decimals: 0}
  capital: {read: investment, unit: USD, decimals: 0}
  RO energy: {read: {unit: ro-plant, value: ro_specific_energy}, unit: kWh/m3, decimals: 3}
  all energy: {read: specific_energy, unit: kWh/m3, decimals: 3}
  cost, 8000 h: {read: {costs: {}, per_m3_of: product}, unit: USD/m3, decimals: 3}
  cost, 8760 h: {read: {costs: {}, per_m3_of: product}, times: 0.913242, unit: USD/m3, decimals: 3}  # 8000/8760

tables:
  - title: Printed RO designs, simulated (Tables 10, 11 and 16)
    note: >-
      TAC is the total annualised cost. The tolerances allow for rounded pressures and vessel counts, and for the
      spacer, viscosity and permeate pressure, which Parra Lopez 2019 does not print.
    tolerances: &printed {TAC: 0.25 %, permeate: 1 %, permeate TDS: 2 %, brine TDS: 1 %, PRO pressure: 0.15}
    rows:
      - name: Table 10, MINLP
        solve: [ro-2-stage, once-through, t10-minlp]
        values:
          TAC: 1781499
          permeate: 100
          brine TDS: 87000
          permeate TDS:
            value: 500
            misfit: &limit The printed 500 ppm is only the limit. Table 10's own salt balance gives 384 ppm.
      - name: Table 10, GA
        solve: [ro-2-stage, once-through, t10-ga]
        values: {TAC: 1806500, permeate: 100, brine TDS: 87000, permeate TDS: {value: 500, misfit: *limit}}
      - name: Table 11, 30000 ppm
        solve: [ro-2-stage, once-through, t11-30000]
        values: {TAC: 4700784, permeate: 296.5, brine TDS: 87000, permeate TDS: 500}
      - name: Table 11, 40000 ppm
        solve: [ro-2-stage, once-through, t11-40000]
        values: {TAC: 2629873, permeate: 135.8, brine TDS: 87000, permeate TDS: 500}
      - name: Table 11, 50000 ppm
        solve: [ro-2-stage, once-through, t11-50000]
        values: {TAC: 551140, permeate: 21.38, brine TDS: 87000, permeate TDS: 500}
      - name: Table 16, RO alone
        solve: [ro-2-stage, once-through, t16-ro]
        values: {TAC: 1615783, permeate: 90, brine TDS: 87000, permeate TDS: 500}

  - title: Printed RO+PRO designs, simulated (Tables 16 and 17)
    note: Parra Lopez 2019 prints no prices for PRO, so those of RO are assumed. Table 17 is configuration 2.
    tolerances: *printed
    rows:
      - name: Table 16, PRO 1
        solve: [ro-pro-1, once-through-pro, t16-pro-1]
        values:
          TAC:
            value: 1708970
            misfit: &unexplained In configuration 1, about 31,000 USD/y of the printed cost is unexplained.
          permeate: 90
          brine TDS: 87000
          PRO pressure:
            value: 2.9
            misfit: Not known. Configuration 2 has nearly the same waters, and is printed at 3.2 bar.
      - name: Table 16, PRO 2
        solve: [ro-pro-2, once-through-pro, t16-pro-2]
        values: {TAC: 1631059, permeate: 90, brine TDS: 87000, PRO pressure: 3.2}
      - name: Table 17, 30000 ppm
        solve: [ro-pro-2, once-through-pro, t17-30000]
        values:
          TAC:
            value: 2658199
            misfit: &table17 Not reproduced. Part of the gap closes if the printed 250 kg/s is the RO feed.
          brine TDS: 87000
          PRO pressure: 3.6
      - name: Table 17, 40000 ppm
        solve: [ro-pro-2, once-through-pro, t17-40000]
        values: {TAC: {value: 2672257, misfit: *table17}, brine TDS: 87000, PRO pressure: 2.8}
      - name: Table 17, 50000 ppm
        solve: [ro-pro-2, once-through-pro, t17-50000]
        values:
          TAC: {value: 2684237, misfit: *table17}
          brine TDS:
            value: 87000
            misfit: &misprint This design breaks both concentration limits, so it is probably misprinted.
          permeate TDS: {value: 500, misfit: *misprint}
          PRO pressure: 2.2

  - title: Table 17, if its 250 kg/s is the RO feed and not the intake
    tolerances: *printed
    rows:
      - name: 30000 ppm
        solve: [ro-pro-2, once-through-pro, t17-30000, ro-feed-250]
        values: {TAC: {value: 2658199, misfit: &rest What is left of the gap is unexplained.}}
      - name: 40000 ppm
        solve: [ro-pro-2, once-through-pro, t17-40000, ro-feed-250]
        values: {TAC: {value: 2672257, misfit: *rest}}
      - name: 50000 ppm
        solve: [ro-pro-2, once-through-pro, t17-50000, ro-feed-250]
        values: {TAC: 2684237}

  - title: Cost of water by plant size (Table 13)
    note: Each row is the 30000 ppm design of Table 11, with its unrounded vessel counts scaled to the intake.
    tolerances:
      plant size: 1 %
      capital: 0.25 %
      RO energy: 0.02
      all energy: 0.02
      cost, 8760 h: 0.015
      cost, 8000 h: 0.015
    rows:
      - name: 50 kg/s
        solve:
          - ro-2-stage
          - once-through
          - t11-30000
          - {feed_flow: 50, units.stage1.vessels: 27.288889, units.stage2.vessels: 17.288889}
        values:
          plant size: 2846
          capital: 2805200
          RO energy: 2.86
          cost, 8760 h: 0.54
          all energy:
            value: 2.86
            misfit: &intake Parra Lopez 2019 leaves out the intake pump.
          cost, 8000 h:
            value: 0.54
            misfit: &hours Parra Lopez 2019 divides by a full year of output, though it runs the plant for 8000 h.
      - name: 350 kg/s
        solve:
          - ro-2-stage
          - once-through
          - t11-30000
          - {feed_flow: 350, units.stage1.vessels: 191.022222, units.stage2.vessels: 121.022222}
        values:
          plant size: 19927
          capital: 17020000
          RO energy: 2.86
          cost, 8760 h: 0.51
          all energy: {value: 2.86, misfit: *intake}
          cost, 8000 h: {value: 0.51, misfit: *hours}
      - name: 450 kg/s
        solve:
          - ro-2-stage
          - once-through
          - t11-30000
          - {feed_flow: 450, units.stage1.vessels: 245.6, units.stage2.vessels: 155.6}
        values:
          plant size: 25620
          capital: 21536000
          RO energy: 2.86
          cost, 8760 h: 0.51
          all energy: {value: 2.86, misfit: *intake}
          cost, 8000 h: {value: 0.51, misfit: *hours}
      - name: 550 kg/s
        solve:
          - ro-2-stage
          - once-through
          - t11-30000
          - {feed_flow: 550, units.stage1.vessels: 300.177778, units.stage2.vessels: 190.177778}
        values:
          plant size: 31314
          capital: 26000000
          RO energy: 2.86
          cost, 8760 h: 0.49
          all energy: {value: 2.86, misfit: *intake}
          cost, 8000 h: {value: 0.49, misfit: *hours}
      - name: 1050 kg/s
        solve:
          - ro-2-stage
          - once-through
          - t11-30000
          - {feed_flow: 1050, units.stage1.vessels: 573.066667, units.stage2.vessels: 363.066667}
        values:
          plant size: 59781
          capital: 47805000
          RO energy: 2.86
          cost, 8760 h: 0.49
          all energy: {value: 2.86, misfit: *intake}
          cost, 8000 h: {value: 0.49, misfit: *hours}

  - title: Optima against the printed ones (Tables 5, 10, 11 and 16)
    note: Table 17 is not optimised. At a fixed intake, extra PRO modules save money by making less water.
    tolerances: {TAC: 0.25 %}
    rows:
      - name: Table 5, 1 stage
        solve: [ro-1-stage]
        values:
          TAC:
            value: 1881776
            misfit: Parra Lopez 2019 prints no design for this value, which is probably a local optimum.
      - name: Table 10, 2 stages
        solve: [ro-2-stage]
        values: {TAC: 1781499}
      - name: Table 11, 30000 ppm
        solve: [ro-2-stage, {salinity: 30000, feed_flow: 450}]
        values:
          TAC:
            value: 4700784
            misfit: &slack The printed design makes 500 ppm permeate. Purer permeate from fewer vessels is cheaper.
      - name: Table 11, 40000 ppm
        solve: [ro-2-stage, {salinity: 40000, feed_flow: 250}]
        values: {TAC: 2629873}
      - name: Table 11, 50000 ppm
        solve: [ro-2-stage, {salinity: 50000, feed_flow: 50}]
        values: {TAC: 551140}
      - name: Table 16, RO alone
        solve: [ro-2-stage, {product_flow: 90}]
        values:
          TAC:
            value: 1615783
            misfit: *slack
      - name: Table 16, PRO 1
        solve: [ro-pro-1]
        values:
          TAC:
            value: 1708970
            misfit: *unexplained
      - name: Table 16, PRO 2
        solve: [ro-pro-2]
        values: {TAC: 1631059}

  - title: Optima against an independent reference calculation
    basis: reference
    note: The reference values are the best that a separate program found with the same equations.
    tolerances: {TAC: 0.05 %}
    rows:
      - name: Table 5, 1 stage
        solve: [ro-1-stage]
        values: {TAC: 1842189}
      - name: Table 10, 2 stages
        solve: [ro-2-stage]
        values: {TAC: 1778811}
      - name: 3 stages
        solve: [ro-3-stage]
        values: {TAC: 1774725}
      - name: Table 11, 30000 ppm
        solve: [ro-2-stage, {salinity: 30000, feed_flow: 450}]
        values: {TAC: 4637565}
      - name: Table 11, 40000 ppm
        solve: [ro-2-stage, {salinity: 40000, feed_flow: 250}]
        values: {TAC: 2630554}
      - name: Table 11, 50000 ppm
        solve: [ro-2-stage, {salinity: 50000, feed_flow: 50}]
        values: {TAC: 551739}
      - name: Table 16, RO alone
        solve: [ro-2-stage, {product_flow: 90}]
        values: {TAC: 1606924}
      - name: Table 16, PRO 1
        solve: [ro-pro-1]
        values: {TAC: 1675500}
      - name: Table 16, PRO 2
        solve: [ro-pro-2]
        values: {TAC: 1631992}
