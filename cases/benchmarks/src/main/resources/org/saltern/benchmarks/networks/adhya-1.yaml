# Adhya, Tawarmalani and Sahinidis (1999), as kept in cog-imperial/pooling-network.
format: 1
title: Adhya pooling problem 1
species: [q1, q2, q3, q4]
sources:
  f1: {flow: {max: 75 t/h}, price: 7 USD/t, water: {q1: 1 ppm, q2: 6 ppm, q3: 4 ppm, q4: 0.5 ppm}}
  f2: {flow: {max: 75 t/h}, price: 3 USD/t, water: {q1: 4 ppm, q2: 1 ppm, q3: 3 ppm, q4: 2 ppm}}
  f3: {flow: {max: 75 t/h}, price: 2 USD/t, water: {q1: 4 ppm, q2: 5.5 ppm, q3: 3 ppm, q4: 0.9 ppm}}
  f4: {flow: {max: 75 t/h}, price: 10 USD/t, water: {q1: 3 ppm, q2: 3 ppm, q3: 3 ppm, q4: 1 ppm}}
  f5: {flow: {max: 75 t/h}, price: 5 USD/t, water: {q1: 1 ppm, q2: 2.7 ppm, q3: 4 ppm, q4: 1.6 ppm}}
sinks:
  p1: {flow: {max: 10 t/h}, price: -16 USD/t, max: {q1: 3 ppm, q2: 3 ppm, q3: 3.25 ppm, q4: 0.75 ppm}}
  p2: {flow: {max: 25 t/h}, price: -25 USD/t, max: {q1: 4 ppm, q2: 2.5 ppm, q3: 3.5 ppm, q4: 1.5 ppm}}
  p3: {flow: {max: 30 t/h}, price: -15 USD/t, max: {q1: 1.5 ppm, q2: 5.5 ppm, q3: 3.9 ppm, q4: 0.8 ppm}}
  p4: {flow: {max: 10 t/h}, price: -10 USD/t, max: {q1: 3 ppm, q2: 4 ppm, q3: 4 ppm, q4: 1.8 ppm}}
units:
  pool1: {type: treatment, flow: {max: 75 t/h}}
  pool2: {type: treatment, flow: {max: 75 t/h}}
connections:
  f1: [pool1]
  f2: [pool1]
  f3: [pool2]
  f4: [pool2]
  f5: [pool2]
  pool1: [p1, p2, p3, p4]
  pool2: [p1, p2, p3, p4]
costing: {hours: 1 h}
