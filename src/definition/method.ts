import type { Extent } from '../math/points.js';
import type { Shape } from '../math/shape.js';
import type { Reversible } from '../math/steps.js';
import type { Outline } from './outline.js';

/** Where a horizontal axis points. */
export type Direction = 'east' | 'north' | 'west' | 'south';
export type Directions = readonly [x: Direction, y: Direction];

export type ParameterKey =
  | 'latitudeOfOrigin'
  | 'latitudeOfFalseOrigin'
  | 'centralMeridian'
  | 'standardParallel1'
  | 'standardParallel2'
  | 'pseudoStandardParallel1'
  | 'azimuth'
  | 'rectifiedGridAngle'
  | 'scaleFactor'
  | 'falseEasting'
  | 'falseNorthing'
  | 'height'
  | 'initialLongitude'
  | 'zoneWidth'
  | 'latitudeOfPoint1'
  | 'longitudeOfPoint1'
  | 'latitudeOfPoint2'
  | 'longitudeOfPoint2'
  | 'tilt'
  | 'poleLatitude'
  | 'poleLongitude';

/** A projection's parameters: angles in degrees, longitudes from the prime meridian, lengths in metres. */
export type ParameterValues = { readonly [Key in ParameterKey]?: number };

export interface Parameter {
  readonly key: ParameterKey;
  readonly epsgCode?: number;
  readonly kind: 'angle' | 'length' | 'scale';
  /** The value, or the parameter to copy, when a text leaves it out. Without one it is required. */
  readonly default?: number | ParameterKey;
  readonly range: readonly [min: number, max: number];
}

/**
 * Works in radians on an ellipsoid of semi-major axis 1, with longitude counted from the central meridian, x to the
 * east and y to the north. It gives NaN outside its domain. The wrapper in `crs/` applies everything else, and turns
 * an inverse that lands past a pole or the seam into NaN.
 */
export interface Kernel extends Reversible {
  /** Algorithm bounds in degrees, longitudes from the central meridian. */
  bounds: Extent;
  /** What is drawn, where that is not simply the box of the bounds. */
  outline?: Outline;
  /** In radians from the prime meridian, for a method that works it out from its other parameters. */
  centralMeridian?: number;
  /** The map has no edge that a rounded point could fall off, or the kernel catches such a point by itself. */
  skipsEdgeSearch?: boolean;
  /** The same formulas, carried on to where they are only right to some metres. `clamp` prefers that to moving a point. */
  rough?: Reversible;
}

export interface Method {
  readonly name: string;
  readonly epsgCode?: number;
  readonly projId?: string;
  readonly parameters: readonly Parameter[];
  /** Longitude is linear in easting, so the map repeats sideways. */
  readonly cylindrical?: boolean;
  /** The result is a longitude and a latitude on a turned globe, so the CRS's unit is an angle. */
  readonly angular?: boolean;
  /** For an oblique transformation, the method that maps the turned globe. */
  readonly inner?: Method;
  /** The method runs on this sphere, whatever the ellipsoid. */
  readonly sphere?: Sphere;
  /** The axes that the method's formulas and false origin are for, when not east and north. */
  readonly directions?: Directions;
  /** `values` has angles in radians and lengths in semi-major axes. */
  kernel(values: Required<ParameterValues>, shape: Shape): Kernel;
}

/** A sphere's radius: the semi-major axis, that of equal area, or that of the conformal sphere at the equator. */
export type Sphere = 'semi-major' | 'authalic' | 'conformal';
