export const DIRECTORY_SEPARATOR = '/';
export const PATH_SEPARATOR = ':';
export const FILE_USE_INCLUDE_PATH = 1;
export const FILE_IGNORE_NEW_LINES = 2;
export const FILE_SKIP_EMPTY_LINES = 4;
export const FILE_APPEND = 8;
export const FILE_NO_DEFAULT_CONTEXT = 16;
export const FNM_NOESCAPE = 2;
export const FNM_PATHNAME = 1;
export const FNM_PERIOD = 4;
export const FNM_CASEFOLD = 16;
export const GLOB_BRACE = 128;
export const GLOB_ERR = 4;
export const GLOB_MARK = 8;
export const GLOB_NOCHECK = 16;
export const GLOB_NOESCAPE = 4096;
export const GLOB_NOSORT = 32;
export const GLOB_ONLYDIR = 1073741824;
export const GLOB_AVAILABLE_FLAGS = 1073746108;
export const SCANDIR_SORT_ASCENDING = 0;
export const SCANDIR_SORT_DESCENDING = 1;
export const SCANDIR_SORT_NONE = 2;

/** @php const FILE_TEXT @deprecated since 8.1, as the constant has no effect */
export const FILE_TEXT = 0;

/** @php const FILE_BINARY @deprecated since 8.1, as the constant has no effect */
export const FILE_BINARY = 0;
