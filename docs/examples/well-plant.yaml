format: 1
title: Brackish RO for Well 7
parameters:                       # what --set and studies change by name
  demand: 4000 m3/d
  disposal: 0.4 USD/m3
  scaling: {calcite: 1.8, gypsum: 0.36, celestite: 0.9, amorphous_silica: 0.2}   # as the antiscalant allows
fluid: seawater                   # density and osmotic pressure of a real salt water
sources:
  well: {water: well.csv, charge_balance: Cl, price: 0.05 USD/m3}                # no flow: as much as is needed
sinks:
  product: {flow: $demand, max: {TDS: 400 mg/L}}
  drain: {price: $disposal, max_saturation_index: $scaling}
units:
  first: &stage
    type: ro-spiral
    element: BW30-400/34i
    elements: 7
    feed_type: well
    flow_factor: 0.85
    pressure: {min: 5 bar, max: 30 bar}                                          # a range is a decision
  second: {<<: *stage, optional: true}
connections:                      # where there is a choice, the solver divides the flow
  well: [first, product]
  first.permeate: [product]
  first.brine: [second, drain]
  second.permeate: [product]
  second.brine: [drain]
pipes: {drop: valve}
costing:
  power_price: 0.1 USD/kWh
  interest: 0.06
  models: {ro-plant: {}}          # intake, pretreatment, pumps and labour
objective: {cost_per_m3_of: product}
