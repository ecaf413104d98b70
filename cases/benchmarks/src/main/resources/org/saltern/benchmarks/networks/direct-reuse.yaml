# Polley and Polley (2000).
format: 1
title: Direct reuse
species: [A]
sources:
  s1: {flow: 50 t/h, role: used, water: {A: 50 ppm}}
  s2: {flow: 100 t/h, role: used, water: {A: 100 ppm}}
  s3: {flow: 70 t/h, role: used, water: {A: 150 ppm}}
  s4: {flow: 60 t/h, role: used, water: {A: 250 ppm}}
  fresh: {water: {A: 0 ppm}, price: 1 USD/t}
sinks:
  d1: {flow: 50 t/h, role: reuse, max: {A: 20 ppm}}
  d2: {flow: 100 t/h, role: reuse, max: {A: 50 ppm}}
  d3: {flow: 80 t/h, role: reuse, max: {A: 100 ppm}}
  d4: {flow: 70 t/h, role: reuse, max: {A: 200 ppm}}
  drain: {}
connections: all
costing: {hours: 1 h}
