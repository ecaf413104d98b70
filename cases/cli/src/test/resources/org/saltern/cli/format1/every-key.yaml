# Format 1, with as many keys as one case can hold. Later versions must read it as it is, so never edit it.
$schema: saltern.schema.json
format: 1
title: A site with a well, a seawater RO and reuse
parameters:
  demand: 100 m3/h
  chloride: 250 mg/L
  power_price: 0.08 USD/kWh
  recovery: {min: 0.35, max: 0.45}
  drain_price: 0.3 USD/m3
  sea_cap: {unit: m3/h}
when:
  drain_price:
    sinks.drain.price: $drain_price
  sea_cap:
    sources.sea.flow: {max: $sea_cap}
uncertain:
  demand: {type: normal, mean: 100 m3/h, sd: 5 m3/h, min: 80 m3/h, max: 120 m3/h, source: assumed}
  power_price: {type: triangular, min: 0.05 USD/kWh, mode: 0.08 USD/kWh, max: 0.12 USD/kWh}
  drain_price: {type: uniform, spread: 20 %}
  chloride: {type: choice, values: [200 mg/L, 250 mg/L]}
  costing.interest: {type: lognormal, spread: 10 %}
fluid: ideal
chemistry: {model: pitzer}
species:
  COD: {in_tds: false}
  Rb: {molar_mass: 85.468 g/mol, charge: 1}
ambient: {pressure: 1.013 bar, temperature: 20 C}
sources:
  sea: {water: typical, role: intake, temperature: 18 C, pressure: 1.5 bar, position: {x: 0 m, y: 0 m}}
  well:
    water: well.csv
    analysis: {sample: March, unit: mg/L, decimal: point, below_detection: half, rows: {Chlorure: Cl, Colour: ignore}}
    charge_balance: Cl
    flow: {min: 5 m3/h, max: 20 m3/h}
    price: 0.1 USD/m3 (2018)
    role: fresh
  mains:
    water: {Na: 1 mmol/L, Cl: 35.45 mg/L, Ca: 40 mg/L, Rb: 10 ppb, Alkalinity: 100 mg/L as CaCO3, pH: 7.5, Temperature: 59 F}
    flow: 10 t/h
    role: fresh
  table: &streams
    file: streams.csv
    columns: {Q: flow (m3/h), Owner: ignore}
    empty: [n/a]
    decimal: point
    defaults: {role: used}
  rinse.price: -0.05 USD/m3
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
    forbid: [rinse]
  outfall: {role: discharge, from: [ro.brine]}
  drain: {max: {COD: 120 ppm}}
  table:
    <<: *streams
    defaults: {role: reuse}
units:
  ro:
    type: ro-shortcut
    recovery: $recovery
    passage: {COD: 0.01, Rb: 0.02}
    max_saturation_index: {gypsum: 0.3}
    position: {x: 100 m, y: 0 m}
    from: [sea]
  washer: {type: water-user, load: {COD: 2 kg/h}, max_in: {COD: 10 ppm}, max_out: {COD: 250 ppm}, flow: {max: 30 t/h}}
  filter:
    optional: true
    recycle: false
    forbid: [sea]
    one_of:
      - {type: treatment, removal: {COD: 90 %}, cost: {per_flow: 0.2 USD/t, fixed: 2 kUSD/y}}
      - {type: treatment, removal: {COD: 0.6}, cost: {capital: {cost: 50000 USD, at: 10 t/h, exponent: 0.7}}}
connections:
  sea: [ro]
  well: [product]
  mains: {washer: 0.9, product: 0.1}
  rinse: all
  ro.permeate: [product]
  washer: [filter]
  filter: [drain, cooling]
  others: all
forbid:
  rinse: [washer]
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
  lengths: {well: {product: 400 ft}}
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
  models: {membrane-plant: {trains: 2}}
objective: {cost_per_m3_of: product}
