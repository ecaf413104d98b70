# RO with salt made from part of its brine, and no recycle. PlainPlant.hybrid is the same model.
format: 1
sources:
  sea: {water: typical}
sinks:
  product: {flow: 100000 m3/d, max: {TDS: 500 mg/L}}
  outfall: {}
units:
  ro: {type: ro-shortcut, pressure: {min: 50 bar, max: 80 bar}}
  softener: {type: softener}
  pond: {type: pond-crystalliser}
  post: {type: post-treatment}
connections:
  sea: [ro]
  ro.permeate: [post]
  ro.brine: [softener, outfall]
  softener: [pond]
  pond.distillate: [post]
  pond.purge: [outfall]
  post: [product]
costing:
  power_price: 0.05 USD/kWh
  models: {membrane-plant: {trains: 10}}
objective: {cost_per_m3_of: product}
