# Ben-Tal, Eiger and Gershovitz (1994), as kept in cog-imperial/pooling-network.
format: 1
title: Ben-Tal pooling problem 5
species: [q1, q2]
sources:
  f1: {flow: {max: 600 t/h}, price: 6 USD/t, water: {q1: 3 ppm, q2: 1 ppm}}
  f2: {flow: {max: 600 t/h}, price: 16 USD/t, water: {q1: 1 ppm, q2: 3 ppm}}
  f3: {flow: {max: 600 t/h}, price: 15 USD/t, water: {q1: 1.2 ppm, q2: 5 ppm}}
  f4: {flow: {max: 600 t/h}, price: 12 USD/t, water: {q1: 1.5 ppm, q2: 2.5 ppm}}
  f5: {flow: {max: 600 t/h}, price: 6 USD/t, water: {q1: 3 ppm, q2: 1 ppm}}
  f6: {flow: {max: 600 t/h}, price: 16 USD/t, water: {q1: 1 ppm, q2: 3 ppm}}
  f7: {flow: {max: 600 t/h}, price: 15 USD/t, water: {q1: 1.2 ppm, q2: 5 ppm}}
  f8: {flow: {max: 600 t/h}, price: 12 USD/t, water: {q1: 1.5 ppm, q2: 2.5 ppm}}
  f9: {flow: {max: 600 t/h}, price: 6 USD/t, water: {q1: 3 ppm, q2: 1 ppm}}
  f10: {flow: {max: 600 t/h}, price: 16 USD/t, water: {q1: 1 ppm, q2: 3 ppm}}
  f11: {flow: {max: 600 t/h}, price: 15 USD/t, water: {q1: 1.2 ppm, q2: 5 ppm}}
  f12: {flow: {max: 600 t/h}, price: 12 USD/t, water: {q1: 1.5 ppm, q2: 2.5 ppm}}
  f13: {flow: {max: 600 t/h}, price: 10 USD/t, water: {q1: 2 ppm, q2: 2.5 ppm}}
sinks:
  p1: {flow: {max: 100 t/h}, price: -18 USD/t, max: {q1: 2.5 ppm, q2: 2 ppm}}
  p2: {flow: {max: 200 t/h}, price: -15 USD/t, max: {q1: 1.5 ppm, q2: 2.5 ppm}}
  p3: {flow: {max: 100 t/h}, price: -19 USD/t, max: {q1: 2 ppm, q2: 2.6 ppm}}
  p4: {flow: {max: 100 t/h}, price: -16 USD/t, max: {q1: 2 ppm, q2: 2 ppm}}
  p5: {flow: {max: 100 t/h}, price: -14 USD/t, max: {q1: 2 ppm, q2: 2 ppm}}
units:
  pool1: {type: treatment, flow: {max: 600 t/h}}
  pool2: {type: treatment, flow: {max: 600 t/h}}
  pool3: {type: treatment, flow: {max: 600 t/h}}
connections:
  f1: [pool1]
  f2: [pool1]
  f3: [pool1]
  f4: [pool1]
  f5: [pool2]
  f6: [pool2]
  f7: [pool2]
  f8: [pool2]
  f9: [pool3]
  f10: [pool3]
  f11: [pool3]
  f12: [pool3]
  f13: [p1, p2, p3, p4, p5]
  pool1: [p1, p2, p3, p4, p5]
  pool2: [p1, p2, p3, p4, p5]
  pool3: [p1, p2, p3, p4, p5]
costing: {hours: 1 h}
