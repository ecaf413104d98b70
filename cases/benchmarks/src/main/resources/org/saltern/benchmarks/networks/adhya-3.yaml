# Adhya, Tawarmalani and Sahinidis (1999), as kept in cog-imperial/pooling-network.
format: 1
title: Adhya pooling problem 3
species: [q1, q2, q3, q4, q5, q6]
sources:
  f1: {flow: {max: 75 t/h}, price: 7 USD/t, water: {q1: 1 ppm, q2: 6 ppm, q3: 4 ppm, q4: 0.5 ppm, q5: 5 ppm, q6: 9 ppm}}
  f2: {flow: {max: 75 t/h}, price: 3 USD/t, water: {q1: 4 ppm, q2: 1 ppm, q3: 3 ppm, q4: 2 ppm, q5: 4 ppm, q6: 4 ppm}}
  f3: {flow: {max: 75 t/h}, price: 2 USD/t, water: {q1: 4 ppm, q2: 5.5 ppm, q3: 3 ppm, q4: 0.9 ppm, q5: 7 ppm, q6: 10 ppm}}
  f4: {flow: {max: 75 t/h}, price: 10 USD/t, water: {q1: 3 ppm, q2: 3 ppm, q3: 3 ppm, q4: 1 ppm, q5: 3 ppm, q6: 4 ppm}}
  f5: {flow: {max: 75 t/h}, price: 5 USD/t, water: {q1: 1 ppm, q2: 2.7 ppm, q3: 4 ppm, q4: 1.6 ppm, q5: 3 ppm, q6: 7 ppm}}
  f6: {flow: {max: 75 t/h}, price: 5 USD/t, water: {q1: 1.8 ppm, q2: 2.7 ppm, q3: 4 ppm, q4: 3.5 ppm, q5: 6.1 ppm, q6: 3 ppm}}
  f7: {flow: {max: 75 t/h}, price: 9 USD/t, water: {q1: 5 ppm, q2: 1 ppm, q3: 1.7 ppm, q4: 2.9 ppm, q5: 3.5 ppm, q6: 2.9 ppm}}
  f8: {flow: {max: 75 t/h}, price: 11 USD/t, water: {q1: 3 ppm, q2: 3 ppm, q3: 3 ppm, q4: 1 ppm, q5: 5 ppm, q6: 2 ppm}}
sinks:
  p1: {flow: {max: 10 t/h}, price: -16 USD/t, max: {q1: 3 ppm, q2: 3 ppm, q3: 3.25 ppm, q4: 0.75 ppm, q5: 6 ppm, q6: 5 ppm}}
  p2: {flow: {max: 25 t/h}, price: -25 USD/t, max: {q1: 4 ppm, q2: 2.5 ppm, q3: 3.5 ppm, q4: 1.5 ppm, q5: 7 ppm, q6: 6 ppm}}
  p3: {flow: {max: 30 t/h}, price: -15 USD/t, max: {q1: 1.5 ppm, q2: 5.5 ppm, q3: 3.9 ppm, q4: 0.8 ppm, q5: 7 ppm, q6: 6 ppm}}
  p4: {flow: {max: 10 t/h}, price: -10 USD/t, max: {q1: 3 ppm, q2: 4 ppm, q3: 4 ppm, q4: 1.8 ppm, q5: 8 ppm, q6: 6 ppm}}
units:
  pool1: {type: treatment, flow: {max: 75 t/h}}
  pool2: {type: treatment, flow: {max: 75 t/h}}
  pool3: {type: treatment, flow: {max: 75 t/h}}
connections:
  f1: [pool1]
  f2: [pool1]
  f3: [pool2]
  f4: [pool2]
  f5: [pool2]
  f6: [pool3]
  f7: [pool3]
  f8: [pool3]
  pool1: [p1, p2, p3, p4]
  pool2: [p1, p2, p3, p4]
  pool3: [p1, p2, p3, p4]
costing: {hours: 1 h}
