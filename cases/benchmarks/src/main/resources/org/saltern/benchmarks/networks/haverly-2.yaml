# Haverly (1978), as kept in cog-imperial/pooling-network.
format: 1
title: Haverly pooling problem 2
species: [q1]
sources:
  f1: {flow: {max: 800 t/h}, price: 6 USD/t, water: {q1: 3 ppm}}
  f2: {flow: {max: 800 t/h}, price: 16 USD/t, water: {q1: 1 ppm}}
  f3: {flow: {max: 800 t/h}, price: 10 USD/t, water: {q1: 2 ppm}}
sinks:
  p1: {flow: {max: 600 t/h}, price: -9 USD/t, max: {q1: 2.5 ppm}}
  p2: {flow: {max: 200 t/h}, price: -15 USD/t, max: {q1: 1.5 ppm}}
units:
  pool1: {type: treatment, flow: {max: 800 t/h}}
connections:
  f1: [pool1]
  f2: [pool1]
  f3: [p1, p2]
  pool1: [p1, p2]
costing: {hours: 1 h}
