// One level of the source for a whole view. Each level has its own labels, which a change within a view would cut.
import type { TileLevel } from '../running.js';
import { doublingsFrom, nearestLevel, type SourceTile } from './levels.js';
import { tilesFor } from './footprint.js';
import type { Cell } from './mesh.js';
import type { Source } from './source.js';
import type { Steps } from './steps.js';

/** A tile of the map in a view. Lengths are in the pixels of its cells. */
export interface ViewedMesh {
  cells: Cell[];
  size: [width: number, height: number];
  /** The tile's top left corner, from the middle of the view. */
  corner: [x: number, y: number];
}

export interface View {
  meshes: ViewedMesh[];
  size: [width: number, height: number];
}

/** A level, and the tiles of it that each mesh is drawn from, by key. */
export interface Choice {
  level: TileLevel;
  needs: Map<string, SourceTile>[];
}

/** In doublings: how much nearer another level must be before it replaces the one shown, so that panning is calm. */
const RELUCTANCE = 0.3;
/** A cell's say falls off as a bell curve, whose standard deviation is this share of the view's shorter side. */
const MIDDLE = 1 / 6;
/** The say of the farthest cell, for a source that shows only there. */
const LEAST_SAY = 1e-9;

/** Any view may draw on so many source tiles, however small it is. */
const SPARE_TILES = 32;
/** Beyond those, for each source tile's worth of the map's tiles. Turned and at 0.7 of their size, they take three. */
const TILES_PER_TILE = 4;
/** A view is uneven if its scale along the source's rows varies by more than this, as it does around a pole. */
const UNEVEN = 4;
/** Beyond the spare ones, for each pixel of an uneven view: 70 tiles of 256 pixels in all at 1920 × 1080. */
const UNEVEN_PIXELS_PER_PIXEL = ((70 - SPARE_TILES) * 256 ** 2) / (1920 * 1080);

const areaOf = ([width, height]: readonly number[]) => width * height;

/** The source's units to a pixel of the map, as a geometric mean about the view's middle. NaN if all is in the caps. */
function* survey({ meshes, size }: View, { caps }: Source): Steps<{ resolution: number; isUneven: boolean }> {
  const spread = Math.max(1, MIDDLE * Math.min(...size));
  let [says, logarithms, leastAcross, mostAcross] = [0, 0, Infinity, 0];
  for (const { cells, corner } of meshes) {
    for (const { x, y, size, v, ux, vx, uy, vy, isPoint } of cells) {
      if (isPoint) continue;
      leastAcross = Math.min(leastAcross, Math.hypot(ux, uy));
      mostAcross = Math.max(mostAcross, Math.hypot(ux, uy));
      if (caps && Math.abs(v) > caps.edge) continue;
      const distance = Math.hypot(corner[0] + x + size / 2, corner[1] + y + size / 2) / spread;
      const say = size * size * (Math.exp(-(distance ** 2) / 2) + LEAST_SAY);
      says += say;
      logarithms += say * Math.log(Math.sqrt(Math.abs(ux * vy - uy * vx)));
    }
    yield;
  }
  return { resolution: Math.exp(logarithms / says), isUneven: mostAcross > UNEVEN * leastAcross };
}

function bestLevel(resolution: number, { levels }: Source, shown: TileLevel | undefined): TileLevel {
  if (Number.isNaN(resolution)) return shown ?? levels[0];
  const nearest = nearestLevel(levels, resolution);
  const gain = shown ? doublingsFrom(shown, resolution) - doublingsFrom(nearest, resolution) : Infinity;
  return gain > RELUCTANCE ? nearest : shown!;
}

function mostTiles({ meshes, size }: View, level: TileLevel, isUneven: boolean): number {
  const pixels = isUneven
    ? UNEVEN_PIXELS_PER_PIXEL * areaOf(size)
    : TILES_PER_TILE * meshes.reduce((sum, mesh) => sum + areaOf(mesh.size), 0);
  return SPARE_TILES + Math.round(pixels / areaOf(level.tileSize));
}

function* needsOf({ meshes }: View, level: TileLevel, source: Source, most: number): Steps<Choice | undefined> {
  const met = new Set<string>();
  const needs = [];
  for (const { cells } of meshes) {
    const tiles = yield* tilesFor(cells, level, source, (key) => met.add(key).size <= most);
    if (!tiles) return undefined;
    needs.push(tiles);
  }
  return { level, needs };
}

/**
 * The level whose pixels are nearest in size to those in the middle of the view, or a coarser one if that takes too
 * many tiles, as every longitude does around a pole. Nothing if even the coarsest takes too many.
 */
export function* chooseLevel(view: View, source: Source, shown: TileLevel | undefined): Steps<Choice | undefined> {
  const [coarsest] = source.levels;
  if (!coarsest) return undefined;
  const { resolution, isUneven } = yield* survey(view, source);
  const best = bestLevel(resolution, source, shown);
  for (const level of source.levels.slice(1, source.levels.indexOf(best) + 1).reverse()) {
    const choice = yield* needsOf(view, level, source, mostTiles(view, level, isUneven));
    if (choice) return choice;
  }
  // The other choice is an empty map, so the coarsest level always has the greater allowance.
  const most = Math.max(mostTiles(view, coarsest, false), source.mostCoarsestTiles ?? 0);
  return yield* needsOf(view, coarsest, source, most);
}
