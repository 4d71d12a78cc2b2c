export const HASH_HMAC = 1;

/** @php const MHASH_CRC32 @deprecated since 8.5, as the mhash*() functions were deprecated */
export const MHASH_CRC32 = 0;
/** @php const MHASH_MD5 @deprecated since 8.5, as the mhash*() functions were deprecated */
export const MHASH_MD5 = 1;
/** @php const MHASH_SHA1 @deprecated since 8.5, as the mhash*() functions were deprecated */
export const MHASH_SHA1 = 2;
/** @php const MHASH_HAVAL256 @deprecated since 8.5, as the mhash*() functions were deprecated */
export const MHASH_HAVAL256 = 3;
/** @php const MHASH_RIPEMD160 @deprecated since 8.5, as the mhash*() functions were deprecated */
export const MHASH_RIPEMD160 = 5;
/** @php const MHASH_TIGER @deprecated since 8.5, as the mhash*() functions were deprecated */
export const MHASH_TIGER = 7;
/** @php const MHASH_GOST @deprecated since 8.5, as the mhash*() functions were deprecated */
export const MHASH_GOST = 8;
/** @php const MHASH_CRC32B @deprecated since 8.5, as the mhash*() functions were deprecated */
export const MHASH_CRC32B = 9;
/** @php const MHASH_HAVAL224 @deprecated since 8.5, as the mhash*() functions were deprecated */
export const MHASH_HAVAL224 = 10;
/** @php const MHASH_HAVAL192 @deprecated since 8.5, as the mhash*() functions were deprecated */
export const MHASH_HAVAL192 = 11;
/** @php const MHASH_HAVAL160 @deprecated since 8.5, as the mhash*() functions were deprecated */
export const MHASH_HAVAL160 = 12;
/** @php const MHASH_HAVAL128 @deprecated since 8.5, as the mhash*() functions were deprecated */
export const MHASH_HAVAL128 = 13;
/** @php const MHASH_TIGER128 @deprecated since 8.5, as the mhash*() functions were deprecated */
export const MHASH_TIGER128 = 14;
/** @php const MHASH_TIGER160 @deprecated since 8.5, as the mhash*() functions were deprecated */
export const MHASH_TIGER160 = 15;
/** @php const MHASH_MD4 @deprecated since 8.5, as the mhash*() functions were deprecated */
export const MHASH_MD4 = 16;
/** @php const MHASH_SHA256 @deprecated since 8.5, as the mhash*() functions were deprecated */
export const MHASH_SHA256 = 17;
/** @php const MHASH_ADLER32 @deprecated since 8.5, as the mhash*() functions were deprecated */
export const MHASH_ADLER32 = 18;
/** @php const MHASH_SHA224 @deprecated since 8.5, as the mhash*() functions were deprecated */
export const MHASH_SHA224 = 19;
/** @php const MHASH_SHA512 @deprecated since 8.5, as the mhash*() functions were deprecated */
export const MHASH_SHA512 = 20;
/** @php const MHASH_SHA384 @deprecated since 8.5, as the mhash*() functions were deprecated */
export const MHASH_SHA384 = 21;
/** @php const MHASH_WHIRLPOOL @deprecated since 8.5, as the mhash*() functions were deprecated */
export const MHASH_WHIRLPOOL = 22;
/** @php const MHASH_RIPEMD128 @deprecated since 8.5, as the mhash*() functions were deprecated */
export const MHASH_RIPEMD128 = 23;
/** @php const MHASH_RIPEMD256 @deprecated since 8.5, as the mhash*() functions were deprecated */
export const MHASH_RIPEMD256 = 24;
/** @php const MHASH_RIPEMD320 @deprecated since 8.5, as the mhash*() functions were deprecated */
export const MHASH_RIPEMD320 = 25;
/** @php const MHASH_SNEFRU256 @deprecated since 8.5, as the mhash*() functions were deprecated */
export const MHASH_SNEFRU256 = 27;
/** @php const MHASH_MD2 @deprecated since 8.5, as the mhash*() functions were deprecated */
export const MHASH_MD2 = 28;
/** @php const MHASH_FNV132 @deprecated since 8.5, as the mhash*() functions were deprecated */
export const MHASH_FNV132 = 29;
/** @php const MHASH_FNV1A32 @deprecated since 8.5, as the mhash*() functions were deprecated */
export const MHASH_FNV1A32 = 30;
/** @php const MHASH_FNV164 @deprecated since 8.5, as the mhash*() functions were deprecated */
export const MHASH_FNV164 = 31;
/** @php const MHASH_FNV1A64 @deprecated since 8.5, as the mhash*() functions were deprecated */
export const MHASH_FNV1A64 = 32;
/** @php const MHASH_JOAAT @deprecated since 8.5, as the mhash*() functions were deprecated */
export const MHASH_JOAAT = 33;
/** @php const MHASH_CRC32C @deprecated since 8.5, as the mhash*() functions were deprecated */
export const MHASH_CRC32C = 34;
/** @php const MHASH_MURMUR3A @deprecated since 8.5, as the mhash*() functions were deprecated */
export const MHASH_MURMUR3A = 35;
/** @php const MHASH_MURMUR3C @deprecated since 8.5, as the mhash*() functions were deprecated */
export const MHASH_MURMUR3C = 36;
/** @php const MHASH_MURMUR3F @deprecated since 8.5, as the mhash*() functions were deprecated */
export const MHASH_MURMUR3F = 37;
/** @php const MHASH_XXH32 @deprecated since 8.5, as the mhash*() functions were deprecated */
export const MHASH_XXH32 = 38;
/** @php const MHASH_XXH64 @deprecated since 8.5, as the mhash*() functions were deprecated */
export const MHASH_XXH64 = 39;
/** @php const MHASH_XXH3 @deprecated since 8.5, as the mhash*() functions were deprecated */
export const MHASH_XXH3 = 40;
/** @php const MHASH_XXH128 @deprecated since 8.5, as the mhash*() functions were deprecated */
export const MHASH_XXH128 = 41;
