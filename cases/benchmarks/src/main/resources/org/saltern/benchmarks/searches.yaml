# The problems of SearchReliability: a bundled case or a file in networks, what is changed in it, the best known
# objective, and the relative distance from it that counts as near, if that is not the default.
# With no 'known', the best that any seed reaches stands in for it.

# The free optima of an independent reference calculation of the hybrid RO/NF/salt model.
g-typical:        {case: hybrid-salt, known: 0.38315}
g-east:           {case: hybrid-salt, known: 0.41263, set: {seawater: east-med}}
g-typical-cubic:  {case: hybrid-salt, known: 0.29619, set: {nf_model: cubic}}
g-east-cubic:     {case: hybrid-salt, known: 0.33025, set: {seawater: east-med, nf_model: cubic}}
g-typical-base:   {case: hybrid-salt, known: 0.55912, set: {units.softener: none, units.crystalliser: none}}
g-east-base:      {case: hybrid-salt, known: 0.59956, set: {seawater: east-med, units.softener: none, units.crystalliser: none}}
t-typical:        {case: hybrid-salt-thesis, known: 0.42027}
t-east:           {case: hybrid-salt-thesis, known: 0.44429, set: {seawater: east-med}}
t-typical-cubic:  {case: hybrid-salt-thesis, known: 0.34945, set: {nf_model: cubic}}
t-east-cubic:     {case: hybrid-salt-thesis, known: 0.37749, set: {seawater: east-med, nf_model: cubic}}
t-typical-base:   {case: hybrid-salt-thesis, known: 0.57245, set: {units.softener: none, units.crystalliser: none}}
t-east-base:      {case: hybrid-salt-thesis, known: 0.61782, set: {seawater: east-med, units.softener: none, units.crystalliser: none}}
t-typical-30:     {case: hybrid-salt-thesis, known: 0.57245, set: {nacl_price: 30}}
t-typical-47.5:   {case: hybrid-salt-thesis, known: 0.57245, set: {nacl_price: 47.5}}
t-typical-82.5:   {case: hybrid-salt-thesis, known: 0.24324, set: {nacl_price: 82.5}}
t-typical-100:    {case: hybrid-salt-thesis, known: 0.06621, set: {nacl_price: 100}}
t-east-30:        {case: hybrid-salt-thesis, known: 0.61782, set: {seawater: east-med, nacl_price: 30}}
t-east-47.5:      {case: hybrid-salt-thesis, known: 0.61251, set: {seawater: east-med, nacl_price: 47.5}}
t-east-82.5:      {case: hybrid-salt-thesis, known: 0.26726, set: {seawater: east-med, nacl_price: 82.5}}
t-east-100:       {case: hybrid-salt-thesis, known: 0.09023, set: {seawater: east-med, nacl_price: 100}}

# Other waters, prices and limits.
o-tds-250:        {case: hybrid-salt, set: {product_tds: 250}}
o-tds-150-cubic:  {case: hybrid-salt, set: {product_tds: 150, nf_model: cubic}}
o-tds-400-east:   {case: hybrid-salt, set: {product_tds: 400, seawater: east-med}}
o-cl-50:          {case: hybrid-salt, set: {product_cl: 50, nacl_price: 30}}
o-cl-3:           {case: hybrid-salt, set: {product_cl: 3, product_tds: 200}}
o-t-tds-200:      {case: hybrid-salt-thesis, set: {product_tds: 200}}
o-t-cl-120-cubic: {case: hybrid-salt-thesis, set: {product_cl: 120, nf_model: cubic, seawater: east-med}}
o-dear-power:     {case: hybrid-salt, set: {power_price: 0.15, nacl_price: 120}}
o-dear-soda:      {case: hybrid-salt, set: {soda_price: 900, nacl_price: 90}}
o-dear-soda-t:    {case: hybrid-salt-thesis, set: {soda_price: 900, nacl_price: 90}}
o-big-market:     {case: hybrid-salt, set: {nacl_cap: 4000, nacl_price: 80, nf_model: cubic}}
o-small-plant:    {case: hybrid-salt, set: {product_flow: 10000, trains: 2, nacl_cap: 150}}
o-one-train:      {case: hybrid-salt, set: {product_flow: 250000, trains: 1, life: 30, land_price: 5}}
o-salty:
  case: hybrid-salt
  set:
    seawater: {Ca: 500 mg/L, Na: 13900 mg/L, Cl: 25000 mg/L, Mg: 1660 mg/L, K: 500 mg/L, SO4: 3490 mg/L, HCO3: 180 mg/L}
o-half-sea:
  case: hybrid-salt
  set:
    seawater: {Ca: 200 mg/L, Na: 5280 mg/L, Cl: 9490 mg/L, Mg: 630 mg/L, K: 190 mg/L, SO4: 1325 mg/L, HCO3: 70 mg/L}
o-brackish:
  case: hybrid-salt
  set:
    seawater: {Ca: 240 mg/L, Na: 1500 mg/L, Cl: 2400 mg/L, Mg: 150 mg/L, K: 30 mg/L, SO4: 900 mg/L, HCO3: 250 mg/L}
    nacl_price: 110
o-brackish-paid-outfall:
  case: hybrid-salt
  set:
    seawater: {Ca: 120 mg/L, Na: 750 mg/L, Cl: 1200 mg/L, Mg: 75 mg/L, K: 15 mg/L, SO4: 450 mg/L, HCO3: 125 mg/L}
    sinks.outfall.price: 1.5 USD/m3
    nacl_price: 20
    product_tds: 200
o-capped-outfall: {case: hybrid-salt, set: {sinks.outfall.max.TDS: 70000 mg/L}}

# The optima of an independent reference calculation of the RO network model.
ro-1:             {case: ro-1-stage, known: 1842189}
ro-2:             {case: ro-2-stage, known: 1778811}
ro-3:             {case: ro-3-stage, known: 1774725}
ro-2-30000:       {case: ro-2-stage, known: 4637565, set: {salinity: 30000, feed_flow: 450}}
ro-2-40000:       {case: ro-2-stage, known: 2630554, set: {salinity: 40000, feed_flow: 250}}
ro-2-50000:       {case: ro-2-stage, known: 551739, set: {salinity: 50000, feed_flow: 50}}
ro-2-90:          {case: ro-2-stage, known: 1606924, set: {product_flow: 90}}
ro-pro-1:         {case: ro-pro-1, known: 1675500}
ro-pro-2:         {case: ro-pro-2, known: 1631992}

# Pooling and treatment networks, with the proven optima that their sources list.
n-direct-reuse:   {file: direct-reuse, known: 70, within: 1e-6}
n-fixed-loads:    {file: fixed-loads, known: 90, within: 1e-6}
n-haverly-1:      {file: haverly-1, known: -400, within: 1e-6}
n-haverly-2:      {file: haverly-2, known: -600, within: 1e-6}
n-haverly-3:      {file: haverly-3, known: -750, within: 1e-6}
n-adhya-1:        {file: adhya-1, known: -549.80305, within: 1e-6}
n-adhya-3:        {file: adhya-3, known: -561.044687, within: 1e-6}
n-adhya-4:        {file: adhya-4, known: -877.64574, within: 1e-6}
n-ben-tal-5:      {file: ben-tal-5, known: -3500, within: 1e-6}
n-rt-2:           {file: rt-2, known: -4391.8258928, within: 1e-6}
n-wastewater-02:  {file: wastewater-02, known: 130.7025443, within: 1e-6}
n-waternd-1:      {file: waternd-1, known: 606763.1675, within: 1e-5}
n-treatment:      {file: treatment-choice, known: 348337.0417, within: 1e-5}

# The best designs of an independent reference calculation of the water reuse cases that are not linear.
w-1.2f: {case: reuse-pulp-ed, known: 53291835, within: 0.001, set: {removal: 0.733, units.ed2: none}}
w-1.2v: {case: reuse-pulp-ed, known: 45024460, within: 0.001, set: {units.ed2: none}}
w-1.3f: {case: reuse-pulp-ed, known: 45081263, within: 0.001, set: {removal: 0.733, second_removal: 0.95}}
w-1.3v: {case: reuse-pulp-ed, known: 45024460, within: 0.001}
w-2.1:  {case: reuse-pulp-two-salts, known: 3696335, within: 0.001, set: {removal: 0.8, black_box_price: 0.003}}
w-2.2f: {case: reuse-pulp-two-salts, known: 3769218, within: 0.001, set: {removal: 0.8}}
w-2.2v: {case: reuse-pulp-two-salts, known: 2274394, within: 0.001}
w-3.1:  {case: reuse-refinery-ro, known: 1173964, within: 0.001, set: {removal: 0.95, bank_feeds: [s1, s2, s3]}}
w-3.2:  {case: reuse-refinery-ro, known: 1084109, within: 0.001, set: {bank_feeds: [s1, s2, s3]}}
w-3.3:  {case: reuse-refinery-ro, known: 1034842, within: 0.001}
w-4.2f: {case: reuse-pulp-ed-ro, known: 514100, within: 0.005, set: {removal: 0.7, black_box_price: 0.003}}
w-4.2v: {case: reuse-pulp-ed-ro, known: 493623, within: 0.005, set: {black_box_price: 0.003}}
w-4.3f: {case: reuse-pulp-ed-ro, known: 538315, within: 0.001, set: {removal: 0.7}}
w-4.3v: {case: reuse-pulp-ed-ro, known: 499262, within: 0.001}
