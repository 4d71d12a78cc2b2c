export const PASSWORD_DEFAULT = '2y';
export const PASSWORD_BCRYPT = '2y';
export const PASSWORD_BCRYPT_DEFAULT_COST = 12;
