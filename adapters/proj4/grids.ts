// The grids that definitions name in `+nadgrids`, or as a transformation's file.
import { CrsError, parseGrid, readGrid, type Grid, type OpenedGeoTiff } from '../../src/index.js';
import { additions } from './additions.js';
import { isProjString } from './terms.js';

/** proj4 hands out the insides of a grid. They have another form here, so `nSubgrids` and `subgrids` throw. */
export interface LoadedGrid {
  header: { fromSemiMajorAxis: number; toSemiMajorAxis: number; readonly nSubgrids: never };
  readonly subgrids: never;
}

function summaryOf({ from, to }: Grid): LoadedGrid {
  const refusing = {
    get(): never {
      throw new CrsError('unsupported', "prjkit/proj4 does not hand out a grid's subgrids");
    },
  };
  const header = { fromSemiMajorAxis: from.ellipsoid.semiMajorAxis, toSemiMajorAxis: to.ellipsoid.semiMajorAxis };
  Object.defineProperty(header, 'nSubgrids', refusing);
  return Object.defineProperty({ header }, 'subgrids', refusing) as LoadedGrid;
}

/** Keeps a grid under the name that definitions call it by. The error columns of an NTv2 file are found by themselves. */
export interface Nadgrid {
  (key: string, data: ArrayBufferLike | Uint8Array, options?: { includeErrorFields?: boolean }): LoadedGrid;
  (key: string, data: OpenedGeoTiff): { ready: Promise<LoadedGrid> };
}

const loaded = new Map<string, Grid>();

export const nadgrid = function (key: string, data: ArrayBuffer | Uint8Array | OpenedGeoTiff) {
  const keep = (grid: Grid) => {
    loaded.set(key, grid);
    additions.count++;
    return summaryOf(grid);
  };
  return 'getImage' in Object(data)
    ? { ready: readGrid(data as OpenedGeoTiff).then(keep) }
    : keep(parseGrid(data as ArrayBuffer));
} as Nadgrid;

/** What a text's list of grids comes to, with those that are loaded now. */
export interface GridList {
  names: string;
  /** Those that are tried, in order. */
  grids: Grid[];
  /** A point that none covers gets the datum's other shift, if any. Otherwise it fails. */
  isOpen: boolean;
}

/** A name that starts with `@` is optional. The list ends at any other that is not loaded, or at `null`. */
function gridList(names: string, isBinding: boolean): GridList {
  const grids = [];
  for (const given of names.split(',').map((name) => name.trim())) {
    const name = given.replace(/^@/, '');
    const grid = loaded.get(name);
    if (name === 'null') return { names, grids, isOpen: true };
    if (grid) grids.push(grid);
    else if (name === given) return { names, grids, isOpen: !isBinding };
  }
  // As in PROJ, optional grids of which none is there are no list at all.
  return { names, grids, isOpen: !isBinding || !grids.length };
}

const GRID_NAMES = [
  /PARAMETERFILE\s*\[\s*"[^"]*"\s*,\s*"([^"]+)"/i,
  /"transformation"\s*:[^]*?"value"\s*:\s*"([^"]+)"/,
  /"PROJ4_GRIDS"\s*,\s*"([^"]+)"/i,
  /\+nadgrids=([^\s"]+)/,
];

/**
 * The grids that a text of any dialect names. proj4 insists on those of a PROJ string and of an NTv2 transformation.
 * It does without any other, such as a geoid or the `PROJ4_GRIDS` of a WKT 1.
 */
export function gridListIn(text: string): GridList | undefined {
  const names = GRID_NAMES.map((pattern) => pattern.exec(text)?.[1]).find(Boolean);
  if (names === undefined || names === '@null') return undefined;
  return gridList(names, isProjString(text) || text.includes('"NTv2"'));
}
