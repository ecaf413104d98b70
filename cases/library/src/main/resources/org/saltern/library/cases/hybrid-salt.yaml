# Drinking water from the sea, with the option of selling salt made from the brine.
#
# The solver decides which of up to three membrane stages to build, whether each is RO or NF, whether the salt plant
# pays, every recovery, and where each stream goes. The models are those of the hybrid RO/NF/salt thesis, with the
# loopholes closed that an optimiser would use (docs/models/hybrid-salt.md).
#
# Edit the parameters below, or change one for a single run:  saltern run hybrid-salt --set nacl_price=40
# Each unit has more settings than are shown here:            saltern units ro-shortcut
format: 1
title: Hybrid RO/NF plant with salt production

parameters:
  # Water
  seawater: typical             # typical, east-med, or an analysis file
  product_flow: 100000 m3/d
  product_tds: 500 mg/L         # at most, after post-treatment
  product_cl: {unit: mg/L}      # at most; no limit until you give one, such as 150 mg/L
  product_ca: 30 mg/L           # calcium is dosed up to this level

  # Plant
  trains: 10                    # identical membrane trains; they share one salt plant
  nf_model: linear              # NF rejections: linear, or cubic for a membrane that passes more NaCl
  life: 20 y

  # Markets
  nacl_cap: 1011.6 t/d          # the most salt that can be sold
  nacl_price: 65 USD/t
  caco3_price: 62 USD/t
  soda_price: 331 USD/t
  power_price: 0.05 USD/kWh
  land_price: 50 USD/m2         # for the evaporation pond

fluid: ideal                    # a cubic metre weighs a tonne, whatever is dissolved in it

sources:
  sea: {water: $seawater}       # no flow is given, so the plant takes what it needs

sinks:
  product:
    flow: $product_flow
    max: {TDS: $product_tds, Cl: $product_cl}
    from: [post]                # all of it passes through post-treatment
  outfall: {}                   # free and unlimited; try {price: 0.05 USD/m3, max: {TDS: 80000 mg/L}}

units:
  # Three slots, each of them RO, NF or empty. For a fourth, add the line "m4: *membrane".
  # How boron and silica pass is assumed. For your membranes' data, add beside the type for example passage: {B: 0.2}
  # for RO and rejection: {B: 0.1} for NF.
  m1: &membrane
    optional: true
    one_of:
      - {type: ro-shortcut}
      - {type: nf-correlation, model: $nf_model}
  m2: *membrane
  m3: *membrane

  # Soda ash takes out the calcium, which would otherwise scale the crystalliser.
  softener:
    type: softener
    optional: true
    caco3_price: $caco3_price
    soda_price: $soda_price

  # A solar pond and then a crystalliser make NaCl. The distillate joins the product.
  crystalliser:
    type: pond-crystalliser
    optional: true
    nacl_price: $nacl_price
    nacl_cap: $nacl_cap
    land_price: $land_price

  post:
    type: post-treatment
    calcium: $product_ca

connections: all                # offer every sensible pipe, recycles included

pipes:                          # a rise in pressure gets a pump, and a drop gets energy recovery
  pump_efficiency: 0.8
  turbine_efficiency: 0.8

costing:
  life: $life
  interest: 0 %                 # as in the hybrid thesis; a real rate weighs against the salt plant
  power_price: $power_price
  models:
    membrane-plant: {trains: $trains}

objective: {cost_per_m3_of: product}    # net of what the salts sell for

# For `saltern sample`; `run` ignores it. A spread is a share of the value under parameters.
uncertain:
  power_price: {type: lognormal, spread: 25 %, source: assumed}
  nacl_price: {type: triangular, spread: 40 %, source: assumed}
  caco3_price: {type: triangular, spread: 40 %, source: assumed}
  soda_price: {type: triangular, spread: 30 %, source: assumed}
  land_price: {type: uniform, spread: 50 %, source: assumed}
