# Written by Saltern: the case with every decision fixed. `saltern run` on this file simulates it.
format: 1
title: "A site with a well, a seawater RO and reuse"
parameters:
  demand: 100 m3/h
  chloride: 250 mg/L
  power_price: 0.08 USD/kWh
  drain_price: 0.3 USD/m3
fluid: ideal
chemistry: {model: pitzer}
species:
  COD: {in_tds: false}
  Rb: {molar_mass: 85.468 g/mol, charge: 1}
ambient:
  pressure: 1.013 bar
  temperature: 20 C
sources:
  sea:
    water: typical
    role: intake
    temperature: 18 C
    pressure: 1.5 bar
    position: {x: 0 m, y: 0 m}
    flow: 4479.999999999999 m3/d
  well:
    water:
      Na: 46 mg/L
      Ca: 60 mg/L
      Mg: 12 mg/L
      Cl: 71 mg/L
      SO4: 48 mg/L
      HCO3: 183 mg/L
      K: 0.5 mg/L
    charge_balance: Cl
    flow: 15 m3/h
    price: 0.1 USD/m3 (2018)
    role: fresh
  mains:
    water:
      Na: 1 mmol/L
      Cl: 35.45 mg/L
      Ca: 40 mg/L
      Rb: 10 ppb
      Alkalinity: 100 mg/L as CaCO3
      pH: 7.5
      Temperature: 59 F
    flow: 10 t/h
    role: fresh
  rinse:
    water: {COD: 45 mg/L}
    flow: 12 m3/h
    role: used
    price: -0.05 USD/m3
sinks:
  product:
    flow: $demand
    max: {Cl: $chloride, TDS: 0.5 g/L}
    min: {Ca: 1 mg/L}
    equals: {}
    max_saturation_index: {calcite: 0.5}
    pressure: 3 bar
    role: product
    position: {x: 0.2 km, y: 50 m}
  outfall: {role: discharge}
  drain:
    max: {COD: 120 ppm}
    price: $drain_price
  cooling:
    flow: 8 m3/h
    max: {COD: 60 mg/L}
    role: reuse
units:
  ro:
    type: ro-shortcut
    recovery: 0.45
    passage: {COD: 0.01, Rb: 0.02}
    max_saturation_index: {gypsum: 0.3}
    position: {x: 100 m, y: 0 m}
  washer:
    type: water-user
    load: {COD: 2 kg/h}
    max_in: {COD: 10 ppm}
    max_out: {COD: 250 ppm}
    flow: {max: 30 t/h}
  filter:
    type: treatment
    removal: {COD: 0.6}
    cost:
      capital: {cost: 50000 USD, at: 10 t/h, exponent: 0.7}
connections:
  sea: [ro]
  well: [product]
  mains: {product: 0.1, washer: 0.9}
  rinse: {drain: 0.33333333333333326, cooling: 0.6666666666666667}
  ro.permeate: [product]
  ro.brine: [outfall]
  washer: [filter]
  filter: [drain]
pipes:
  pump_efficiency: 0.82
  turbine_efficiency: 90 %
  drop: turbine
  least_drop: 2 bar
  capital_per_length: 50 USD/m
  capital_per_volume: 4000 USD/m3
  velocity: 1.5 m/s
  fixed_cost: 100 USD/y
  flow_cost: 0.001 USD/m3
  concave: {cost: 10 USD/y, at: 1 m3/h, exponent: 0.6}
  least_flow: 0.1 m3/h
  length: 30 m
  lengths:
    sea: {ro: 100 m}
    well: {product: 121.92 m}
    mains: {product: 30 m, washer: 30 m}
    rinse: {drain: 30 m, cooling: 30 m}
    ro.permeate: {product: 150 m}
    ro.brine: {outfall: 500 m}
    washer: {filter: 30 m}
    filter: {drain: 30 m}
  overrides:
    - {from: ro.brine, to: outfall, length: 500 m}
    - {to: drain, drop: valve}
constraints:
  blend: flow(well -> product) <= 0.15 * product.flow
  brine: ro.brine.TDS <= 70 g/L
  recovery: ro.recovery + 0.05 >= 0.4
  power: total(energy) / 2 <= 1 MW
  acidity: product.pH >= 5
costing:
  hours: 8000 h
  life: 25 y
  interest: 6 %
  capital_charge: 0.09
  power_price: $power_price
  heat_price: 0.01 USD/kWh
  year: 2026
  cost_index: {2026: 815}
  models:
    membrane-plant: {trains: 2}
objective: {cost_per_m3_of: product}
