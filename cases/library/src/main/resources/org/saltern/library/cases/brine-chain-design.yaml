# The plant of brine-chain, with the NF pressure, the NF recovery and the number of effects left to the solver.
#
# Hardness that passes the membrane ends in the regenerant, so you may want to limit it: --set max_calcium=1000
# The models are those of Micari et al. 2019 (docs/models/brine-chain.md).
#
# Edit the parameters below, or change one for a single run:  saltern run brine-chain-design --set heat_price=0.03
# Each unit has more settings than are shown here:            saltern units nf-dspm
format: 1
title: The cheapest chain for spent softener brine

parameters:
  # Water. The feed may be an analysis file; its chloride is raised from the printed 662.2 to make it neutral
  feed: {Na: 173.9 mol/m3, Cl: 662.25 mol/m3, Mg: 55.6 mol/m3, Ca: 191.7 mol/m3, SO4: 3.125 mol/m3}
  feed_flow: 130 m3/h
  strength: 90 g/kg             # of the regenerant: its sodium, counted as NaCl
  max_calcium: {unit: mg/L}     # in the regenerant; no limit until you give one

  # Plant
  nf_recovery: {min: 0.25, max: 0.65}       # the range of the paper; the count of vessels may come out fractional
  nf_pressure: {min: 10 bar, max: 40 bar}   # across the membrane
  effects: {min: 4, max: 20}

  # Prices
  naoh_price: 350 USD/t
  acid_price: {unit: USD/t}     # the paper gives none, so the acid is unpriced until you do
  mg_hydroxide_price: 1200 USD/t
  ca_hydroxide_price: 300 USD/t
  water_price: -1 USD/m3        # negative, since the distillate is sold
  heat_price: 0.01 USD/kWh
  power_price: 0.06 USD/kWh

fluid: ideal                    # a cubic metre weighs a tonne, whatever is dissolved in it

sources:
  spent: {water: $feed, flow: $feed_flow, role: brine}

sinks:
  regenerant: {max: {Ca: $max_calcium}}
  water: {price: $water_price}

units:
  nf:
    type: nf-dspm
    pressure: $nf_pressure
    recovery: $nf_recovery
    pore_cells: 10              # these two grids are a fifth of the defaults, which is enough to optimise on
    steps_per_element: 2
  magnesium:
    type: mg-crystalliser
    hydroxide_price: $mg_hydroxide_price
    naoh_price: $naoh_price
    acid_price: $acid_price
    pressure_drop: 0 bar        # the pump of the next stage serves both
  calcium:
    type: ca-crystalliser
    hydroxide_price: $ca_hydroxide_price
    naoh_price: $naoh_price
    acid_price: $acid_price
  med:                          # or med-tvc, for steam at a higher pressure
    type: med
    effects: $effects
    brine_nacl: $strength

connections:
  spent: [nf]
  nf.permeate: [med]
  nf.retentate: [magnesium]
  magnesium: [calcium]
  calcium: [med]
  med.brine: [regenerant]
  med.distillate: [water]

costing:
  hours: 8000 h                 # assumed
  year: 2018                    # assumed: the year before the paper. Equipment prices are converted to it
  interest: 6 %
  heat_price: $heat_price
  power_price: $power_price

objective: {levelized_cost_of: regenerant}   # or a solid, such as magnesium.hydroxide

# For `saltern sample`; `run` ignores it. A spread is a share of the value under parameters.
uncertain:
  power_price: {type: lognormal, spread: 25 %, source: assumed}
  naoh_price: {type: triangular, spread: 50 %, source: assumed}
  mg_hydroxide_price: {type: triangular, spread: 50 %, source: assumed}
  ca_hydroxide_price: {type: triangular, spread: 50 %, source: assumed}
  water_price: {type: triangular, spread: 50 %, source: assumed}
  heat_price: {type: triangular, spread: 50 %, source: assumed}
