# MINLPLib waternd1, which adds 0.001 t/h to each flow under a power. Leaving that out lowers the cost by 3 USD/y.
format: 1
title: Integrated water network
species: [q1, q2]
sources:
  fresh: {water: {q1: 0 ppm}, price: 1 USD/t}
sinks:
  river: {max: {q1: 10 ppm, q2: 10 ppm}}
units:
  p1: {type: water-user, flow: 40 t/h, load: {q1: 1000 g/h, q2: 1500 g/h}, max_in: {q1: 0 ppm, q2: 0 ppm}}
  p2: {type: water-user, flow: 50 t/h, load: {q1: 1000 g/h, q2: 1000 g/h}, max_in: {q1: 50 ppm, q2: 50 ppm}}
  t1: {type: treatment, flow: {max: 90 t/h}, removal: {q1: 0.95},
       cost: {per_flow: 1 USD/t, concave: {cost: 1680 USD/y, at: 1 t/h, exponent: 0.7}}}
  t2: {type: treatment, flow: {max: 90 t/h}, removal: {q2: 0.95},
       cost: {per_flow: 0.0067 USD/t, concave: {cost: 1260 USD/y, at: 1 t/h, exponent: 0.7}}}
connections:
  fresh: [p1, p2, t1, t2]
  p1: [p2, t1, t2, river]
  p2: [p1, t1, t2, river]
  t1: [p1, p2, t2, river]
  t2: [p1, p2, t1, river]
pipes: {fixed_cost: 0.6 USD/y, flow_cost: 0.006 USD/t, concave: {cost: 10 USD/y, at: 1 t/h, exponent: 0.6}}
costing: {hours: 8000 h}
