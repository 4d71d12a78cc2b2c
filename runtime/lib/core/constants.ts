import { INT_MAX, INT_MIN } from '../../core/values/value.js';

export * from '../../core/errors/levels.js';

/** @php const E_STRICT @deprecated since 8.4, the error level was removed */
export const E_STRICT = 2048;

export const DEBUG_BACKTRACE_PROVIDE_OBJECT = 1;
export const DEBUG_BACKTRACE_IGNORE_ARGS = 2;

export const PHP_VERSION = '8.5.2';
export const PHP_MAJOR_VERSION = 8;
export const PHP_MINOR_VERSION = 5;
export const PHP_RELEASE_VERSION = 2;
export const PHP_EXTRA_VERSION = '';
export const PHP_VERSION_ID = 80502;
export const PHP_ZTS = false;
export const PHP_DEBUG = false;
export const ZEND_THREAD_SAFE = false;
export const ZEND_DEBUG_BUILD = false;

export const PHP_OS = 'Linux';
export const PHP_OS_FAMILY = 'Linux';
export const PHP_SAPI = 'cli';
export const PHP_BINARY = '';
export const PHP_SHLIB_SUFFIX = 'so';
export const PHP_EOL = '\n';
export const PHP_MAXPATHLEN = 4096;
export const PHP_FD_SETSIZE = 1024;

export const DEFAULT_INCLUDE_PATH = '.:/usr/share/php';
export const PEAR_INSTALL_DIR = '/usr/share/php';
export const PEAR_EXTENSION_DIR = '/usr/lib/php';
export const PHP_EXTENSION_DIR = '/usr/lib/php';
export const PHP_PREFIX = '/usr';
export const PHP_BINDIR = '/usr/bin';
export const PHP_SBINDIR = '/usr/sbin';
export const PHP_MANDIR = '/usr/share/man';
export const PHP_LIBDIR = '/usr/lib/php';
export const PHP_DATADIR = '/usr/share/php';
export const PHP_SYSCONFDIR = '/etc';
export const PHP_LOCALSTATEDIR = '/var';
export const PHP_CONFIG_FILE_PATH = '';
export const PHP_CONFIG_FILE_SCAN_DIR = '';

export const PHP_INT_MAX = INT_MAX;
export const PHP_INT_MIN = INT_MIN;
export const PHP_INT_SIZE = 8;
export const PHP_FLOAT_DIG = 15;
export const PHP_FLOAT_EPSILON = 2.220446049250313e-16;
export const PHP_FLOAT_MAX = 1.7976931348623157e308;
export const PHP_FLOAT_MIN = 2.2250738585072014e-308;

export const UPLOAD_ERR_OK = 0;
export const UPLOAD_ERR_INI_SIZE = 1;
export const UPLOAD_ERR_FORM_SIZE = 2;
export const UPLOAD_ERR_PARTIAL = 3;
export const UPLOAD_ERR_NO_FILE = 4;
export const UPLOAD_ERR_NO_TMP_DIR = 6;
export const UPLOAD_ERR_CANT_WRITE = 7;
export const UPLOAD_ERR_EXTENSION = 8;
