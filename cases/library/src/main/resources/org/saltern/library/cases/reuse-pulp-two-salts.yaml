# Water reuse in a pulp mill whose effluents hold two salts, with one electrodialysis stack.
#
# Four effluents (s1 to s4) and fresh water serve four demands (d1 to d4). The solver decides the pipes, and the removal
# and cell pairs of the stack. Its conductance follows the mixture, by the Debye-Huckel-Onsager law.
# This is case 2 of Abass et al. 2015. The paper prints the flows and one salt; the MgCl2 is assumed, at about a ninth
# of the NaCl. docs/models/water-network.md says where the rest comes from.
#
# Edit the parameters below, or change one for a single run:  saltern run reuse-pulp-two-salts --set removal=0.8
# With a black box in place of the stack:                     --set black_box_price=0.003
# With no regeneration:                                       --set units=none
# The stack has more settings than are shown here:            saltern units ed-stack
format: 1
title: Pulp mill water reuse with two salts
parameters:
  # Regenerator
  recovery: 0.7                 # lean flow over feed flow
  removal: {min: 0.5, max: 0.99} # the share of the salt that leaves in the rich stream
  recycle: false                # whether it may feed itself
  black_box_price: {unit: USD/t} # give this to price it by its feed alone; see "when" below
  # Discharge
  waste_limit: {unit: mol/m3}   # of NaCl; the paper prints 10, but none of its designs keeps to that
  # Prices
  fresh_price: 1 USD/t
  waste_price: 1 USD/t
  pipe_length: 100 m            # of every pipe
  power_price: 0.12 USD/kWh
fluid: ideal                    # a cubic metre weighs a tonne, whatever is dissolved in it
species:                        # the stack reads the ions of a salt from its formula
  NaCl: {molar_mass: 58.44 g/mol, in_tds: true}
  MgCl2: {molar_mass: 95.21 g/mol, in_tds: true}
sources:
  s1: {role: used, flow: 20.7 kg/s, water: {NaCl: 0, MgCl2: 0}}
  s2: {role: used, flow: 3.4 kg/s, water: {NaCl: 46 mol/m3, MgCl2: 4 mol/m3}}
  s3: {role: used, flow: 2.4 kg/s, water: {NaCl: 0, MgCl2: 0}}
  s4: {role: used, flow: 72.2 kg/s, water: {NaCl: 26 mol/m3, MgCl2: 3 mol/m3}}
  fresh: {role: fresh, price: $fresh_price, water: {NaCl: 0, MgCl2: 0}}
sinks:
  d1: {role: reuse, flow: 32.6 kg/s, max: {NaCl: 4.6 mol/m3, MgCl2: 0.5 mol/m3}}
  d2: {role: reuse, flow: 3.4 kg/s, max: {NaCl: 12.5 mol/m3, MgCl2: 1.5 mol/m3}}
  d3: {role: reuse, flow: 13.4 kg/s, max: {NaCl: 0, MgCl2: 0}}
  d4: {role: reuse, flow: 72.2 kg/s, max: {NaCl: 0.2 mol/m3, MgCl2: 0.02 mol/m3}}
  waste: {role: discharge, price: $waste_price, max: {NaCl: $waste_limit}}
units:                          # a stack that gets no water is not built
  ed:
    type: ed-stack
    recovery: $recovery
    removal: $removal
    recycle: $recycle
    max_in: {NaCl: 60 mol/m3, MgCl2: 10 mol/m3}
    flow: {max: 98.7 kg/s}      # all the effluent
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
when:
  black_box_price:
    units.ed.type: regenerator
    units.ed.cost: {per_flow: $black_box_price}

# For `saltern sample`; `run` ignores it. A spread is a share of the value under parameters.
uncertain:
  power_price: {type: lognormal, spread: 25 %, source: assumed}
  fresh_price: {type: triangular, spread: 30 %, source: assumed}
  waste_price: {type: triangular, spread: 30 %, source: assumed}
