# Seawater RO in three stages, modelled element by element. Each treats the brine of the one before.
#
# The solver decides the intake and, for each stage, the pressure, the numbers of vessels and of elements in a vessel,
# and how much brine to recycle.
# The models are those of Parra Lopez 2019 (docs/models/ro-network.md).
#
# Edit the parameters below, or change one for a single run:  saltern run ro-3-stage --set salinity=40000
# Each unit has more settings than are shown here:            saltern units ro-spiral
format: 1
title: Three-stage seawater RO
parameters:
  # Water
  salinity: 35000 ppm
  product_flow: 100 kg/s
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
  pump_cost_exponent: 1         # below 1, a large pump or turbine is cheaper per kW than a small one
fluid: ideal                    # a cubic metre weighs a tonne, whatever is dissolved in it
ambient: {pressure: 1 bar, temperature: 25 C}
sources:
  sea:                          # no flow is given, so the plant takes what it needs
    water: {TDS: $salinity}
sinks:
  product: {flow: $product_flow, max: {TDS: $product_tds}}
  outfall: {max: {TDS: $brine_tds}}
units:
  stage1: &stage                # the number of vessels is left to the solver too
    type: ro-spiral
    pressure: {min: 20 bar, max: $max_pressure}
    elements: {min: 1, max: $max_elements}
    element_price: $element_price
    vessel_price: $vessel_price
  stage2: *stage
  stage3: *stage
connections:                    # where an outlet has a choice, the solver divides its flow
  sea: [stage1]
  stage1.permeate: [product]
  stage1.brine: [stage1, stage2]
  stage2.permeate: [product]
  stage2.brine: [stage2, stage3]
  stage3.permeate: [product]
  stage3.brine: [stage3, outfall]
pipes:                          # a rise in pressure gets a pump, and any drop a turbine
  pump_efficiency: 0.75
  turbine_efficiency: 0.75
  least_drop: 0 bar
  overrides:                    # remove these to allow a turbine between stages
    - {from: stage1.brine, to: stage2, drop: forbidden}
    - {from: stage2.brine, to: stage3, drop: forbidden}
constraints:                    # a recycle is at most its stage's fresh feed
  stage1 recycle: flow(stage1.brine -> stage1) <= flow(sea -> stage1)
  stage2 recycle: flow(stage2.brine -> stage2) <= flow(stage1.brine -> stage2)
  stage3 recycle: flow(stage3.brine -> stage3) <= flow(stage2.brine -> stage3)
costing:
  hours: 8000 h
  capital_charge: 0.088         # the share of the capital that is charged each year
  power_price: $power_price
  models:
    ro-plant: {pump_cost_exponent: $pump_cost_exponent}
objective: annual-cost
# With a fixed intake the cheapest plant would make no water, so the brine must then reach brine_tds.
when:
  feed_flow:
    sources.sea.flow: $feed_flow
    sinks.product.flow: none
    sinks.outfall: {equals: {TDS: $brine_tds}}

# For `saltern sample`; `run` ignores it. A spread is a share of the value under parameters.
uncertain:
  salinity: {type: normal, spread: 2 %, source: assumed}
  power_price: {type: lognormal, spread: 25 %, source: assumed}
  element_price: {type: triangular, spread: 30 %, source: assumed}
  vessel_price: {type: triangular, spread: 20 %, source: assumed}
