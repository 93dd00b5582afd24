// Makes a `Grid` of what a reader has found, and fits grids to a CRS.
import { ellipsoidGap, WGS84, type Ellipsoid } from '../definition/definition.js';
import { quote, refuse, type Warn } from '../definition/errors.js';
import { DEGREE } from '../math/angles.js';
import { evaluate, type Reversible } from '../math/steps.js';
import { middleOf, overlap, type Area } from './areas.js';
import { closestShift, coveringShift } from './choice/choose.js';
import { countCovered, gridShift } from './grid-shift.js';
import { frameOf, helmert, HUB, type Frame } from './helmert.js';
import { GRID_INSIDE } from './options.js';
import type { KnownDatum } from './known.js';
import type { Subgrid } from './subgrid.js';
import type { Grid, GridInside, GridRoute, PlacedDatum } from './types.js';

export const LARGEST_GRID = 256 * 2 ** 20;

/** Each point is looked for in one subgrid after another. Canada's national grid has 114. */
export const MOST_SUBGRIDS = 4096;

export function tooLarge(what = 'The grid is larger than 256 MiB'): never {
  refuse('too-large', what);
}

/** A datum at one end of a grid. A GeoTIFF gives only a code, so its ellipsoid is not known unless the table has it. */
export interface GridEnd {
  name: string;
  ellipsoid: Ellipsoid | undefined;
  known: KnownDatum | undefined;
}

/** What a grid's file says. */
export interface GridFile {
  from: GridEnd;
  to: GridEnd;
  roots: Subgrid[];
}

interface OwnInside extends GridInside {
  file: GridFile;
  fingerprint: number;
}

/** In metres: no Helmert shift of a datum is this far from a grid for it, beyond the shift's own accuracy. */
const OTHER_DATUM = 20;

/** EPSG gives RD/83 and PD/83, the realisations of DHDN in Saxony and Thuringia, the grid that starts from DHDN. */
const SERVED_BY: Record<number, number | undefined> = { 6745: 6314, 6746: 6314 };

/** In metres: headers round an ellipsoid's axes by less than this. */
const SAME_FIGURE = 1;

function viaHub(frame: Frame): Reversible | undefined {
  return frame === HUB ? undefined : { forward: helmert(frame, HUB), inverse: helmert(HUB, frame) };
}

function areaOf({ west, south, columns, rows, columnStep, rowStep }: Subgrid): Area {
  const [east, north] = [west + (columns - 1) * columnStep, south + (rows - 1) * rowStep];
  return [west / DEGREE, south / DEGREE, east / DEGREE, north / DEGREE];
}

/** Where the datum that a grid leads to lies in WGS 84, at the grid's place. */
function targetFrame({ to: { known, ellipsoid }, roots }: GridFile): Frame | undefined {
  if (!known) return ellipsoid && ellipsoidGap(ellipsoid, WGS84.ellipsoid) < SAME_FIGURE ? HUB : undefined;
  const { shifts, coincides } = known;
  const area = areaOf(roots[0]);
  const shift = coincides ? shifts[0] : (coveringShift(shifts, area) ?? closestShift(shifts, area));
  return frameOf(known.ellipsoid, shift.toWgs84);
}

/** If the other end of a transform is on the datum that the grid leads to, the way on is its own, and so cancels. */
function onwardSteps(file: GridFile, other?: PlacedDatum): Reversible | undefined {
  if (file.to.known && other?.known?.codes[0] === file.to.known.codes[0]) {
    if (other.byGrids) return other.byGrids.steps();
    if (other.shift.toWgs84) return viaHub(frameOf(other.ellipsoid, other.shift.toWgs84));
  }
  return viaHub(targetFrame(file) ?? HUB);
}

/** For when names cannot tell: whether a grid, where it meets the CRS's home, is far from the datum's Helmert shift. */
function disagrees(file: GridFile, { ellipsoid, shift }: PlacedDatum, home: Area): boolean {
  if (!shift.toWgs84) return false;
  const root = file.roots.find((one) => overlap(areaOf(one), home)) ?? file.roots[0];
  const [longitude, latitude] = middleOf(overlap(areaOf(root), home) ?? areaOf(root)).map((angle) => angle * DEGREE);
  const byGrid = evaluate(gridShift([{ root, onward: onwardSteps(file) }]).forward, longitude, latitude);
  const byHelmert = evaluate(helmert(frameOf(ellipsoid, shift.toWgs84), HUB), longitude, latitude);
  const arc = Math.hypot((byGrid[0] - byHelmert[0]) * Math.cos(latitude), byGrid[1] - byHelmert[1]);
  return arc * ellipsoid.semiMajorAxis > OTHER_DATUM + (shift.accuracy ?? 0);
}

function checkFit(file: GridFile, datum: PlacedDatum, home: Area, warn: Warn): void {
  const { ellipsoid, known } = file.from;
  const from = quote(file.from.name);
  if (ellipsoid && !(ellipsoidGap(ellipsoid, datum.ellipsoid) < SAME_FIGURE)) {
    warn('contradiction', `The grid starts from ${from}, whose ellipsoid is not this CRS's`);
  } else if (known && datum.known) {
    const [own] = datum.known.codes;
    const isOwn = known.codes[0] === own || known.codes[0] === SERVED_BY[own];
    if (!isOwn) warn('contradiction', `The grid starts from ${from}, which is not this CRS's datum`);
  } else if (disagrees(file, datum, home)) {
    warn('contradiction', `The grid from ${from} is far from this CRS's own shift, and seems to be for another datum`);
  }
  if (!targetFrame(file)) {
    warn('unknown-datum', `No shift to WGS 84 is known for ${quote(file.to.name)}, the datum that the grid leads to`);
  }
}

function route(grids: readonly GridInside[], datum: PlacedDatum, home: Area, warn: Warn): GridRoute {
  const insides = grids as readonly OwnInside[];
  const files = insides.map(({ file }) => file);
  for (const file of files) checkFit(file, datum, home, warn);
  if (!datum.shift.toWgs84) {
    warn(
      'unknown-datum',
      'No shift to WGS 84 is known outside the grid, so there longitude and latitude pass unchanged',
    );
  }
  const roots = files.flatMap((file) => file.roots);
  return {
    fingerprint: insides.map(({ fingerprint }) => fingerprint).join(),
    countCovered: (places) => countCovered(roots, places),
    steps(other) {
      const legs = files.flatMap((file) => {
        const onward = onwardSteps(file, other);
        return file.roots.map((root) => ({ root, onward }));
      });
      return gridShift(legs, viaHub(frameOf(datum.ellipsoid, datum.shift.toWgs84)));
    },
  };
}

/** A hash, after FNV-1a, of all that decides where a grid puts a point. */
function fingerprintOf(file: GridFile): number {
  let hash = 0x811c9dc5;
  function add({ buffer }: Float32Array | Float64Array): void {
    const words = new Int32Array(buffer);
    for (let k = 0; k < words.length; k++) hash = Math.imul(hash ^ (hash >>> 15) ^ words[k], 0x01000193);
  }
  add(Float64Array.of(file.to.known?.codes[0] ?? 0));
  const subgrids = [...file.roots];
  for (const { west, south, columnStep, rowStep, columns, eastward, northward, children } of subgrids) {
    [Float64Array.of(west, south, columnStep, rowStep, columns), eastward, northward].forEach(add);
    subgrids.push(...children);
  }
  return hash;
}

export function gridOf(file: GridFile): Grid {
  const [from, to] = [file.from, file.to].map(({ name, ellipsoid = WGS84.ellipsoid }) => ({ name, ellipsoid }));
  const grid = { from, to, [GRID_INSIDE]: () => inside };
  const inside: OwnInside = { grid, file, fingerprint: fingerprintOf(file), route };
  return grid;
}
