/** The directives that exist, with the defaults of the reference PHP. */
import { INI_ALL, INI_PERDIR, INI_SYSTEM } from './constants.js';

export interface Directive {
  initial: string | null;
  /** The `INI_` bits of who may change it. */
  access: number;
}

// Each word is `name=default`, or a bare name without one.
const CHANGEABLE = `arg_separator.output=& assert.active=1 assert.bail=0 assert.callback assert.exception=1 assert.warning=1
auto_detect_line_endings=0 bcmath.scale=0 date.default_latitude=31.7667 date.default_longitude=35.2333
date.sunrise_zenith=90.833333 date.sunset_zenith=90.833333 date.timezone=UTC default_charset=UTF-8
default_mimetype=text/html default_socket_timeout=60 display_errors=1 display_startup_errors=1 docref_ext= docref_root=
error_append_string error_log error_log_mode=0644 error_prepend_string error_reporting fatal_error_backtraces=0
fiber.stack_size from highlight.comment=#FF8000 highlight.default=#0000BB highlight.html=#000000
highlight.keyword=#007700 highlight.string=#DD0000 html_errors=0 iconv.input_encoding= iconv.internal_encoding=
iconv.output_encoding= ignore_repeated_errors=0 ignore_repeated_source=0 ignore_user_abort=0 implicit_flush=1
include_path=. input_encoding internal_encoding log_errors=0 max_execution_time=0 mbstring.detect_order
mbstring.http_input mbstring.http_output mbstring.internal_encoding mbstring.language=neutral
mbstring.strict_detection=0 mbstring.substitute_character memory_limit=2G open_basedir output_encoding
pcre.backtrack_limit=1000000 pcre.jit=1 pcre.recursion_limit=100000 precision=14 report_memleaks=1 sendmail_from
serialize_precision=-1 SMTP=localhost smtp_port=25 syslog.filter=no-ctrl unserialize_callback_func
unserialize_max_depth=4096 user_agent xmlrpc_error_number=0 zend.assertions=1 zend.detect_unicode=1 zend.enable_gc=1
zend.exception_ignore_args=0 zend.exception_string_param_max_len=15 zend.script_encoding`;

const PER_DIRECTORY = `arg_separator.input=& auto_append_file auto_globals_jit=1 auto_prepend_file enable_post_data_reading=1
filter.default=unsafe_raw filter.default_flags max_file_uploads=20 max_input_nesting_level=64 max_input_time=-1
max_input_vars=1000 mbstring.encoding_translation=0 output_buffering=0 output_handler post_max_size=8M
register_argc_argv=0 request_order short_open_tag=1 upload_max_filesize=2M variables_order=EGPCS zend.multibyte=0`;

const SYSTEM = `allow_url_fopen=1 allow_url_include=0 browscap disable_functions= doc_root enable_dl=1 expose_php=1
file_uploads=1 hard_timeout=2 max_memory_limit=-1 realpath_cache_size=4096K realpath_cache_ttl=120 sys_temp_dir
upload_tmp_dir user_dir user_ini.cache_ttl=300 user_ini.filename=.user.ini xmlrpc_errors=0`;

let table: Map<string, Directive> | undefined;

export function directives(): Map<string, Directive> {
  if (table !== undefined) return table;
  table = new Map();
  for (const [words, access] of [
    [CHANGEABLE, INI_ALL],
    [PER_DIRECTORY, INI_PERDIR | INI_SYSTEM],
    [SYSTEM, INI_SYSTEM],
  ] as const) {
    for (const word of words.split(/\s/)) {
      const [name, initial = null] = word.split('=');
      table.set(name, { initial, access });
    }
  }
  return table;
}
