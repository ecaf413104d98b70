# An inland plant that pays to be rid of its brine, beside a source of waste heat. Every figure here is assumed.
format: 1
title: RO, with membrane distillation of its brine if that pays
parameters:
  heat_price: 0.002 USD/kWh
  disposal_price: 2 USD/m3
sources:
  well: {water: {TDS: 35000 ppm}, flow: {max: 5000 m3/d}, price: 0.1 USD/m3}
sinks:
  product: {flow: 1000 m3/d, max: {TDS: 500 ppm}}
  disposal: {price: $disposal_price}
units:
  ro: {type: ro-shortcut, recovery: {min: 0.3, max: 0.55}}
  md: {type: dcmd, optional: true}
connections:
  well: [ro]
  ro.permeate: [product]
  ro.brine: [md, disposal]
  md.distillate: [product]
  md.brine: [disposal]
costing:
  hours: 8000 h
  interest: 8 %
  power_price: 0.08 USD/kWh
  heat_price: $heat_price
objective: {cost_per_m3_of: product}
