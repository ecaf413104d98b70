# Audet et al. (2004), as kept in cog-imperial/pooling-network.
format: 1
title: Rehfeldt and Tisljar pooling problem 2
species: [q1, q2, q3, q4]
sources:
  f1: {flow: {max: 60.9756 t/h}, price: 49.2 USD/t, water: {q1: 0.82 ppm, q2: 3 ppm, q3: 99.2 ppm, q4: 90.5 ppm}}
  f2: {flow: {max: 161.29 t/h}, price: 62 USD/t, water: {q1: 0.62 ppm, q2: 0 ppm, q3: 87.9 ppm, q4: 83.5 ppm}}
  f3: {flow: {max: 5 t/h}, price: 300 USD/t, water: {q1: 0.75 ppm, q2: 0 ppm, q3: 114 ppm, q4: 98.7 ppm}}
sinks:
  p1: {flow: {min: 5 t/h, max: 300 t/h}, price: -190 USD/t, max: {q1: 0.79 ppm, q2: 3 ppm}, min: {q1: 0.74 ppm, q3: 95 ppm, q4: 85 ppm}}
  p2: {flow: {min: 5 t/h, max: 300 t/h}, price: -230 USD/t, max: {q1: 0.79 ppm, q2: 0.9 ppm}, min: {q1: 0.74 ppm, q3: 96 ppm, q4: 88 ppm}}
  p3: {flow: {min: 5 t/h, max: 300 t/h}, price: -150 USD/t, max: {q1: 0.79 ppm, q2: 3 ppm}, min: {q1: 0.74 ppm, q3: 91 ppm, q4: 83.5 ppm}}
units:
  pool1: {type: treatment, flow: {max: 12.5 t/h}}
  pool2: {type: treatment, flow: {max: 17.5 t/h}}
connections:
  f1: [pool1, pool2, p2]
  f2: [pool1, pool2, p1, p3]
  f3: [pool1, pool2, p1]
  pool1: [p1, p2, p3]
  pool2: [p1, p2, p3]
constraints:
  - flow(f1 -> p2) <= 7.5 t/h
costing: {hours: 1 h}
