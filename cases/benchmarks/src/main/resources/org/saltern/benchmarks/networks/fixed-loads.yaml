# Wang and Smith (1994).
format: 1
title: Four fixed loads with free flows
species: [A]
sources:
  fresh: {water: {A: 0 ppm}, price: 1 USD/t}
sinks:
  drain: {}
units:
  p1: {type: water-user, load: {A: 2000 g/h}, max_in: {A: 0 ppm}, max_out: {A: 100 ppm}}
  p2: {type: water-user, load: {A: 5000 g/h}, max_in: {A: 50 ppm}, max_out: {A: 100 ppm}}
  p3: {type: water-user, load: {A: 30000 g/h}, max_in: {A: 50 ppm}, max_out: {A: 800 ppm}}
  p4: {type: water-user, load: {A: 4000 g/h}, max_in: {A: 400 ppm}, max_out: {A: 800 ppm}}
connections: all
costing: {hours: 1 h}
