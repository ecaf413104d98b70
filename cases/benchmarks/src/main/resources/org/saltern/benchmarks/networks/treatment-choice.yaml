# GDPlib water_network; MINLPLib watertreatnd_flow.
format: 1
title: Choice among five treatment units
species: [q1, q2, q3, q4]
sources:
  s1: {flow: 10 t/h, water: {q1: 1 ppm, q2: 1 ppm, q3: 1 ppm, q4: 1 ppm}}
  s2: {flow: 15 t/h, water: {q1: 1.33333333333 ppm, q2: 0 ppm, q3: 0 ppm, q4: 0.666666666667 ppm}}
  s3: {flow: 5 t/h, water: {q1: 2 ppm, q2: 2 ppm, q3: 0 ppm, q4: 4 ppm}}
  s4: {flow: 20 t/h, water: {q1: 1.5 ppm, q2: 0.5 ppm, q3: 0.5 ppm, q4: 0 ppm}}
  s5: {flow: 10 t/h, water: {q1: 2 ppm, q2: 2 ppm, q3: 0 ppm, q4: 0 ppm}}
sinks:
  river: {max: {q1: 0.5 ppm, q2: 0.5 ppm, q3: 0.5 ppm, q4: 0.5 ppm}}
units:
  t1: {type: treatment, optional: true, flow: {min: 5 t/h, max: 60 t/h}, removal: {q1: 0.95, q2: 0.95, q3: 0.6, q4: 0},
       cost: {per_flow: 1 USD/t, concave: {cost: 1500 USD/y, at: 1 t/h, exponent: 0.7}}}
  t2: {type: treatment, optional: true, flow: {min: 3 t/h, max: 60 t/h}, removal: {q1: 0.08, q2: 0.8, q3: 0.6, q4: 0},
       cost: {per_flow: 1 USD/t, concave: {cost: 1000 USD/y, at: 1 t/h, exponent: 0.7}}}
  t3: {type: treatment, optional: true, flow: {min: 4 t/h, max: 60 t/h}, removal: {q1: 0, q2: 0.6, q3: 0.95, q4: 0.95},
       cost: {per_flow: 1 USD/t, concave: {cost: 4000 USD/y, at: 1 t/h, exponent: 0.7}}}
  t4: {type: treatment, optional: true, flow: {min: 3 t/h, max: 60 t/h}, removal: {q1: 0, q2: 0.6, q3: 0.8, q4: 0.85},
       cost: {per_flow: 1 USD/t, concave: {cost: 3000 USD/y, at: 1 t/h, exponent: 0.7}}}
  t5: {type: treatment, optional: true, flow: {min: 1 t/h, max: 60 t/h}, removal: {q1: 0, q2: 0.6, q3: 0.85, q4: 0.8},
       cost: {per_flow: 1 USD/t, concave: {cost: 3000 USD/y, at: 1 t/h, exponent: 0.7}}}
connections:
  s1: [t1, t2, t3, t4, t5, river]
  s2: [t1, t2, t3, t4, t5, river]
  s3: [t1, t2, t3, t4, t5, river]
  s4: [t1, t2, t3, t4, t5, river]
  s5: [t1, t2, t3, t4, t5, river]
  t1: [t1, t2, t3, t4, t5, river]
  t2: [t1, t2, t3, t4, t5, river]
  t3: [t1, t2, t3, t4, t5, river]
  t4: [t1, t2, t3, t4, t5, river]
  t5: [t1, t2, t3, t4, t5, river]
costing: {hours: 8000 h}
