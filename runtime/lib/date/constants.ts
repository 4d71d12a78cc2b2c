export const DATE_ATOM = 'Y-m-d\\TH:i:sP';
export const DATE_COOKIE = 'l, d-M-Y H:i:s T';
export const DATE_ISO8601 = 'Y-m-d\\TH:i:sO';
export const DATE_ISO8601_EXPANDED = 'X-m-d\\TH:i:sP';
export const DATE_RFC822 = 'D, d M y H:i:s O';
export const DATE_RFC850 = 'l, d-M-y H:i:s T';
export const DATE_RFC1036 = 'D, d M y H:i:s O';
export const DATE_RFC1123 = 'D, d M Y H:i:s O';
/** @php const DATE_RFC7231 @deprecated since 8.5, as this format ignores the associated timezone and always uses GMT */
export const DATE_RFC7231 = 'D, d M Y H:i:s \\G\\M\\T';
export const DATE_RFC2822 = 'D, d M Y H:i:s O';
export const DATE_RFC3339 = 'Y-m-d\\TH:i:sP';
export const DATE_RFC3339_EXTENDED = 'Y-m-d\\TH:i:s.vP';
export const DATE_RSS = 'D, d M Y H:i:s O';
export const DATE_W3C = 'Y-m-d\\TH:i:sP';
/** @php const SUNFUNCS_RET_TIMESTAMP @deprecated since 8.4, as date_sunrise() and date_sunset() were deprecated in 8.1 */
export const SUNFUNCS_RET_TIMESTAMP = 0;
/** @php const SUNFUNCS_RET_STRING @deprecated since 8.4, as date_sunrise() and date_sunset() were deprecated in 8.1 */
export const SUNFUNCS_RET_STRING = 1;
/** @php const SUNFUNCS_RET_DOUBLE @deprecated since 8.4, as date_sunrise() and date_sunset() were deprecated in 8.1 */
export const SUNFUNCS_RET_DOUBLE = 2;
