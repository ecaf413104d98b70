# Water reuse in a refinery, with up to two banks of hollow-fibre RO modules.
#
# Three effluents (s1 to s3) and a fresh water that is not clean serve three demands (d1 to d3). The solver decides the
# pipes, which banks to build, and their removal and modules. The pressure of a bank follows from those.
# This is case 3 of Abass et al. 2015. Its table of flows is damaged, and s1, d1 and d2 are restored;
# docs/models/water-network.md says where each number comes from.
#
# Edit the parameters below, or change one for a single run:  saltern run reuse-refinery-ro --set removal=0.95
# With banks that take only effluent:                         --set "bank_feeds=[s1, s2, s3]"
# With one bank:                                              --set units.ro2=none
# With no regeneration:                                       --set units=none
# The banks have more settings than are shown here:           saltern units ro-hollow-fibre
format: 1
title: Refinery water reuse with hollow-fibre RO
parameters:
  # Banks
  recovery: 0.7                 # lean flow over feed flow
  removal: {min: 0.5, max: 0.99} # the share of each contaminant that leaves in the rich stream
  bank_feeds: {unit: ""}        # give a list to let nothing else feed a bank
  # Discharge
  waste_limit: 25 kg/m3         # of each contaminant
  # Prices
  fresh_price: 1 USD/t
  waste_price: 1 USD/t
  pipe_length: 100 m            # of every pipe
  power_price: 0.06 USD/kWh
fluid: ideal                    # a cubic metre weighs a tonne, whatever is dissolved in it
ambient: {pressure: 1 atm}
species: [COD]
sources:
  s1: {role: used, flow: 7.3 kg/s, water: {TDS: 3.5 kg/m3, COD: 3.5 kg/m3}}
  s2: {role: used, flow: 10.65 kg/s, water: {TDS: 4 kg/m3, COD: 4 kg/m3}}
  s3: {role: used, flow: 3.5 kg/s, water: {TDS: 1 kg/m3, COD: 3 kg/m3}}
  fresh: {role: fresh, price: $fresh_price, water: {TDS: 2 kg/m3, COD: 1 kg/m3}}
sinks:
  d1: {role: reuse, flow: 0.83 kg/s, max: {TDS: 2.5 kg/m3, COD: 2.5 kg/m3}}
  d2: {role: reuse, flow: 40 kg/s, max: {TDS: 2 kg/m3, COD: 2 kg/m3}}
  d3: {role: reuse, flow: 5.56 kg/s, max: {TDS: 2.5 kg/m3, COD: 2.5 kg/m3}}
  waste: {role: discharge, price: $waste_price, max: {TDS: $waste_limit, COD: $waste_limit}}
units:                          # a bank that gets no water is not built
  ro1:
    type: ro-hollow-fibre
    recovery: $recovery
    removal: $removal
    recycle: true
    from: $bank_feeds
    max_in: {TDS: 25 kg/m3, COD: 25 kg/m3}
    flow: {max: 21.45 kg/s}     # all the effluent
  ro2:
    type: ro-hollow-fibre
    recovery: $recovery
    removal: $removal
    recycle: true
    from: $bank_feeds
    max_in: {TDS: 25 kg/m3, COD: 25 kg/m3}
    flow: {max: 21.45 kg/s}
connections:                    # every pipe is offered, except from fresh water to a regenerator
  fresh: [d1, d2, d3, waste]
  others: all
pipes:                          # each pipe that is built costs 5774 USD/y, and 166 USD/y for each kg/s
  length: $pipe_length
  capital_per_length: 250 USD/m
  capital_per_volume: 7200 USD/m3
  velocity: 1 m/s
costing:
  hours: 8760 h
  life: 5 y
  interest: 5 %
  power_price: $power_price
objective: annual-cost

# For `saltern sample`; `run` ignores it. A spread is a share of the value under parameters.
uncertain:
  power_price: {type: lognormal, spread: 25 %, source: assumed}
  fresh_price: {type: triangular, spread: 30 %, source: assumed}
  waste_price: {type: triangular, spread: 30 %, source: assumed}
