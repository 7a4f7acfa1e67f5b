# What each module offered in the first release. A user's rule that defines one of these names needs `replaces: true`;
# one that defines a name which a module gained later keeps its own meaning, and so does the module.
methods/_aoki_velloso: [aoki_options, coefficients, F1, F2, aoki_method, aoki_K, aoki_alpha, aoki_F1, aoki_F2]
methods/_decourt_quaresma: [decourt_options, decourt_soils, NL_max, decourt_method, decourt_soil, decourt_C,
  decourt_alpha, decourt_beta]
methods/_teixeira: [teixeira_options, teixeira_type, teixeira_method, teixeira_alpha, teixeira_beta]
nbr6118/_bending: [nbr6118/_resistance, nbr6118/_gamma_n, in_bending, face, secondary, fck_class, Nd, Mxd, Myd]
nbr6118/_block: [nbr6118/_materials, nbr6118/_section, F_s, y_block, MRd_block, block_applies]
nbr6118/_bond: [nbr6118/_surface, phi, stated_bond, depth, bond, eta2, eta3, fbd, lb, compressed, alpha_hook, alpha,
  lb_min, lb_nec]
nbr6118/_cap_struts: [nbr6118/_pile_cap, nbr6118/_materials, run, N_column, sigma_column, sigma_pile]
nbr6118/_cap_tie: [nbr6118/_pile_cap, nbr6118/_materials, nbr6118/_measured, only_mesh, ties, F_tie]
nbr6118/_column: [nbr6122/_pile_concrete, nbr6118/_resistance, nbr6118/_gamma_n, nbr6118/_slenderness,
  nbr6122/_pile_loads, rows, face, gamma_n1, gamma, Nd, nu, amplified, by_stiffness, loaded_at_ends, alpha_b_terms,
  M1d_min_x, M1d_x, ends_x, MA_x, alpha_b_x, lambda_1_x, M1d_A_x, curvature_x, Md_tot_x, share_x, Mxd, M1d_min_y, M1d_y,
  ends_y, MA_y, alpha_b_y, lambda_1_y, M1d_A_y, curvature_y, Md_tot_y, share_y, Myd, decided]
nbr6118/_column_steel: [nbr6118/_materials, nbr6118/_section, nbr6118/_measured, is_column, rho]
nbr6118/_compressed: [nbr6118/_bond, compressed]
nbr6118/_cover: [nbr6118/_durability, exposure, in_soil, row, c_table, may_use_strict_control, allowance, nominal_cover]
nbr6118/_cracked: [nbr6118/_prestress, sigma_ref, pull, body, settled]
nbr6118/_deflection: [a_lim, camber, span_ratio, most]
nbr6118/_durability: [system, fck_min, least_class]
nbr6118/_estimated_deflection: [nbr6118/_cracked, nbr6118/_section, is_cantilever, can_estimate, is_surely_simple, case,
  row, across, M_ref, M_a, alpha_e, M_r, I_II, I_eq, a_0, t_load, rho_c, alpha_creep, a_total]
nbr6118/_fatigue: [nbr6118/_cracked, cyclic, alpha_e, row, across, M_ref, fctd_fad, modelled]
nbr6118/_fatigue_steel: [grade, phi, delta_f_shape, delta_f_joined, delta_fsd_fad, stress_range]
nbr6118/_footing: [nbr6118/_materials, nbr6118/_measured, is_reinforced, loads, h, mat, d, c_max, rigid]
nbr6118/_gamma_n: [nbr6118/_section, b_least, is_compressed_wall, gamma_n]
nbr6118/_jacking: [sigma_pi, system]
nbr6118/_lap: [nbr6118/_bond, nbr6118/_measured, phi_own, phi, stated_bond, compressed, may_be_compressed]
nbr6118/_laws: [nbr6118/_materials, sigma_cd, eps_su, laws]
nbr6118/_levels: [level_min, level, slab_relief, flat_slab, least_level, level_number]
nbr6118/_materials: [fck_class, fck, gamma_c, gamma_s, fcd, fctm, fctk_inf, fctk_sup, fctd, alpha_v2, eta_c, eps_cu,
  eps_c2, n_parabola, Es, steel_grade, fyk, fyd, yield_strength]
nbr6118/_measured: [slack, all_read]
nbr6118/_minimum: [nbr6118/_materials, nbr6118/_section, nbr6118/_prestress, nbr6118/_measured, Md_min, sigma_block,
  As_moment, As_table, As_50, floor_area, fyk, As_min, counted, least_ratio]
nbr6118/_pile_cap: [nbr6122/_pile_loads, n_piles, by_blevot, all_in_tension, layout, a_node, h, main_bars, d_stated,
  d_below, d, run, theta, node_share]
nbr6118/_prestress: [nbr6118/_stiffness, Ep, s_cement, fckj, Eci_j, cables, k_duct, k_greased, anchored,
  concrete_weight, M_g, e_a, sigma_cp, shortened_share, P_0_computed, declared_0, pattern_0, P_0, e_0, h_fic,
  thick_share, t_0, phi_thin, phi_thick, phi_creep, eps_cs, sigma_p0, psi_1000, chi, sigma_cp0g, delta_sigma_p,
  P_inf_computed, declared_inf, pattern_inf, P_inf, e_inf, sigma_p_inf, hardening, relaxation_low, relaxation_normal,
  creep_thin, creep_thick, creep_thin_strong, creep_thick_strong, shrinkage_thin, shrinkage_thick]
nbr6118/_punching: [nbr6118/_materials, nbr6118/_section, d_top, d, FSd, contour, kept, u, M_x, M_y, tau_Mx, tau_My,
  tau_Sd, rho_given, rho, k_e, sigma_cp, tau_c, uncapped, tau_Rd1, fywd, deep, tau_sw, moment_share]
nbr6118/_resistance: [nbr6118/_laws, nbr6118/_section, nbr6118/_prestress, gamma_p, d_p, rho_p, delta_sigma_unbonded,
  eps_pu, tendons, bent_face, restrained, ultimate, Rd, Md, MRd, within_range, Rd_best, certain]
nbr6118/_section: [section, h, bw, Ac, secondary, face, tension_steel, As, d]
nbr6118/_shear: [nbr6122/_pile_concrete, nbr6118/_section, nbr6118/_gamma_n, nbr6118/_prestress, nbr6118/_measured,
  rows, has_web, secondary, sideways, face, bw, d, V_tendons, VSd, Nd, model_2, theta, links, alpha, VRd2, Vc0, Vc1,
  M_max, W_edge, M_0_tendons, M_0, Vc, fywk, fywd, Vsw, settled]
nbr6118/_slab_shear: [fck_shear, fctm_shear, tau_Rd, rho_1, VRd1]
nbr6118/_slenderness: [nbr6118/_section, is_buried, l, le, le_x, le_y, h_x, h_y, lambda_x, lambda_y]
nbr6118/_stiffness: [nbr6118/_materials, alpha_E, Eci, Ecs, fck_slab, n_slab, gross, composite, whole, M_1, alpha_f,
  rock_factor, shape_factor]
nbr6118/_stirrup_limits: [nbr6118/_materials, nbr6118/_section, nbr6118/_measured, is_beam, d, V_max, VRd2]
nbr6118/_stresses: [nbr6118/_prestress, across, M_k, N_k, P, M_p, M_2, sigma_y, sigma_n, sigma_b, sigma_t, sigma_slab,
  sigma_ct, sigma_cc, fct_f]
nbr6118/_surface: [nbr6118/_materials, steel_grade, surface, eta1, eta1_by_grade, eta1_by_surface]
nbr6118/_ties: [nbr6118/_materials, nbr6118/_section, nbr6118/_measured, is_column, held, phi, phi_least, phi_t, s,
  grade]
nbr6118/_torsion: [nbr6118/_shear, axis, twisted, TSd, tube, c_1, thin, walls, tau_Rd2, h_e, A_e, u_e]
nbr6118/_transfer: [nbr6118/_prestress, rows, M_g, P_t, sigma_n, sigma_b, sigma_t]
nbr6122/_allowable_pressure: [nbr6122/_terzaghi, nbr6122/_spt_pressure, by_terzaghi, base, H_base, FS_required,
  sigma_terzaghi]
nbr6122/_base: [is_wall, on_ground, plan, beta, root, ka, thrust_declared, thrust, gamma_f, weight_share,
  only_design_forces, loads, G, N, H, M_stab, M_over, contact, drawing]
nbr6122/_bearing_capacity: [nbr6122/_terzaghi, nbr6122/_sliding, seams, base, H_base, FS]
nbr6122/_cage: [nbr6122/_pile_concrete, nbr6118/_measured, Ac, cage, L_cage, is_full, cage_limits]
nbr6122/_pile_capacity: [methods/_aoki_velloso, methods/_decourt_quaresma, methods/_teixeira, method_names, methods,
  combination, tip_needs_contact, approach, capacities, least, R_mean, by_xi, xi_reduction, xi_1, xi_2, R_soil, Rk,
  downdrag, FS_global, xi_of_mean, xi_of_least]
nbr6122/_pile_concrete: [nbr6118/_materials, cast_in_ground, ground_row, before_2019, gamma_c, fck, ground_gamma_c,
  ground_fck_cap]
nbr6122/_pile_loads: [factors, service_loads, design_loads, cap_cases]
nbr6122/_sliding: [nbr6122/_base, ground, delta, A_c, R_adhesion, R_drained, R_undrained, R_base, kp, E_p, R_passive]
nbr6122/_spt_pressure: [correlation, bulb, N_min, N_max, sigma_spt, sigma_by_spt, spt_correlation]
nbr6122/_terzaghi: [nbr6122/_base, has_strength, local_failure, reduction, c, phi, Nq, Nc, N_gamma, B, B_L, spread,
  stress, sc, sq, s_gamma, m_i, upright, iq, i_gamma, ic, sigma_ult]
nbr6122/_wind: [wind_increase, FS_least_with_wind]
nbr6123/_wind: [size_class, z, S2_table, is_bridge, S3_table, S1, Vk, q, s2_b, s2_p, gust, gradient_height, s3_of_use]
nbr7187/_bridge: [in_bridge, slack]
nbr7188/_traffic: [traffic, on_road, vehicle, P, p, n_lanes, CNF, vehicle_loads]
nbr8681/_factors: [gamma_separate, gamma_g_grouped, gamma_q_grouped, psi_table, psi_fatigue_table]
nbr8800/_bending: [nbr8800/_lengths, M_x, M_y, bent_x, bent_y, f_b, M_pl_x, M_pl_y, M_cap_x, M_cap_y, flanged,
  lambda_p_f, lambda_r_f, sigma_cr_f, rho_b, rho_h, W_ef_x, W_ef_y, M_x_FLM, lambda_p_w, M_x_FLA, M_y_FLM, M_y_FLA,
  M_tube, M_x_local, M_y_local, strong_x, can_twist, L_b, L_b_known, diagram, C_b, M_pl, M_r, I_min, lambda_b, lambda_p,
  beta_1, C_r, C_i, lambda_r, M_cr, M_FLT, M_x_Rd, M_y_Rd]
nbr8800/_bolts: [nbr8800/_joint, bolts, d_b, large_a325, f_ub, A_b, F_t_Rd, clear_of_threads, c_v, planes, F_v_Rd,
  F_t_Sd, d_h, lines, per_line, bolt_strength]
nbr8800/_compression: [nbr8800/_lengths, L_z, N_ex, N_ey, r_0, N_ez, N_e_minor, N_e_major, N_e_angle, N_e_leg, N_e,
  lambda_f_lim, lambda_w_lim, n_f, n_w, Q_tube, solid, Q_s, lambda_00, chi_0, c_a, q_w, q_f, c_1w, c_2w, c_1f, c_2f,
  k_w, k_f, h_ef, b_ef, A_ef, Q, lambda_0, chi, N_c_Rd]
nbr8800/_interaction: [nbr8800/_tension, nbr8800/_compression, nbr8800/_bending, N_Sd, axial, compressed, amplified,
  ends_x, ends_y, C_m_x, C_m_y, B_1_x, B_1_y, n, m_x, m_y, n_pl, m_pl, all_known, unknown]
nbr8800/_joint: [nbr8800/_steel, t_max, rows, concentric, V_Sd, N_Sd]
nbr8800/_lengths: [nbr8800/_steel, braced, L, KL, L_x, L_y, lengths_known, connected_by, one_leg, L_1, space_truss,
  leg_ratio, lambda_long, lambda_short, lambda_eq]
nbr8800/_shear: [nbr8800/_lengths, k_v0, k_v, lambda_p_v, C_v_y, k_v_x, lambda_p_x, C_v_x, t_d, tau_long, tau_cr,
  V_other, V_y_Rd, V_x_Rd, V_x, V_y]
nbr8800/_steel: [E, G, gamma_a1, gamma_a2, shape, sec, t_max, f_y, f_u, s, welded, k_c, lambda_f, lambda_w, lambda_D,
  yield_strength, tensile_strength]
nbr8800/_tension: [nbr8800/_lengths, N_pl_Rd, joint, by, held, d_h, A_n, l_c, e_c, C_t, A_e, A_e_least, N_t_Rd]
nbr8800/_weld: [nbr8800/_joint, weld, f_w, L_ef, F_w_Rd, t_base, F_base_Rd, F_Rd, weld_strength]
