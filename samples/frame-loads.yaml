# The loads on frame.ifc, and its ground. With this file too, the forces are worked out, as in `nbrcheck demo`.
format: 1
project:
  analysis: {loads_confirmed: true, wind: {v0: 35 m/s, category: IV}}
defaults:
  - {where: {kind: slab}, set: {loads: {occupancy: dwelling, finishes: 1 kPa}}}
  - {where: {kind: beam}, set: {loads: {wall: 4 kN/m}}}
  - {where: {kind: footing}, set: {allowable_pressure: 250 kPa}}
