# A seawater plant that may mine its brine. Every technology is optional, and the prices decide which are built.
#
# The units are screening models, chosen so that a search over all of them takes seconds. Use the case to learn which
# route pays at your prices, then design that route with the detailed units. What is simplified is said at each unit,
# and docs/models/brine-mining.md shows how the layout follows the prices. Prices are assumed unless a source is named.
#
# Edit the parameters below, or change one for a single run:  saltern run brine-mining --set nacl_price=150
# Each unit has more settings than are shown here:            saltern units pond-crystalliser
format: 1
title: Seawater desalination with brine mining

parameters:
  # Water
  seawater: typical             # typical, east-med, or an analysis file that lists the ions
  product_flow: 20000 m3/d
  product_tds: 500 mg/L         # at most

  # Getting rid of what is left
  discharge_price: 0.05 USD/m3  # at the outfall
  discharge_tds: 80 g/kg        # the most that the outfall may take
  purge_price: 5 USD/m3         # for a liquor of any strength, hauled away or injected

  # Markets. A cap is the most that can be sold, and stands for a price that falls with supply
  nacl_price: 65 USD/t          # hybrid RO/NF/salt thesis
  nacl_cap: 1000 t/d
  mg_hydroxide_price: 1200 USD/t    # Micari et al. 2019, for a pure product
  mg_hydroxide_cap: 10 t/d
  ca_hydroxide_price: 300 USD/t     # Micari et al. 2019

  # Supplies
  naoh_price: 350 USD/t         # Micari et al. 2019
  soda_price: 331 USD/t         # hybrid RO/NF/salt thesis, as are the next two
  acid_price: 85 USD/t
  land_price: 50 USD/m2         # for the evaporation pond
  power_price: 0.08 USD/kWh
  heat_price: 0.02 USD/kWh      # steam at 70 C; try 0 for waste heat

fluid: seawater                 # density and osmotic pressure as of sea salt, whatever the ions are

sources:
  sea: {water: $seawater}       # no flow is given, so the plant takes what it needs

sinks:
  product: {flow: $product_flow, max: {TDS: $product_tds}}
  outfall: {price: $discharge_price, max: {TDS: $discharge_tds}}
  disposal: {price: $purge_price}

units:
  # Holds back most of the hardness and sulphate, by rejections that were fitted to seawater at 30 bar.
  nf: {type: nf-correlation, optional: true, osmotic_law: fluid}

  # One stage with a fixed passage for each ion, so the permeate does not get saltier at high recovery as it really does.
  ro: {type: ro-shortcut, optional: true, osmotic_law: fluid, pressure: {min: 40 bar, max: 80 bar}}

  # Concentrates brine. The model is for brackish water: it moves all ions alike and no water, which flatters it here.
  # The settings lean against that, but treat a design that depends on this unit as a lead and not a result.
  ed:
    type: ed-stack
    optional: true
    recovery: {min: 0.5, max: 0.95}
    removal: {min: 0.55, max: 0.9}
    current_utilisation: 0.7    # salt diffuses back from a strong concentrate
    membrane_price: 400 USD/m2  # with the stack round it
    max_rich_tds: 180 g/kg

  # Soda ash takes out the calcium, down to a fixed residue.
  softener: {type: softener, optional: true, soda_price: $soda_price, acid_price: $acid_price}

  # Caustic soda drops Mg(OH)2, and then Ca(OH)2. Both are mass balances; washing and drying are not priced.
  magnesium:
    type: mg-crystalliser
    optional: true
    hydroxide_price: $mg_hydroxide_price
    naoh_price: $naoh_price
    acid_price: $acid_price
    naoh_strength: 4 mol/L
  calcium:
    type: ca-crystalliser
    optional: true
    hydroxide_price: $ca_hydroxide_price
    naoh_price: $naoh_price
    acid_price: $acid_price
    naoh_strength: 4 mol/L
    conversion: 0.9             # Ca(OH)2 is slightly soluble and this brine has little calcium,
    excess: 2                   # so even a large excess of NaOH leaves some

  # Distils with bought heat. Its properties are those of seawater, stretched beyond 120 g/kg.
  med:
    type: med
    optional: true
    effects: 8
    steam_temperature: 70 C
    boiling_point_rise: sharqawy-2010    # a fit for seawater, which is quicker than asking the fluid
    whole_exchangers: false     # a cost without steps, which is quicker to optimise
    max_saturation_index: {gypsum: 0}    # by Pitzer's model. Calcite is left to an antiscalant, here and in the RO

  # A solar pond and then an electric crystalliser make NaCl, at a fixed solubility. No other salt forms.
  crystalliser:
    type: pond-crystalliser
    optional: true
    nacl_price: $nacl_price
    nacl_cap: $nacl_cap
    land_price: $land_price

# Where each outlet may go. The purge may not return: no unit takes out potassium or sulphate, so they would build up.
# Nor does any loop pass through the MED, since that makes the search several times slower.
connections:
  sea: [nf, ro, med, outfall]   # the last dilutes the brine
  nf.permeate: [ro, med]
  nf.brine: [magnesium, outfall]
  ro.permeate: [product]
  ro.brine: [ed, softener, magnesium, med, outfall, disposal]
  ed.lean: [ro, outfall]
  ed.rich: [softener, magnesium, disposal]
  magnesium: [calcium, softener, outfall, disposal]
  calcium: [softener, outfall]
  softener: [med, crystalliser]
  med.distillate: [product]
  med.brine: [crystalliser, outfall, disposal]
  crystalliser.distillate: [product]
  crystalliser.purge: [outfall, disposal]

constraints:
  Mg(OH)2 market: magnesium.hydroxide <= $mg_hydroxide_cap

costing:
  hours: 8000 h
  life: 20 y
  interest: 6 %
  power_price: $power_price
  heat_price: $heat_price
  models:
    membrane-plant: {trains: 2}  # intake, pretreatment, pumps and buildings, as in the hybrid RO/NF/salt thesis

objective: {cost_per_m3_of: product}    # net of what the salts sell for
