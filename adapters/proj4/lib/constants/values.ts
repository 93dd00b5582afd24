export const D2R = Math.PI / 180;
export const R2D = 180 / Math.PI;
export const SEC_TO_RAD = D2R / 3600;
export const FORTPI = Math.PI / 4;
export const HALF_PI = Math.PI / 2;
export const TWO_PI = 2 * Math.PI;
export const EPSLN = 1e-10;
