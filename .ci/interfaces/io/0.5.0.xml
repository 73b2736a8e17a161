<abi-corpus version='2.1' architecture='elf-amd-x86_64' soname='libarcbend-io.so.0'>
  <elf-function-symbols>
    <elf-symbol name='ab_drawing_diagnostics' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='ab_drawing_free' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='ab_drawing_label' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='ab_drawing_label_names' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='ab_drawing_layer' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='ab_drawing_layers' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='ab_drawing_length' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='ab_drawing_millimetres_per_unit' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='ab_drawing_offset' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='ab_drawing_parse' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='ab_drawing_read' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='ab_drawing_shape_count' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='ab_drawing_stroke' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='ab_drawing_stroke_count' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='ab_drawing_unit' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='ab_drawing_write' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='ab_drawing_y_points_down' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
  </elf-function-symbols>
  <abi-instr address-size='64' path='decimal.cpp' language='LANG_C_plus_plus_14'>
    <type-decl name='bool' size-in-bits='8' id='type-id-1'/>
    <type-decl name='char' size-in-bits='8' id='type-id-2'/>
    <array-type-def dimensions='1' type-id='type-id-3' size-in-bits='79232' id='type-id-4'>
      <subrange length='619' type-id='type-id-5' id='type-id-6'/>
    </array-type-def>
    <array-type-def dimensions='1' type-id='type-id-7' size-in-bits='83328' id='type-id-8'>
      <subrange length='1302' type-id='type-id-5' id='type-id-9'/>
    </array-type-def>
    <type-decl name='double' size-in-bits='64' id='type-id-10'/>
    <type-decl name='int' size-in-bits='32' id='type-id-11'/>
    <typedef-decl name='__uint32_t' type-id='type-id-12' id='type-id-13'/>
    <typedef-decl name='__uint64_t' type-id='type-id-5' id='type-id-14'/>
    <typedef-decl name='uint32_t' type-id='type-id-13' id='type-id-15'/>
    <typedef-decl name='uint64_t' type-id='type-id-14' id='type-id-16'/>
    <type-decl name='unnamed-enum-underlying-type-32' is-anonymous='yes' size-in-bits='32' alignment-in-bits='32' id='type-id-17'/>
    <type-decl name='unsigned int' size-in-bits='32' id='type-id-12'/>
    <type-decl name='unsigned long int' size-in-bits='64' id='type-id-5'/>
    <pointer-type-def type-id='type-id-2' size-in-bits='64' id='type-id-18'/>
    <qualified-type-def type-id='type-id-1' const='yes' id='type-id-19'/>
    <qualified-type-def type-id='type-id-2' const='yes' id='type-id-20'/>
    <pointer-type-def type-id='type-id-20' size-in-bits='64' id='type-id-21'/>
    <qualified-type-def type-id='type-id-11' const='yes' id='type-id-22'/>
    <qualified-type-def type-id='type-id-23' const='yes' id='type-id-24'/>
    <reference-type-def kind='lvalue' type-id='type-id-24' size-in-bits='64' id='type-id-25'/>
    <qualified-type-def type-id='type-id-26' const='yes' id='type-id-3'/>
    <qualified-type-def type-id='type-id-27' const='yes' id='type-id-28'/>
    <reference-type-def kind='lvalue' type-id='type-id-28' size-in-bits='64' id='type-id-29'/>
    <qualified-type-def type-id='type-id-30' const='yes' id='type-id-31'/>
    <qualified-type-def type-id='type-id-32' const='yes' id='type-id-33'/>
    <qualified-type-def type-id='type-id-34' const='yes' id='type-id-35'/>
    <qualified-type-def type-id='type-id-36' const='yes' id='type-id-37'/>
    <qualified-type-def type-id='type-id-38' const='yes' id='type-id-39'/>
    <pointer-type-def type-id='type-id-39' size-in-bits='64' id='type-id-40'/>
    <qualified-type-def type-id='type-id-41' const='yes' id='type-id-42'/>
    <qualified-type-def type-id='type-id-43' const='yes' id='type-id-44'/>
    <pointer-type-def type-id='type-id-44' size-in-bits='64' id='type-id-45'/>
    <qualified-type-def type-id='type-id-46' const='yes' id='type-id-47'/>
    <pointer-type-def type-id='type-id-47' size-in-bits='64' id='type-id-48'/>
    <qualified-type-def type-id='type-id-49' const='yes' id='type-id-50'/>
    <pointer-type-def type-id='type-id-50' size-in-bits='64' id='type-id-51'/>
    <qualified-type-def type-id='type-id-16' const='yes' id='type-id-7'/>
    <pointer-type-def type-id='type-id-52' size-in-bits='64' id='type-id-53'/>
    <reference-type-def kind='rvalue' type-id='type-id-54' size-in-bits='64' id='type-id-55'/>
    <reference-type-def kind='rvalue' type-id='type-id-56' size-in-bits='64' id='type-id-57'/>
    <reference-type-def kind='rvalue' type-id='type-id-58' size-in-bits='64' id='type-id-59'/>
    <reference-type-def kind='lvalue' type-id='type-id-23' size-in-bits='64' id='type-id-60'/>
    <reference-type-def kind='lvalue' type-id='type-id-30' size-in-bits='64' id='type-id-61'/>
    <reference-type-def kind='lvalue' type-id='type-id-43' size-in-bits='64' id='type-id-62'/>
    <pointer-type-def type-id='type-id-43' size-in-bits='64' id='type-id-63'/>
    <pointer-type-def type-id='type-id-46' size-in-bits='64' id='type-id-64'/>
    <pointer-type-def type-id='type-id-49' size-in-bits='64' id='type-id-65'/>
    <type-decl name='void' id='type-id-66'/>
    <namespace-decl name='jkj'>
      <namespace-decl name='dragonbox'>
        <class-decl name='decimal_fp&lt;long unsigned int, false, false&gt;' size-in-bits='128' is-struct='yes' visibility='default' id='type-id-23'>
          <member-type access='public'>
            <typedef-decl name='carrier_uint' type-id='type-id-5' id='type-id-67'/>
          </member-type>
          <data-member access='public' layout-offset-in-bits='0'>
            <var-decl name='significand' type-id='type-id-67' visibility='default'/>
          </data-member>
          <data-member access='public' layout-offset-in-bits='64'>
            <var-decl name='exponent' type-id='type-id-11' visibility='default'/>
          </data-member>
        </class-decl>
        <class-decl name='default_float_traits&lt;double&gt;' size-in-bits='8' is-struct='yes' visibility='default' id='type-id-68'>
          <member-type access='public'>
            <typedef-decl name='carrier_uint' type-id='type-id-70' id='type-id-69'/>
          </member-type>
          <data-member access='public' static='yes'>
            <var-decl name='carrier_bits' type-id='type-id-22' mangled-name='_ZN3jkj9dragonbox20default_float_traitsIdE12carrier_bitsE' visibility='default'/>
          </data-member>
          <member-function access='public' static='yes'>
            <function-decl name='is_positive' mangled-name='_ZN3jkj9dragonbox20default_float_traitsIdE11is_positiveEm' visibility='default' binding='global' size-in-bits='64'>
              <parameter type-id='type-id-69'/>
              <return type-id='type-id-1'/>
            </function-decl>
          </member-function>
          <member-function access='public' static='yes'>
            <function-decl name='is_finite' mangled-name='_ZN3jkj9dragonbox20default_float_traitsIdE9is_finiteEj' visibility='default' binding='global' size-in-bits='64'>
              <parameter type-id='type-id-12'/>
              <return type-id='type-id-1'/>
            </function-decl>
          </member-function>
          <member-function access='public' static='yes'>
            <function-decl name='has_all_zero_significand_bits' mangled-name='_ZN3jkj9dragonbox20default_float_traitsIdE29has_all_zero_significand_bitsEm' visibility='default' binding='global' size-in-bits='64'>
              <parameter type-id='type-id-69'/>
              <return type-id='type-id-1'/>
            </function-decl>
          </member-function>
          <member-function access='public' static='yes'>
            <function-decl name='remove_sign_bit_and_shift' mangled-name='_ZN3jkj9dragonbox20default_float_traitsIdE25remove_sign_bit_and_shiftEm' visibility='default' binding='global' size-in-bits='64'>
              <parameter type-id='type-id-69'/>
              <return type-id='type-id-69'/>
            </function-decl>
          </member-function>
          <member-function access='public' static='yes'>
            <function-decl name='has_even_significand_bits' mangled-name='_ZN3jkj9dragonbox20default_float_traitsIdE25has_even_significand_bitsEm' visibility='default' binding='global' size-in-bits='64'>
              <parameter type-id='type-id-69'/>
              <return type-id='type-id-1'/>
            </function-decl>
          </member-function>
          <member-function access='public' static='yes'>
            <function-decl name='is_nonzero' mangled-name='_ZN3jkj9dragonbox20default_float_traitsIdE10is_nonzeroEm' visibility='default' binding='global' size-in-bits='64'>
              <parameter type-id='type-id-69'/>
              <return type-id='type-id-1'/>
            </function-decl>
          </member-function>
          <member-function access='public' static='yes'>
            <function-decl name='is_negative' mangled-name='_ZN3jkj9dragonbox20default_float_traitsIdE11is_negativeEm' visibility='default' binding='global' size-in-bits='64'>
              <parameter type-id='type-id-69'/>
              <return type-id='type-id-1'/>
            </function-decl>
          </member-function>
          <member-function access='public' static='yes'>
            <function-decl name='remove_exponent_bits' mangled-name='_ZN3jkj9dragonbox20default_float_traitsIdE20remove_exponent_bitsEmj' visibility='default' binding='global' size-in-bits='64'>
              <parameter type-id='type-id-69'/>
              <parameter type-id='type-id-12'/>
              <return type-id='type-id-69'/>
            </function-decl>
          </member-function>
          <member-function access='public' static='yes'>
            <function-decl name='extract_exponent_bits' mangled-name='_ZN3jkj9dragonbox20default_float_traitsIdE21extract_exponent_bitsEm' visibility='default' binding='global' size-in-bits='64'>
              <parameter type-id='type-id-69'/>
              <return type-id='type-id-12'/>
            </function-decl>
          </member-function>
          <member-function access='public' static='yes'>
            <function-decl name='float_to_carrier' mangled-name='_ZN3jkj9dragonbox20default_float_traitsIdE16float_to_carrierEd' visibility='default' binding='global' size-in-bits='64'>
              <parameter type-id='type-id-10'/>
              <return type-id='type-id-69'/>
            </function-decl>
          </member-function>
        </class-decl>
        <class-decl name='float_bits&lt;double, jkj::dragonbox::default_float_traits&lt;double&gt; &gt;' size-in-bits='64' is-struct='yes' visibility='default' id='type-id-46'>
          <member-type access='public'>
            <typedef-decl name='carrier_uint' type-id='type-id-69' id='type-id-71'/>
          </member-type>
          <data-member access='public' layout-offset-in-bits='0'>
            <var-decl name='u' type-id='type-id-71' visibility='default'/>
          </data-member>
          <member-function access='public' const='yes'>
            <function-decl name='is_finite' mangled-name='_ZNK3jkj9dragonbox10float_bitsIdNS0_20default_float_traitsIdEEE9is_finiteEj' visibility='default' binding='global' size-in-bits='64'>
              <parameter type-id='type-id-48' is-artificial='yes'/>
              <parameter type-id='type-id-12'/>
              <return type-id='type-id-1'/>
            </function-decl>
          </member-function>
          <member-function access='public' const='yes'>
            <function-decl name='is_nonzero' mangled-name='_ZNK3jkj9dragonbox10float_bitsIdNS0_20default_float_traitsIdEEE10is_nonzeroEv' visibility='default' binding='global' size-in-bits='64'>
              <parameter type-id='type-id-48' is-artificial='yes'/>
              <return type-id='type-id-1'/>
            </function-decl>
          </member-function>
          <member-function access='public' const='yes'>
            <function-decl name='remove_exponent_bits' mangled-name='_ZNK3jkj9dragonbox10float_bitsIdNS0_20default_float_traitsIdEEE20remove_exponent_bitsEj' visibility='default' binding='global' size-in-bits='64'>
              <parameter type-id='type-id-48' is-artificial='yes'/>
              <parameter type-id='type-id-12'/>
              <return type-id='type-id-66'/>
            </function-decl>
          </member-function>
          <member-function access='public' const='yes'>
            <function-decl name='extract_exponent_bits' mangled-name='_ZNK3jkj9dragonbox10float_bitsIdNS0_20default_float_traitsIdEEE21extract_exponent_bitsEv' visibility='default' binding='global' size-in-bits='64'>
              <parameter type-id='type-id-48' is-artificial='yes'/>
              <return type-id='type-id-12'/>
            </function-decl>
          </member-function>
          <member-function access='public'>
            <function-decl name='float_bits' mangled-name='_ZN3jkj9dragonbox10float_bitsIdNS0_20default_float_traitsIdEEEC4Ed' visibility='default' binding='global' size-in-bits='64'>
              <parameter type-id='type-id-64' is-artificial='yes'/>
              <parameter type-id='type-id-10'/>
              <return type-id='type-id-66'/>
            </function-decl>
          </member-function>
          <member-function access='public'>
            <function-decl name='float_bits' mangled-name='_ZN3jkj9dragonbox10float_bitsIdNS0_20default_float_traitsIdEEEC2Ed' visibility='default' binding='global' size-in-bits='64'>
              <parameter type-id='type-id-64' is-artificial='yes'/>
              <parameter type-id='type-id-10'/>
              <return type-id='type-id-66'/>
            </function-decl>
          </member-function>
        </class-decl>
        <class-decl name='ieee754_binary64' size-in-bits='8' is-struct='yes' visibility='default' id='type-id-72'>
          <data-member access='public' static='yes'>
            <var-decl name='significand_bits' type-id='type-id-22' mangled-name='_ZN3jkj9dragonbox16ieee754_binary6416significand_bitsE' visibility='default'/>
          </data-member>
          <data-member access='public' static='yes'>
            <var-decl name='exponent_bits' type-id='type-id-22' mangled-name='_ZN3jkj9dragonbox16ieee754_binary6413exponent_bitsE' visibility='default'/>
          </data-member>
          <data-member access='public' static='yes'>
            <var-decl name='min_exponent' type-id='type-id-22' mangled-name='_ZN3jkj9dragonbox16ieee754_binary6412min_exponentE' visibility='default'/>
          </data-member>
          <data-member access='public' static='yes'>
            <var-decl name='max_exponent' type-id='type-id-22' mangled-name='_ZN3jkj9dragonbox16ieee754_binary6412max_exponentE' visibility='default'/>
          </data-member>
          <data-member access='public' static='yes'>
            <var-decl name='exponent_bias' type-id='type-id-22' mangled-name='_ZN3jkj9dragonbox16ieee754_binary6413exponent_biasE' visibility='default'/>
          </data-member>
          <data-member access='public' static='yes'>
            <var-decl name='decimal_digits' type-id='type-id-22' mangled-name='_ZN3jkj9dragonbox16ieee754_binary6414decimal_digitsE' visibility='default'/>
          </data-member>
        </class-decl>
        <class-decl name='signed_significand_bits&lt;double, jkj::dragonbox::default_float_traits&lt;double&gt; &gt;' size-in-bits='64' is-struct='yes' visibility='default' id='type-id-49'>
          <member-type access='public'>
            <typedef-decl name='carrier_uint' type-id='type-id-69' id='type-id-73'/>
          </member-type>
          <data-member access='public' layout-offset-in-bits='0'>
            <var-decl name='u' type-id='type-id-73' visibility='default'/>
          </data-member>
          <member-function access='public'>
            <function-decl name='signed_significand_bits' mangled-name='_ZN3jkj9dragonbox23signed_significand_bitsIdNS0_20default_float_traitsIdEEEC4Em' visibility='default' binding='global' size-in-bits='64'>
              <parameter type-id='type-id-65' is-artificial='yes'/>
              <parameter type-id='type-id-73'/>
              <return type-id='type-id-66'/>
            </function-decl>
          </member-function>
          <member-function access='public'>
            <function-decl name='signed_significand_bits' mangled-name='_ZN3jkj9dragonbox23signed_significand_bitsIdNS0_20default_float_traitsIdEEEC2Em' visibility='default' binding='global' size-in-bits='64'>
              <parameter type-id='type-id-65' is-artificial='yes'/>
              <parameter type-id='type-id-73'/>
              <return type-id='type-id-66'/>
            </function-decl>
          </member-function>
          <member-function access='public' const='yes'>
            <function-decl name='has_all_zero_significand_bits' mangled-name='_ZNK3jkj9dragonbox23signed_significand_bitsIdNS0_20default_float_traitsIdEEE29has_all_zero_significand_bitsEv' visibility='default' binding='global' size-in-bits='64'>
              <parameter type-id='type-id-51' is-artificial='yes'/>
              <return type-id='type-id-1'/>
            </function-decl>
          </member-function>
          <member-function access='public' const='yes'>
            <function-decl name='remove_sign_bit_and_shift' mangled-name='_ZNK3jkj9dragonbox23signed_significand_bitsIdNS0_20default_float_traitsIdEEE25remove_sign_bit_and_shiftEv' visibility='default' binding='global' size-in-bits='64'>
              <parameter type-id='type-id-51' is-artificial='yes'/>
              <return type-id='type-id-73'/>
            </function-decl>
          </member-function>
          <member-function access='public' const='yes'>
            <function-decl name='has_even_significand_bits' mangled-name='_ZNK3jkj9dragonbox23signed_significand_bitsIdNS0_20default_float_traitsIdEEE25has_even_significand_bitsEv' visibility='default' binding='global' size-in-bits='64'>
              <parameter type-id='type-id-51' is-artificial='yes'/>
              <return type-id='type-id-1'/>
            </function-decl>
          </member-function>
          <member-function access='public' const='yes'>
            <function-decl name='is_negative' mangled-name='_ZNK3jkj9dragonbox23signed_significand_bitsIdNS0_20default_float_traitsIdEEE11is_negativeEv' visibility='default' binding='global' size-in-bits='64'>
              <parameter type-id='type-id-51' is-artificial='yes'/>
              <return type-id='type-id-1'/>
            </function-decl>
          </member-function>
        </class-decl>
        <class-decl name='__anonymous_struct__2' size-in-bits='32' is-struct='yes' is-anonymous='yes' visibility='default' id='type-id-58'>
          <data-member access='public' layout-offset-in-bits='0'>
            <var-decl name='__exponent' type-id='type-id-11' visibility='default'/>
          </data-member>
        </class-decl>
        <class-decl name='__anonymous_struct__' size-in-bits='128' is-struct='yes' is-anonymous='yes' visibility='default' id='type-id-54'>
          <data-member access='public' layout-offset-in-bits='0'>
            <var-decl name='__exponent_bits' type-id='type-id-12' visibility='default'/>
          </data-member>
          <data-member access='public' layout-offset-in-bits='64'>
            <var-decl name='__signed_significand_bits' type-id='type-id-49' visibility='default'/>
          </data-member>
        </class-decl>
        <class-decl name='__anonymous_struct__1' size-in-bits='128' is-struct='yes' is-anonymous='yes' visibility='default' id='type-id-56'>
          <data-member access='public' layout-offset-in-bits='0'>
            <var-decl name='__two_fc' type-id='type-id-5' visibility='default'/>
          </data-member>
          <data-member access='public' layout-offset-in-bits='64'>
            <var-decl name='__exponent' type-id='type-id-11' visibility='default'/>
          </data-member>
        </class-decl>
        <namespace-decl name='detail'>
          <class-decl name='cache_holder&lt;jkj::dragonbox::ieee754_binary64&gt;' size-in-bits='8' is-struct='yes' visibility='default' id='type-id-74'>
            <member-type access='public'>
              <typedef-decl name='cache_entry_type' type-id='type-id-43' id='type-id-26'/>
            </member-type>
            <data-member access='public' static='yes'>
              <var-decl name='cache_bits' type-id='type-id-22' mangled-name='_ZN3jkj9dragonbox6detail12cache_holderINS0_16ieee754_binary64EE10cache_bitsE' visibility='default'/>
            </data-member>
            <data-member access='public' static='yes'>
              <var-decl name='min_k' type-id='type-id-22' mangled-name='_ZN3jkj9dragonbox6detail12cache_holderINS0_16ieee754_binary64EE5min_kE' visibility='default'/>
            </data-member>
            <data-member access='public' static='yes'>
              <var-decl name='max_k' type-id='type-id-22' mangled-name='_ZN3jkj9dragonbox6detail12cache_holderINS0_16ieee754_binary64EE5max_kE' visibility='default'/>
            </data-member>
            <data-member access='public' static='yes'>
              <var-decl name='cache' type-id='type-id-4' mangled-name='_ZN3jkj9dragonbox6detail12cache_holderINS0_16ieee754_binary64EE5cacheE' visibility='default'/>
            </data-member>
          </class-decl>
          <class-decl name='impl&lt;double, jkj::dragonbox::default_float_traits&lt;double&gt; &gt;' size-in-bits='8' is-struct='yes' visibility='default' id='type-id-75'>
            <base-class access='private' layout-offset-in-bits='0' type-id='type-id-68'/>
            <base-class access='private' layout-offset-in-bits='0' type-id='type-id-72'/>
            <member-type access='public'>
              <class-decl name='compute_mul_parity_result' size-in-bits='16' is-struct='yes' visibility='default' id='type-id-32'>
                <data-member access='public' layout-offset-in-bits='0'>
                  <var-decl name='parity' type-id='type-id-1' visibility='default'/>
                </data-member>
                <data-member access='public' layout-offset-in-bits='8'>
                  <var-decl name='is_integer' type-id='type-id-1' visibility='default'/>
                </data-member>
              </class-decl>
            </member-type>
            <member-type access='public'>
              <class-decl name='compute_mul_result' size-in-bits='128' is-struct='yes' visibility='default' id='type-id-34'>
                <data-member access='public' layout-offset-in-bits='0'>
                  <var-decl name='result' type-id='type-id-30' visibility='default'/>
                </data-member>
                <data-member access='public' layout-offset-in-bits='64'>
                  <var-decl name='is_integer' type-id='type-id-1' visibility='default'/>
                </data-member>
              </class-decl>
            </member-type>
            <member-type access='public'>
              <typedef-decl name='cache_entry_type' type-id='type-id-26' id='type-id-27'/>
            </member-type>
            <member-type access='public'>
              <typedef-decl name='carrier_uint' type-id='type-id-69' id='type-id-30'/>
            </member-type>
            <data-member access='public' static='yes'>
              <var-decl name='kappa' type-id='type-id-22' mangled-name='_ZN3jkj9dragonbox6detail4implIdNS0_20default_float_traitsIdEEE5kappaE' visibility='default'/>
            </data-member>
            <data-member access='public' static='yes'>
              <var-decl name='min_k' type-id='type-id-22' mangled-name='_ZN3jkj9dragonbox6detail4implIdNS0_20default_float_traitsIdEEE5min_kE' visibility='default'/>
            </data-member>
            <data-member access='public' static='yes'>
              <var-decl name='max_k' type-id='type-id-22' mangled-name='_ZN3jkj9dragonbox6detail4implIdNS0_20default_float_traitsIdEEE5max_kE' visibility='default'/>
            </data-member>
            <data-member access='public' static='yes'>
              <var-decl name='cache_bits' type-id='type-id-22' mangled-name='_ZN3jkj9dragonbox6detail4implIdNS0_20default_float_traitsIdEEE10cache_bitsE' visibility='default'/>
            </data-member>
            <member-function access='public' static='yes'>
              <function-decl name='remove_trailing_zeros' mangled-name='_ZN3jkj9dragonbox6detail4implIdNS0_20default_float_traitsIdEEE21remove_trailing_zerosERm' visibility='default' binding='global' size-in-bits='64'>
                <parameter type-id='type-id-61'/>
                <return type-id='type-id-11'/>
              </function-decl>
            </member-function>
            <member-function access='public' static='yes'>
              <function-decl name='compute_mul_parity' mangled-name='_ZN3jkj9dragonbox6detail4implIdNS0_20default_float_traitsIdEEE18compute_mul_parityEmRKNS1_5wuint7uint128Ei' visibility='default' binding='global' size-in-bits='64'>
                <parameter type-id='type-id-30'/>
                <parameter type-id='type-id-29'/>
                <parameter type-id='type-id-11'/>
                <return type-id='type-id-32'/>
              </function-decl>
            </member-function>
            <member-function access='public' static='yes'>
              <function-decl name='compute_mul' mangled-name='_ZN3jkj9dragonbox6detail4implIdNS0_20default_float_traitsIdEEE11compute_mulEmRKNS1_5wuint7uint128E' visibility='default' binding='global' size-in-bits='64'>
                <parameter type-id='type-id-30'/>
                <parameter type-id='type-id-29'/>
                <return type-id='type-id-34'/>
              </function-decl>
            </member-function>
            <member-function access='public' static='yes'>
              <function-decl name='compute_round_up_for_shorter_interval_case' mangled-name='_ZN3jkj9dragonbox6detail4implIdNS0_20default_float_traitsIdEEE42compute_round_up_for_shorter_interval_caseERKNS1_5wuint7uint128Ei' visibility='default' binding='global' size-in-bits='64'>
                <parameter type-id='type-id-29'/>
                <parameter type-id='type-id-11'/>
                <return type-id='type-id-30'/>
              </function-decl>
            </member-function>
            <member-function access='public' static='yes'>
              <function-decl name='is_left_endpoint_integer_shorter_interval' mangled-name='_ZN3jkj9dragonbox6detail4implIdNS0_20default_float_traitsIdEEE41is_left_endpoint_integer_shorter_intervalEi' visibility='default' binding='global' size-in-bits='64'>
                <parameter type-id='type-id-11'/>
                <return type-id='type-id-1'/>
              </function-decl>
            </member-function>
            <member-function access='public' static='yes'>
              <function-decl name='compute_right_endpoint_for_shorter_interval_case' mangled-name='_ZN3jkj9dragonbox6detail4implIdNS0_20default_float_traitsIdEEE48compute_right_endpoint_for_shorter_interval_caseERKNS1_5wuint7uint128Ei' visibility='default' binding='global' size-in-bits='64'>
                <parameter type-id='type-id-29'/>
                <parameter type-id='type-id-11'/>
                <return type-id='type-id-30'/>
              </function-decl>
            </member-function>
            <member-function access='public' static='yes'>
              <function-decl name='compute_left_endpoint_for_shorter_interval_case' mangled-name='_ZN3jkj9dragonbox6detail4implIdNS0_20default_float_traitsIdEEE47compute_left_endpoint_for_shorter_interval_caseERKNS1_5wuint7uint128Ei' visibility='default' binding='global' size-in-bits='64'>
                <parameter type-id='type-id-29'/>
                <parameter type-id='type-id-11'/>
                <return type-id='type-id-30'/>
              </function-decl>
            </member-function>
            <member-function access='public' static='yes'>
              <function-decl name='compute_nearest_normal&lt;jkj::dragonbox::decimal_fp&lt;long unsigned int, false, false&gt;, jkj::dragonbox::detail::policy_impl::decimal_to_binary_rounding::interval_type::symmetric_boundary, jkj::dragonbox::detail::policy_impl::trailing_zero::remove, jkj::dragonbox::detail::policy_impl::binary_to_decimal_rounding::to_even, jkj::dragonbox::detail::policy_impl::cache::full, bool&gt;' mangled-name='_ZN3jkj9dragonbox6detail4implIdNS0_20default_float_traitsIdEEE22compute_nearest_normalINS0_10decimal_fpImLb0ELb0EEENS1_11policy_impl26decimal_to_binary_rounding13interval_type18symmetric_boundaryENS9_13trailing_zero6removeENS9_26binary_to_decimal_rounding7to_evenENS9_5cache4fullEJbEEET_miDpT4_' visibility='default' binding='global' size-in-bits='64'>
                <parameter type-id='type-id-30'/>
                <parameter type-id='type-id-11'/>
                <parameter type-id='type-id-1'/>
                <return type-id='type-id-23'/>
              </function-decl>
            </member-function>
            <member-function access='public' static='yes'>
              <function-decl name='compute_delta' mangled-name='_ZN3jkj9dragonbox6detail4implIdNS0_20default_float_traitsIdEEE13compute_deltaERKNS1_5wuint7uint128Ei' visibility='default' binding='global' size-in-bits='64'>
                <parameter type-id='type-id-29'/>
                <parameter type-id='type-id-11'/>
                <return type-id='type-id-15'/>
              </function-decl>
            </member-function>
            <member-function access='public' static='yes'>
              <function-decl name='compute_nearest_shorter&lt;jkj::dragonbox::decimal_fp&lt;long unsigned int, false, false&gt;, jkj::dragonbox::detail::policy_impl::decimal_to_binary_rounding::interval_type::closed, jkj::dragonbox::detail::policy_impl::trailing_zero::remove, jkj::dragonbox::detail::policy_impl::binary_to_decimal_rounding::to_even, jkj::dragonbox::detail::policy_impl::cache::full&gt;' mangled-name='_ZN3jkj9dragonbox6detail4implIdNS0_20default_float_traitsIdEEE23compute_nearest_shorterINS0_10decimal_fpImLb0ELb0EEENS1_11policy_impl26decimal_to_binary_rounding13interval_type6closedENS9_13trailing_zero6removeENS9_26binary_to_decimal_rounding7to_evenENS9_5cache4fullEJEEET_iDpT4_' visibility='default' binding='global' size-in-bits='64'>
                <parameter type-id='type-id-11'/>
                <return type-id='type-id-23'/>
              </function-decl>
            </member-function>
          </class-decl>
          <namespace-decl name='wuint'>
            <class-decl name='uint128' size-in-bits='128' is-struct='yes' visibility='default' id='type-id-43'>
              <data-member access='public' layout-offset-in-bits='0'>
                <var-decl name='high_' type-id='type-id-16' visibility='default'/>
              </data-member>
              <data-member access='public' layout-offset-in-bits='64'>
                <var-decl name='low_' type-id='type-id-16' visibility='default'/>
              </data-member>
              <member-function access='public'>
                <function-decl name='operator+=' mangled-name='_ZNR3jkj9dragonbox6detail5wuint7uint128pLEm' visibility='default' binding='global' size-in-bits='64'>
                  <parameter type-id='type-id-63' is-artificial='yes'/>
                  <parameter type-id='type-id-16'/>
                  <return type-id='type-id-62'/>
                </function-decl>
              </member-function>
              <member-function access='public' const='yes'>
                <function-decl name='low' mangled-name='_ZNK3jkj9dragonbox6detail5wuint7uint1283lowEv' visibility='default' binding='global' size-in-bits='64'>
                  <parameter type-id='type-id-45' is-artificial='yes'/>
                  <return type-id='type-id-16'/>
                </function-decl>
              </member-function>
              <member-function access='public' const='yes'>
                <function-decl name='high' mangled-name='_ZNK3jkj9dragonbox6detail5wuint7uint1284highEv' visibility='default' binding='global' size-in-bits='64'>
                  <parameter type-id='type-id-45' is-artificial='yes'/>
                  <return type-id='type-id-16'/>
                </function-decl>
              </member-function>
              <member-function access='public' constructor='yes'>
                <function-decl name='uint128' mangled-name='_ZN3jkj9dragonbox6detail5wuint7uint128C4Emm' visibility='default' binding='global' size-in-bits='64'>
                  <parameter type-id='type-id-63' is-artificial='yes'/>
                  <parameter type-id='type-id-16'/>
                  <parameter type-id='type-id-16'/>
                  <return type-id='type-id-66'/>
                </function-decl>
              </member-function>
              <member-function access='public' constructor='yes'>
                <function-decl name='uint128' mangled-name='_ZN3jkj9dragonbox6detail5wuint7uint128C2Emm' visibility='default' binding='global' size-in-bits='64'>
                  <parameter type-id='type-id-63' is-artificial='yes'/>
                  <parameter type-id='type-id-16'/>
                  <parameter type-id='type-id-16'/>
                  <return type-id='type-id-66'/>
                </function-decl>
              </member-function>
            </class-decl>
          </namespace-decl>
          <namespace-decl name='policy_impl'>
            <namespace-decl name='sign'>
              <class-decl name='base' size-in-bits='8' is-struct='yes' visibility='default' id='type-id-76'/>
              <class-decl name='ignore' size-in-bits='8' is-struct='yes' visibility='default' id='type-id-77'>
                <base-class access='public' layout-offset-in-bits='0' type-id='type-id-76'/>
                <data-member access='public' static='yes'>
                  <var-decl name='return_has_sign' type-id='type-id-19' mangled-name='_ZN3jkj9dragonbox6detail11policy_impl4sign6ignore15return_has_signE' visibility='default'/>
                </data-member>
                <member-function access='public' static='yes'>
                  <function-decl name='handle_sign&lt;jkj::dragonbox::signed_significand_bits&lt;double, jkj::dragonbox::default_float_traits&lt;double&gt; &gt;, jkj::dragonbox::decimal_fp&lt;long unsigned int, false, false&gt; &gt;' mangled-name='_ZN3jkj9dragonbox6detail11policy_impl4sign6ignore11handle_signINS0_23signed_significand_bitsIdNS0_20default_float_traitsIdEEEENS0_10decimal_fpImLb0ELb0EEEEEvT_RT0_' visibility='default' binding='global' size-in-bits='64'>
                    <parameter type-id='type-id-49'/>
                    <parameter type-id='type-id-60'/>
                    <return type-id='type-id-66'/>
                  </function-decl>
                </member-function>
              </class-decl>
            </namespace-decl>
            <namespace-decl name='trailing_zero'>
              <class-decl name='base' size-in-bits='8' is-struct='yes' visibility='default' id='type-id-78'/>
              <class-decl name='remove' size-in-bits='8' is-struct='yes' visibility='default' id='type-id-79'>
                <base-class access='public' layout-offset-in-bits='0' type-id='type-id-78'/>
                <data-member access='public' static='yes'>
                  <var-decl name='report_trailing_zeros' type-id='type-id-19' mangled-name='_ZN3jkj9dragonbox6detail11policy_impl13trailing_zero6remove21report_trailing_zerosE' visibility='default'/>
                </data-member>
                <member-function access='public' static='yes'>
                  <function-decl name='no_trailing_zeros&lt;jkj::dragonbox::detail::impl&lt;double, jkj::dragonbox::default_float_traits&lt;double&gt; &gt;, jkj::dragonbox::decimal_fp&lt;long unsigned int, false, false&gt; &gt;' mangled-name='_ZN3jkj9dragonbox6detail11policy_impl13trailing_zero6remove17no_trailing_zerosINS1_4implIdNS0_20default_float_traitsIdEEEENS0_10decimal_fpImLb0ELb0EEEEEvRT0_' visibility='default' binding='global' size-in-bits='64'>
                    <parameter type-id='type-id-60'/>
                    <return type-id='type-id-66'/>
                  </function-decl>
                </member-function>
                <member-function access='public' static='yes'>
                  <function-decl name='on_trailing_zeros&lt;jkj::dragonbox::detail::impl&lt;double, jkj::dragonbox::default_float_traits&lt;double&gt; &gt;, jkj::dragonbox::decimal_fp&lt;long unsigned int, false, false&gt; &gt;' mangled-name='_ZN3jkj9dragonbox6detail11policy_impl13trailing_zero6remove17on_trailing_zerosINS1_4implIdNS0_20default_float_traitsIdEEEENS0_10decimal_fpImLb0ELb0EEEEEvRT0_' visibility='default' binding='global' size-in-bits='64'>
                    <parameter type-id='type-id-60'/>
                    <return type-id='type-id-66'/>
                  </function-decl>
                </member-function>
              </class-decl>
            </namespace-decl>
            <namespace-decl name='decimal_to_binary_rounding'>
              <enum-decl name='tag_t' id='type-id-41'>
                <underlying-type type-id='type-id-17'/>
                <enumerator name='to_nearest' value='0'/>
                <enumerator name='left_closed_directed' value='1'/>
                <enumerator name='right_closed_directed' value='2'/>
              </enum-decl>
              <class-decl name='base' size-in-bits='8' is-struct='yes' visibility='default' id='type-id-80'/>
              <class-decl name='nearest_to_even' size-in-bits='8' is-struct='yes' visibility='default' id='type-id-81'>
                <base-class access='public' layout-offset-in-bits='0' type-id='type-id-80'/>
                <data-member access='public' static='yes'>
                  <var-decl name='tag' type-id='type-id-42' mangled-name='_ZN3jkj9dragonbox6detail11policy_impl26decimal_to_binary_rounding15nearest_to_even3tagE' visibility='default'/>
                </data-member>
                <member-function access='public' static='yes'>
                  <function-decl name='delegate&lt;jkj::dragonbox::signed_significand_bits&lt;double, jkj::dragonbox::default_float_traits&lt;double&gt; &gt;, jkj::dragonbox::to_decimal&lt;double, default_float_traits&lt;double&gt;, detail::policy_impl::sign::ignore, detail::policy_impl::trailing_zero::remove, detail::policy_impl::decimal_to_binary_rounding::nearest_to_even, detail::policy_impl::binary_to_decimal_rounding::to_even, detail::policy_impl::cache::full&gt;(signed_significand_bits&lt;double, default_float_traits&lt;double&gt; &gt;, unsigned int, detail::policy_impl::sign::ignore, detail::policy_impl::trailing_zero::remove, detail::policy_impl::decimal_to_binary_rounding::nearest_to_even, detail::policy_impl::binary_to_decimal_rounding::to_even, detail::policy_impl::cache::full)::&lt;lambda(auto:1)&gt; &gt;' mangled-name='_ZN3jkj9dragonbox6detail11policy_impl26decimal_to_binary_rounding15nearest_to_even8delegateINS0_23signed_significand_bitsIdNS0_20default_float_traitsIdEEEEZNS0_10to_decimalIdS8_JNS2_4sign6ignoreENS2_13trailing_zero6removeES4_NS2_26binary_to_decimal_rounding7to_evenENS2_5cache4fullEEEEDaNS6_IT_T0_EEjDpT1_EUlSJ_E_EEDaSJ_OSK_' visibility='default' binding='global' size-in-bits='64'>
                    <parameter type-id='type-id-49'/>
                    <parameter type-id='type-id-55'/>
                    <return type-id='type-id-23'/>
                  </function-decl>
                </member-function>
                <member-function access='public' static='yes'>
                  <function-decl name='invoke_normal_interval_case&lt;jkj::dragonbox::signed_significand_bits&lt;double, jkj::dragonbox::default_float_traits&lt;double&gt; &gt;, jkj::dragonbox::to_decimal&lt;double, default_float_traits&lt;double&gt;, detail::policy_impl::sign::ignore, detail::policy_impl::trailing_zero::remove, detail::policy_impl::decimal_to_binary_rounding::nearest_to_even, detail::policy_impl::binary_to_decimal_rounding::to_even, detail::policy_impl::cache::full&gt;(signed_significand_bits&lt;double, default_float_traits&lt;double&gt; &gt;, unsigned int, detail::policy_impl::sign::ignore, detail::policy_impl::trailing_zero::remove, detail::policy_impl::decimal_to_binary_rounding::nearest_to_even, detail::policy_impl::binary_to_decimal_rounding::to_even, detail::policy_impl::cache::full)::&lt;lambda(auto:1)&gt;::&lt;lambda(auto:3 ...)&gt; &gt;' mangled-name='_ZN3jkj9dragonbox6detail11policy_impl26decimal_to_binary_rounding15nearest_to_even27invoke_normal_interval_caseINS0_23signed_significand_bitsIdNS0_20default_float_traitsIdEEEEZZNS0_10to_decimalIdS8_JNS2_4sign6ignoreENS2_13trailing_zero6removeES4_NS2_26binary_to_decimal_rounding7to_evenENS2_5cache4fullEEEEDaNS6_IT_T0_EEjDpT1_ENKUlSJ_E_clIS4_EEDaSJ_EUlDpT_E0_EEDaSJ_OSK_' visibility='default' binding='global' size-in-bits='64'>
                    <parameter type-id='type-id-49'/>
                    <parameter type-id='type-id-57'/>
                    <return type-id='type-id-23'/>
                  </function-decl>
                </member-function>
                <member-function access='public' static='yes'>
                  <function-decl name='invoke_shorter_interval_case&lt;jkj::dragonbox::signed_significand_bits&lt;double, jkj::dragonbox::default_float_traits&lt;double&gt; &gt;, jkj::dragonbox::to_decimal&lt;double, default_float_traits&lt;double&gt;, detail::policy_impl::sign::ignore, detail::policy_impl::trailing_zero::remove, detail::policy_impl::decimal_to_binary_rounding::nearest_to_even, detail::policy_impl::binary_to_decimal_rounding::to_even, detail::policy_impl::cache::full&gt;(signed_significand_bits&lt;double, default_float_traits&lt;double&gt; &gt;, unsigned int, detail::policy_impl::sign::ignore, detail::policy_impl::trailing_zero::remove, detail::policy_impl::decimal_to_binary_rounding::nearest_to_even, detail::policy_impl::binary_to_decimal_rounding::to_even, detail::policy_impl::cache::full)::&lt;lambda(auto:1)&gt;::&lt;lambda(auto:2 ...)&gt; &gt;' mangled-name='_ZN3jkj9dragonbox6detail11policy_impl26decimal_to_binary_rounding15nearest_to_even28invoke_shorter_interval_caseINS0_23signed_significand_bitsIdNS0_20default_float_traitsIdEEEEZZNS0_10to_decimalIdS8_JNS2_4sign6ignoreENS2_13trailing_zero6removeES4_NS2_26binary_to_decimal_rounding7to_evenENS2_5cache4fullEEEEDaNS6_IT_T0_EEjDpT1_ENKUlSJ_E_clIS4_EEDaSJ_EUlDpT_E_EEDaSJ_OSK_' visibility='default' binding='global' size-in-bits='64'>
                    <parameter type-id='type-id-49'/>
                    <parameter type-id='type-id-59'/>
                    <return type-id='type-id-23'/>
                  </function-decl>
                </member-function>
              </class-decl>
              <namespace-decl name='interval_type'>
                <class-decl name='symmetric_boundary' size-in-bits='8' is-struct='yes' visibility='default' id='type-id-38'>
                  <data-member access='public' static='yes'>
                    <var-decl name='is_symmetric' type-id='type-id-19' mangled-name='_ZN3jkj9dragonbox6detail11policy_impl26decimal_to_binary_rounding13interval_type18symmetric_boundary12is_symmetricE' visibility='default'/>
                  </data-member>
                  <data-member access='public' layout-offset-in-bits='0'>
                    <var-decl name='is_closed' type-id='type-id-1' visibility='default'/>
                  </data-member>
                  <member-function access='public' const='yes'>
                    <function-decl name='include_right_endpoint' mangled-name='_ZNK3jkj9dragonbox6detail11policy_impl26decimal_to_binary_rounding13interval_type18symmetric_boundary22include_right_endpointEv' visibility='default' binding='global' size-in-bits='64'>
                      <parameter type-id='type-id-40' is-artificial='yes'/>
                      <return type-id='type-id-1'/>
                    </function-decl>
                  </member-function>
                  <member-function access='public' const='yes'>
                    <function-decl name='include_left_endpoint' mangled-name='_ZNK3jkj9dragonbox6detail11policy_impl26decimal_to_binary_rounding13interval_type18symmetric_boundary21include_left_endpointEv' visibility='default' binding='global' size-in-bits='64'>
                      <parameter type-id='type-id-40' is-artificial='yes'/>
                      <return type-id='type-id-1'/>
                    </function-decl>
                  </member-function>
                </class-decl>
              </namespace-decl>
            </namespace-decl>
            <namespace-decl name='binary_to_decimal_rounding'>
              <enum-decl name='tag_t' id='type-id-36'>
                <underlying-type type-id='type-id-17'/>
                <enumerator name='do_not_care' value='0'/>
                <enumerator name='to_even' value='1'/>
                <enumerator name='to_odd' value='2'/>
                <enumerator name='away_from_zero' value='3'/>
                <enumerator name='toward_zero' value='4'/>
              </enum-decl>
              <class-decl name='base' size-in-bits='8' is-struct='yes' visibility='default' id='type-id-82'/>
              <class-decl name='to_even' size-in-bits='8' is-struct='yes' visibility='default' id='type-id-83'>
                <base-class access='public' layout-offset-in-bits='0' type-id='type-id-82'/>
                <data-member access='public' static='yes'>
                  <var-decl name='tag' type-id='type-id-37' mangled-name='_ZN3jkj9dragonbox6detail11policy_impl26binary_to_decimal_rounding7to_even3tagE' visibility='default'/>
                </data-member>
                <member-function access='public' static='yes'>
                  <function-decl name='prefer_round_down&lt;jkj::dragonbox::decimal_fp&lt;long unsigned int, false, false&gt; &gt;' mangled-name='_ZN3jkj9dragonbox6detail11policy_impl26binary_to_decimal_rounding7to_even17prefer_round_downINS0_10decimal_fpImLb0ELb0EEEEEbRKT_' visibility='default' binding='global' size-in-bits='64'>
                    <parameter type-id='type-id-25'/>
                    <return type-id='type-id-1'/>
                  </function-decl>
                </member-function>
              </class-decl>
            </namespace-decl>
            <namespace-decl name='cache'>
              <class-decl name='base' size-in-bits='8' is-struct='yes' visibility='default' id='type-id-84'/>
              <class-decl name='full' size-in-bits='8' is-struct='yes' visibility='default' id='type-id-85'>
                <base-class access='public' layout-offset-in-bits='0' type-id='type-id-84'/>
                <member-function access='public' static='yes'>
                  <function-decl name='get_cache&lt;jkj::dragonbox::ieee754_binary64&gt;' mangled-name='_ZN3jkj9dragonbox6detail11policy_impl5cache4full9get_cacheINS0_16ieee754_binary64EEENS1_12cache_holderIT_E16cache_entry_typeEi' visibility='default' binding='global' size-in-bits='64'>
                    <parameter type-id='type-id-11'/>
                    <return type-id='type-id-26'/>
                  </function-decl>
                </member-function>
              </class-decl>
            </namespace-decl>
          </namespace-decl>
        </namespace-decl>
      </namespace-decl>
    </namespace-decl>
    <namespace-decl name='fast_float'>
      <class-decl name='powers_template&lt;void&gt;' size-in-bits='8' is-struct='yes' visibility='default' id='type-id-86'>
        <data-member access='public' static='yes'>
          <var-decl name='power_of_five_128' type-id='type-id-8' mangled-name='_ZN10fast_float15powers_templateIvE17power_of_five_128E' visibility='default'/>
        </data-member>
      </class-decl>
      <class-decl name='value128' size-in-bits='128' is-struct='yes' visibility='default' id='type-id-52'>
        <data-member access='public' layout-offset-in-bits='0'>
          <var-decl name='low' type-id='type-id-16' visibility='default'/>
        </data-member>
        <data-member access='public' layout-offset-in-bits='64'>
          <var-decl name='high' type-id='type-id-16' visibility='default'/>
        </data-member>
        <member-function access='public' constructor='yes'>
          <function-decl name='value128' mangled-name='_ZN10fast_float8value128C4Ev' visibility='default' binding='global' size-in-bits='64'>
            <parameter type-id='type-id-53' is-artificial='yes'/>
            <return type-id='type-id-66'/>
          </function-decl>
        </member-function>
        <member-function access='public' constructor='yes'>
          <function-decl name='value128' mangled-name='_ZN10fast_float8value128C2Ev' visibility='default' binding='global' size-in-bits='64'>
            <parameter type-id='type-id-53' is-artificial='yes'/>
            <return type-id='type-id-66'/>
          </function-decl>
        </member-function>
      </class-decl>
    </namespace-decl>
    <namespace-decl name='std'>
      <class-decl name='__copy_move&lt;false, true, std::random_access_iterator_tag&gt;' size-in-bits='8' is-struct='yes' visibility='default' id='type-id-87'>
        <member-function access='public' static='yes'>
          <function-decl name='__copy_m&lt;char&gt;' mangled-name='_ZNSt11__copy_moveILb0ELb1ESt26random_access_iterator_tagE8__copy_mIcEEPT_PKS3_S6_S4_' visibility='default' binding='global' size-in-bits='64'>
            <parameter type-id='type-id-21'/>
            <parameter type-id='type-id-21'/>
            <parameter type-id='type-id-18'/>
            <return type-id='type-id-18'/>
          </function-decl>
        </member-function>
      </class-decl>
      <class-decl name='conditional&lt;false, unsigned int, long unsigned int&gt;' size-in-bits='8' is-struct='yes' visibility='default' id='type-id-88'>
        <member-type access='public'>
          <typedef-decl name='type' type-id='type-id-5' id='type-id-89'/>
        </member-type>
      </class-decl>
      <typedef-decl name='conditional_t' type-id='type-id-89' id='type-id-70'/>
    </namespace-decl>
  </abi-instr>
  <abi-instr address-size='64' path='drawing.c' language='LANG_C11'>
    <array-type-def dimensions='1' type-id='type-id-90' size-in-bits='512' id='type-id-91'>
      <subrange length='4' type-id='type-id-5' id='type-id-92'/>
    </array-type-def>
    <enum-decl name='ab_diagnostic_code' naming-typedef-id='type-id-93' id='type-id-94'>
      <underlying-type type-id='type-id-17'/>
      <enumerator name='AB_NOTE_OTHER' value='100'/>
      <enumerator name='AB_NOTE_UNIT' value='101'/>
      <enumerator name='AB_NOTE_HIDDEN' value='102'/>
      <enumerator name='AB_NOTE_ANNOTATION' value='103'/>
      <enumerator name='AB_NOTE_NOT_APPLIED' value='104'/>
      <enumerator name='AB_NOTE_ENCODING' value='105'/>
      <enumerator name='AB_WARNING_SKIPPED' value='200'/>
      <enumerator name='AB_WARNING_DAMAGED' value='201'/>
      <enumerator name='AB_WARNING_EMPTY' value='202'/>
      <enumerator name='AB_WARNING_COPIES' value='203'/>
      <enumerator name='AB_ERROR_MALFORMED' value='300'/>
      <enumerator name='AB_ERROR_FORMAT' value='301'/>
      <enumerator name='AB_ERROR_LIMIT' value='302'/>
      <enumerator name='AB_ERROR_FILE' value='303'/>
      <enumerator name='AB_ERROR_MEMORY' value='304'/>
      <enumerator name='AB_ERROR_ENCODING' value='305'/>
      <enumerator name='AB_ERROR_OPTION' value='306'/>
      <enumerator name='AB_ERROR_NO_UNIT' value='307'/>
      <enumerator name='AB_ERROR_NO_LAYER' value='308'/>
      <enumerator name='AB_ERROR_TEXT' value='309'/>
      <enumerator name='AB_ERROR_AXIS' value='310'/>
    </enum-decl>
    <enum-decl name='ab_segment_kind' naming-typedef-id='type-id-95' id='type-id-96'>
      <underlying-type type-id='type-id-17'/>
      <enumerator name='AB_STRAIGHT' value='0'/>
      <enumerator name='AB_QUAD' value='1'/>
      <enumerator name='AB_CONIC' value='2'/>
      <enumerator name='AB_CUBIC' value='3'/>
    </enum-decl>
    <enum-decl name='ab_severity' naming-typedef-id='type-id-97' id='type-id-98'>
      <underlying-type type-id='type-id-17'/>
      <enumerator name='AB_NOTE' value='1'/>
      <enumerator name='AB_WARNING' value='2'/>
      <enumerator name='AB_ERROR' value='3'/>
    </enum-decl>
    <enum-decl name='ab_status' naming-typedef-id='type-id-99' id='type-id-100'>
      <underlying-type type-id='type-id-17'/>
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
    <class-decl name='_GArray' size-in-bits='128' is-struct='yes' visibility='default' id='type-id-101'>
      <data-member access='public' layout-offset-in-bits='0'>
        <var-decl name='data' type-id='type-id-102' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='64'>
        <var-decl name='len' type-id='type-id-103' visibility='default'/>
      </data-member>
    </class-decl>
    <class-decl name='ab_contour' size-in-bits='192' is-struct='yes' naming-typedef-id='type-id-104' visibility='default' id='type-id-105'>
      <data-member access='public' layout-offset-in-bits='0'>
        <var-decl name='curves' type-id='type-id-106' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='64'>
        <var-decl name='count' type-id='type-id-107' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='128'>
        <var-decl name='is_closed' type-id='type-id-1' visibility='default'/>
      </data-member>
    </class-decl>
    <class-decl name='ab_curve' size-in-bits='768' is-struct='yes' naming-typedef-id='type-id-108' visibility='default' id='type-id-109'>
      <data-member access='public' layout-offset-in-bits='0'>
        <var-decl name='segment' type-id='type-id-110' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='640'>
        <var-decl name='z' type-id='type-id-10' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='704'>
        <var-decl name='spline' type-id='type-id-111' visibility='default'/>
      </data-member>
    </class-decl>
    <class-decl name='ab_diagnostic' size-in-bits='128' is-struct='yes' naming-typedef-id='type-id-112' visibility='default' id='type-id-113'>
      <data-member access='public' layout-offset-in-bits='0'>
        <var-decl name='code' type-id='type-id-93' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='32'>
        <var-decl name='severity' type-id='type-id-97' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='64'>
        <var-decl name='text' type-id='type-id-21' visibility='default'/>
      </data-member>
    </class-decl>
    <class-decl name='ab_drawing' size-in-bits='3008' is-struct='yes' visibility='default' id='type-id-114'>
      <data-member access='public' layout-offset-in-bits='0'>
        <var-decl name='store' type-id='type-id-115' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='2880'>
        <var-decl name='format' type-id='type-id-116' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='2944'>
        <var-decl name='diagnostics' type-id='type-id-117' visibility='default'/>
      </data-member>
    </class-decl>
    <class-decl name='ab_point' size-in-bits='128' is-struct='yes' naming-typedef-id='type-id-90' visibility='default' id='type-id-118'>
      <data-member access='public' layout-offset-in-bits='0'>
        <var-decl name='x' type-id='type-id-10' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='64'>
        <var-decl name='y' type-id='type-id-10' visibility='default'/>
      </data-member>
    </class-decl>
    <class-decl name='ab_segment' size-in-bits='640' is-struct='yes' naming-typedef-id='type-id-110' visibility='default' id='type-id-119'>
      <data-member access='public' layout-offset-in-bits='0'>
        <var-decl name='kind' type-id='type-id-95' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='64'>
        <var-decl name='b' type-id='type-id-91' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='576'>
        <var-decl name='w' type-id='type-id-10' visibility='default'/>
      </data-member>
    </class-decl>
    <typedef-decl name='GArray' type-id='type-id-101' id='type-id-120'/>
    <typedef-decl name='ab_contour' type-id='type-id-105' id='type-id-104'/>
    <typedef-decl name='ab_curve' type-id='type-id-109' id='type-id-108'/>
    <typedef-decl name='ab_diagnostic' type-id='type-id-113' id='type-id-112'/>
    <typedef-decl name='ab_diagnostic_code' type-id='type-id-94' id='type-id-93'/>
    <typedef-decl name='ab_drawing' type-id='type-id-114' id='type-id-121'/>
    <typedef-decl name='ab_nurbs' type-id='type-id-122' id='type-id-123'/>
    <typedef-decl name='ab_point' type-id='type-id-118' id='type-id-90'/>
    <typedef-decl name='ab_segment' type-id='type-id-119' id='type-id-110'/>
    <typedef-decl name='ab_segment_kind' type-id='type-id-96' id='type-id-95'/>
    <typedef-decl name='ab_severity' type-id='type-id-98' id='type-id-97'/>
    <typedef-decl name='ab_status' type-id='type-id-100' id='type-id-99'/>
    <typedef-decl name='drawing_format' type-id='type-id-124' id='type-id-125'/>
    <typedef-decl name='drawing_store' type-id='type-id-124' id='type-id-115'/>
    <typedef-decl name='gchar' type-id='type-id-2' id='type-id-126'/>
    <typedef-decl name='guint' type-id='type-id-12' id='type-id-103'/>
    <typedef-decl name='size_t' type-id='type-id-5' id='type-id-107'/>
    <pointer-type-def type-id='type-id-120' size-in-bits='64' id='type-id-117'/>
    <pointer-type-def type-id='type-id-121' size-in-bits='64' id='type-id-127'/>
    <qualified-type-def type-id='type-id-108' const='yes' id='type-id-128'/>
    <pointer-type-def type-id='type-id-128' size-in-bits='64' id='type-id-106'/>
    <qualified-type-def type-id='type-id-112' const='yes' id='type-id-129'/>
    <pointer-type-def type-id='type-id-129' size-in-bits='64' id='type-id-130'/>
    <qualified-type-def type-id='type-id-121' const='yes' id='type-id-131'/>
    <pointer-type-def type-id='type-id-131' size-in-bits='64' id='type-id-132'/>
    <qualified-type-def type-id='type-id-123' const='yes' id='type-id-133'/>
    <pointer-type-def type-id='type-id-133' size-in-bits='64' id='type-id-111'/>
    <qualified-type-def type-id='type-id-21' const='yes' id='type-id-134'/>
    <pointer-type-def type-id='type-id-134' size-in-bits='64' id='type-id-135'/>
    <qualified-type-def type-id='type-id-125' const='yes' id='type-id-136'/>
    <pointer-type-def type-id='type-id-136' size-in-bits='64' id='type-id-116'/>
    <pointer-type-def type-id='type-id-126' size-in-bits='64' id='type-id-102'/>
    <pointer-type-def type-id='type-id-107' size-in-bits='64' id='type-id-137'/>
    <class-decl name='ab_nurbs' is-struct='yes' visibility='default' is-declaration-only='yes' id='type-id-122'/>
    <class-decl name='drawing_store' is-struct='yes' naming-typedef-id='type-id-115' visibility='default' is-declaration-only='yes' id='type-id-124'/>
    <function-decl name='ab_drawing_free' mangled-name='ab_drawing_free' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='ab_drawing_free'>
      <parameter type-id='type-id-127'/>
      <return type-id='type-id-66'/>
    </function-decl>
    <function-decl name='ab_drawing_diagnostics' mangled-name='ab_drawing_diagnostics' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='ab_drawing_diagnostics'>
      <parameter type-id='type-id-132'/>
      <parameter type-id='type-id-137'/>
      <return type-id='type-id-130'/>
    </function-decl>
    <function-decl name='ab_drawing_layers' mangled-name='ab_drawing_layers' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='ab_drawing_layers'>
      <parameter type-id='type-id-132'/>
      <parameter type-id='type-id-137'/>
      <return type-id='type-id-135'/>
    </function-decl>
    <function-decl name='ab_drawing_label_names' mangled-name='ab_drawing_label_names' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='ab_drawing_label_names'>
      <parameter type-id='type-id-132'/>
      <parameter type-id='type-id-137'/>
      <return type-id='type-id-135'/>
    </function-decl>
    <function-decl name='ab_drawing_unit' mangled-name='ab_drawing_unit' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='ab_drawing_unit'>
      <parameter type-id='type-id-132'/>
      <return type-id='type-id-21'/>
    </function-decl>
    <function-decl name='ab_drawing_millimetres_per_unit' mangled-name='ab_drawing_millimetres_per_unit' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='ab_drawing_millimetres_per_unit'>
      <parameter type-id='type-id-132'/>
      <return type-id='type-id-10'/>
    </function-decl>
    <function-decl name='ab_drawing_y_points_down' mangled-name='ab_drawing_y_points_down' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='ab_drawing_y_points_down'>
      <parameter type-id='type-id-132'/>
      <return type-id='type-id-1'/>
    </function-decl>
    <function-decl name='ab_drawing_length' mangled-name='ab_drawing_length' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='ab_drawing_length'>
      <parameter type-id='type-id-132'/>
      <return type-id='type-id-10'/>
    </function-decl>
    <function-decl name='ab_drawing_shape_count' mangled-name='ab_drawing_shape_count' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='ab_drawing_shape_count'>
      <parameter type-id='type-id-132'/>
      <return type-id='type-id-107'/>
    </function-decl>
    <function-decl name='ab_drawing_label' mangled-name='ab_drawing_label' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='ab_drawing_label'>
      <parameter type-id='type-id-132'/>
      <parameter type-id='type-id-107'/>
      <parameter type-id='type-id-21'/>
      <return type-id='type-id-21'/>
    </function-decl>
    <function-decl name='ab_drawing_layer' mangled-name='ab_drawing_layer' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='ab_drawing_layer'>
      <parameter type-id='type-id-132'/>
      <parameter type-id='type-id-107'/>
      <return type-id='type-id-21'/>
    </function-decl>
    <function-decl name='ab_drawing_offset' mangled-name='ab_drawing_offset' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='ab_drawing_offset'>
      <parameter type-id='type-id-132'/>
      <parameter type-id='type-id-107'/>
      <return type-id='type-id-90'/>
    </function-decl>
    <function-decl name='ab_drawing_stroke_count' mangled-name='ab_drawing_stroke_count' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='ab_drawing_stroke_count'>
      <parameter type-id='type-id-132'/>
      <parameter type-id='type-id-107'/>
      <return type-id='type-id-107'/>
    </function-decl>
    <function-decl name='ab_drawing_stroke' mangled-name='ab_drawing_stroke' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='ab_drawing_stroke'>
      <parameter type-id='type-id-132'/>
      <parameter type-id='type-id-107'/>
      <parameter type-id='type-id-107'/>
      <return type-id='type-id-104'/>
    </function-decl>
    <function-decl name='ab_drawing_write' mangled-name='ab_drawing_write' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='ab_drawing_write'>
      <parameter type-id='type-id-132'/>
      <parameter type-id='type-id-21'/>
      <parameter type-id='type-id-21'/>
      <return type-id='type-id-99'/>
    </function-decl>
  </abi-instr>
  <abi-instr address-size='64' path='writer.c' language='LANG_C11'>
    <typedef-decl name='drawing_writer' type-id='type-id-124' id='type-id-138'/>
    <qualified-type-def type-id='type-id-138' const='yes' id='type-id-139'/>
    <var-decl name='dxf_writer' type-id='type-id-139' visibility='default'/>
  </abi-instr>
  <abi-instr address-size='64' path='formats.c' language='LANG_C11'>
    <var-decl name='dxf_format' type-id='type-id-136' visibility='default'/>
    <var-decl name='font_format' type-id='type-id-136' visibility='default'/>
    <var-decl name='svg_format' type-id='type-id-136' visibility='default'/>
  </abi-instr>
  <abi-instr address-size='64' path='read_drawing.c' language='LANG_C11'>
    <class-decl name='ab_read_options' size-in-bits='896' is-struct='yes' naming-typedef-id='type-id-140' visibility='default' id='type-id-141'>
      <data-member access='public' layout-offset-in-bits='0'>
        <var-decl name='size' type-id='type-id-107' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='64'>
        <var-decl name='unit' type-id='type-id-21' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='128'>
        <var-decl name='input_unit' type-id='type-id-21' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='192'>
        <var-decl name='encoding' type-id='type-id-21' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='256'>
        <var-decl name='layers' type-id='type-id-135' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='320'>
        <var-decl name='skipped_layers' type-id='type-id-135' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='384'>
        <var-decl name='unique' type-id='type-id-1' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='392'>
        <var-decl name='connect' type-id='type-id-1' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='448'>
        <var-decl name='gap' type-id='type-id-10' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='512'>
        <var-decl name='text' type-id='type-id-21' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='576'>
        <var-decl name='glyphs' type-id='type-id-21' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='640'>
        <var-decl name='axes' type-id='type-id-21' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='704'>
        <var-decl name='face' type-id='type-id-107' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='768'>
        <var-decl name='visit' type-id='type-id-142' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='832'>
        <var-decl name='context' type-id='type-id-143' visibility='default'/>
      </data-member>
    </class-decl>
    <typedef-decl name='ab_read_options' type-id='type-id-141' id='type-id-140'/>
    <typedef-decl name='ab_shape_visitor' type-id='type-id-144' id='type-id-145'/>
    <pointer-type-def type-id='type-id-127' size-in-bits='64' id='type-id-146'/>
    <pointer-type-def type-id='type-id-145' size-in-bits='64' id='type-id-142'/>
    <qualified-type-def type-id='type-id-140' const='yes' id='type-id-147'/>
    <pointer-type-def type-id='type-id-147' size-in-bits='64' id='type-id-148'/>
    <pointer-type-def type-id='type-id-66' size-in-bits='64' id='type-id-143'/>
    <function-decl name='ab_drawing_read' mangled-name='ab_drawing_read' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='ab_drawing_read'>
      <parameter type-id='type-id-21'/>
      <parameter type-id='type-id-148'/>
      <parameter type-id='type-id-146'/>
      <return type-id='type-id-99'/>
    </function-decl>
    <function-decl name='ab_drawing_parse' mangled-name='ab_drawing_parse' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='ab_drawing_parse'>
      <parameter type-id='type-id-21'/>
      <parameter type-id='type-id-143'/>
      <parameter type-id='type-id-107'/>
      <parameter type-id='type-id-148'/>
      <parameter type-id='type-id-146'/>
      <return type-id='type-id-99'/>
    </function-decl>
    <function-type size-in-bits='64' id='type-id-144'>
      <parameter type-id='type-id-132'/>
      <parameter type-id='type-id-143'/>
      <return type-id='type-id-1'/>
    </function-type>
  </abi-instr>
  <abi-instr address-size='64' path='writer.c' language='LANG_C11'>
    <var-decl name='svg_writer' type-id='type-id-139' visibility='default'/>
  </abi-instr>
</abi-corpus>
