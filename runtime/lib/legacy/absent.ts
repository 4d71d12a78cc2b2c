/** The builtins that an old version lacks. Its code may declare these names itself. */

const SINCE_PHP_8 = {
  functions:
    'array_all array_any array_find array_find_key array_first array_is_list array_last bcceil bcdivmod bcfloor bcround ' +
    'enum_exists fdatasync fdiv fpow fsync get_debug_type get_error_handler get_exception_handler get_resource_id ' +
    'ini_parse_quantity json_validate mb_lcfirst mb_ltrim mb_rtrim mb_str_pad mb_trim mb_ucfirst memory_reset_peak_usage ' +
    'preg_last_error_msg str_contains str_decrement str_ends_with str_increment str_starts_with stream_context_set_options',
  classes:
    'allowdynamicproperties attribute backedenum dateerror dateexception deprecated fiber nodiscard override phptoken ' +
    'reflectionconstant reflectionenum returntypewillchange roundingmode sensitiveparameter unitenum weakmap',
};

const SINCE_PHP_7 =
  'array_key_first array_key_last error_clear_last gc_mem_caches gc_status get_mangled_object_vars get_resources ' +
  'hash_hkdf hash_hmac_algos hrtime intdiv is_countable is_iterable mb_chr mb_ord mb_scrub mb_str_split password_algos ' +
  'preg_replace_callback_array random_bytes random_int spl_object_id stream_isatty';

const UNTIL_PHP_5 =
  'call_user_method call_user_method_array ereg ereg_replace eregi eregi_replace set_magic_quotes_runtime split spliti';

/** Names are in lower case. `version` is 506 or 704. */
export function absentBuiltins(version: number): { functions: string[]; classes: string[] } {
  return {
    functions: `${SINCE_PHP_8.functions} ${version < 700 ? SINCE_PHP_7 : UNTIL_PHP_5}`.split(' '),
    classes: SINCE_PHP_8.classes.split(' '),
  };
}
