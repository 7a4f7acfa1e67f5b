# Fields of an element that may go unread. Any other that is given and that no rule reads is reported.
names and places: [id, kind, name, global_id, material, storey, at, rotation, supported_by, axis, outline, may_touch_soil]
measured from geometry: [voids, volume, load_bearing, spans, bearings, landings, lifts, panels, seats, measured]
# `ledger/forces` answers for them.
forces: [forces]
sizes, which a check that needs them asks for:
  [section, thickness, height, length, effective_depth, span, continuous, spanning, slab_type, use, ribs, support_faces,
   properties, main_direction, bars_per_side, effective_length, effective_length_x, effective_length_y,
   effective_length_z, column_section, pile_embedment, embedded_length, head_depth, tip_area, shaft_perimeter,
   base_depth, base_width, edge_height, base_diameter, base_length, base_height, skirt, base_thickness, toe,
   foot_thickness, batter, profile, stiffener_spacing, duct_diameter, torsion_wall]
materials and surroundings, likewise:
  [concrete, steel, exposure, aggregate, water_cement, cover, top_cover, tendon_cover, in_soil, chemical_exposure,
   cement, rock, humidity, creep, shrinkage, transfer_strength, transfer_age, loading_age, grade, fy, fu, type,
   borehole, soil, layers, ground_class, base_friction, base_adhesion, wall_unit_weight, excavation, blinding]
settings of a check, which matter only where it runs:
  [local_effects_included, theta, redistribution, sway, transverse_load, prestress_level, uncracked, activity, tip_share, allowable_by,
   at_boundary, surcharge_setback, least_slip_depth, cut, life_risk, damage_risk, variable_soil, cb, cm_x, cm_y, truss,
   deflection_case, grouping, fatigue_part, plain, actions, allowable_tension,
   head_fixity, nh, rake_direction, neutral_depth, bars_modelled]
help that is not counted on:
  [top_finish, strict_control, precast, gamma_n_included, cased, compatibility_torsion, bars_reach_supports,
   exceptional_width, camber, tip_contact, load_tested, weight_included, passive, passive_thrust, fully_braced,
   pretensioned_rod, light_joint]
# A check with the analysis off decides by the forces given.
inputs of the analysis: [loads, hinges, foot, on_ground, span_direction, rib_fill]
# On steel members only.
steel: [unbraced_length, connection, cantilever, prestressing]
