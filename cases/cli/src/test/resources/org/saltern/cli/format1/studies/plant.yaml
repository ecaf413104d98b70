format: 1
title: A town with a well and a main
parameters: {price: 2 USD/m3, mains_price: 5 USD/m3, demand: 1 m3/h, hours: 1000 h, limit: 500 ppm}
sources:
  well: {water: well.csv, price: $price}
  mains: {water: {TDS: 100 ppm}, price: $mains_price, role: brine}
sinks:
  town: {flow: $demand, max: {TDS: $limit}}
connections: {well: [town], mains: [town]}
costing: {hours: $hours}
objective: annual-cost
uncertain:
  price: {type: lognormal, spread: 20 %}
  mains_price: {type: uniform, min: 4 USD/m3, max: 6 USD/m3}
  demand: {type: triangular, spread: 10 %}
  hours: {type: normal, sd: 50 h}
  limit: {type: choice, values: [450 ppm, 500 ppm]}
