format: 1
title: A town with a well and a main
parameters:
  price: 2 USD/m3
  mains_price: 5 USD/m3
  demand: 1 m3/h
  hours: 1000 h
  limit: 500 ppm
sources:
  well:
    water: {Na: 100 mg/L, Cl: 154 mg/L}
    price: $price
  mains:
    water: {TDS: 100 ppm}
    price: $mains_price
    role: brine
sinks:
  town:
    flow: $demand
    max: {TDS: $limit}
connections:
  well: [town]
  mains: []
costing: {hours: $hours}
objective: annual-cost
units: {}
