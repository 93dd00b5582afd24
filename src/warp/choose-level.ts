// One level of the source for a whole view. Each level has its own labels, which a change within a view would cut.
import type { TileLevel } from '../running.js';
import { doublingsFrom, nearestLevel } from './levels.js';
import { tilesFor } from './footprint.js';
import type { Cell } from './mesh.js';
import type { Source } from './source.js';

/** In doublings: how much nearer another level must be before it replaces the one shown, so that panning is calm. */
const RELUCTANCE = 0.3;

/** The source's units to a pixel of the map, as a geometric mean over the cells' area. NaN if all lie in the caps. */
function meanResolution(cells: Cell[], { caps }: Source): number {
  let [area, logarithms] = [0, 0];
  for (const { size, v, ux, vx, uy, vy, isPoint } of cells) {
    if (isPoint || (caps && Math.abs(v) > caps.edge)) continue;
    area += size * size;
    logarithms += size * size * Math.log(Math.sqrt(Math.abs(ux * vy - uy * vx)));
  }
  return Math.exp(logarithms / area);
}

function bestLevel(cells: Cell[], source: Source, shown: TileLevel | undefined): TileLevel {
  const resolution = meanResolution(cells, source);
  if (Number.isNaN(resolution)) return shown ?? source.levels[0];
  const nearest = nearestLevel(source.levels, resolution);
  const gain = shown ? doublingsFrom(shown, resolution) - doublingsFrom(nearest, resolution) : Infinity;
  return gain > RELUCTANCE ? nearest : shown!;
}

/**
 * The level whose pixels are nearest in size to the map's, or a coarser one if that takes more than `mostTiles`, as
 * every longitude does around a pole. Nothing if even the coarsest takes more.
 */
export function chooseLevel(
  cells: Cell[],
  source: Source,
  shown: TileLevel | undefined,
  mostTiles: number,
): TileLevel | undefined {
  if (!source.levels.length) return undefined;
  const { resolution } = bestLevel(cells, source, shown);
  const finestFirst = source.levels.filter((level) => level.resolution >= resolution).reverse();
  return finestFirst.find((level) => tilesFor(cells, level, source, mostTiles));
}
