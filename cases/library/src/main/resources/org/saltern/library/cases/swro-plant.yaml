# A seawater RO plant as it is built: real seawater, data-sheet elements, a pressure exchanger and a second pass if needed.
#
# The solver decides the intake, the pressures, the numbers of vessels, and how much of the permeate is treated again.
# The models are in docs/models/ro-plant.md.
#
# Edit the parameters below, or change one for a single run:  saltern run swro-plant --set product_boron=0.5
# Design for your own water:                                  saltern run swro-plant --set seawater=analysis.csv
# For brackish water, also name another element and lower the least pressure of the unit "first".
# See the catalogue of elements and their limits:             saltern units ro-spiral
format: 1
title: Seawater RO plant with energy recovery
parameters:
  # Water. The default is the reference seawater of Millero et al. 2008, at a salinity of 35.
  seawater: {Na: 10784 ppm, Mg: 1284 ppm, Ca: 412 ppm, K: 399 ppm, Sr: 7.9 ppm, Cl: 19353 ppm, SO4: 2712 ppm,
    Br: 67 ppm, B: 4.5 ppm, Alkalinity: 2.3 meq/kg, pH: 8.1}
  temperature: {unit: C}        # give this to override the water's own; 25 C if it has none
  product_flow: 20000 m3/d
  product_tds: 500 mg/L         # at most
  product_boron: 2.4 mg/L       # at most; the WHO guideline. Irrigation often needs 0.5 to 1
  # First pass
  element: SW30HRLE-440i
  data_sheet: {unit: ""}        # give this for an element of your own; see "when" below
  elements: 7                   # in a vessel
  feed_type: seawater           # an open intake; seawater-uf after ultrafiltration or from a beach well
  flow_factor: 0.8              # fouling: water permeability over that of a new element
  salt_passage_factor: 1.2      # ageing, about three years of it
  # The highest saturation indices of the brine; assumed, as usual with an antiscalant. If your water lists Ba or SiO2,
  # add barite: 1.8 or amorphous_silica: 0.2
  scaling_limits: {calcite: 1.8, gypsum: 0.36, celestite: 0.9}
  # Second pass
  second_element: BW30-400/34i
  second_ph: 9.5                # a high pH turns boric acid into borate, which is held back
  # Prices; all assumed
  power_price: 0.08 USD/kWh
  element_price: 750 USD
  vessel_price: 1500 USD
  interest: 0.06
  life: 25 y
fluid: seawater
sources:
  sea: {water: $seawater, temperature: $temperature}
sinks:
  product: {flow: $product_flow, max: {TDS: $product_tds, B: $product_boron}}
  outfall: {}
units:
  exchanger: {type: pressure-exchanger, max_saturation_index: $scaling_limits}
  first:
    type: ro-spiral
    element: $element
    elements: $elements
    pressure: {min: 30 bar, max: 83 bar}
    feed_type: $feed_type
    max_saturation_index: $scaling_limits
    flow_factor: $flow_factor
    salt_passage_factor: $salt_passage_factor
    element_price: $element_price
    vessel_price: $vessel_price
  second:
    type: ro-spiral
    optional: true
    element: $second_element
    elements: 7
    pressure: {min: 4 bar, max: 25 bar}
    feed_type: permeate
    ph: $second_ph
    flow_factor: 0.9
    salt_passage_factor: $salt_passage_factor
    element_price: $element_price
    vessel_price: $vessel_price
connections:                    # where an outlet has a choice, the solver divides its flow
  sea: [exchanger.feed]
  exchanger.rest: [first]           # this pipe gets the high-pressure pump
  exchanger.pressurised: [first]    # and this one the booster
  exchanger.spent: [outfall]
  first.brine: [exchanger.brine]
  first.permeate: [product, second]
  second.permeate: [product]
  second.brine: [exchanger.feed]
pipes:
  pump_efficiency: 0.85         # pump, motor and drive together
  drop: valve
  overrides:
    - {from: exchanger.pressurised, pump_efficiency: 0.8}
costing:
  hours: 8300 h
  interest: $interest
  life: $life
  power_price: $power_price
  models:
    ro-plant: {intake_head: 3 bar}
objective: {cost_per_m3_of: product}
# An element of your own takes the place of the catalogue's. Write it above as, for example:
#   data_sheet:
#     area: 37 m2
#     max_pressure: 83 bar
#     test: {salinity: 32000 ppm, pressure: 55 bar, recovery: 8 %, permeate_flow: 34 m3/d, rejection: 99.8 %}
when:
  data_sheet:
    units.first.element: none
    units.first.data_sheet: $data_sheet
