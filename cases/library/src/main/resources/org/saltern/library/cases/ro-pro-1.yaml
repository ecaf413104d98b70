# Two-stage seawater RO whose brine drives pressure-retarded osmosis (PRO). The PRO modules take extra seawater, and
# discharge what is left of it.
#
# The solver decides all that it does in ro-2-stage, the number of PRO modules, and how much seawater they get.
# The models are those of Parra Lopez 2019 (docs/models/ro-network.md).
#
# Edit the parameters below, or change one for a single run:  saltern run ro-pro-1 --set salinity=40000
# Each unit has more settings than are shown here:            saltern units pro
format: 1
title: Two-stage RO with PRO on seawater of its own
parameters:
  # Water
  salinity: 35000 ppm
  product_flow: 90 kg/s
  feed_flow: {unit: kg/s}       # give this to size the plant by its intake instead; see "when" below
  product_tds: 500 ppm          # at most
  brine_tds: 87000 ppm          # at most, where it leaves the RO; a guard against scaling
  # Plant
  max_pressure: 80 bar
  max_elements: 8               # in a vessel; up to 16
  # Prices
  power_price: 0.05 USD/kWh
  element_price: 750 USD
  vessel_price: 1000 USD
  pro_module_price: 750 USD
  pump_cost_exponent: 1         # below 1, a large pump or turbine is cheaper per kW than a small one
fluid: ideal                    # a cubic metre weighs a tonne, whatever is dissolved in it
ambient: {pressure: 1 bar, temperature: 25 C}
sources:
  sea:                          # no flow is given, so the plant takes what it needs
    water: {TDS: $salinity}
sinks:
  product: {flow: $product_flow, max: {TDS: $product_tds}}
  outfall: {}
units:
  stage1: &stage                # the number of vessels is left to the solver too
    type: ro-spiral
    pressure: {min: 20 bar, max: $max_pressure}
    elements: {min: 1, max: $max_elements}
    element_price: $element_price
    vessel_price: $vessel_price
  stage2: *stage
  pro:                          # its pressure follows from the two waters
    type: pro
    module_price: $pro_module_price
    vessel_price: $vessel_price
connections:                    # where an outlet has a choice, the solver divides its flow
  sea: [stage1, pro.feed]
  stage1.permeate: [product]
  stage1.brine: [stage1, stage2]
  stage2.permeate: [product]
  stage2.brine: [stage2, pro.draw]
  pro.diluted_draw: [outfall]
  pro.spent_feed: [outfall]
pipes:                          # a rise in pressure gets a pump, and any drop a turbine
  pump_efficiency: 0.75
  turbine_efficiency: 0.75
  least_drop: 0 bar
  overrides:                    # remove these to allow a turbine between stages
    - {from: stage1.brine, to: stage2, drop: forbidden}
constraints:                    # a recycle is at most its stage's fresh feed
  stage1 recycle: flow(stage1.brine -> stage1) <= flow(sea -> stage1)
  stage2 recycle: flow(stage2.brine -> stage2) <= flow(stage1.brine -> stage2)
  brine TDS: stage2.brine.TDS <= $brine_tds
costing:
  hours: 8000 h
  capital_charge: 0.088         # the share of the capital that is charged each year
  power_price: $power_price
  models:
    ro-plant: {pump_cost_exponent: $pump_cost_exponent}
objective: annual-cost
# With a fixed intake the cheapest plant would make no water, so the brine must then reach brine_tds.
# Use this form to evaluate a design and not to choose one: extra PRO modules save money by making less water.
when:
  feed_flow:
    sources.sea.flow: $feed_flow
    sinks.product.flow: none
    constraints.brine TDS: stage2.brine.TDS = $brine_tds

# For `saltern sample`; `run` ignores it. A spread is a share of the value under parameters.
uncertain:
  salinity: {type: normal, spread: 2 %, source: assumed}
  power_price: {type: lognormal, spread: 25 %, source: assumed}
  element_price: {type: triangular, spread: 30 %, source: assumed}
  vessel_price: {type: triangular, spread: 20 %, source: assumed}
  pro_module_price: {type: triangular, spread: 50 %, source: assumed}
