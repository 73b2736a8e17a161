<abi-corpus version='2.1' architecture='elf-amd-x86_64' soname='libarcbend.so.0'>
  <elf-function-symbols>
    <elf-symbol name='ab_aspline_conic' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='ab_aspline_cubic_from_ends' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='ab_aspline_cubic_measure' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='ab_aspline_cubic_minimize' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='ab_aspline_cubic_point' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='ab_aspline_measure' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='ab_aspline_minimize' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='ab_aspline_minimize_chain' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='ab_aspline_polygon_chain' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='ab_bulge_segments' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='ab_can_use_threads' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='ab_circle' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='ab_conic_curvature' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='ab_conic_energy' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='ab_conic_gamma' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='ab_conic_gravesen_estimate' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='ab_conic_length' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='ab_conic_length_between' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='ab_conic_linear_estimate' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='ab_conic_measure_many' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='ab_conic_mu_hat' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='ab_conic_mu_star' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='ab_conic_parameter_at' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='ab_conic_point' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='ab_conic_power_estimate' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='ab_conic_segment' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='ab_conic_split' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='ab_conic_tangent' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='ab_contour_area' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='ab_contour_is_closed' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='ab_contours_connect' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='ab_contours_enclose' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='ab_contours_unique' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='ab_cubic_curvature' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='ab_cubic_energy' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='ab_cubic_fit' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='ab_cubic_in_zone' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='ab_cubic_length' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='ab_cubic_length_between' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='ab_cubic_measure_many' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='ab_cubic_parameter_at' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='ab_cubic_point' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='ab_cubic_project' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='ab_cubic_residual' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='ab_cubic_residual_many' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='ab_cubic_segment' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='ab_cubic_split' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='ab_cubic_tangent' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='ab_curve_first' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='ab_curve_last' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='ab_curve_length' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='ab_curve_magnitude' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='ab_device_describe' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='ab_device_failure' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='ab_elastica_angle' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='ab_elastica_point' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='ab_elastica_to_stroke' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='ab_engine_close' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='ab_engine_handed_back' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='ab_engine_is_single' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='ab_engine_limit_memory' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='ab_engine_name' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='ab_engine_open_cpu' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='ab_engine_open_device' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='ab_hermite_biarc' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='ab_hermite_default_r' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='ab_hermite_equal_r' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='ab_hermite_least_energy_r' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='ab_hermite_optimized_cubic' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='ab_hermite_pair' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='ab_hermite_single' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='ab_hermite_three_cubics' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='ab_level_trace' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='ab_line' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='ab_locus_case_name' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='ab_locus_curve' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='ab_locus_describe' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='ab_locus_trace' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='ab_nurbs_check' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='ab_nurbs_copy' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='ab_nurbs_count' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='ab_nurbs_degree' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='ab_nurbs_dimension' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='ab_nurbs_energy' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='ab_nurbs_energy_gradient' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='ab_nurbs_free' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='ab_nurbs_knots' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='ab_nurbs_length' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='ab_nurbs_length_gradient' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='ab_nurbs_max_corner' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='ab_nurbs_min_radius' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='ab_nurbs_new' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='ab_nurbs_points' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='ab_nurbs_sample' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='ab_nurbs_through' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='ab_nurbs_to_shape' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='ab_nurbs_weights' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='ab_path_read' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='ab_path_write' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='ab_polyline_free' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='ab_quad_curvature' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='ab_quad_energy' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='ab_quad_length' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='ab_quad_length_between' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='ab_quad_measure_many' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='ab_quad_parameter_at' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='ab_quad_point' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='ab_quad_residual' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='ab_quad_segment' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='ab_quad_split' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='ab_quad_tangent' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='ab_residual_grade' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='ab_route_add_obstacle' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='ab_route_add_stop' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='ab_route_avoid' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='ab_route_blockers' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='ab_route_cause' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='ab_route_clearance' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='ab_route_contacts' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='ab_route_cost' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='ab_route_cost_error' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='ab_route_crossings' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='ab_route_follows_start' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='ab_route_free' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='ab_route_is_within_tolerance' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='ab_route_loads' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='ab_route_new' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='ab_route_result_free' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='ab_route_set' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='ab_route_set_canceller' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='ab_route_set_curvature' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='ab_route_solve' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='ab_route_start_from' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='ab_route_stroke' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='ab_route_tension' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='ab_segment_bounds' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='ab_segment_bulge' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='ab_segment_corner' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='ab_segment_curvature' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='ab_segment_energy' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='ab_segment_is_valid' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='ab_segment_length' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='ab_segment_length_between' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='ab_segment_measure_many' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='ab_segment_meets' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='ab_segment_min_radius' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='ab_segment_parameter_at' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='ab_segment_point' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='ab_segment_point_at' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='ab_segment_point_count' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='ab_segment_reverse' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='ab_segment_snap' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='ab_segment_split' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='ab_segment_tangent' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='ab_segment_transform' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='ab_shape_free' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='ab_shape_from_svg' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='ab_spline_project' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='ab_status_name' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='ab_status_text' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='ab_straight_segment' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='ab_stroke_energy' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='ab_stroke_free' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='ab_stroke_is_closed' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='ab_stroke_length' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='ab_stroke_max_corner' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='ab_stroke_min_radius' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='ab_stroke_new' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='ab_stroke_sample' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='ab_stroke_segment_count' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='ab_stroke_segments' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='ab_stroke_to_svg' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='ab_tangency_at_level' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='ab_tangency_clear' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='ab_tangency_minima' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='ab_tangency_solve' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='ab_tangency_solve_many' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='ab_version' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
  </elf-function-symbols>
  <abi-instr address-size='64' path='cubic.c' language='LANG_C11'>
    <type-decl name='double' size-in-bits='64' id='type-id-1'/>
    <enum-decl name='ab_aspline_model' naming-typedef-id='type-id-2' id='type-id-3'>
      <underlying-type type-id='type-id-4'/>
      <enumerator name='AB_ASPLINE_TRUE' value='0'/>
      <enumerator name='AB_ASPLINE_SIMPLIFIED' value='1'/>
    </enum-decl>
    <enum-decl name='ab_status' naming-typedef-id='type-id-5' id='type-id-6'>
      <underlying-type type-id='type-id-4'/>
      <enumerator name='AB_OK' value='0'/>
      <enumerator name='AB_DEGENERATE' value='1'/>
      <enumerator name='AB_INFEASIBLE' value='2'/>
      <enumerator name='AB_INVALID' value='3'/>
      <enumerator name='AB_NOT_CONVERGED' value='4'/>
      <enumerator name='AB_NO_MEMORY' value='5'/>
      <enumerator name='AB_UNSUPPORTED' value='6'/>
      <enumerator name='AB_NO_PLATFORM' value='7'/>
      <enumerator name='AB_NO_DEVICE' value='8'/>
      <enumerator name='AB_DEVICE_FAILED' value='9'/>
      <enumerator name='AB_FILE_FAILED' value='10'/>
      <enumerator name='AB_CANCELLED' value='11'/>
    </enum-decl>
    <class-decl name='ab_aspline_cost' size-in-bits='192' is-struct='yes' naming-typedef-id='type-id-7' visibility='default' id='type-id-8'>
      <data-member access='public' layout-offset-in-bits='0'>
        <var-decl name='stretching' type-id='type-id-1' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='64'>
        <var-decl name='bending' type-id='type-id-1' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='128'>
        <var-decl name='model' type-id='type-id-2' visibility='default'/>
      </data-member>
    </class-decl>
    <class-decl name='ab_aspline_cubic' size-in-bits='704' is-struct='yes' naming-typedef-id='type-id-9' visibility='default' id='type-id-10'>
      <data-member access='public' layout-offset-in-bits='0'>
        <var-decl name='triangle' type-id='type-id-11' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='384'>
        <var-decl name='b201' type-id='type-id-1' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='448'>
        <var-decl name='b102' type-id='type-id-1' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='512'>
        <var-decl name='b111' type-id='type-id-1' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='576'>
        <var-decl name='b120' type-id='type-id-1' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='640'>
        <var-decl name='b021' type-id='type-id-1' visibility='default'/>
      </data-member>
    </class-decl>
    <class-decl name='ab_aspline_end' size-in-bits='128' is-struct='yes' naming-typedef-id='type-id-12' visibility='default' id='type-id-13'>
      <data-member access='public' layout-offset-in-bits='0'>
        <var-decl name='curvature' type-id='type-id-1' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='64'>
        <var-decl name='rate' type-id='type-id-1' visibility='default'/>
      </data-member>
    </class-decl>
    <class-decl name='ab_point' size-in-bits='128' is-struct='yes' naming-typedef-id='type-id-14' visibility='default' id='type-id-15'>
      <data-member access='public' layout-offset-in-bits='0'>
        <var-decl name='x' type-id='type-id-1' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='64'>
        <var-decl name='y' type-id='type-id-1' visibility='default'/>
      </data-member>
    </class-decl>
    <class-decl name='ab_triangle' size-in-bits='384' is-struct='yes' naming-typedef-id='type-id-11' visibility='default' id='type-id-16'>
      <data-member access='public' layout-offset-in-bits='0'>
        <var-decl name='p3' type-id='type-id-14' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='128'>
        <var-decl name='p2' type-id='type-id-14' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='256'>
        <var-decl name='p1' type-id='type-id-14' visibility='default'/>
      </data-member>
    </class-decl>
    <typedef-decl name='ab_aspline_cost' type-id='type-id-8' id='type-id-7'/>
    <typedef-decl name='ab_aspline_cubic' type-id='type-id-10' id='type-id-9'/>
    <typedef-decl name='ab_aspline_end' type-id='type-id-13' id='type-id-12'/>
    <typedef-decl name='ab_aspline_model' type-id='type-id-3' id='type-id-2'/>
    <typedef-decl name='ab_point' type-id='type-id-15' id='type-id-14'/>
    <typedef-decl name='ab_status' type-id='type-id-6' id='type-id-5'/>
    <typedef-decl name='ab_triangle' type-id='type-id-16' id='type-id-11'/>
    <type-decl name='unnamed-enum-underlying-type-32' is-anonymous='yes' size-in-bits='32' alignment-in-bits='32' id='type-id-4'/>
    <pointer-type-def type-id='type-id-9' size-in-bits='64' id='type-id-17'/>
    <pointer-type-def type-id='type-id-1' size-in-bits='64' id='type-id-18'/>
    <function-decl name='ab_aspline_cubic_point' mangled-name='ab_aspline_cubic_point' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='ab_aspline_cubic_point'>
      <parameter type-id='type-id-9'/>
      <parameter type-id='type-id-1'/>
      <return type-id='type-id-14'/>
    </function-decl>
    <function-decl name='ab_aspline_cubic_measure' mangled-name='ab_aspline_cubic_measure' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='ab_aspline_cubic_measure'>
      <parameter type-id='type-id-9'/>
      <parameter type-id='type-id-18'/>
      <parameter type-id='type-id-18'/>
      <return type-id='type-id-5'/>
    </function-decl>
    <function-decl name='ab_aspline_cubic_from_ends' mangled-name='ab_aspline_cubic_from_ends' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='ab_aspline_cubic_from_ends'>
      <parameter type-id='type-id-11'/>
      <parameter type-id='type-id-12'/>
      <parameter type-id='type-id-12'/>
      <parameter type-id='type-id-1'/>
      <parameter type-id='type-id-17'/>
      <return type-id='type-id-5'/>
    </function-decl>
    <function-decl name='ab_aspline_cubic_minimize' mangled-name='ab_aspline_cubic_minimize' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='ab_aspline_cubic_minimize'>
      <parameter type-id='type-id-11'/>
      <parameter type-id='type-id-12'/>
      <parameter type-id='type-id-12'/>
      <parameter type-id='type-id-7'/>
      <parameter type-id='type-id-17'/>
      <parameter type-id='type-id-18'/>
      <return type-id='type-id-5'/>
    </function-decl>
  </abi-instr>
  <abi-instr address-size='64' path='quadratic.c' language='LANG_C11'>
    <type-decl name='bool' size-in-bits='8' id='type-id-19'/>
    <class-decl name='ab_aspline_chain' size-in-bits='256' is-struct='yes' naming-typedef-id='type-id-20' visibility='default' id='type-id-21'>
      <data-member access='public' layout-offset-in-bits='0'>
        <var-decl name='piece_count' type-id='type-id-22' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='64'>
        <var-decl name='slider_count' type-id='type-id-22' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='128'>
        <var-decl name='triangle' type-id='type-id-23' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='192'>
        <var-decl name='context' type-id='type-id-24' visibility='default'/>
      </data-member>
    </class-decl>
    <class-decl name='ab_aspline_polygon' size-in-bits='192' is-struct='yes' naming-typedef-id='type-id-25' visibility='default' id='type-id-26'>
      <data-member access='public' layout-offset-in-bits='0'>
        <var-decl name='vertices' type-id='type-id-27' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='64'>
        <var-decl name='count' type-id='type-id-22' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='128'>
        <var-decl name='is_closed' type-id='type-id-19' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='136'>
        <var-decl name='shares_slider' type-id='type-id-19' visibility='default'/>
      </data-member>
    </class-decl>
    <class-decl name='ab_conic' size-in-bits='448' is-struct='yes' naming-typedef-id='type-id-28' visibility='default' id='type-id-29'>
      <data-member access='public' layout-offset-in-bits='0'>
        <var-decl name='b0' type-id='type-id-14' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='128'>
        <var-decl name='b1' type-id='type-id-14' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='256'>
        <var-decl name='b2' type-id='type-id-14' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='384'>
        <var-decl name='w' type-id='type-id-1' visibility='default'/>
      </data-member>
    </class-decl>
    <typedef-decl name='ab_aspline_chain' type-id='type-id-21' id='type-id-20'/>
    <typedef-decl name='ab_aspline_polygon' type-id='type-id-26' id='type-id-25'/>
    <typedef-decl name='ab_conic' type-id='type-id-29' id='type-id-28'/>
    <typedef-decl name='size_t' type-id='type-id-30' id='type-id-22'/>
    <type-decl name='unsigned long int' size-in-bits='64' id='type-id-30'/>
    <qualified-type-def type-id='type-id-25' const='yes' id='type-id-31'/>
    <pointer-type-def type-id='type-id-31' size-in-bits='64' id='type-id-32'/>
    <qualified-type-def type-id='type-id-14' const='yes' id='type-id-33'/>
    <pointer-type-def type-id='type-id-33' size-in-bits='64' id='type-id-27'/>
    <qualified-type-def type-id='type-id-1' const='yes' id='type-id-34'/>
    <pointer-type-def type-id='type-id-34' size-in-bits='64' id='type-id-35'/>
    <pointer-type-def type-id='type-id-36' size-in-bits='64' id='type-id-23'/>
    <pointer-type-def type-id='type-id-37' size-in-bits='64' id='type-id-24'/>
    <type-decl name='void' id='type-id-37'/>
    <function-decl name='ab_aspline_conic' mangled-name='ab_aspline_conic' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='ab_aspline_conic'>
      <parameter type-id='type-id-11'/>
      <parameter type-id='type-id-1'/>
      <return type-id='type-id-28'/>
    </function-decl>
    <function-decl name='ab_aspline_measure' mangled-name='ab_aspline_measure' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='ab_aspline_measure'>
      <parameter type-id='type-id-11'/>
      <parameter type-id='type-id-1'/>
      <parameter type-id='type-id-2'/>
      <parameter type-id='type-id-18'/>
      <parameter type-id='type-id-18'/>
      <return type-id='type-id-5'/>
    </function-decl>
    <function-decl name='ab_aspline_minimize' mangled-name='ab_aspline_minimize' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='ab_aspline_minimize'>
      <parameter type-id='type-id-11'/>
      <parameter type-id='type-id-7'/>
      <parameter type-id='type-id-18'/>
      <parameter type-id='type-id-18'/>
      <return type-id='type-id-5'/>
    </function-decl>
    <function-decl name='ab_aspline_minimize_chain' mangled-name='ab_aspline_minimize_chain' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='ab_aspline_minimize_chain'>
      <parameter type-id='type-id-20'/>
      <parameter type-id='type-id-7'/>
      <parameter type-id='type-id-18'/>
      <parameter type-id='type-id-18'/>
      <parameter type-id='type-id-18'/>
      <return type-id='type-id-5'/>
    </function-decl>
    <function-decl name='ab_aspline_polygon_chain' mangled-name='ab_aspline_polygon_chain' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='ab_aspline_polygon_chain'>
      <parameter type-id='type-id-32'/>
      <return type-id='type-id-20'/>
    </function-decl>
    <function-type size-in-bits='64' id='type-id-36'>
      <parameter type-id='type-id-22'/>
      <parameter type-id='type-id-35'/>
      <parameter type-id='type-id-24'/>
      <return type-id='type-id-11'/>
    </function-type>
  </abi-instr>
  <abi-instr address-size='64' path='cpu_kernels.c' language='LANG_C11'>
    <var-decl name='ab_kernels_portable' type-id='type-id-38' visibility='default'/>
    <var-decl name='ab_kernels_scalar' type-id='type-id-38' visibility='default'/>
    <var-decl name='ab_kernels_avx2' type-id='type-id-38' visibility='default'/>
    <var-decl name='ab_kernels_avx512' type-id='type-id-38' visibility='default'/>
  </abi-instr>
  <abi-instr address-size='64' path='engine.c' language='LANG_C11'>
    <type-decl name='char' size-in-bits='8' id='type-id-39'/>
    <enum-decl name='ab_backend' naming-typedef-id='type-id-40' id='type-id-41'>
      <underlying-type type-id='type-id-4'/>
      <enumerator name='AB_BACKEND_SIMD' value='0'/>
      <enumerator name='AB_BACKEND_AVX512' value='1'/>
      <enumerator name='AB_BACKEND_AVX2' value='2'/>
      <enumerator name='AB_BACKEND_PORTABLE' value='3'/>
      <enumerator name='AB_BACKEND_SCALAR' value='4'/>
    </enum-decl>
    <enum-decl name='ab_precision' naming-typedef-id='type-id-42' id='type-id-43'>
      <underlying-type type-id='type-id-4'/>
      <enumerator name='AB_PRECISION_BEST' value='0'/>
      <enumerator name='AB_PRECISION_DOUBLE' value='1'/>
      <enumerator name='AB_PRECISION_SINGLE' value='2'/>
    </enum-decl>
    <type-decl name='int' size-in-bits='32' id='type-id-44'/>
    <class-decl name='ab_engine' size-in-bits='192' is-struct='yes' visibility='default' id='type-id-45'>
      <data-member access='public' layout-offset-in-bits='0'>
        <var-decl name='kernels' type-id='type-id-46' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='64'>
        <var-decl name='device' type-id='type-id-47' visibility='default'/>
      </data-member>
    </class-decl>
    <typedef-decl name='ab_backend' type-id='type-id-41' id='type-id-40'/>
    <typedef-decl name='ab_engine' type-id='type-id-45' id='type-id-48'/>
    <typedef-decl name='ab_precision' type-id='type-id-43' id='type-id-42'/>
    <typedef-decl name='cl_runner' type-id='type-id-49' id='type-id-50'/>
    <typedef-decl name='cpu_kernels' type-id='type-id-51' id='type-id-52'/>
    <pointer-type-def type-id='type-id-48' size-in-bits='64' id='type-id-53'/>
    <pointer-type-def type-id='type-id-53' size-in-bits='64' id='type-id-54'/>
    <pointer-type-def type-id='type-id-50' size-in-bits='64' id='type-id-47'/>
    <qualified-type-def type-id='type-id-48' const='yes' id='type-id-55'/>
    <pointer-type-def type-id='type-id-55' size-in-bits='64' id='type-id-56'/>
    <qualified-type-def type-id='type-id-39' const='yes' id='type-id-57'/>
    <pointer-type-def type-id='type-id-57' size-in-bits='64' id='type-id-58'/>
    <qualified-type-def type-id='type-id-52' const='yes' id='type-id-38'/>
    <pointer-type-def type-id='type-id-38' size-in-bits='64' id='type-id-46'/>
    <class-decl name='cl_runner' is-struct='yes' visibility='default' is-declaration-only='yes' id='type-id-49'/>
    <class-decl name='cpu_kernels' is-struct='yes' naming-typedef-id='type-id-52' visibility='default' is-declaration-only='yes' id='type-id-51'/>
    <function-decl name='ab_engine_open_cpu' mangled-name='ab_engine_open_cpu' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='ab_engine_open_cpu'>
      <parameter type-id='type-id-40'/>
      <parameter type-id='type-id-54'/>
      <return type-id='type-id-5'/>
    </function-decl>
    <function-decl name='ab_engine_open_device' mangled-name='ab_engine_open_device' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='ab_engine_open_device'>
      <parameter type-id='type-id-44'/>
      <parameter type-id='type-id-42'/>
      <parameter type-id='type-id-54'/>
      <return type-id='type-id-5'/>
    </function-decl>
    <function-decl name='ab_engine_close' mangled-name='ab_engine_close' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='ab_engine_close'>
      <parameter type-id='type-id-53'/>
      <return type-id='type-id-37'/>
    </function-decl>
    <function-decl name='ab_engine_name' mangled-name='ab_engine_name' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='ab_engine_name'>
      <parameter type-id='type-id-56'/>
      <return type-id='type-id-58'/>
    </function-decl>
    <function-decl name='ab_engine_is_single' mangled-name='ab_engine_is_single' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='ab_engine_is_single'>
      <parameter type-id='type-id-56'/>
      <return type-id='type-id-19'/>
    </function-decl>
    <function-decl name='ab_engine_limit_memory' mangled-name='ab_engine_limit_memory' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='ab_engine_limit_memory'>
      <parameter type-id='type-id-53'/>
      <parameter type-id='type-id-22'/>
      <return type-id='type-id-37'/>
    </function-decl>
    <function-decl name='ab_engine_handed_back' mangled-name='ab_engine_handed_back' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='ab_engine_handed_back'>
      <parameter type-id='type-id-56'/>
      <return type-id='type-id-22'/>
    </function-decl>
  </abi-instr>
  <abi-instr address-size='64' path='failure.c' language='LANG_C11'>
    <function-decl name='ab_device_failure' mangled-name='ab_device_failure' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='ab_device_failure'>
      <return type-id='type-id-58'/>
    </function-decl>
  </abi-instr>
  <abi-instr address-size='64' path='platform.c' language='LANG_C11'>
    <array-type-def dimensions='1' type-id='type-id-39' size-in-bits='1024' id='type-id-59'>
      <subrange length='128' type-id='type-id-30' id='type-id-60'/>
    </array-type-def>
    <class-decl name='ab_device_info' size-in-bits='3200' is-struct='yes' naming-typedef-id='type-id-61' visibility='default' id='type-id-62'>
      <data-member access='public' layout-offset-in-bits='0'>
        <var-decl name='name' type-id='type-id-59' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='1024'>
        <var-decl name='platform' type-id='type-id-59' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='2048'>
        <var-decl name='version' type-id='type-id-59' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='3072'>
        <var-decl name='is_gpu' type-id='type-id-19' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='3080'>
        <var-decl name='is_cpu' type-id='type-id-19' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='3088'>
        <var-decl name='has_double' type-id='type-id-19' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='3136'>
        <var-decl name='memory' type-id='type-id-22' visibility='default'/>
      </data-member>
    </class-decl>
    <typedef-decl name='ab_device_info' type-id='type-id-62' id='type-id-61'/>
    <pointer-type-def type-id='type-id-61' size-in-bits='64' id='type-id-63'/>
    <function-decl name='ab_device_describe' mangled-name='ab_device_describe' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='ab_device_describe'>
      <parameter type-id='type-id-44'/>
      <parameter type-id='type-id-63'/>
      <return type-id='type-id-5'/>
    </function-decl>
  </abi-instr>
  <abi-instr address-size='64' path='motions.c' language='LANG_C11'>
    <class-decl name='ab_cubic' size-in-bits='512' is-struct='yes' naming-typedef-id='type-id-64' visibility='default' id='type-id-65'>
      <data-member access='public' layout-offset-in-bits='0'>
        <var-decl name='b0' type-id='type-id-14' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='128'>
        <var-decl name='b1' type-id='type-id-14' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='256'>
        <var-decl name='b2' type-id='type-id-14' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='384'>
        <var-decl name='b3' type-id='type-id-14' visibility='default'/>
      </data-member>
    </class-decl>
    <typedef-decl name='ab_cubic' type-id='type-id-65' id='type-id-64'/>
    <qualified-type-def type-id='type-id-28' const='yes' id='type-id-66'/>
    <pointer-type-def type-id='type-id-66' size-in-bits='64' id='type-id-67'/>
    <qualified-type-def type-id='type-id-64' const='yes' id='type-id-68'/>
    <pointer-type-def type-id='type-id-68' size-in-bits='64' id='type-id-69'/>
    <function-decl name='ab_cubic_measure_many' mangled-name='ab_cubic_measure_many' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='ab_cubic_measure_many'>
      <parameter type-id='type-id-53'/>
      <parameter type-id='type-id-69'/>
      <parameter type-id='type-id-22'/>
      <parameter type-id='type-id-18'/>
      <parameter type-id='type-id-18'/>
      <return type-id='type-id-5'/>
    </function-decl>
    <function-decl name='ab_conic_measure_many' mangled-name='ab_conic_measure_many' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='ab_conic_measure_many'>
      <parameter type-id='type-id-53'/>
      <parameter type-id='type-id-67'/>
      <parameter type-id='type-id-22'/>
      <parameter type-id='type-id-18'/>
      <parameter type-id='type-id-18'/>
      <return type-id='type-id-5'/>
    </function-decl>
  </abi-instr>
  <abi-instr address-size='64' path='segments.c' language='LANG_C11'>
    <array-type-def dimensions='1' type-id='type-id-14' size-in-bits='512' id='type-id-70'>
      <subrange length='4' type-id='type-id-30' id='type-id-71'/>
    </array-type-def>
    <enum-decl name='ab_segment_kind' naming-typedef-id='type-id-72' id='type-id-73'>
      <underlying-type type-id='type-id-4'/>
      <enumerator name='AB_STRAIGHT' value='0'/>
      <enumerator name='AB_QUAD' value='1'/>
      <enumerator name='AB_CONIC' value='2'/>
      <enumerator name='AB_CUBIC' value='3'/>
    </enum-decl>
    <class-decl name='ab_segment' size-in-bits='640' is-struct='yes' naming-typedef-id='type-id-74' visibility='default' id='type-id-75'>
      <data-member access='public' layout-offset-in-bits='0'>
        <var-decl name='kind' type-id='type-id-72' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='64'>
        <var-decl name='b' type-id='type-id-70' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='576'>
        <var-decl name='w' type-id='type-id-1' visibility='default'/>
      </data-member>
    </class-decl>
    <typedef-decl name='ab_segment' type-id='type-id-75' id='type-id-74'/>
    <typedef-decl name='ab_segment_kind' type-id='type-id-73' id='type-id-72'/>
    <qualified-type-def type-id='type-id-74' const='yes' id='type-id-76'/>
    <pointer-type-def type-id='type-id-76' size-in-bits='64' id='type-id-77'/>
    <function-decl name='ab_segment_measure_many' mangled-name='ab_segment_measure_many' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='ab_segment_measure_many'>
      <parameter type-id='type-id-53'/>
      <parameter type-id='type-id-77'/>
      <parameter type-id='type-id-22'/>
      <parameter type-id='type-id-18'/>
      <parameter type-id='type-id-18'/>
      <return type-id='type-id-5'/>
    </function-decl>
  </abi-instr>
  <abi-instr address-size='64' path='conic.c' language='LANG_C11'>
    <pointer-type-def type-id='type-id-28' size-in-bits='64' id='type-id-78'/>
    <function-decl name='ab_conic_length' mangled-name='ab_conic_length' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='ab_conic_length'>
      <parameter type-id='type-id-28'/>
      <return type-id='type-id-1'/>
    </function-decl>
    <function-decl name='ab_conic_energy' mangled-name='ab_conic_energy' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='ab_conic_energy'>
      <parameter type-id='type-id-28'/>
      <return type-id='type-id-1'/>
    </function-decl>
    <function-decl name='ab_conic_split' mangled-name='ab_conic_split' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='ab_conic_split'>
      <parameter type-id='type-id-28'/>
      <parameter type-id='type-id-1'/>
      <parameter type-id='type-id-78'/>
      <parameter type-id='type-id-78'/>
      <return type-id='type-id-37'/>
    </function-decl>
    <function-decl name='ab_conic_point' mangled-name='ab_conic_point' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='ab_conic_point'>
      <parameter type-id='type-id-28'/>
      <parameter type-id='type-id-1'/>
      <return type-id='type-id-14'/>
    </function-decl>
  </abi-instr>
  <abi-instr address-size='64' path='estimate.c' language='LANG_C11'>
    <function-decl name='ab_conic_mu_hat' mangled-name='ab_conic_mu_hat' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='ab_conic_mu_hat'>
      <parameter type-id='type-id-28'/>
      <return type-id='type-id-1'/>
    </function-decl>
    <function-decl name='ab_conic_mu_star' mangled-name='ab_conic_mu_star' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='ab_conic_mu_star'>
      <parameter type-id='type-id-28'/>
      <return type-id='type-id-1'/>
    </function-decl>
    <function-decl name='ab_conic_linear_estimate' mangled-name='ab_conic_linear_estimate' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='ab_conic_linear_estimate'>
      <parameter type-id='type-id-28'/>
      <parameter type-id='type-id-1'/>
      <return type-id='type-id-1'/>
    </function-decl>
    <function-decl name='ab_conic_gravesen_estimate' mangled-name='ab_conic_gravesen_estimate' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='ab_conic_gravesen_estimate'>
      <parameter type-id='type-id-28'/>
      <return type-id='type-id-1'/>
    </function-decl>
    <function-decl name='ab_conic_power_estimate' mangled-name='ab_conic_power_estimate' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='ab_conic_power_estimate'>
      <parameter type-id='type-id-28'/>
      <parameter type-id='type-id-1'/>
      <return type-id='type-id-1'/>
    </function-decl>
    <function-decl name='ab_conic_gamma' mangled-name='ab_conic_gamma' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='ab_conic_gamma'>
      <parameter type-id='type-id-14'/>
      <parameter type-id='type-id-14'/>
      <parameter type-id='type-id-1'/>
      <return type-id='type-id-14'/>
    </function-decl>
  </abi-instr>
  <abi-instr address-size='64' path='area.c' language='LANG_C11'>
    <class-decl name='ab_contour' size-in-bits='192' is-struct='yes' naming-typedef-id='type-id-79' visibility='default' id='type-id-80'>
      <data-member access='public' layout-offset-in-bits='0'>
        <var-decl name='curves' type-id='type-id-81' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='64'>
        <var-decl name='count' type-id='type-id-22' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='128'>
        <var-decl name='is_closed' type-id='type-id-19' visibility='default'/>
      </data-member>
    </class-decl>
    <class-decl name='ab_curve' size-in-bits='768' is-struct='yes' naming-typedef-id='type-id-82' visibility='default' id='type-id-83'>
      <data-member access='public' layout-offset-in-bits='0'>
        <var-decl name='segment' type-id='type-id-74' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='640'>
        <var-decl name='z' type-id='type-id-1' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='704'>
        <var-decl name='spline' type-id='type-id-84' visibility='default'/>
      </data-member>
    </class-decl>
    <typedef-decl name='ab_contour' type-id='type-id-80' id='type-id-79'/>
    <typedef-decl name='ab_curve' type-id='type-id-83' id='type-id-82'/>
    <typedef-decl name='ab_nurbs' type-id='type-id-85' id='type-id-86'/>
    <qualified-type-def type-id='type-id-82' const='yes' id='type-id-87'/>
    <pointer-type-def type-id='type-id-87' size-in-bits='64' id='type-id-81'/>
    <qualified-type-def type-id='type-id-86' const='yes' id='type-id-88'/>
    <pointer-type-def type-id='type-id-88' size-in-bits='64' id='type-id-84'/>
    <class-decl name='ab_nurbs' is-struct='yes' visibility='default' is-declaration-only='yes' id='type-id-85'/>
    <function-decl name='ab_contour_area' mangled-name='ab_contour_area' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='ab_contour_area'>
      <parameter type-id='type-id-79'/>
      <return type-id='type-id-1'/>
    </function-decl>
  </abi-instr>
  <abi-instr address-size='64' path='bulge.c' language='LANG_C11'>
    <pointer-type-def type-id='type-id-74' size-in-bits='64' id='type-id-89'/>
    <function-decl name='ab_bulge_segments' mangled-name='ab_bulge_segments' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='ab_bulge_segments'>
      <parameter type-id='type-id-14'/>
      <parameter type-id='type-id-14'/>
      <parameter type-id='type-id-1'/>
      <parameter type-id='type-id-89'/>
      <return type-id='type-id-22'/>
    </function-decl>
    <function-decl name='ab_segment_bulge' mangled-name='ab_segment_bulge' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='ab_segment_bulge'>
      <parameter type-id='type-id-74'/>
      <parameter type-id='type-id-1'/>
      <return type-id='type-id-1'/>
    </function-decl>
  </abi-instr>
  <abi-instr address-size='64' path='connect.c' language='LANG_C11'>
    <typedef-decl name='ab_contour_visitor' type-id='type-id-90' id='type-id-91'/>
    <pointer-type-def type-id='type-id-91' size-in-bits='64' id='type-id-92'/>
    <qualified-type-def type-id='type-id-79' const='yes' id='type-id-93'/>
    <pointer-type-def type-id='type-id-93' size-in-bits='64' id='type-id-94'/>
    <class-decl name='ab_nurbs' is-struct='yes' visibility='default' is-declaration-only='yes' id='type-id-95'/>
    <function-decl name='ab_contours_connect' mangled-name='ab_contours_connect' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='ab_contours_connect'>
      <parameter type-id='type-id-94'/>
      <parameter type-id='type-id-22'/>
      <parameter type-id='type-id-1'/>
      <parameter type-id='type-id-92'/>
      <parameter type-id='type-id-24'/>
      <return type-id='type-id-5'/>
    </function-decl>
    <function-type size-in-bits='64' id='type-id-90'>
      <parameter type-id='type-id-79'/>
      <parameter type-id='type-id-22'/>
      <parameter type-id='type-id-24'/>
      <return type-id='type-id-37'/>
    </function-type>
  </abi-instr>
  <abi-instr address-size='64' path='curve.c' language='LANG_C11'>
    <array-type-def dimensions='1' type-id='type-id-1' size-in-bits='192' id='type-id-96'>
      <subrange length='3' type-id='type-id-30' id='type-id-97'/>
    </array-type-def>
    <class-decl name='ab_curve_end' size-in-bits='384' is-struct='yes' naming-typedef-id='type-id-98' visibility='default' id='type-id-99'>
      <data-member access='public' layout-offset-in-bits='0'>
        <var-decl name='point' type-id='type-id-96' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='192'>
        <var-decl name='tangent' type-id='type-id-96' visibility='default'/>
      </data-member>
    </class-decl>
    <typedef-decl name='ab_curve_end' type-id='type-id-99' id='type-id-98'/>
    <class-decl name='ab_nurbs' is-struct='yes' visibility='default' is-declaration-only='yes' id='type-id-100'/>
    <function-decl name='ab_curve_length' mangled-name='ab_curve_length' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='ab_curve_length'>
      <parameter type-id='type-id-82'/>
      <return type-id='type-id-1'/>
    </function-decl>
    <function-decl name='ab_curve_first' mangled-name='ab_curve_first' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='ab_curve_first'>
      <parameter type-id='type-id-82'/>
      <return type-id='type-id-98'/>
    </function-decl>
    <function-decl name='ab_curve_last' mangled-name='ab_curve_last' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='ab_curve_last'>
      <parameter type-id='type-id-82'/>
      <return type-id='type-id-98'/>
    </function-decl>
    <function-decl name='ab_curve_magnitude' mangled-name='ab_curve_magnitude' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='ab_curve_magnitude'>
      <parameter type-id='type-id-82'/>
      <return type-id='type-id-1'/>
    </function-decl>
    <function-decl name='ab_contour_is_closed' mangled-name='ab_contour_is_closed' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='ab_contour_is_closed'>
      <parameter type-id='type-id-79'/>
      <return type-id='type-id-19'/>
    </function-decl>
  </abi-instr>
  <abi-instr address-size='64' path='enclosed.c' language='LANG_C11'>
    <class-decl name='ab_enclosed' size-in-bits='256' is-struct='yes' naming-typedef-id='type-id-101' visibility='default' id='type-id-102'>
      <data-member access='public' layout-offset-in-bits='0'>
        <var-decl name='area' type-id='type-id-1' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='64'>
        <var-decl name='crossing' type-id='type-id-14' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='192'>
        <var-decl name='is_checked' type-id='type-id-19' visibility='default'/>
      </data-member>
    </class-decl>
    <typedef-decl name='ab_enclosed' type-id='type-id-102' id='type-id-101'/>
    <pointer-type-def type-id='type-id-101' size-in-bits='64' id='type-id-103'/>
    <function-decl name='ab_contours_enclose' mangled-name='ab_contours_enclose' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='ab_contours_enclose'>
      <parameter type-id='type-id-94'/>
      <parameter type-id='type-id-22'/>
      <parameter type-id='type-id-103'/>
      <return type-id='type-id-5'/>
    </function-decl>
  </abi-instr>
  <abi-instr address-size='64' path='unique.c' language='LANG_C11'>
    <function-decl name='ab_contours_unique' mangled-name='ab_contours_unique' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='ab_contours_unique'>
      <parameter type-id='type-id-94'/>
      <parameter type-id='type-id-22'/>
      <parameter type-id='type-id-92'/>
      <parameter type-id='type-id-24'/>
      <return type-id='type-id-5'/>
    </function-decl>
  </abi-instr>
  <abi-instr address-size='64' path='forks.c' language='LANG_C11'>
    <function-decl name='ab_can_use_threads' mangled-name='ab_can_use_threads' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='ab_can_use_threads'>
      <return type-id='type-id-19'/>
    </function-decl>
  </abi-instr>
  <abi-instr address-size='64' path='point_list.c' language='LANG_C11'>
    <class-decl name='ab_polyline' size-in-bits='128' is-struct='yes' naming-typedef-id='type-id-104' visibility='default' id='type-id-105'>
      <data-member access='public' layout-offset-in-bits='0'>
        <var-decl name='points' type-id='type-id-106' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='64'>
        <var-decl name='count' type-id='type-id-22' visibility='default'/>
      </data-member>
    </class-decl>
    <typedef-decl name='ab_polyline' type-id='type-id-105' id='type-id-104'/>
    <pointer-type-def type-id='type-id-14' size-in-bits='64' id='type-id-106'/>
    <pointer-type-def type-id='type-id-104' size-in-bits='64' id='type-id-107'/>
    <function-decl name='ab_polyline_free' mangled-name='ab_polyline_free' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='ab_polyline_free'>
      <parameter type-id='type-id-107'/>
      <return type-id='type-id-37'/>
    </function-decl>
  </abi-instr>
  <abi-instr address-size='64' path='status.c' language='LANG_C11'>
    <function-decl name='ab_status_name' mangled-name='ab_status_name' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='ab_status_name'>
      <parameter type-id='type-id-5'/>
      <return type-id='type-id-58'/>
    </function-decl>
    <function-decl name='ab_status_text' mangled-name='ab_status_text' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='ab_status_text'>
      <parameter type-id='type-id-5'/>
      <return type-id='type-id-58'/>
    </function-decl>
    <function-decl name='ab_version' mangled-name='ab_version' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='ab_version'>
      <return type-id='type-id-58'/>
    </function-decl>
  </abi-instr>
  <abi-instr address-size='64' path='cubic.c' language='LANG_C11'>
    <pointer-type-def type-id='type-id-64' size-in-bits='64' id='type-id-108'/>
    <function-decl name='ab_cubic_length' mangled-name='ab_cubic_length' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='ab_cubic_length'>
      <parameter type-id='type-id-64'/>
      <return type-id='type-id-1'/>
    </function-decl>
    <function-decl name='ab_cubic_energy' mangled-name='ab_cubic_energy' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='ab_cubic_energy'>
      <parameter type-id='type-id-64'/>
      <return type-id='type-id-1'/>
    </function-decl>
    <function-decl name='ab_cubic_split' mangled-name='ab_cubic_split' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='ab_cubic_split'>
      <parameter type-id='type-id-64'/>
      <parameter type-id='type-id-1'/>
      <parameter type-id='type-id-108'/>
      <parameter type-id='type-id-108'/>
      <return type-id='type-id-37'/>
    </function-decl>
    <function-decl name='ab_cubic_point' mangled-name='ab_cubic_point' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='ab_cubic_point'>
      <parameter type-id='type-id-64'/>
      <parameter type-id='type-id-1'/>
      <return type-id='type-id-14'/>
    </function-decl>
  </abi-instr>
  <abi-instr address-size='64' path='residual.c' language='LANG_C11'>
    <class-decl name='ab_quad' size-in-bits='384' is-struct='yes' naming-typedef-id='type-id-109' visibility='default' id='type-id-110'>
      <data-member access='public' layout-offset-in-bits='0'>
        <var-decl name='b0' type-id='type-id-14' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='128'>
        <var-decl name='b1' type-id='type-id-14' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='256'>
        <var-decl name='b2' type-id='type-id-14' visibility='default'/>
      </data-member>
    </class-decl>
    <typedef-decl name='ab_quad' type-id='type-id-110' id='type-id-109'/>
    <function-decl name='ab_cubic_residual' mangled-name='ab_cubic_residual' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='ab_cubic_residual'>
      <parameter type-id='type-id-64'/>
      <return type-id='type-id-1'/>
    </function-decl>
    <function-decl name='ab_quad_residual' mangled-name='ab_quad_residual' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='ab_quad_residual'>
      <parameter type-id='type-id-109'/>
      <return type-id='type-id-1'/>
    </function-decl>
    <function-decl name='ab_cubic_residual_many' mangled-name='ab_cubic_residual_many' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='ab_cubic_residual_many'>
      <parameter type-id='type-id-53'/>
      <parameter type-id='type-id-69'/>
      <parameter type-id='type-id-22'/>
      <parameter type-id='type-id-18'/>
      <return type-id='type-id-5'/>
    </function-decl>
  </abi-instr>
  <abi-instr address-size='64' path='cubics.c' language='LANG_C11'>
    <class-decl name='ab_elastica' size-in-bits='448' is-struct='yes' naming-typedef-id='type-id-111' visibility='default' id='type-id-112'>
      <data-member access='public' layout-offset-in-bits='0'>
        <var-decl name='k' type-id='type-id-1' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='64'>
        <var-decl name='start' type-id='type-id-1' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='128'>
        <var-decl name='span' type-id='type-id-1' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='192'>
        <var-decl name='scale' type-id='type-id-1' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='256'>
        <var-decl name='rotation' type-id='type-id-1' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='320'>
        <var-decl name='origin' type-id='type-id-14' visibility='default'/>
      </data-member>
    </class-decl>
    <typedef-decl name='ab_elastica' type-id='type-id-112' id='type-id-111'/>
    <typedef-decl name='ab_stroke' type-id='type-id-113' id='type-id-114'/>
    <pointer-type-def type-id='type-id-114' size-in-bits='64' id='type-id-115'/>
    <pointer-type-def type-id='type-id-115' size-in-bits='64' id='type-id-116'/>
    <class-decl name='ab_stroke' is-struct='yes' visibility='default' is-declaration-only='yes' id='type-id-113'/>
    <function-decl name='ab_elastica_to_stroke' mangled-name='ab_elastica_to_stroke' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='ab_elastica_to_stroke'>
      <parameter type-id='type-id-111'/>
      <parameter type-id='type-id-116'/>
      <return type-id='type-id-5'/>
    </function-decl>
  </abi-instr>
  <abi-instr address-size='64' path='curve.c' language='LANG_C11'>
    <function-decl name='ab_elastica_point' mangled-name='ab_elastica_point' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='ab_elastica_point'>
      <parameter type-id='type-id-111'/>
      <parameter type-id='type-id-1'/>
      <return type-id='type-id-14'/>
    </function-decl>
    <function-decl name='ab_elastica_angle' mangled-name='ab_elastica_angle' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='ab_elastica_angle'>
      <parameter type-id='type-id-111'/>
      <parameter type-id='type-id-1'/>
      <return type-id='type-id-1'/>
    </function-decl>
  </abi-instr>
  <abi-instr address-size='64' path='fit.c' language='LANG_C11'>
    <enum-decl name='ab_fit_goal' naming-typedef-id='type-id-117' id='type-id-118'>
      <underlying-type type-id='type-id-4'/>
      <enumerator name='AB_FIT_FIRST_GUESS' value='0'/>
      <enumerator name='AB_FIT_L2' value='1'/>
      <enumerator name='AB_FIT_H1' value='2'/>
    </enum-decl>
    <class-decl name='ab_elastica_fit' size-in-bits='576' is-struct='yes' naming-typedef-id='type-id-119' visibility='default' id='type-id-120'>
      <data-member access='public' layout-offset-in-bits='0'>
        <var-decl name='curve' type-id='type-id-111' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='448'>
        <var-decl name='l2' type-id='type-id-1' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='512'>
        <var-decl name='h1' type-id='type-id-1' visibility='default'/>
      </data-member>
    </class-decl>
    <typedef-decl name='ab_elastica_fit' type-id='type-id-120' id='type-id-119'/>
    <typedef-decl name='ab_fit_goal' type-id='type-id-118' id='type-id-117'/>
    <pointer-type-def type-id='type-id-119' size-in-bits='64' id='type-id-121'/>
    <function-decl name='ab_cubic_fit' mangled-name='ab_cubic_fit' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='ab_cubic_fit'>
      <parameter type-id='type-id-64'/>
      <parameter type-id='type-id-117'/>
      <parameter type-id='type-id-121'/>
      <return type-id='type-id-5'/>
    </function-decl>
  </abi-instr>
  <abi-instr address-size='64' path='polygon.c' language='LANG_C11'>
    <enum-decl name='ab_grade' naming-typedef-id='type-id-122' id='type-id-123'>
      <underlying-type type-id='type-id-4'/>
      <enumerator name='AB_GRADE_BEST' value='0'/>
      <enumerator name='AB_GRADE_GOOD' value='1'/>
      <enumerator name='AB_GRADE_BORDERLINE' value='2'/>
      <enumerator name='AB_GRADE_POOR' value='3'/>
    </enum-decl>
    <typedef-decl name='ab_grade' type-id='type-id-123' id='type-id-122'/>
    <function-decl name='ab_cubic_in_zone' mangled-name='ab_cubic_in_zone' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='ab_cubic_in_zone'>
      <parameter type-id='type-id-64'/>
      <return type-id='type-id-19'/>
    </function-decl>
    <function-decl name='ab_residual_grade' mangled-name='ab_residual_grade' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='ab_residual_grade'>
      <parameter type-id='type-id-1'/>
      <return type-id='type-id-122'/>
    </function-decl>
  </abi-instr>
  <abi-instr address-size='64' path='projection.c' language='LANG_C11'>
    <enum-decl name='ab_projection' naming-typedef-id='type-id-124' id='type-id-125'>
      <underlying-type type-id='type-id-4'/>
      <enumerator name='AB_PROJECT_FEEDBACK' value='0'/>
      <enumerator name='AB_PROJECT_GEOMETRIC' value='1'/>
      <enumerator name='AB_PROJECT_DIRECT' value='2'/>
      <enumerator name='AB_PROJECT_PUBLISHED' value='3'/>
      <enumerator name='AB_PROJECT_DEMO' value='4'/>
    </enum-decl>
    <typedef-decl name='ab_projection' type-id='type-id-125' id='type-id-124'/>
    <function-decl name='ab_cubic_project' mangled-name='ab_cubic_project' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='ab_cubic_project'>
      <parameter type-id='type-id-64'/>
      <parameter type-id='type-id-124'/>
      <parameter type-id='type-id-1'/>
      <parameter type-id='type-id-108'/>
      <return type-id='type-id-5'/>
    </function-decl>
  </abi-instr>
  <abi-instr address-size='64' path='spline.c' language='LANG_C11'>
    <function-decl name='ab_spline_project' mangled-name='ab_spline_project' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='ab_spline_project'>
      <parameter type-id='type-id-69'/>
      <parameter type-id='type-id-22'/>
      <parameter type-id='type-id-108'/>
      <return type-id='type-id-5'/>
    </function-decl>
  </abi-instr>
  <abi-instr address-size='64' path='hermite.c' language='LANG_C11'>
    <class-decl name='ab_hermite' size-in-bits='512' is-struct='yes' naming-typedef-id='type-id-126' visibility='default' id='type-id-127'>
      <data-member access='public' layout-offset-in-bits='0'>
        <var-decl name='from' type-id='type-id-14' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='128'>
        <var-decl name='to' type-id='type-id-14' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='256'>
        <var-decl name='leaving' type-id='type-id-14' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='384'>
        <var-decl name='arriving' type-id='type-id-14' visibility='default'/>
      </data-member>
    </class-decl>
    <typedef-decl name='ab_hermite' type-id='type-id-127' id='type-id-126'/>
    <pointer-type-def type-id='type-id-109' size-in-bits='64' id='type-id-128'/>
    <function-decl name='ab_hermite_single' mangled-name='ab_hermite_single' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='ab_hermite_single'>
      <parameter type-id='type-id-126'/>
      <parameter type-id='type-id-128'/>
      <return type-id='type-id-5'/>
    </function-decl>
    <function-decl name='ab_hermite_pair' mangled-name='ab_hermite_pair' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='ab_hermite_pair'>
      <parameter type-id='type-id-126'/>
      <parameter type-id='type-id-1'/>
      <parameter type-id='type-id-128'/>
      <return type-id='type-id-5'/>
    </function-decl>
    <function-decl name='ab_hermite_default_r' mangled-name='ab_hermite_default_r' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='ab_hermite_default_r'>
      <parameter type-id='type-id-126'/>
      <return type-id='type-id-1'/>
    </function-decl>
    <function-decl name='ab_hermite_equal_r' mangled-name='ab_hermite_equal_r' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='ab_hermite_equal_r'>
      <parameter type-id='type-id-126'/>
      <parameter type-id='type-id-18'/>
      <return type-id='type-id-5'/>
    </function-decl>
    <function-decl name='ab_hermite_least_energy_r' mangled-name='ab_hermite_least_energy_r' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='ab_hermite_least_energy_r'>
      <parameter type-id='type-id-126'/>
      <parameter type-id='type-id-1'/>
      <parameter type-id='type-id-18'/>
      <return type-id='type-id-5'/>
    </function-decl>
    <function-decl name='ab_hermite_biarc' mangled-name='ab_hermite_biarc' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='ab_hermite_biarc'>
      <parameter type-id='type-id-126'/>
      <parameter type-id='type-id-78'/>
      <return type-id='type-id-5'/>
    </function-decl>
    <function-decl name='ab_hermite_optimized_cubic' mangled-name='ab_hermite_optimized_cubic' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='ab_hermite_optimized_cubic'>
      <parameter type-id='type-id-126'/>
      <parameter type-id='type-id-108'/>
      <return type-id='type-id-5'/>
    </function-decl>
    <function-decl name='ab_hermite_three_cubics' mangled-name='ab_hermite_three_cubics' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='ab_hermite_three_cubics'>
      <parameter type-id='type-id-126'/>
      <parameter type-id='type-id-108'/>
      <return type-id='type-id-5'/>
    </function-decl>
  </abi-instr>
  <abi-instr address-size='64' path='level.c' language='LANG_C11'>
    <enum-decl name='ab_objective' naming-typedef-id='type-id-129' id='type-id-130'>
      <underlying-type type-id='type-id-4'/>
      <enumerator name='AB_LENGTH' value='0'/>
      <enumerator name='AB_ENERGY' value='1'/>
    </enum-decl>
    <typedef-decl name='ab_objective' type-id='type-id-130' id='type-id-129'/>
    <function-decl name='ab_level_trace' mangled-name='ab_level_trace' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='ab_level_trace'>
      <parameter type-id='type-id-53'/>
      <parameter type-id='type-id-129'/>
      <parameter type-id='type-id-14'/>
      <parameter type-id='type-id-14'/>
      <parameter type-id='type-id-1'/>
      <parameter type-id='type-id-1'/>
      <parameter type-id='type-id-107'/>
      <return type-id='type-id-5'/>
    </function-decl>
  </abi-instr>
  <abi-instr address-size='64' path='bending.c' language='LANG_C11'>
    <class-decl name='ab_nurbs_place' size-in-bits='640' is-struct='yes' naming-typedef-id='type-id-131' visibility='default' id='type-id-132'>
      <data-member access='public' layout-offset-in-bits='0'>
        <var-decl name='span' type-id='type-id-22' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='64'>
        <var-decl name='u' type-id='type-id-1' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='128'>
        <var-decl name='distance' type-id='type-id-1' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='192'>
        <var-decl name='point' type-id='type-id-96' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='384'>
        <var-decl name='tangent' type-id='type-id-96' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='576'>
        <var-decl name='curvature' type-id='type-id-1' visibility='default'/>
      </data-member>
    </class-decl>
    <typedef-decl name='ab_nurbs_place' type-id='type-id-132' id='type-id-131'/>
    <pointer-type-def type-id='type-id-131' size-in-bits='64' id='type-id-133'/>
    <function-decl name='ab_nurbs_energy' mangled-name='ab_nurbs_energy' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='ab_nurbs_energy'>
      <parameter type-id='type-id-84'/>
      <return type-id='type-id-1'/>
    </function-decl>
    <function-decl name='ab_nurbs_min_radius' mangled-name='ab_nurbs_min_radius' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='ab_nurbs_min_radius'>
      <parameter type-id='type-id-84'/>
      <parameter type-id='type-id-133'/>
      <return type-id='type-id-1'/>
    </function-decl>
    <function-decl name='ab_nurbs_max_corner' mangled-name='ab_nurbs_max_corner' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='ab_nurbs_max_corner'>
      <parameter type-id='type-id-84'/>
      <parameter type-id='type-id-133'/>
      <return type-id='type-id-1'/>
    </function-decl>
  </abi-instr>
  <abi-instr address-size='64' path='flatten.c' language='LANG_C11'>
    <class-decl name='ab_shape' size-in-bits='128' is-struct='yes' naming-typedef-id='type-id-134' visibility='default' id='type-id-135'>
      <data-member access='public' layout-offset-in-bits='0'>
        <var-decl name='strokes' type-id='type-id-116' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='64'>
        <var-decl name='count' type-id='type-id-22' visibility='default'/>
      </data-member>
    </class-decl>
    <typedef-decl name='ab_shape' type-id='type-id-135' id='type-id-134'/>
    <pointer-type-def type-id='type-id-134' size-in-bits='64' id='type-id-136'/>
    <class-decl name='ab_stroke' is-struct='yes' visibility='default' is-declaration-only='yes' id='type-id-137'/>
    <function-decl name='ab_nurbs_to_shape' mangled-name='ab_nurbs_to_shape' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='ab_nurbs_to_shape'>
      <parameter type-id='type-id-84'/>
      <parameter type-id='type-id-1'/>
      <parameter type-id='type-id-136'/>
      <return type-id='type-id-5'/>
    </function-decl>
  </abi-instr>
  <abi-instr address-size='64' path='gradient.c' language='LANG_C11'>
    <function-decl name='ab_nurbs_length_gradient' mangled-name='ab_nurbs_length_gradient' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='ab_nurbs_length_gradient'>
      <parameter type-id='type-id-84'/>
      <parameter type-id='type-id-18'/>
      <return type-id='type-id-5'/>
    </function-decl>
    <function-decl name='ab_nurbs_energy_gradient' mangled-name='ab_nurbs_energy_gradient' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='ab_nurbs_energy_gradient'>
      <parameter type-id='type-id-84'/>
      <parameter type-id='type-id-18'/>
      <return type-id='type-id-5'/>
    </function-decl>
  </abi-instr>
  <abi-instr address-size='64' path='nurbs.c' language='LANG_C11'>
    <class-decl name='ab_nurbs_error' size-in-bits='192' is-struct='yes' naming-typedef-id='type-id-138' visibility='default' id='type-id-139'>
      <data-member access='public' layout-offset-in-bits='0'>
        <var-decl name='cause' type-id='type-id-58' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='64'>
        <var-decl name='array' type-id='type-id-58' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='128'>
        <var-decl name='index' type-id='type-id-22' visibility='default'/>
      </data-member>
    </class-decl>
    <typedef-decl name='ab_nurbs_error' type-id='type-id-139' id='type-id-138'/>
    <pointer-type-def type-id='type-id-86' size-in-bits='64' id='type-id-140'/>
    <pointer-type-def type-id='type-id-140' size-in-bits='64' id='type-id-141'/>
    <pointer-type-def type-id='type-id-138' size-in-bits='64' id='type-id-142'/>
    <function-decl name='ab_nurbs_check' mangled-name='ab_nurbs_check' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='ab_nurbs_check'>
      <parameter type-id='type-id-44'/>
      <parameter type-id='type-id-44'/>
      <parameter type-id='type-id-22'/>
      <parameter type-id='type-id-35'/>
      <parameter type-id='type-id-35'/>
      <parameter type-id='type-id-35'/>
      <parameter type-id='type-id-142'/>
      <return type-id='type-id-5'/>
    </function-decl>
    <function-decl name='ab_nurbs_new' mangled-name='ab_nurbs_new' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='ab_nurbs_new'>
      <parameter type-id='type-id-44'/>
      <parameter type-id='type-id-44'/>
      <parameter type-id='type-id-22'/>
      <parameter type-id='type-id-35'/>
      <parameter type-id='type-id-35'/>
      <parameter type-id='type-id-35'/>
      <parameter type-id='type-id-141'/>
      <return type-id='type-id-5'/>
    </function-decl>
    <function-decl name='ab_nurbs_copy' mangled-name='ab_nurbs_copy' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='ab_nurbs_copy'>
      <parameter type-id='type-id-84'/>
      <parameter type-id='type-id-141'/>
      <return type-id='type-id-5'/>
    </function-decl>
    <function-decl name='ab_nurbs_free' mangled-name='ab_nurbs_free' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='ab_nurbs_free'>
      <parameter type-id='type-id-140'/>
      <return type-id='type-id-37'/>
    </function-decl>
    <function-decl name='ab_nurbs_dimension' mangled-name='ab_nurbs_dimension' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='ab_nurbs_dimension'>
      <parameter type-id='type-id-84'/>
      <return type-id='type-id-44'/>
    </function-decl>
    <function-decl name='ab_nurbs_degree' mangled-name='ab_nurbs_degree' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='ab_nurbs_degree'>
      <parameter type-id='type-id-84'/>
      <return type-id='type-id-44'/>
    </function-decl>
    <function-decl name='ab_nurbs_count' mangled-name='ab_nurbs_count' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='ab_nurbs_count'>
      <parameter type-id='type-id-84'/>
      <return type-id='type-id-22'/>
    </function-decl>
    <function-decl name='ab_nurbs_points' mangled-name='ab_nurbs_points' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='ab_nurbs_points'>
      <parameter type-id='type-id-84'/>
      <return type-id='type-id-35'/>
    </function-decl>
    <function-decl name='ab_nurbs_weights' mangled-name='ab_nurbs_weights' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='ab_nurbs_weights'>
      <parameter type-id='type-id-84'/>
      <return type-id='type-id-35'/>
    </function-decl>
    <function-decl name='ab_nurbs_knots' mangled-name='ab_nurbs_knots' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='ab_nurbs_knots'>
      <parameter type-id='type-id-84'/>
      <return type-id='type-id-35'/>
    </function-decl>
    <function-decl name='ab_nurbs_length' mangled-name='ab_nurbs_length' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='ab_nurbs_length'>
      <parameter type-id='type-id-84'/>
      <return type-id='type-id-1'/>
    </function-decl>
  </abi-instr>
  <abi-instr address-size='64' path='sample.c' language='LANG_C11'>
    <function-decl name='ab_nurbs_sample' mangled-name='ab_nurbs_sample' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='ab_nurbs_sample'>
      <parameter type-id='type-id-84'/>
      <parameter type-id='type-id-35'/>
      <parameter type-id='type-id-22'/>
      <parameter type-id='type-id-133'/>
      <return type-id='type-id-5'/>
    </function-decl>
  </abi-instr>
  <abi-instr address-size='64' path='through.c' language='LANG_C11'>
    <class-decl name='ab_nurbs' is-struct='yes' visibility='default' is-declaration-only='yes' id='type-id-143'/>
    <function-decl name='ab_nurbs_through' mangled-name='ab_nurbs_through' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='ab_nurbs_through'>
      <parameter type-id='type-id-44'/>
      <parameter type-id='type-id-22'/>
      <parameter type-id='type-id-35'/>
      <parameter type-id='type-id-35'/>
      <parameter type-id='type-id-35'/>
      <parameter type-id='type-id-141'/>
      <return type-id='type-id-5'/>
    </function-decl>
  </abi-instr>
  <abi-instr address-size='64' path='batch.c' language='LANG_C11'>
    <qualified-type-def type-id='type-id-109' const='yes' id='type-id-144'/>
    <pointer-type-def type-id='type-id-144' size-in-bits='64' id='type-id-145'/>
    <function-decl name='ab_quad_measure_many' mangled-name='ab_quad_measure_many' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='ab_quad_measure_many'>
      <parameter type-id='type-id-53'/>
      <parameter type-id='type-id-145'/>
      <parameter type-id='type-id-22'/>
      <parameter type-id='type-id-18'/>
      <parameter type-id='type-id-18'/>
      <return type-id='type-id-5'/>
    </function-decl>
  </abi-instr>
  <abi-instr address-size='64' path='quad.c' language='LANG_C11'>
    <function-decl name='ab_quad_length' mangled-name='ab_quad_length' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='ab_quad_length'>
      <parameter type-id='type-id-109'/>
      <return type-id='type-id-1'/>
    </function-decl>
    <function-decl name='ab_quad_energy' mangled-name='ab_quad_energy' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='ab_quad_energy'>
      <parameter type-id='type-id-109'/>
      <return type-id='type-id-1'/>
    </function-decl>
    <function-decl name='ab_quad_point' mangled-name='ab_quad_point' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='ab_quad_point'>
      <parameter type-id='type-id-109'/>
      <parameter type-id='type-id-1'/>
      <return type-id='type-id-14'/>
    </function-decl>
    <function-decl name='ab_quad_split' mangled-name='ab_quad_split' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='ab_quad_split'>
      <parameter type-id='type-id-109'/>
      <parameter type-id='type-id-1'/>
      <parameter type-id='type-id-128'/>
      <parameter type-id='type-id-128'/>
      <return type-id='type-id-37'/>
    </function-decl>
  </abi-instr>
  <abi-instr address-size='64' path='crossings.c' language='LANG_C11'>
    <typedef-decl name='ab_route_result' type-id='type-id-146' id='type-id-147'/>
    <qualified-type-def type-id='type-id-147' const='yes' id='type-id-148'/>
    <pointer-type-def type-id='type-id-148' size-in-bits='64' id='type-id-149'/>
    <pointer-type-def type-id='type-id-22' size-in-bits='64' id='type-id-150'/>
    <class-decl name='ab_route_result' is-struct='yes' visibility='default' is-declaration-only='yes' id='type-id-146'/>
    <function-decl name='ab_route_crossings' mangled-name='ab_route_crossings' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='ab_route_crossings'>
      <parameter type-id='type-id-149'/>
      <parameter type-id='type-id-150'/>
      <return type-id='type-id-5'/>
    </function-decl>
  </abi-instr>
  <abi-instr address-size='64' path='problem.c' language='LANG_C11'>
    <enum-decl name='ab_obstacle_kind' naming-typedef-id='type-id-151' id='type-id-152'>
      <underlying-type type-id='type-id-4'/>
      <enumerator name='AB_LINE' value='0'/>
      <enumerator name='AB_CIRCLE' value='1'/>
    </enum-decl>
    <enum-decl name='ab_route_setting' naming-typedef-id='type-id-153' id='type-id-154'>
      <underlying-type type-id='type-id-4'/>
      <enumerator name='AB_ROUTE_CLEARANCE' value='0'/>
      <enumerator name='AB_ROUTE_TENSION' value='1'/>
      <enumerator name='AB_ROUTE_LENGTH' value='2'/>
      <enumerator name='AB_ROUTE_MIN_RADIUS' value='3'/>
      <enumerator name='AB_ROUTE_PIECES' value='4'/>
      <enumerator name='AB_ROUTE_TOLERANCE' value='5'/>
      <enumerator name='AB_ROUTE_TIME_LIMIT' value='6'/>
      <enumerator name='AB_ROUTE_LEAD' value='7'/>
      <enumerator name='AB_ROUTE_SHARPNESS' value='8'/>
      <enumerator name='AB_ROUTE_LOADS' value='9'/>
    </enum-decl>
    <class-decl name='ab_obstacle' size-in-bits='384' is-struct='yes' naming-typedef-id='type-id-155' visibility='default' id='type-id-156'>
      <data-member access='public' layout-offset-in-bits='0'>
        <var-decl name='kind' type-id='type-id-151' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='64'>
        <var-decl name='a' type-id='type-id-14' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='192'>
        <var-decl name='b' type-id='type-id-14' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='320'>
        <var-decl name='radius' type-id='type-id-1' visibility='default'/>
      </data-member>
    </class-decl>
    <typedef-decl name='ab_obstacle' type-id='type-id-156' id='type-id-155'/>
    <typedef-decl name='ab_obstacle_kind' type-id='type-id-152' id='type-id-151'/>
    <typedef-decl name='ab_route' type-id='type-id-157' id='type-id-158'/>
    <typedef-decl name='ab_route_canceller' type-id='type-id-159' id='type-id-160'/>
    <typedef-decl name='ab_route_setting' type-id='type-id-154' id='type-id-153'/>
    <pointer-type-def type-id='type-id-158' size-in-bits='64' id='type-id-161'/>
    <pointer-type-def type-id='type-id-161' size-in-bits='64' id='type-id-162'/>
    <pointer-type-def type-id='type-id-160' size-in-bits='64' id='type-id-163'/>
    <class-decl name='ab_route' is-struct='yes' visibility='default' is-declaration-only='yes' id='type-id-157'/>
    <function-decl name='ab_route_new' mangled-name='ab_route_new' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='ab_route_new'>
      <parameter type-id='type-id-162'/>
      <return type-id='type-id-5'/>
    </function-decl>
    <function-decl name='ab_route_free' mangled-name='ab_route_free' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='ab_route_free'>
      <parameter type-id='type-id-161'/>
      <return type-id='type-id-37'/>
    </function-decl>
    <function-decl name='ab_route_add_stop' mangled-name='ab_route_add_stop' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='ab_route_add_stop'>
      <parameter type-id='type-id-161'/>
      <parameter type-id='type-id-14'/>
      <parameter type-id='type-id-1'/>
      <return type-id='type-id-5'/>
    </function-decl>
    <function-decl name='ab_route_set_curvature' mangled-name='ab_route_set_curvature' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='ab_route_set_curvature'>
      <parameter type-id='type-id-161'/>
      <parameter type-id='type-id-1'/>
      <return type-id='type-id-5'/>
    </function-decl>
    <function-decl name='ab_route_add_obstacle' mangled-name='ab_route_add_obstacle' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='ab_route_add_obstacle'>
      <parameter type-id='type-id-161'/>
      <parameter type-id='type-id-155'/>
      <return type-id='type-id-5'/>
    </function-decl>
    <function-decl name='ab_route_avoid' mangled-name='ab_route_avoid' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='ab_route_avoid'>
      <parameter type-id='type-id-161'/>
      <parameter type-id='type-id-77'/>
      <parameter type-id='type-id-22'/>
      <return type-id='type-id-5'/>
    </function-decl>
    <function-decl name='ab_route_start_from' mangled-name='ab_route_start_from' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='ab_route_start_from'>
      <parameter type-id='type-id-161'/>
      <parameter type-id='type-id-77'/>
      <parameter type-id='type-id-22'/>
      <return type-id='type-id-5'/>
    </function-decl>
    <function-decl name='ab_route_set' mangled-name='ab_route_set' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='ab_route_set'>
      <parameter type-id='type-id-161'/>
      <parameter type-id='type-id-153'/>
      <parameter type-id='type-id-1'/>
      <return type-id='type-id-5'/>
    </function-decl>
    <function-decl name='ab_route_set_canceller' mangled-name='ab_route_set_canceller' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='ab_route_set_canceller'>
      <parameter type-id='type-id-161'/>
      <parameter type-id='type-id-163'/>
      <parameter type-id='type-id-24'/>
      <return type-id='type-id-5'/>
    </function-decl>
    <function-type size-in-bits='64' id='type-id-159'>
      <parameter type-id='type-id-24'/>
      <return type-id='type-id-19'/>
    </function-type>
  </abi-instr>
  <abi-instr address-size='64' path='result.c' language='LANG_C11'>
    <class-decl name='ab_route_blocker' size-in-bits='128' is-struct='yes' naming-typedef-id='type-id-164' visibility='default' id='type-id-165'>
      <data-member access='public' layout-offset-in-bits='0'>
        <var-decl name='is_segment' type-id='type-id-19' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='64'>
        <var-decl name='index' type-id='type-id-22' visibility='default'/>
      </data-member>
    </class-decl>
    <class-decl name='ab_route_load' size-in-bits='192' is-struct='yes' naming-typedef-id='type-id-166' visibility='default' id='type-id-167'>
      <data-member access='public' layout-offset-in-bits='0'>
        <var-decl name='force' type-id='type-id-14' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='128'>
        <var-decl name='moment' type-id='type-id-1' visibility='default'/>
      </data-member>
    </class-decl>
    <typedef-decl name='ab_route_blocker' type-id='type-id-165' id='type-id-164'/>
    <typedef-decl name='ab_route_load' type-id='type-id-167' id='type-id-166'/>
    <pointer-type-def type-id='type-id-166' size-in-bits='64' id='type-id-168'/>
    <pointer-type-def type-id='type-id-147' size-in-bits='64' id='type-id-169'/>
    <qualified-type-def type-id='type-id-164' const='yes' id='type-id-170'/>
    <pointer-type-def type-id='type-id-170' size-in-bits='64' id='type-id-171'/>
    <qualified-type-def type-id='type-id-114' const='yes' id='type-id-172'/>
    <pointer-type-def type-id='type-id-172' size-in-bits='64' id='type-id-173'/>
    <class-decl name='ab_stroke' is-struct='yes' visibility='default' is-declaration-only='yes' id='type-id-174'/>
    <function-decl name='ab_route_result_free' mangled-name='ab_route_result_free' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='ab_route_result_free'>
      <parameter type-id='type-id-169'/>
      <return type-id='type-id-37'/>
    </function-decl>
    <function-decl name='ab_route_cause' mangled-name='ab_route_cause' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='ab_route_cause'>
      <parameter type-id='type-id-149'/>
      <return type-id='type-id-58'/>
    </function-decl>
    <function-decl name='ab_route_stroke' mangled-name='ab_route_stroke' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='ab_route_stroke'>
      <parameter type-id='type-id-149'/>
      <return type-id='type-id-173'/>
    </function-decl>
    <function-decl name='ab_route_cost' mangled-name='ab_route_cost' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='ab_route_cost'>
      <parameter type-id='type-id-149'/>
      <return type-id='type-id-1'/>
    </function-decl>
    <function-decl name='ab_route_cost_error' mangled-name='ab_route_cost_error' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='ab_route_cost_error'>
      <parameter type-id='type-id-149'/>
      <return type-id='type-id-1'/>
    </function-decl>
    <function-decl name='ab_route_is_within_tolerance' mangled-name='ab_route_is_within_tolerance' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='ab_route_is_within_tolerance'>
      <parameter type-id='type-id-149'/>
      <return type-id='type-id-19'/>
    </function-decl>
    <function-decl name='ab_route_follows_start' mangled-name='ab_route_follows_start' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='ab_route_follows_start'>
      <parameter type-id='type-id-149'/>
      <return type-id='type-id-19'/>
    </function-decl>
    <function-decl name='ab_route_loads' mangled-name='ab_route_loads' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='ab_route_loads'>
      <parameter type-id='type-id-149'/>
      <parameter type-id='type-id-168'/>
      <parameter type-id='type-id-168'/>
      <return type-id='type-id-37'/>
    </function-decl>
    <function-decl name='ab_route_tension' mangled-name='ab_route_tension' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='ab_route_tension'>
      <parameter type-id='type-id-149'/>
      <return type-id='type-id-1'/>
    </function-decl>
    <function-decl name='ab_route_clearance' mangled-name='ab_route_clearance' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='ab_route_clearance'>
      <parameter type-id='type-id-149'/>
      <return type-id='type-id-1'/>
    </function-decl>
    <function-decl name='ab_route_contacts' mangled-name='ab_route_contacts' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='ab_route_contacts'>
      <parameter type-id='type-id-149'/>
      <parameter type-id='type-id-150'/>
      <return type-id='type-id-27'/>
    </function-decl>
    <function-decl name='ab_route_blockers' mangled-name='ab_route_blockers' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='ab_route_blockers'>
      <parameter type-id='type-id-149'/>
      <parameter type-id='type-id-150'/>
      <return type-id='type-id-171'/>
    </function-decl>
  </abi-instr>
  <abi-instr address-size='64' path='solve.c' language='LANG_C11'>
    <pointer-type-def type-id='type-id-169' size-in-bits='64' id='type-id-175'/>
    <qualified-type-def type-id='type-id-158' const='yes' id='type-id-176'/>
    <pointer-type-def type-id='type-id-176' size-in-bits='64' id='type-id-177'/>
    <function-decl name='ab_route_solve' mangled-name='ab_route_solve' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='ab_route_solve'>
      <parameter type-id='type-id-177'/>
      <parameter type-id='type-id-129'/>
      <parameter type-id='type-id-149'/>
      <parameter type-id='type-id-175'/>
      <return type-id='type-id-5'/>
    </function-decl>
  </abi-instr>
  <abi-instr address-size='64' path='tuning.c' language='LANG_C11'>
    <typedef-decl name='route_tuning' type-id='type-id-51' id='type-id-178'/>
    <qualified-type-def type-id='type-id-178' const='yes' id='type-id-179'/>
    <var-decl name='ab_default_tuning' type-id='type-id-179' visibility='default'/>
  </abi-instr>
  <abi-instr address-size='64' path='bounds.c' language='LANG_C11'>
    <class-decl name='ab_box' size-in-bits='256' is-struct='yes' naming-typedef-id='type-id-180' visibility='default' id='type-id-181'>
      <data-member access='public' layout-offset-in-bits='0'>
        <var-decl name='low' type-id='type-id-14' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='128'>
        <var-decl name='high' type-id='type-id-14' visibility='default'/>
      </data-member>
    </class-decl>
    <typedef-decl name='ab_box' type-id='type-id-181' id='type-id-180'/>
    <function-decl name='ab_segment_bounds' mangled-name='ab_segment_bounds' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='ab_segment_bounds'>
      <parameter type-id='type-id-74'/>
      <return type-id='type-id-180'/>
    </function-decl>
  </abi-instr>
  <abi-instr address-size='64' path='derivative.c' language='LANG_C11'>
    <function-decl name='ab_segment_tangent' mangled-name='ab_segment_tangent' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='ab_segment_tangent'>
      <parameter type-id='type-id-74'/>
      <parameter type-id='type-id-1'/>
      <return type-id='type-id-14'/>
    </function-decl>
    <function-decl name='ab_segment_curvature' mangled-name='ab_segment_curvature' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='ab_segment_curvature'>
      <parameter type-id='type-id-74'/>
      <parameter type-id='type-id-1'/>
      <return type-id='type-id-1'/>
    </function-decl>
  </abi-instr>
  <abi-instr address-size='64' path='distance.c' language='LANG_C11'>
    <function-decl name='ab_segment_length_between' mangled-name='ab_segment_length_between' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='ab_segment_length_between'>
      <parameter type-id='type-id-74'/>
      <parameter type-id='type-id-1'/>
      <parameter type-id='type-id-1'/>
      <return type-id='type-id-1'/>
    </function-decl>
    <function-decl name='ab_segment_parameter_at' mangled-name='ab_segment_parameter_at' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='ab_segment_parameter_at'>
      <parameter type-id='type-id-74'/>
      <parameter type-id='type-id-1'/>
      <return type-id='type-id-1'/>
    </function-decl>
  </abi-instr>
  <abi-instr address-size='64' path='joints.c' language='LANG_C11'>
    <function-decl name='ab_segment_meets' mangled-name='ab_segment_meets' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='ab_segment_meets'>
      <parameter type-id='type-id-74'/>
      <parameter type-id='type-id-74'/>
      <return type-id='type-id-19'/>
    </function-decl>
    <function-decl name='ab_segment_corner' mangled-name='ab_segment_corner' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='ab_segment_corner'>
      <parameter type-id='type-id-74'/>
      <parameter type-id='type-id-74'/>
      <return type-id='type-id-1'/>
    </function-decl>
  </abi-instr>
  <abi-instr address-size='64' path='radius.c' language='LANG_C11'>
    <function-decl name='ab_segment_min_radius' mangled-name='ab_segment_min_radius' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='ab_segment_min_radius'>
      <parameter type-id='type-id-74'/>
      <parameter type-id='type-id-18'/>
      <return type-id='type-id-1'/>
    </function-decl>
  </abi-instr>
  <abi-instr address-size='64' path='reshape.c' language='LANG_C11'>
    <class-decl name='ab_affine' size-in-bits='384' is-struct='yes' naming-typedef-id='type-id-182' visibility='default' id='type-id-183'>
      <data-member access='public' layout-offset-in-bits='0'>
        <var-decl name='x' type-id='type-id-14' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='128'>
        <var-decl name='y' type-id='type-id-14' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='256'>
        <var-decl name='shift' type-id='type-id-14' visibility='default'/>
      </data-member>
    </class-decl>
    <typedef-decl name='ab_affine' type-id='type-id-183' id='type-id-182'/>
    <function-decl name='ab_segment_split' mangled-name='ab_segment_split' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='ab_segment_split'>
      <parameter type-id='type-id-74'/>
      <parameter type-id='type-id-1'/>
      <parameter type-id='type-id-89'/>
      <parameter type-id='type-id-89'/>
      <return type-id='type-id-37'/>
    </function-decl>
    <function-decl name='ab_segment_transform' mangled-name='ab_segment_transform' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='ab_segment_transform'>
      <parameter type-id='type-id-74'/>
      <parameter type-id='type-id-182'/>
      <return type-id='type-id-74'/>
    </function-decl>
    <function-decl name='ab_segment_reverse' mangled-name='ab_segment_reverse' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='ab_segment_reverse'>
      <parameter type-id='type-id-74'/>
      <return type-id='type-id-74'/>
    </function-decl>
  </abi-instr>
  <abi-instr address-size='64' path='segment.c' language='LANG_C11'>
    <function-decl name='ab_straight_segment' mangled-name='ab_straight_segment' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='ab_straight_segment'>
      <parameter type-id='type-id-14'/>
      <parameter type-id='type-id-14'/>
      <return type-id='type-id-74'/>
    </function-decl>
    <function-decl name='ab_quad_segment' mangled-name='ab_quad_segment' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='ab_quad_segment'>
      <parameter type-id='type-id-109'/>
      <return type-id='type-id-74'/>
    </function-decl>
    <function-decl name='ab_conic_segment' mangled-name='ab_conic_segment' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='ab_conic_segment'>
      <parameter type-id='type-id-28'/>
      <return type-id='type-id-74'/>
    </function-decl>
    <function-decl name='ab_cubic_segment' mangled-name='ab_cubic_segment' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='ab_cubic_segment'>
      <parameter type-id='type-id-64'/>
      <return type-id='type-id-74'/>
    </function-decl>
    <function-decl name='ab_segment_point_count' mangled-name='ab_segment_point_count' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='ab_segment_point_count'>
      <parameter type-id='type-id-74'/>
      <return type-id='type-id-22'/>
    </function-decl>
    <function-decl name='ab_segment_is_valid' mangled-name='ab_segment_is_valid' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='ab_segment_is_valid'>
      <parameter type-id='type-id-74'/>
      <return type-id='type-id-19'/>
    </function-decl>
    <function-decl name='ab_segment_length' mangled-name='ab_segment_length' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='ab_segment_length'>
      <parameter type-id='type-id-74'/>
      <return type-id='type-id-1'/>
    </function-decl>
    <function-decl name='ab_segment_energy' mangled-name='ab_segment_energy' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='ab_segment_energy'>
      <parameter type-id='type-id-74'/>
      <return type-id='type-id-1'/>
    </function-decl>
    <function-decl name='ab_segment_point' mangled-name='ab_segment_point' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='ab_segment_point'>
      <parameter type-id='type-id-74'/>
      <parameter type-id='type-id-1'/>
      <return type-id='type-id-14'/>
    </function-decl>
  </abi-instr>
  <abi-instr address-size='64' path='typed.c' language='LANG_C11'>
    <function-decl name='ab_quad_tangent' mangled-name='ab_quad_tangent' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='ab_quad_tangent'>
      <parameter type-id='type-id-109'/>
      <parameter type-id='type-id-1'/>
      <return type-id='type-id-14'/>
    </function-decl>
    <function-decl name='ab_quad_curvature' mangled-name='ab_quad_curvature' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='ab_quad_curvature'>
      <parameter type-id='type-id-109'/>
      <parameter type-id='type-id-1'/>
      <return type-id='type-id-1'/>
    </function-decl>
    <function-decl name='ab_quad_length_between' mangled-name='ab_quad_length_between' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='ab_quad_length_between'>
      <parameter type-id='type-id-109'/>
      <parameter type-id='type-id-1'/>
      <parameter type-id='type-id-1'/>
      <return type-id='type-id-1'/>
    </function-decl>
    <function-decl name='ab_quad_parameter_at' mangled-name='ab_quad_parameter_at' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='ab_quad_parameter_at'>
      <parameter type-id='type-id-109'/>
      <parameter type-id='type-id-1'/>
      <return type-id='type-id-1'/>
    </function-decl>
    <function-decl name='ab_conic_tangent' mangled-name='ab_conic_tangent' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='ab_conic_tangent'>
      <parameter type-id='type-id-28'/>
      <parameter type-id='type-id-1'/>
      <return type-id='type-id-14'/>
    </function-decl>
    <function-decl name='ab_conic_curvature' mangled-name='ab_conic_curvature' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='ab_conic_curvature'>
      <parameter type-id='type-id-28'/>
      <parameter type-id='type-id-1'/>
      <return type-id='type-id-1'/>
    </function-decl>
    <function-decl name='ab_conic_length_between' mangled-name='ab_conic_length_between' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='ab_conic_length_between'>
      <parameter type-id='type-id-28'/>
      <parameter type-id='type-id-1'/>
      <parameter type-id='type-id-1'/>
      <return type-id='type-id-1'/>
    </function-decl>
    <function-decl name='ab_conic_parameter_at' mangled-name='ab_conic_parameter_at' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='ab_conic_parameter_at'>
      <parameter type-id='type-id-28'/>
      <parameter type-id='type-id-1'/>
      <return type-id='type-id-1'/>
    </function-decl>
    <function-decl name='ab_cubic_tangent' mangled-name='ab_cubic_tangent' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='ab_cubic_tangent'>
      <parameter type-id='type-id-64'/>
      <parameter type-id='type-id-1'/>
      <return type-id='type-id-14'/>
    </function-decl>
    <function-decl name='ab_cubic_curvature' mangled-name='ab_cubic_curvature' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='ab_cubic_curvature'>
      <parameter type-id='type-id-64'/>
      <parameter type-id='type-id-1'/>
      <return type-id='type-id-1'/>
    </function-decl>
    <function-decl name='ab_cubic_length_between' mangled-name='ab_cubic_length_between' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='ab_cubic_length_between'>
      <parameter type-id='type-id-64'/>
      <parameter type-id='type-id-1'/>
      <parameter type-id='type-id-1'/>
      <return type-id='type-id-1'/>
    </function-decl>
    <function-decl name='ab_cubic_parameter_at' mangled-name='ab_cubic_parameter_at' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='ab_cubic_parameter_at'>
      <parameter type-id='type-id-64'/>
      <parameter type-id='type-id-1'/>
      <return type-id='type-id-1'/>
    </function-decl>
  </abi-instr>
  <abi-instr address-size='64' path='walker.c' language='LANG_C11'>
    <function-decl name='ab_segment_point_at' mangled-name='ab_segment_point_at' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='ab_segment_point_at'>
      <parameter type-id='type-id-74'/>
      <parameter type-id='type-id-1'/>
      <return type-id='type-id-14'/>
    </function-decl>
  </abi-instr>
  <abi-instr address-size='64' path='doubt.c' language='LANG_C11'>
    <function-decl name='ab_segment_snap' mangled-name='ab_segment_snap' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='ab_segment_snap'>
      <parameter type-id='type-id-74'/>
      <parameter type-id='type-id-27'/>
      <return type-id='type-id-74'/>
    </function-decl>
  </abi-instr>
  <abi-instr address-size='64' path='path_reader.c' language='LANG_C11'>
    <class-decl name='ab_path_error' size-in-bits='128' is-struct='yes' naming-typedef-id='type-id-184' visibility='default' id='type-id-185'>
      <data-member access='public' layout-offset-in-bits='0'>
        <var-decl name='cause' type-id='type-id-58' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='64'>
        <var-decl name='offset' type-id='type-id-22' visibility='default'/>
      </data-member>
    </class-decl>
    <typedef-decl name='ab_path_error' type-id='type-id-185' id='type-id-184'/>
    <typedef-decl name='ab_segment_visitor' type-id='type-id-186' id='type-id-187'/>
    <pointer-type-def type-id='type-id-187' size-in-bits='64' id='type-id-188'/>
    <function-decl name='ab_path_read' mangled-name='ab_path_read' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='ab_path_read'>
      <parameter type-id='type-id-58'/>
      <parameter type-id='type-id-188'/>
      <parameter type-id='type-id-24'/>
      <return type-id='type-id-184'/>
    </function-decl>
    <function-type size-in-bits='64' id='type-id-186'>
      <parameter type-id='type-id-74'/>
      <parameter type-id='type-id-19'/>
      <parameter type-id='type-id-24'/>
      <return type-id='type-id-19'/>
    </function-type>
  </abi-instr>
  <abi-instr address-size='64' path='path_writer.c' language='LANG_C11'>
    <typedef-decl name='ab_command_visitor' type-id='type-id-189' id='type-id-190'/>
    <pointer-type-def type-id='type-id-190' size-in-bits='64' id='type-id-191'/>
    <function-decl name='ab_path_write' mangled-name='ab_path_write' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='ab_path_write'>
      <parameter type-id='type-id-77'/>
      <parameter type-id='type-id-22'/>
      <parameter type-id='type-id-19'/>
      <parameter type-id='type-id-191'/>
      <parameter type-id='type-id-24'/>
      <return type-id='type-id-5'/>
    </function-decl>
    <function-type size-in-bits='64' id='type-id-189'>
      <parameter type-id='type-id-39'/>
      <parameter type-id='type-id-35'/>
      <parameter type-id='type-id-22'/>
      <parameter type-id='type-id-24'/>
      <return type-id='type-id-37'/>
    </function-type>
  </abi-instr>
  <abi-instr address-size='64' path='stroke.c' language='LANG_C11'>
    <class-decl name='ab_place' size-in-bits='512' is-struct='yes' naming-typedef-id='type-id-192' visibility='default' id='type-id-193'>
      <data-member access='public' layout-offset-in-bits='0'>
        <var-decl name='segment' type-id='type-id-22' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='64'>
        <var-decl name='t' type-id='type-id-1' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='128'>
        <var-decl name='distance' type-id='type-id-1' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='192'>
        <var-decl name='point' type-id='type-id-14' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='320'>
        <var-decl name='tangent' type-id='type-id-14' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='448'>
        <var-decl name='curvature' type-id='type-id-1' visibility='default'/>
      </data-member>
    </class-decl>
    <typedef-decl name='ab_place' type-id='type-id-193' id='type-id-192'/>
    <pointer-type-def type-id='type-id-192' size-in-bits='64' id='type-id-194'/>
    <function-decl name='ab_stroke_new' mangled-name='ab_stroke_new' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='ab_stroke_new'>
      <parameter type-id='type-id-77'/>
      <parameter type-id='type-id-22'/>
      <parameter type-id='type-id-116'/>
      <return type-id='type-id-5'/>
    </function-decl>
    <function-decl name='ab_stroke_free' mangled-name='ab_stroke_free' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='ab_stroke_free'>
      <parameter type-id='type-id-115'/>
      <return type-id='type-id-37'/>
    </function-decl>
    <function-decl name='ab_stroke_segment_count' mangled-name='ab_stroke_segment_count' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='ab_stroke_segment_count'>
      <parameter type-id='type-id-173'/>
      <return type-id='type-id-22'/>
    </function-decl>
    <function-decl name='ab_stroke_segments' mangled-name='ab_stroke_segments' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='ab_stroke_segments'>
      <parameter type-id='type-id-173'/>
      <return type-id='type-id-77'/>
    </function-decl>
    <function-decl name='ab_stroke_is_closed' mangled-name='ab_stroke_is_closed' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='ab_stroke_is_closed'>
      <parameter type-id='type-id-173'/>
      <return type-id='type-id-19'/>
    </function-decl>
    <function-decl name='ab_stroke_length' mangled-name='ab_stroke_length' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='ab_stroke_length'>
      <parameter type-id='type-id-173'/>
      <return type-id='type-id-1'/>
    </function-decl>
    <function-decl name='ab_stroke_energy' mangled-name='ab_stroke_energy' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='ab_stroke_energy'>
      <parameter type-id='type-id-173'/>
      <return type-id='type-id-1'/>
    </function-decl>
    <function-decl name='ab_stroke_sample' mangled-name='ab_stroke_sample' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='ab_stroke_sample'>
      <parameter type-id='type-id-173'/>
      <parameter type-id='type-id-35'/>
      <parameter type-id='type-id-22'/>
      <parameter type-id='type-id-194'/>
      <return type-id='type-id-5'/>
    </function-decl>
    <function-decl name='ab_stroke_min_radius' mangled-name='ab_stroke_min_radius' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='ab_stroke_min_radius'>
      <parameter type-id='type-id-173'/>
      <parameter type-id='type-id-194'/>
      <return type-id='type-id-1'/>
    </function-decl>
    <function-decl name='ab_stroke_max_corner' mangled-name='ab_stroke_max_corner' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='ab_stroke_max_corner'>
      <parameter type-id='type-id-173'/>
      <parameter type-id='type-id-194'/>
      <return type-id='type-id-1'/>
    </function-decl>
  </abi-instr>
  <abi-instr address-size='64' path='svg.c' language='LANG_C11'>
    <pointer-type-def type-id='type-id-184' size-in-bits='64' id='type-id-195'/>
    <pointer-type-def type-id='type-id-39' size-in-bits='64' id='type-id-196'/>
    <pointer-type-def type-id='type-id-196' size-in-bits='64' id='type-id-197'/>
    <class-decl name='ab_stroke' is-struct='yes' visibility='default' is-declaration-only='yes' id='type-id-198'/>
    <function-decl name='ab_shape_from_svg' mangled-name='ab_shape_from_svg' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='ab_shape_from_svg'>
      <parameter type-id='type-id-58'/>
      <parameter type-id='type-id-136'/>
      <parameter type-id='type-id-195'/>
      <return type-id='type-id-5'/>
    </function-decl>
    <function-decl name='ab_shape_free' mangled-name='ab_shape_free' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='ab_shape_free'>
      <parameter type-id='type-id-136'/>
      <return type-id='type-id-37'/>
    </function-decl>
    <function-decl name='ab_stroke_to_svg' mangled-name='ab_stroke_to_svg' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='ab_stroke_to_svg'>
      <parameter type-id='type-id-173'/>
      <parameter type-id='type-id-197'/>
      <return type-id='type-id-5'/>
    </function-decl>
  </abi-instr>
  <abi-instr address-size='64' path='clear.c' language='LANG_C11'>
    <class-decl name='ab_solution' size-in-bits='832' is-struct='yes' naming-typedef-id='type-id-199' visibility='default' id='type-id-200'>
      <data-member access='public' layout-offset-in-bits='0'>
        <var-decl name='status' type-id='type-id-5' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='64'>
        <var-decl name='curve' type-id='type-id-109' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='448'>
        <var-decl name='t' type-id='type-id-1' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='512'>
        <var-decl name='contact' type-id='type-id-14' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='640'>
        <var-decl name='length' type-id='type-id-1' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='704'>
        <var-decl name='energy' type-id='type-id-1' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='768'>
        <var-decl name='crosses' type-id='type-id-19' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='776'>
        <var-decl name='is_global' type-id='type-id-19' visibility='default'/>
      </data-member>
    </class-decl>
    <class-decl name='ab_tangency' size-in-bits='704' is-struct='yes' naming-typedef-id='type-id-201' visibility='default' id='type-id-202'>
      <data-member access='public' layout-offset-in-bits='0'>
        <var-decl name='minimize' type-id='type-id-129' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='64'>
        <var-decl name='from' type-id='type-id-14' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='192'>
        <var-decl name='to' type-id='type-id-14' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='320'>
        <var-decl name='obstacle' type-id='type-id-155' visibility='default'/>
      </data-member>
    </class-decl>
    <typedef-decl name='ab_solution' type-id='type-id-200' id='type-id-199'/>
    <typedef-decl name='ab_tangency' type-id='type-id-202' id='type-id-201'/>
    <pointer-type-def type-id='type-id-199' size-in-bits='64' id='type-id-203'/>
    <function-decl name='ab_tangency_clear' mangled-name='ab_tangency_clear' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='ab_tangency_clear'>
      <parameter type-id='type-id-201'/>
      <parameter type-id='type-id-203'/>
      <return type-id='type-id-5'/>
    </function-decl>
  </abi-instr>
  <abi-instr address-size='64' path='crossings.c' language='LANG_C11'>
    <function-decl name='ab_tangency_at_level' mangled-name='ab_tangency_at_level' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='ab_tangency_at_level'>
      <parameter type-id='type-id-201'/>
      <parameter type-id='type-id-1'/>
      <parameter type-id='type-id-203'/>
      <parameter type-id='type-id-22'/>
      <parameter type-id='type-id-150'/>
      <return type-id='type-id-5'/>
    </function-decl>
  </abi-instr>
  <abi-instr address-size='64' path='layout.c' language='LANG_C11'>
    <function-decl name='ab_line' mangled-name='ab_line' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='ab_line'>
      <parameter type-id='type-id-14'/>
      <parameter type-id='type-id-14'/>
      <return type-id='type-id-155'/>
    </function-decl>
    <function-decl name='ab_circle' mangled-name='ab_circle' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='ab_circle'>
      <parameter type-id='type-id-14'/>
      <parameter type-id='type-id-1'/>
      <return type-id='type-id-155'/>
    </function-decl>
  </abi-instr>
  <abi-instr address-size='64' path='locus.c' language='LANG_C11'>
    <array-type-def dimensions='1' type-id='type-id-204' size-in-bits='512' id='type-id-205'>
      <subrange length='2' type-id='type-id-30' id='type-id-206'/>
    </array-type-def>
    <array-type-def dimensions='1' type-id='type-id-204' size-in-bits='1024' id='type-id-207'>
      <subrange length='4' type-id='type-id-30' id='type-id-71'/>
    </array-type-def>
    <array-type-def dimensions='1' type-id='type-id-208' size-in-bits='576' id='type-id-209'>
      <subrange length='3' type-id='type-id-30' id='type-id-97'/>
    </array-type-def>
    <array-type-def dimensions='1' type-id='type-id-14' size-in-bits='1024' id='type-id-210'>
      <subrange length='8' type-id='type-id-30' id='type-id-211'/>
    </array-type-def>
    <enum-decl name='ab_locus_case' naming-typedef-id='type-id-212' id='type-id-213'>
      <underlying-type type-id='type-id-4'/>
      <enumerator name='AB_LOCUS_LINE' value='0'/>
      <enumerator name='AB_LOCUS_GENERAL' value='1'/>
      <enumerator name='AB_LOCUS_BOTH_OUTSIDE' value='2'/>
      <enumerator name='AB_LOCUS_OUTSIDE_INSIDE' value='3'/>
      <enumerator name='AB_LOCUS_OUTSIDE_ON' value='4'/>
      <enumerator name='AB_LOCUS_BOTH_INSIDE' value='5'/>
      <enumerator name='AB_LOCUS_ON_INSIDE' value='6'/>
      <enumerator name='AB_LOCUS_BOTH_ON' value='7'/>
    </enum-decl>
    <class-decl name='ab_axis' size-in-bits='256' is-struct='yes' naming-typedef-id='type-id-204' visibility='default' id='type-id-214'>
      <data-member access='public' layout-offset-in-bits='0'>
        <var-decl name='point' type-id='type-id-14' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='128'>
        <var-decl name='direction' type-id='type-id-14' visibility='default'/>
      </data-member>
    </class-decl>
    <class-decl name='ab_contact_arc' size-in-bits='192' is-struct='yes' naming-typedef-id='type-id-208' visibility='default' id='type-id-215'>
      <data-member access='public' layout-offset-in-bits='0'>
        <var-decl name='start' type-id='type-id-1' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='64'>
        <var-decl name='end' type-id='type-id-1' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='128'>
        <var-decl name='is_closer' type-id='type-id-19' visibility='default'/>
      </data-member>
    </class-decl>
    <class-decl name='ab_locus' size-in-bits='3456' is-struct='yes' naming-typedef-id='type-id-216' visibility='default' id='type-id-217'>
      <data-member access='public' layout-offset-in-bits='0'>
        <var-decl name='kind' type-id='type-id-212' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='64'>
        <var-decl name='arc_count' type-id='type-id-22' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='128'>
        <var-decl name='line_count' type-id='type-id-22' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='192'>
        <var-decl name='asymptote_count' type-id='type-id-22' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='256'>
        <var-decl name='cusp_count' type-id='type-id-22' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='320'>
        <var-decl name='arcs' type-id='type-id-209' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='896'>
        <var-decl name='lines' type-id='type-id-205' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='1408'>
        <var-decl name='asymptotes' type-id='type-id-207' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='2432'>
        <var-decl name='cusps' type-id='type-id-210' visibility='default'/>
      </data-member>
    </class-decl>
    <typedef-decl name='ab_axis' type-id='type-id-214' id='type-id-204'/>
    <typedef-decl name='ab_contact_arc' type-id='type-id-215' id='type-id-208'/>
    <typedef-decl name='ab_locus' type-id='type-id-217' id='type-id-216'/>
    <typedef-decl name='ab_locus_case' type-id='type-id-213' id='type-id-212'/>
    <pointer-type-def type-id='type-id-216' size-in-bits='64' id='type-id-218'/>
    <function-decl name='ab_locus_case_name' mangled-name='ab_locus_case_name' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='ab_locus_case_name'>
      <parameter type-id='type-id-212'/>
      <return type-id='type-id-58'/>
    </function-decl>
    <function-decl name='ab_locus_describe' mangled-name='ab_locus_describe' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='ab_locus_describe'>
      <parameter type-id='type-id-14'/>
      <parameter type-id='type-id-14'/>
      <parameter type-id='type-id-155'/>
      <parameter type-id='type-id-218'/>
      <return type-id='type-id-5'/>
    </function-decl>
    <function-decl name='ab_locus_curve' mangled-name='ab_locus_curve' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='ab_locus_curve'>
      <parameter type-id='type-id-14'/>
      <parameter type-id='type-id-14'/>
      <parameter type-id='type-id-155'/>
      <parameter type-id='type-id-1'/>
      <parameter type-id='type-id-128'/>
      <return type-id='type-id-5'/>
    </function-decl>
    <function-decl name='ab_locus_trace' mangled-name='ab_locus_trace' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='ab_locus_trace'>
      <parameter type-id='type-id-14'/>
      <parameter type-id='type-id-14'/>
      <parameter type-id='type-id-155'/>
      <parameter type-id='type-id-22'/>
      <parameter type-id='type-id-1'/>
      <parameter type-id='type-id-1'/>
      <parameter type-id='type-id-107'/>
      <return type-id='type-id-5'/>
    </function-decl>
  </abi-instr>
  <abi-instr address-size='64' path='solve.c' language='LANG_C11'>
    <qualified-type-def type-id='type-id-201' const='yes' id='type-id-219'/>
    <pointer-type-def type-id='type-id-219' size-in-bits='64' id='type-id-220'/>
    <function-decl name='ab_tangency_solve' mangled-name='ab_tangency_solve' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='ab_tangency_solve'>
      <parameter type-id='type-id-201'/>
      <parameter type-id='type-id-203'/>
      <return type-id='type-id-5'/>
    </function-decl>
    <function-decl name='ab_tangency_minima' mangled-name='ab_tangency_minima' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='ab_tangency_minima'>
      <parameter type-id='type-id-201'/>
      <parameter type-id='type-id-203'/>
      <parameter type-id='type-id-22'/>
      <parameter type-id='type-id-150'/>
      <return type-id='type-id-5'/>
    </function-decl>
    <function-decl name='ab_tangency_solve_many' mangled-name='ab_tangency_solve_many' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='ab_tangency_solve_many'>
      <parameter type-id='type-id-53'/>
      <parameter type-id='type-id-220'/>
      <parameter type-id='type-id-22'/>
      <parameter type-id='type-id-203'/>
      <return type-id='type-id-5'/>
    </function-decl>
  </abi-instr>
</abi-corpus>
