# What the hybrid RO/NF/salt thesis prints, and the cases that should give it. docs/validation.md has the format.
title: Hybrid RO/NF networks with salt production (the hybrid RO/NF/salt thesis)
cases: [hybrid-salt-thesis, hybrid-salt]

# A layout fixes the units and the pipes on offer. Recoveries, splits and evaporation are left to the solver.
variants:
  east-med: {seawater: east-med}
  cubic: {nf_model: cubic}
  no-salt: {units.softener: none, units.crystalliser: none}
  salt: {units.softener.optional: false, units.crystalliser.optional: false}

  # RO, with part of its permeate through NF.
  base:
    units.m1.one_of: [{type: ro-shortcut}]
    units.m2.one_of: [{type: nf-correlation, model: $nf_model}]
    units.m1.optional: false
    units.m2.optional: false
    units.m3: none
    connections:
      sea: [m1, post]
      m1.permeate: [m2, post]
      m1.brine: [outfall]
      m2.permeate: [post]
      m2.brine: [m1]
      post: [product]

  # Added to the base layout: part of the RO brine goes to the salt plant.
  end-of-pipe:
    connections.m1.brine: [softener, outfall]
    connections.softener: [crystalliser]
    connections.crystalliser.distillate: [post]
    connections.crystalliser.purge: [outfall]

  # NF first, then an RO on each of its outlets. The brine of the NF permeate goes to the salt plant.
  hybrid:
    units.m1.one_of: [{type: nf-correlation, model: $nf_model}]
    units.m2.one_of: [{type: ro-shortcut}]
    units.m3.one_of: [{type: ro-shortcut}]
    units.m1.optional: false
    units.m2.optional: false
    units.m3.optional: false
    connections:
      sea: [m1, m3, post]
      m1.permeate: [m2]
      m1.brine: [m3]
      m2.permeate: [post]
      m2.brine: [softener]
      m3.permeate: [post]
      m3.brine: [m1, outfall]
      softener: [crystalliser]
      crystalliser.distillate: [post]
      crystalliser.purge: [outfall]
      post: [product]

figures:
  total: {read: objective, unit: USD/m3, decimals: 4}
  desal op:
    read: {costs: {owner: membrane-plant, kind: operating}, per_m3_of: product}
    unit: USD/m3
    decimals: 4
  desal cap:
    read: {costs: {owner: membrane-plant, kind: capital}, per_m3_of: product}
    unit: USD/m3
    decimals: 4
  SPP op:
    read: {costs: {owner: crystalliser, tag: power}, per_m3_of: product}
    unit: USD/m3
    decimals: 4
  SPP cap:
    read: {costs: {owner: [softener, crystalliser], kind: capital}, per_m3_of: product}
    unit: USD/m3
    decimals: 4
  revenue:  # net of soda ash and acid
    read: {income: {tag: [salt, reagent]}, per_m3_of: product}
    unit: USD/m3
    decimals: 4
  saving: {read: objective, against: saving, unit: "%", decimals: 2}
  NaCl: {read: {unit: crystalliser, value: nacl}, unit: t/d, decimals: 1}
  softener feed TDS: {read: {pipes: {to: softener}, value: TDS}, unit: ppm, decimals: 0}
  undosed product TDS: {read: {pipes: {to: post}, value: TDS}, unit: ppm, decimals: 1}
  discharge TDS: {read: {pipes: {to: outfall}, value: TDS}, unit: ppm, decimals: 0}
  intake: {read: {pipes: {from: sea}, value: flow}, unit: m3/d, decimals: 0}
  softener feed: {read: {pipes: {to: softener}, value: flow}, unit: m3/d, decimals: 0}

tables:
  - title: Costs of the published layouts (Tables 15, 16 and 21)
    note: >-
      Each tolerance is the largest gap that an independent reference calculation left, rounded up, so agreement
      shows plausibility and no more. No reading of the hybrid thesis gives its SPP capital, which makes every total with
      salt low. The hybrid thesis solves the base and end-of-pipe layouts with linear NF only, and holds them good for both.
    tolerances: {total: 0.07, desal op: 0.025, desal cap: 0.01, SPP op: 0.015, SPP cap: 0.045, revenue: 0.01}
    rows:
      - name: base, linear, typical
        solve: [hybrid-salt-thesis, no-salt, base]
        values: {total: {value: 0.58, tolerance: 0.015}, desal op: 0.45, desal cap: 0.12}
      - name: base, linear, East Med.
        solve: [hybrid-salt-thesis, no-salt, base, east-med]
        values: {total: {value: 0.62, tolerance: 0.015}, desal op: 0.50, desal cap: 0.13}
      - name: base, cubic, typical
        solve: [hybrid-salt-thesis, no-salt, base, cubic]
        values: {total: {value: 0.58, tolerance: 0.015}, desal op: 0.45, desal cap: 0.12}
      - name: base, cubic, East Med.
        solve: [hybrid-salt-thesis, no-salt, base, cubic, east-med]
        values: {total: {value: 0.62, tolerance: 0.015}, desal op: 0.50, desal cap: 0.13}
      - name: end of pipe, linear, typical
        solve: [hybrid-salt-thesis, salt, base, end-of-pipe]
        values: {total: 0.47, desal op: 0.43, desal cap: 0.12, SPP op: 0.15, SPP cap: 0.25, revenue: 0.48}
      - name: end of pipe, linear, East Med.
        solve: [hybrid-salt-thesis, salt, base, end-of-pipe, east-med]
        values: {total: 0.51, desal op: 0.47, desal cap: 0.12, SPP op: 0.15, SPP cap: 0.25, revenue: 0.49}
      - name: end of pipe, cubic, typical
        solve: [hybrid-salt-thesis, salt, base, end-of-pipe, cubic]
        values: {total: 0.47, desal op: 0.43, desal cap: 0.12, SPP op: 0.15, SPP cap: 0.25, revenue: 0.48}
      - name: end of pipe, cubic, East Med.
        solve: [hybrid-salt-thesis, salt, base, end-of-pipe, cubic, east-med]
        values: {total: 0.51, desal op: 0.47, desal cap: 0.12, SPP op: 0.15, SPP cap: 0.25, revenue: 0.49}
      - name: hybrid, linear, typical
        solve: [hybrid-salt-thesis, salt, hybrid]
        values: {total: 0.45, desal op: 0.51, desal cap: 0.12, SPP op: 0.14, SPP cap: 0.24, revenue: 0.56}
      - name: hybrid, linear, East Med.
        solve: [hybrid-salt-thesis, salt, hybrid, east-med]
        values: {total: 0.46, desal op: 0.52, desal cap: 0.13, SPP op: 0.14, SPP cap: 0.24, revenue: 0.57}
      - name: hybrid, cubic, typical
        solve: [hybrid-salt-thesis, salt, hybrid, cubic]
        values: {total: 0.39, desal op: 0.48, desal cap: 0.12, SPP op: 0.15, SPP cap: 0.26, revenue: 0.62}
      - name: hybrid, cubic, East Med.
        solve: [hybrid-salt-thesis, salt, hybrid, cubic, east-med]
        values: {total: 0.44, desal op: 0.53, desal cap: 0.13, SPP op: 0.15, SPP cap: 0.26, revenue: 0.62}

  - title: Savings of the hybrid layout (Tables 15, 16 and 21)
    note: The tolerance of one point is about what the rounding of the printed costs allows.
    tolerances: {saving: 1}
    rows:
      - name: over base, typical
        solve: [hybrid-salt-thesis, salt, hybrid]
        baseline: [hybrid-salt-thesis, no-salt, base]
        values:
          saving:
            value: 21.98
            misfit: &cheap-salt Our salt plant costs less to build than the hybrid thesis says, so it saves more.
      - name: over base, East Med.
        solve: [hybrid-salt-thesis, salt, hybrid, east-med]
        baseline: [hybrid-salt-thesis, no-salt, base, east-med]
        values:
          saving:
            value: 25.62
            misfit: *cheap-salt
      - name: over end of pipe, typical
        solve: [hybrid-salt-thesis, salt, hybrid]
        baseline: [hybrid-salt-thesis, salt, base, end-of-pipe]
        values:
          saving:
            value: 4.56
            misfit: &small-lead The hybrid's lead over end of pipe is far smaller than the hybrid thesis claims.
      - name: over end of pipe, East Med.
        solve: [hybrid-salt-thesis, salt, hybrid, east-med]
        baseline: [hybrid-salt-thesis, salt, base, end-of-pipe, east-med]
        values:
          saving:
            value: 8.55
            misfit: *small-lead
      - name: cubic over end of pipe, typical
        solve: [hybrid-salt-thesis, salt, hybrid, cubic]
        baseline: [hybrid-salt-thesis, salt, base, end-of-pipe]
        values:
          saving:
            value: 16.08
            misfit: &large-lead With cubic NF its lead is larger than the hybrid thesis claims.
      - name: cubic over end of pipe, East Med.
        solve: [hybrid-salt-thesis, salt, hybrid, cubic, east-med]
        baseline: [hybrid-salt-thesis, salt, base, end-of-pipe, east-med]
        values:
          saving:
            value: 13.33
            misfit: *large-lead

  - title: Streams of the hybrid layout (Tables 14 and 20)
    note: >-
      The hybrid thesis prints no flows in these tables; they follow from its balances. Our RO passages and NaCl solubility
      were fitted to the same tables, so agreement shows consistency only.
    tolerances:
      {softener feed TDS: 0.2 %, undosed product TDS: 3 %, discharge TDS: 4 %, intake: 5 %, softener feed: 1 %}
    rows:
      - name: linear, typical
        solve: [hybrid-salt-thesis, salt, hybrid]
        values:
          softener feed TDS: 90460
          undosed product TDS: 407.5
          discharge TDS:
            value: 117413
            misfit: Our optimum runs the RO on the NF brine at 26 % recovery, where the hybrid thesis implies about 37 %.
          intake: 149700
          softener feed: 21380
      - name: linear, East Med.
        solve: [hybrid-salt-thesis, salt, hybrid, east-med]
        values:
          softener feed TDS: 90440
          undosed product TDS: 402.7
          discharge TDS: 112937
          intake: 159900
          softener feed: 21420
      - name: cubic, typical
        solve: [hybrid-salt-thesis, salt, hybrid, cubic]
        values:
          softener feed TDS: 92724
          undosed product TDS: 403.2
          discharge TDS: 123602
          intake: 148600
          softener feed: 22760
      - name: cubic, East Med.
        solve: [hybrid-salt-thesis, salt, hybrid, cubic, east-med]
        values:
          softener feed TDS: 92593
          undosed product TDS: 401.6
          discharge TDS: 116063
          intake: 159300
          softener feed: 22640

  - title: The best layout at five NaCl prices (Table 17)
    note: The tolerance on the total is the gap in SPP capital. Wherever the hybrid thesis makes salt, it sells all it may.
    tolerances: {total: 0.035, NaCl: 1}
    rows:
      - name: typical, 30 USD/t
        solve: [hybrid-salt-thesis, {nacl_price: 30}]
        values: {total: 0.58, NaCl: 0}
      - name: typical, 47.5 USD/t
        solve: [hybrid-salt-thesis, {nacl_price: 47.5}]
        values: {total: 0.58, NaCl: 0}
      - name: typical, 65 USD/t
        solve: [hybrid-salt-thesis, {nacl_price: 65}]
        values: {total: 0.45, NaCl: 1011.6}
      - name: typical, 82.5 USD/t
        solve: [hybrid-salt-thesis, {nacl_price: 82.5}]
        values: {total: 0.27, NaCl: 1011.6}
      - name: typical, 100 USD/t
        solve: [hybrid-salt-thesis, {nacl_price: 100}]
        values: {total: 0.09, NaCl: 1011.6}
      - name: East Med., 30 USD/t
        solve: [hybrid-salt-thesis, east-med, {nacl_price: 30}]
        values: {total: 0.62, NaCl: 0}
      - name: East Med., 47.5 USD/t
        solve: [hybrid-salt-thesis, east-med, {nacl_price: 47.5}]
        values:
          total: 0.62
          NaCl:
            value: 0
            misfit: With our cheaper salt plant, some salt already pays at this price.
      - name: East Med., 65 USD/t
        solve: [hybrid-salt-thesis, east-med, {nacl_price: 65}]
        values: {total: 0.46, NaCl: 1011.6}
      - name: East Med., 82.5 USD/t
        solve: [hybrid-salt-thesis, east-med, {nacl_price: 82.5}]
        values: {total: 0.29, NaCl: 1011.6}
      - name: East Med., 100 USD/t
        solve: [hybrid-salt-thesis, east-med, {nacl_price: 100}]
        values: {total: 0.11, NaCl: 1011.6}

  - title: The best of all layouts, against an independent reference calculation
    basis: reference
    note: >-
      The reference values are the best that a separate program found with the same equations, and are not proven
      optimal. "Thesis" is the case hybrid-salt-thesis and "guarded" is hybrid-salt.
    tolerances: {total: 0.002}
    rows:
      - name: thesis, no salt, typical
        solve: [hybrid-salt-thesis, no-salt]
        values: {total: 0.57245}
      - name: thesis, no salt, East Med.
        solve: [hybrid-salt-thesis, no-salt, east-med]
        values: {total: 0.61782}
      - name: thesis, linear, typical
        solve: [hybrid-salt-thesis]
        values: {total: 0.42027}
      - name: thesis, linear, East Med.
        solve: [hybrid-salt-thesis, east-med]
        values: {total: 0.44429}
      - name: thesis, cubic, typical
        solve: [hybrid-salt-thesis, cubic]
        values: {total: 0.34945}
      - name: thesis, cubic, East Med.
        solve: [hybrid-salt-thesis, cubic, east-med]
        values: {total: 0.37749}
      - name: guarded, no salt, typical
        solve: [hybrid-salt, no-salt]
        values: {total: 0.55912}
      - name: guarded, no salt, East Med.
        solve: [hybrid-salt, no-salt, east-med]
        values: {total: 0.59956}
      - name: guarded, linear, typical
        solve: [hybrid-salt]
        values: {total: 0.38315}
      - name: guarded, linear, East Med.
        solve: [hybrid-salt, east-med]
        values: {total: 0.41263}
      - name: guarded, cubic, typical
        solve: [hybrid-salt, cubic]
        values: {total: 0.29619}
      - name: guarded, cubic, East Med.
        solve: [hybrid-salt, cubic, east-med]
        values: {total: 0.33025}
      - name: thesis, 30 USD/t, typical
        solve: [hybrid-salt-thesis, {nacl_price: 30}]
        values: {total: 0.57245}
      - name: thesis, 47.5 USD/t, typical
        solve: [hybrid-salt-thesis, {nacl_price: 47.5}]
        values: {total: 0.57245}
      - name: thesis, 82.5 USD/t, typical
        solve: [hybrid-salt-thesis, {nacl_price: 82.5}]
        values: {total: 0.24324}
      - name: thesis, 100 USD/t, typical
        solve: [hybrid-salt-thesis, {nacl_price: 100}]
        values: {total: 0.06621}
      - name: thesis, 30 USD/t, East Med.
        solve: [hybrid-salt-thesis, east-med, {nacl_price: 30}]
        values: {total: 0.61782}
      - name: thesis, 47.5 USD/t, East Med.
        solve: [hybrid-salt-thesis, east-med, {nacl_price: 47.5}]
        values: {total: 0.61251}
      - name: thesis, 82.5 USD/t, East Med.
        solve: [hybrid-salt-thesis, east-med, {nacl_price: 82.5}]
        values: {total: 0.26726}
      - name: thesis, 100 USD/t, East Med.
        solve: [hybrid-salt-thesis, east-med, {nacl_price: 100}]
        values: {total: 0.09023}
