/** The evaluation point (southing, westing), then C1 to C10: the only values that Krovak Modified is published with. */
export const MODIFIED_CONSTANTS = [
  1089000, 654000, 2.946529277e-2, 2.515965696e-2, 1.193845912e-7, -4.668270147e-7, 9.233980362e-12, 1.523735715e-12,
  1.696780024e-18, 4.408314235e-18, -8.331083518e-24, -3.689471323e-24,
];
