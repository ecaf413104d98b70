# Softens a brine with soda ash, then finds how far a pond can concentrate it before salt comes out.
# The brine is the double NF brine of the hybrid RO/NF/salt thesis (its Table 7).
#
# The hybrid thesis' figures beside ours:   saltern reproduce brine-softening
# Each unit has more settings:       saltern units dosing
format: 1
title: Softening and the onset of salt in a pond

parameters:
  soda_ash: 4170 ppm   # as many moles as the brine has calcium

fluid: pitzer

sources:
  brine:
    role: brine
    flow: 1000 m3/d
    water:
      Ca: 1681.81 mg/L
      Mg: 5594.52 mg/L
      Na: 24716.07 mg/L
      K: 935.94 mg/L
      SO4: 18853.57 mg/L
      HCO3: 531.06 mg/L
      Cl: 45907.03 mg/L
      pH: 8.1

sinks:
  concentrate: {}

units:
  softener: {type: dosing, chemical: soda-ash, dose: $soda_ash, product: calcite, wetness: 0}
  pond:
    type: evaporation-pond
    evaporated: {min: 0, max: 0.9}
    minerals: calcite gypsum
    max_saturation_index: {halite: 0}

connections:
  brine: [softener]
  softener: [pond]
  pond: [concentrate]

objective: discharge
