// What the source's tiles have cut, and when two such pieces are of one thing.
import type { Extent } from '../../math/points.js';
import type { Axis, Path, Shape } from '../geometry/paths.js';
import { hasProperties, type Feature, type Part } from '../mvt/tile.js';
import type { Level } from '../source/levels.js';
import type { CellLayer } from './cell.js';

/** A feature of the new tile, while it is still on the source's plane.  */
export interface Gathered {
  feature: Feature;
  from: CellLayer;
  /** Its lines, and polygons without holes, that need no cut. They are read only as they are drawn. */
  simple: Part[];
  /** The same feature in other source tiles. */
  more: Gathered[] | undefined;
  /** Its points, or its lines that are not simple. */
  paths: Path[] | undefined;
  shapes: Shape[] | undefined;
  /** It may stand in the order of more than one source tile, or twice in one. */
  isShared: boolean;
}

export function addPath(owner: Gathered, path: Path): void {
  if (owner.paths) owner.paths.push(path);
  else owner.paths = [path];
}

/** A line or a polygon that reaches a side of its tile. */
export interface Piece {
  /** The feature that it comes from, and the one that it will be part of. */
  feature: Feature;
  owner: Gathered;
  /** Before it was clipped. */
  box: Extent;
}

/** A line between two tiles, where the ordinate `axis` is `at`. */
export interface Border {
  axis: Axis;
  at: number;
}

export const haveOneId = (one: Piece, other: Piece) =>
  one.feature.id !== undefined && one.feature.id === other.feature.id;

export const runsPast = ({ box }: Piece, { axis, at }: Border) => box[axis] < at && box[axis + 2] > at;

export const isAntimeridian = ({ axis, at }: Border, { wraps, columns }: Level) => wraps && !axis && at % columns === 0;

/**
 * Whether a piece may go on in another with the same properties, across a border. Ids need not agree: producers that
 * merge features give each tile's the id of one of them. But a piece that stops at the border, in a tile that has a
 * buffer, really ends there, unless `allIsCut` there, as at the antimeridian.
 */
export function mayJoin(piece: Piece, other: Piece, border: Border, allIsCut: boolean): boolean {
  if (haveOneId(piece, other) || runsPast(piece, border)) return true;
  const haveNoIds = piece.feature.id === undefined && other.feature.id === undefined;
  return allIsCut ? haveNoIds || hasProperties(piece.feature) : haveNoIds && !piece.feature.layer.hasBuffer;
}

/** How many neighbours along a border are compared with each end or edge. It bounds the time that a crowd can take. */
export const MOST_RIVALS = 64;
