# Water reuse in a pulp and paper mill, with up to two electrodialysis stacks.
#
# Four effluents (s1 to s4) and fresh water serve four demands (d1 to d4). The solver decides the pipes, which stacks to
# build, and their removal and cell pairs.
# This is case 1 of Abass et al. 2015. The paper prints the flows and concentrations; docs/models/water-network.md says
# where the rest comes from.
#
# Edit the parameters below, or change one for a single run:  saltern run reuse-pulp-ed --set removal=0.733
# With one stack:                                             --set units.ed2=none
# With no regeneration:                                       --set units=none
# The stacks have more settings than are shown here:          saltern units ed-stack
format: 1
title: Pulp mill water reuse with electrodialysis
parameters:
  # Stacks
  recovery: 0.7                 # lean flow over feed flow
  removal: {min: 0.5, max: 0.99} # the share of the salt that leaves in the rich stream
  second_removal: $removal
  recycle: true                 # whether a stack may feed itself
  # Discharge
  waste_limit: {unit: kg/m3}    # the paper prints 0.3983, but none of its designs keeps to that
  # Prices
  fresh_price: 1 USD/t
  waste_price: 1 USD/t
  pipe_length: 100 m            # of every pipe
  power_price: 0.12 USD/kWh
fluid: ideal                    # a cubic metre weighs a tonne, whatever is dissolved in it
species:
  NaCl: {molar_mass: 58.44 g/mol, in_tds: true}
sources:
  s1: {role: used, flow: 247.3 kg/s, water: {NaCl: 3e-6 kg/m3}}
  s2: {role: used, flow: 40.3 kg/s, water: {NaCl: 0.2696 kg/m3}}
  s3: {role: used, flow: 28.4 kg/s, water: {NaCl: 1.4e-5 kg/m3}}
  s4: {role: used, flow: 860.8 kg/s, water: {NaCl: 0.4998 kg/m3}}
  fresh: {role: fresh, price: $fresh_price, water: {NaCl: 0}}
sinks:
  d1: {role: reuse, flow: 388.75 kg/s, max: {NaCl: 0.034 kg/m3}}
  d2: {role: reuse, flow: 40.28 kg/s, max: {NaCl: 0}}
  d3: {role: reuse, flow: 160.06 kg/s, max: {NaCl: 3.7e-4 kg/m3}}
  d4: {role: reuse, flow: 860.8 kg/s, max: {NaCl: 0}}
  waste: {role: discharge, price: $waste_price, max: {NaCl: $waste_limit}}
units:                          # a stack that gets no water is not built
  ed1:
    type: ed-stack
    recovery: $recovery
    removal: $removal
    recycle: $recycle
    max_in: {NaCl: 2 kg/m3}
    flow: {max: 1176.8 kg/s}    # all the effluent
  ed2:
    type: ed-stack
    recovery: $recovery
    removal: $second_removal
    recycle: $recycle
    max_in: {NaCl: 2 kg/m3}
    flow: {max: 1176.8 kg/s}
connections:                    # every pipe is offered, except from fresh water to a regenerator
  fresh: [d1, d2, d3, d4, waste]
  others: all
pipes:                          # each pipe that is built costs 5774 USD/y, and 166 USD/y for each kg/s
  length: $pipe_length
  capital_per_length: 250 USD/m
  capital_per_volume: 7200 USD/m3
  velocity: 1 m/s
costing:
  hours: 7920 h
  life: 5 y
  interest: 5 %
  power_price: $power_price
objective: annual-cost

# For `saltern sample`; `run` ignores it. A spread is a share of the value under parameters.
uncertain:
  power_price: {type: lognormal, spread: 25 %, source: assumed}
  fresh_price: {type: triangular, spread: 30 %, source: assumed}
  waste_price: {type: triangular, spread: 30 %, source: assumed}
