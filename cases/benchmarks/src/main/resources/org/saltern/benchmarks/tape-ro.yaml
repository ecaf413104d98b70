# One RO stage with its modules and its pumping. PlainPlant.roStage is the same model.
format: 1
sources:
  sea: {water: typical}
sinks:
  product: {flow: 100000 m3/d, max: {TDS: 500 mg/L}}
  outfall: {}
units:
  ro: {type: ro-shortcut, pressure: {min: 50 bar, max: 80 bar}}
connections:
  sea: [ro]
  ro.permeate: [product]
  ro.brine: [outfall]
costing: {power_price: 0.05 USD/kWh}
objective: {cost_per_m3_of: product}
