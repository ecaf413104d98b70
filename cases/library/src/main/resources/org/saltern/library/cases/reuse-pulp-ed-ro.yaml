# Water reuse in a small pulp mill, with a choice of electrodialysis, hollow-fibre RO or both.
#
# Four effluents (s1 to s4) and fresh water serve four demands (d1 to d4). The solver decides the pipes, which
# regenerators to build, and their removal and size.
# This is case 4 of Abass et al. 2015. The paper prints the flows and concentrations; docs/models/water-network.md says
# where the rest comes from.
#
# Edit the parameters below, or change one for a single run:  saltern run reuse-pulp-ed-ro --set removal=0.7
# With black boxes in place of both regenerators:             --set black_box_price=0.003
# With no regeneration:                                       --set units=none
# The units have more settings than are shown here:           saltern units ed-stack; saltern units ro-hollow-fibre
format: 1
title: Pulp mill water reuse with electrodialysis and RO
parameters:
  # Regenerators
  recovery: 0.7                 # lean flow over feed flow
  removal: {min: 0.5, max: 0.99} # the share of the salt that leaves in the rich stream
  recycle: true                 # whether a regenerator may feed itself
  black_box_price: {unit: USD/t} # give this to price them by their feed alone; see "when" below
  # Discharge
  waste_limit: 10 mol/m3
  # Prices
  fresh_price: 1 USD/t
  waste_price: 1 USD/t
  pipe_length: 100 m            # of every pipe
  ed_power_price: 0.12 USD/kWh  # each cost model keeps the price of its own source
  ro_power_price: 0.06 USD/kWh
fluid: ideal                    # a cubic metre weighs a tonne, whatever is dissolved in it
ambient: {pressure: 1 atm}
species:
  NaCl: {molar_mass: 58.44 g/mol, in_tds: true}
sources:
  s1: {role: used, flow: 2.07 kg/s, water: {NaCl: 0.2 mol/m3}}
  s2: {role: used, flow: 0.34 kg/s, water: {NaCl: 5.1 mol/m3}}
  s3: {role: used, flow: 0.024 kg/s, water: {NaCl: 0}}
  s4: {role: used, flow: 7.22 kg/s, water: {NaCl: 8.3 mol/m3}}
  fresh: {role: fresh, price: $fresh_price, water: {NaCl: 0}}
sinks:
  d1: {role: reuse, flow: 3.26 kg/s, max: {NaCl: 0.57 mol/m3}}
  d2: {role: reuse, flow: 0.34 kg/s, max: {NaCl: 0}}
  d3: {role: reuse, flow: 1.34 kg/s, max: {NaCl: 0.00616 mol/m3}}
  d4: {role: reuse, flow: 7.22 kg/s, max: {NaCl: 0}}
  waste: {role: discharge, price: $waste_price, max: {NaCl: $waste_limit}}
units:                          # a regenerator that gets no water is not built
  ed:
    type: ed-stack
    recovery: $recovery
    removal: $removal
    recycle: $recycle
    max_in: {NaCl: 2 kg/m3}
    flow: {max: 9.654 kg/s}     # all the effluent
    power_price: $ed_power_price
  ro:
    type: ro-hollow-fibre
    recovery: $recovery
    removal: $removal
    recycle: $recycle
    max_in: {NaCl: 2 kg/m3}
    flow: {max: 9.654 kg/s}
    power_price: $ro_power_price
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
objective: annual-cost
when:
  black_box_price:
    units.ed.type: regenerator
    units.ed.cost: {per_flow: $black_box_price}
    units.ed.power_price: none
    units.ro.type: regenerator
    units.ro.cost: {per_flow: $black_box_price}
    units.ro.power_price: none

# For `saltern sample`; `run` ignores it. A spread is a share of the value under parameters.
uncertain:
  fresh_price: {type: triangular, spread: 30 %, source: assumed}
  waste_price: {type: triangular, spread: 30 %, source: assumed}
