# MINLPLib wastewater02m1.
format: 1
title: Distributed effluent treatment
species: [A]
sources:
  s1: {flow: 60 t/h, water: {A: 400 ppm}}
  s2: {flow: 20 t/h, water: {A: 800 ppm}}
sinks:
  river: {max: {A: 10 ppm}}
units:
  t1: {type: treatment, removal: {A: 0.99}, max_in: {A: 200 ppm}, cost: {per_flow: 1 USD/t}}
  t2: {type: treatment, removal: {A: 0.8}, max_in: {A: 1000 ppm}, cost: {per_flow: 1 USD/t}}
connections:
  s1: [t1, t2, river]
  s2: [t1, t2, river]
  t1: [t1, t2, river]
  t2: [t1, t2, river]
costing: {hours: 1 h}
