export const INI_USER = 1;
export const INI_PERDIR = 2;
export const INI_SYSTEM = 4;
export const INI_ALL = 7;

export const INI_SCANNER_NORMAL = 0;
export const INI_SCANNER_RAW = 1;
export const INI_SCANNER_TYPED = 2;

export const CONNECTION_NORMAL = 0;
export const CONNECTION_ABORTED = 1;
export const CONNECTION_TIMEOUT = 2;

export const LOG_EMERG = 0;
export const LOG_ALERT = 1;
export const LOG_CRIT = 2;
export const LOG_ERR = 3;
export const LOG_WARNING = 4;
export const LOG_NOTICE = 5;
export const LOG_INFO = 6;
export const LOG_DEBUG = 7;

/** @php const ASSERT_ACTIVE @deprecated since 8.3, as assert_options() is deprecated */
export const ASSERT_ACTIVE = 1;
/** @php const ASSERT_CALLBACK @deprecated since 8.3, as assert_options() is deprecated */
export const ASSERT_CALLBACK = 2;
/** @php const ASSERT_BAIL @deprecated since 8.3, as assert_options() is deprecated */
export const ASSERT_BAIL = 3;
/** @php const ASSERT_WARNING @deprecated since 8.3, as assert_options() is deprecated */
export const ASSERT_WARNING = 4;
/** @php const ASSERT_EXCEPTION @deprecated since 8.3, as assert_options() is deprecated */
export const ASSERT_EXCEPTION = 5;
