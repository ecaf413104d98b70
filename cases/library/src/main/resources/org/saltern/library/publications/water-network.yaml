# What Abass et al. 2015 print, and the cases that should give it. docs/validation.md has the format.
title: Water networks with electrodialysis and RO (Abass et al. 2015)
cases: [reuse-pulp-ed, reuse-pulp-two-salts, reuse-refinery-ro, reuse-pulp-ed-ro]

variants:
  no-units: {units: none}
  one-stack: {units.ed2: none}
  black-box: {black_box_price: 0.003}
  no-recycle: {bank_feeds: [s1, s2, s3]}
  no-reuse:
    connections: {s1: [waste], s2: [waste], s3: [waste], s4: [waste], fresh: [d1, d2, d3, d4]}
  # The fixed charge of one pipe.
  one-pipe:
    sources.s1: none
    sources.s2: none
    sources.s3: none
    sources.s4: none
    sinks.d2: none
    sinks.d3: none
    sinks.d4: none
    sinks.waste: none
    connections: {fresh: [d1]}
    pipes.capital_per_volume: none
    pipes.velocity: none

figures:
  cost: {read: objective, unit: USD/y, decimals: 0}
  total: {read: objective, unit: MUSD/y, decimals: 3}
  fresh: {read: {pipes: {from: fresh}, value: mass_flow}, unit: kg/s, decimals: 2}
  waste: {read: {pipes: {to: waste}, value: mass_flow}, unit: kg/s, decimals: 2}
  fresh cost: {read: {costs: {owner: fresh}}, unit: kUSD/y, decimals: 2}
  waste cost: {read: {costs: {owner: waste}}, unit: kUSD/y, decimals: 2}
  16 pipes: {read: {costs: {owner: pipes}}, times: 16, unit: kUSD/y, decimals: 2}
  15 pipes: {read: {costs: {owner: pipes}}, times: 15, unit: kUSD/y, decimals: 2}
  regenerator: {read: {costs: {owner: ed}}, unit: USD/y, decimals: 0}
  regenerator ratio: {read: {costs: {owner: ed}}, against: ratio, decimals: 2}

tables:
  - title: The least cost of each problem
    basis: reference
    note: >-
      The reference is a separate program of the same equations. Its costs without regeneration are proven optima; the
      others are the best it found. "Fixed" refers to the removal.
    tolerances: {cost: 0.1 %}
    rows:
      - name: "1.1 no regeneration"
        solve: [reuse-pulp-ed, no-units]
        values: {cost: {value: 57038769, tolerance: 0.0001 %}}
      - name: "1.2f one ED, fixed"
        solve: [reuse-pulp-ed, one-stack, {removal: 0.733}]
        values: {cost: 53291835}
      - name: "1.2v one ED"
        solve: [reuse-pulp-ed, one-stack]
        values: {cost: 45024460}
      - name: "1.3f two ED, fixed"
        solve: [reuse-pulp-ed, {removal: 0.733, second_removal: 0.95}]
        values: {cost: 45081263}
      - name: "1.3v two ED"
        solve: [reuse-pulp-ed]
        values: {cost: 45024460}
      - name: "2.0 no regeneration"
        solve: [reuse-pulp-two-salts, no-units]
        values: {cost: {value: 4628506, tolerance: 0.0001 %}}
      - name: "2.1 black box, fixed"
        solve: [reuse-pulp-two-salts, black-box, {removal: 0.8}]
        values: {cost: 3696335}
      - name: "2.2f ED, fixed"
        solve: [reuse-pulp-two-salts, {removal: 0.8}]
        values: {cost: 3769218}
      - name: "2.2v ED"
        solve: [reuse-pulp-two-salts]
        values: {cost: 2274394}
      - name: "3.0 no regeneration"
        solve: [reuse-refinery-ro, no-units]
        values: {cost: {value: 1699066, tolerance: 0.0001 %}}
      - name: "3.1 two RO, fixed"
        solve: [reuse-refinery-ro, no-recycle, {removal: 0.95}]
        values: {cost: 1173964}
      - name: "3.2 two RO"
        solve: [reuse-refinery-ro, no-recycle]
        values: {cost: 1084109}
      - name: "3.3 two RO, recycle"
        solve: [reuse-refinery-ro]
        values: {cost: 1034842}
      - name: "4.1 no regeneration"
        solve: [reuse-pulp-ed-ro, no-units]
        values: {cost: {value: 541606.4, tolerance: 0.0001 %}}
      - name: "4.2f black boxes, fixed"
        solve: [reuse-pulp-ed-ro, black-box, {removal: 0.7}]
        values: {cost: {value: 514100, tolerance: 0.5 %}}
      - name: "4.2v black boxes"
        solve: [reuse-pulp-ed-ro, black-box]
        values: {cost: {value: 493623, tolerance: 0.5 %}}
      - name: "4.3f ED and RO, fixed"
        solve: [reuse-pulp-ed-ro, {removal: 0.7}]
        values: {cost: 538315}
      - name: "4.3v ED and RO"
        solve: [reuse-pulp-ed-ro]
        values: {cost: 499262}

  - title: Table II, a pulp mill with one salt
    note: >-
      None of the published designs keeps to the printed discharge limit, so it is left out. The paper prints no recovery
      and no data of the stack, so agreement with a stack is in kind only.
    tolerances: {fresh: 2 %, waste: 2 %, total: 2 %}
    rows:
      - name: "1.1"
        solve: [reuse-pulp-ed, no-units]
        values:
          fresh: {value: 1134, tolerance: 1 %}
          waste: {value: 861, tolerance: 1 %}
          total: {value: 56.9, tolerance: 0.5 %}
      - name: "1.1, s4 not reused"
        solve: [reuse-pulp-ed, no-units, {connections.s4: [waste]}]
        values:
          fresh: {value: 1134, tolerance: 0.5}
          waste: {value: 861, tolerance: 0.5}
      - name: "1.2f"
        solve: [reuse-pulp-ed, one-stack, {removal: 0.733}]
        values:
          fresh: 1055
          waste: 782
          total: 52.7
      - name: "1.2v"
        solve: [reuse-pulp-ed, one-stack]
        values:
          fresh:
            value: 1023
            misfit: &bounds "The bounds on the stacks are not printed. Ours reach 901.08 kg/s of fresh water, the least that the demands allow."
          waste: {value: 750, misfit: *bounds}
          total: {value: 50.8, misfit: *bounds}
      - name: "1.3f"
        solve: [reuse-pulp-ed, {removal: 0.733, second_removal: 0.95}]
        values:
          fresh: {value: 1006, misfit: *bounds}
          waste: {value: 733, misfit: *bounds}
          total: {value: 50.2, misfit: *bounds}
      - name: "1.3v"
        solve: [reuse-pulp-ed]
        values:
          fresh: {value: 989, misfit: *bounds}
          waste: {value: 716, misfit: *bounds}
          total: {value: 48.9, misfit: *bounds}

  - title: Table IV, a pulp mill with two salts
    note: >-
      The paper swaps the two water costs of its base case. Its piping costs are whole multiples of our fixed charge for a
      pipe, which checks that charge and nothing else.
    tolerances: {fresh cost: 0.05 %, waste cost: 0.05 %, 16 pipes: 0.02 %, 15 pipes: 0.02 %}
    rows:
      - name: "no reuse"
        solve: [reuse-pulp-two-salts, no-units, no-reuse]
        values:
          fresh cost: 3468.12
          waste cost: 2814.86
      - name: "piping"
        solve: [reuse-pulp-two-salts, no-units, one-pipe]
        values:
          16 pipes: 92.40
          15 pipes: 86.62
      - name: "2.1"
        solve: [reuse-pulp-two-salts, black-box, {removal: 0.8}]
        values:
          fresh cost:
            value: 1776.00
            misfit: &salt "The paper prints neither the removal nor the second salt."
          waste cost: {value: 1122.80, misfit: *salt}
      - name: "2.2v"
        solve: [reuse-pulp-two-salts]
        values:
          fresh cost: {value: 1736.70, misfit: *salt}
          waste cost: {value: 1083.50, misfit: *salt}

  - title: Tables IV and V, a black box against a stack designed with the network
    note: >-
      "Afterwards" keeps the pipes and flows of the black-box design 2.1, and sizes the cheapest stack for them.
    tolerances: {regenerator: 2 %, regenerator ratio: 2 %}
    rows:
      - name: "2.1, black box"
        solve: [reuse-pulp-two-salts, black-box, {removal: 0.8}]
        values:
          regenerator:
            value: 3900
            misfit: &price "The price of the black box is not printed, and ours is assumed. In both, it is far too low."
      - name: "stack afterwards"
        solve: [reuse-pulp-two-salts, black-box, {removal: 0.8}]
        then: &stack {units.ed.type: ed-stack, units.ed.cost: none}
        values:
          regenerator:
            value: 26083
            misfit: &duty "The stack's data and duty are not printed."
      - name: "2.2f, together"
        solve: [reuse-pulp-two-salts, {removal: 0.8}]
        values:
          regenerator: {value: 5216, misfit: *duty}
      - name: "afterwards / black box"
        solve: [reuse-pulp-two-salts, black-box, {removal: 0.8}]
        then: *stack
        baseline: [reuse-pulp-two-salts, black-box, {removal: 0.8}]
        values:
          regenerator ratio: {value: 6.69, misfit: *price}
      - name: "afterwards / together"
        solve: [reuse-pulp-two-salts, black-box, {removal: 0.8}]
        then: *stack
        baseline: [reuse-pulp-two-salts, {removal: 0.8}]
        values:
          regenerator ratio:
            value: 5.00
            misfit: &joint "At one removal, both ways arrive at the same stack. The published saving of 80 % cannot be reproduced."

  - title: Table VII, a refinery with hollow-fibre RO
    note: >-
      The flows of 3.0 follow from the savings of 28 and 80 % in the paper's text. It prints no data of the modules, so
      agreement with them is in kind only.
    tolerances: {fresh: 3 %, waste: 3 %, total: 3 %}
    rows:
      - name: "3.0"
        solve: [reuse-refinery-ro, no-units]
        values:
          fresh: {value: 38.4, tolerance: 1 %}
          waste: {value: 13.6, tolerance: 1 %}
      - name: "3.1"
        solve: [reuse-refinery-ro, no-recycle, {removal: 0.95}]
        values:
          fresh:
            value: 28.87
            misfit: &bank "With our recovery and module, one bank does the work of the paper's two and leaves less to discharge."
          waste: {value: 3.91, misfit: *bank}
          total: {value: 1.32, misfit: *bank}
      - name: "3.2"
        solve: [reuse-refinery-ro, no-recycle]
        values:
          fresh: 27.68
          waste: {value: 2.72, misfit: *bank}
          total: 1.11

  - title: Table IX, a small pulp mill with electrodialysis and RO
    note: >-
      Fresh water less waste water must be 2.506 kg/s, and runs from 2.187 to 2.515 in the table. The stack and bank of
      Table X contradict themselves, and are not compared.
    tolerances: {fresh: 3 %}
    rows:
      - name: "4.1"
        solve: [reuse-pulp-ed-ro, no-units]
        values:
          fresh:
            value: 18.300
            misfit: &demand "That is more than the whole demand of 12.16 kg/s."
      - name: "4.2f"
        solve: [reuse-pulp-ed-ro, black-box, {removal: 0.7}]
        values:
          fresh:
            value: 11.145
            misfit: &plain "Each published design with regeneration takes more fresh water than plain reuse needs, which is 9.78 kg/s."
      - name: "4.2v"
        solve: [reuse-pulp-ed-ro, black-box]
        values:
          fresh: {value: 10.012, misfit: *plain}
      - name: "4.3f"
        solve: [reuse-pulp-ed-ro, {removal: 0.7}]
        values:
          fresh: {value: 11.183, misfit: *plain}
      - name: "4.3v"
        solve: [reuse-pulp-ed-ro]
        values:
          fresh: {value: 10.189, misfit: *plain}
