# Adhya, Tawarmalani and Sahinidis (1999), as kept in cog-imperial/pooling-network.
format: 1
title: Adhya pooling problem 4
species: [q1, q2, q3, q4]
sources:
  f1: {flow: {max: 85 t/h}, price: 15 USD/t, water: {q1: 0.5 ppm, q2: 1.9 ppm, q3: 1.3 ppm, q4: 1 ppm}}
  f2: {flow: {max: 85 t/h}, price: 7 USD/t, water: {q1: 1.4 ppm, q2: 1.8 ppm, q3: 1.7 ppm, q4: 1.6 ppm}}
  f3: {flow: {max: 85 t/h}, price: 4 USD/t, water: {q1: 1.2 ppm, q2: 1.9 ppm, q3: 1.4 ppm, q4: 1.4 ppm}}
  f4: {flow: {max: 85 t/h}, price: 5 USD/t, water: {q1: 1.5 ppm, q2: 1.2 ppm, q3: 1.7 ppm, q4: 1.3 ppm}}
  f5: {flow: {max: 85 t/h}, price: 6 USD/t, water: {q1: 1.6 ppm, q2: 1.8 ppm, q3: 1.6 ppm, q4: 2 ppm}}
  f6: {flow: {max: 85 t/h}, price: 3 USD/t, water: {q1: 1.2 ppm, q2: 1.1 ppm, q3: 1.4 ppm, q4: 2 ppm}}
  f7: {flow: {max: 85 t/h}, price: 5 USD/t, water: {q1: 1.5 ppm, q2: 1.5 ppm, q3: 1.5 ppm, q4: 1.5 ppm}}
  f8: {flow: {max: 85 t/h}, price: 5 USD/t, water: {q1: 1.4 ppm, q2: 1.6 ppm, q3: 1.2 ppm, q4: 1.6 ppm}}
sinks:
  p1: {flow: {max: 15 t/h}, price: -10 USD/t, max: {q1: 1.2 ppm, q2: 1.7 ppm, q3: 1.4 ppm, q4: 1.7 ppm}}
  p2: {flow: {max: 25 t/h}, price: -25 USD/t, max: {q1: 1.4 ppm, q2: 1.3 ppm, q3: 1.8 ppm, q4: 1.4 ppm}}
  p3: {flow: {max: 10 t/h}, price: -30 USD/t, max: {q1: 1.3 ppm, q2: 1.3 ppm, q3: 1.9 ppm, q4: 1.9 ppm}}
  p4: {flow: {max: 20 t/h}, price: -6 USD/t, max: {q1: 1.2 ppm, q2: 1.1 ppm, q3: 1.7 ppm, q4: 1.6 ppm}}
  p5: {flow: {max: 15 t/h}, price: -10 USD/t, max: {q1: 1.6 ppm, q2: 1.9 ppm, q3: 2 ppm, q4: 2.5 ppm}}
units:
  pool1: {type: treatment, flow: {max: 85 t/h}}
  pool2: {type: treatment, flow: {max: 85 t/h}}
connections:
  f1: [pool1]
  f2: [pool1]
  f3: [pool1]
  f4: [pool1]
  f5: [pool2]
  f6: [pool2]
  f7: [pool2]
  f8: [pool2]
  pool1: [p1, p2, p3, p4, p5]
  pool2: [p1, p2, p3, p4, p5]
costing: {hours: 1 h}
