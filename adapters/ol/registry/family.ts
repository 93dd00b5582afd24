import type { Projection } from 'ol/proj.js';
import type { Crs, Extent } from '../../../src/running.js';

/** The projections, one for each spelling of its code, that stand for one CRS. */
export interface Family {
  readonly code: string;
  crs: Crs;
  /** Undefined for the UTM zones that OpenLayers makes up. */
  readonly extent: Extent | undefined;
  readonly projections: Map<string, Projection>;
}

/** A family from `registerProjection`. */
export interface OwnFamily extends Family {
  readonly extent: Extent;
  northingFirst: boolean;
  /** The caller chose the axis order, so no later text changes it. */
  readonly isAxisOrderChosen: boolean;
  /** It was registered by a lookup, and gives way to whatever the program registers under its code. */
  yields?: boolean;
  /** Projections from elsewhere that it transforms to and from, by code. */
  readonly foreign: Map<string, Projection>;
}

export const isOwn = (family: Family): family is OwnFamily => 'foreign' in family;

export const mainOf = (family: Family): Projection => family.projections.get(family.code)!;

/** To within rounding. */
export function isSameExtent(one: Extent | undefined, other: Extent | undefined): boolean {
  return !!one && !!other && one.every((side, k) => Math.abs(side - other[k]) <= 1e-9 * (one[2] - one[0]));
}
