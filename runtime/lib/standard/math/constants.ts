export const INF = Infinity;
export const NAN = NaN;

export const PHP_FLOAT_DIG = 15;
export const PHP_FLOAT_EPSILON = Number.EPSILON;
export const PHP_FLOAT_MAX = Number.MAX_VALUE;
export const PHP_FLOAT_MIN = 2.2250738585072014e-308;

export const PHP_ROUND_HALF_UP = 1;
export const PHP_ROUND_HALF_DOWN = 2;
export const PHP_ROUND_HALF_EVEN = 3;
export const PHP_ROUND_HALF_ODD = 4;

export const M_E = Math.E;
export const M_LOG2E = Math.LOG2E;
export const M_LOG10E = Math.LOG10E;
export const M_LN2 = Math.LN2;
export const M_LN10 = Math.LN10;
export const M_PI = Math.PI;
export const M_PI_2 = 1.5707963267948966;
export const M_PI_4 = 0.7853981633974483;
export const M_1_PI = 0.3183098861837907;
export const M_2_PI = 0.6366197723675814;
export const M_SQRTPI = 1.772453850905516;
export const M_2_SQRTPI = 1.1283791670955126;
export const M_LNPI = 1.1447298858494002;
export const M_EULER = 0.5772156649015329;
export const M_SQRT2 = Math.SQRT2;
export const M_SQRT1_2 = Math.SQRT1_2;
export const M_SQRT3 = 1.7320508075688772;
