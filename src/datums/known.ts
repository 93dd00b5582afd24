// A datum as the table knows it. A CRS keeps its own, and so needs no table once it is made.
import { WGS84, type Ellipsoid } from '../definition/definition.js';
import { WORLD, type Area } from './areas.js';
import { padShift } from './helmert.js';

/** One of EPSG's ways from a datum to WGS 84. */
export interface TableShift {
  /** EPSG's codes of its steps. None where EPSG only defines the datum as a realisation of another. */
  operations: number[];
  accuracy: number | undefined;
  toWgs84: number[];
  area: Area;
  /** It is for the sea, though its box may take in land. */
  isOffshore: boolean;
}

export interface KnownDatum {
  /** EPSG's code, then those of the same datum with other prime meridians. */
  codes: number[];
  ellipsoid: Ellipsoid;
  area: Area;
  /** The most accurate first, then the widest, then the newest. */
  shifts: TableShift[];
  /** It is within a few metres of WGS 84. The first of `shifts` is then one that moves nothing. */
  coincides: boolean;
}

/** Half a metre tells the Everest and Clarke ellipsoids apart, and forgives rounded figures. */
export const SAME_ELLIPSOID = 0.5;

export const KNOWN_WGS84: KnownDatum = {
  codes: [6326],
  ellipsoid: WGS84.ellipsoid,
  area: WORLD,
  shifts: [{ operations: [], toWgs84: padShift([]), accuracy: 0, area: WORLD, isOffshore: false }],
  coincides: true,
};

/** Whether it matters where the data is. */
export const isRegional = ({ shifts, coincides }: KnownDatum) => shifts.length > 1 && !coincides;
