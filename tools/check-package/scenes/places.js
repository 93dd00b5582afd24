export const EIFFEL_TOWER = [2.294481, 48.85837];
export const ARC_DE_TRIOMPHE = [2.295028, 48.873792];
/** Britain's datum with the shift EPSG:1314. Given the datum's name alone, PROJ asks for a grid that it does not have. */
export const OSGB36 = '+ellps=airy +towgs84=446.448,-125.157,542.06,0.15,0.247,0.842,-20.489 +type=crs';
