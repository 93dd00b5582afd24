// What is warped: levels of tiles on a plane of their own, with u to the right and v upwards.
import type { Crs, Extent, TileLevel, WorldFile } from '../running.js';
import { coverageOf } from './levels.js';

/** What fills the map beyond a Mercator source's last latitude: its edge stretched to the pole, nothing, or a CSS colour. */
export type PoleFill = 'edge' | 'none' | (string & Record<never, never>);

export interface Source {
  crs: Crs;
  /** From the coarsest to the finest. */
  levels: readonly TileLevel[];
  /** The rectangle of the plane outside which there is nothing to draw. */
  coverage: Extent;
  /** From the CRS's coordinates to the plane. */
  toPlane(x: number, y: number): [u: number, v: number];
  /** Where the plane repeats sideways: the one copy of the world that the tiles are taken from. */
  world?: { west: number; width: number };
  /** Where the poles lie beyond the tiles, and are filled: from which v, either way, and with what. */
  caps?: { edge: number; fill: string };
  /** How many tiles of its coarsest level a view may take, if that is more than usual. */
  mostCoarsestTiles?: number;
}

/** How far a grid may differ from the size of the world, as a share of it, and still be meant as the world. */
const WORLD_SLACK = 0.01;

/** The width of the world in a CRS whose map repeats sideways. */
export function periodOf(crs: Crs): number | undefined {
  const repeats = (crs.kind === 'geographic' || crs.method?.cylindrical) && crs.directions[0] === 'east';
  return repeats ? crs.extent[2] - crs.extent[0] : undefined;
}

/** Data may run from 0° to 360°, or from 170° to 190°. A grid wider than the world has empty margins. */
function worldOf(crs: Crs, minX: number, maxX: number): Source['world'] {
  const width = periodOf(crs);
  if (!width) return undefined;
  const hasMargins = maxX - minX > width * (1 + WORLD_SLACK) || minX < crs.extent[0] - width / 2;
  return { west: hasMargins ? crs.extent[0] : minX, width };
}

function capsOf(crs: Crs, levels: readonly TileLevel[], fill: PoleFill): Source['caps'] {
  const [, south, , north] = crs.bounds;
  if (fill === 'none' || !crs.method?.cylindrical || north - south === 180 || !levels.length) return undefined;
  const { origin, resolution, tileSize, matrixSize } = levels.at(-1)!;
  const [top, bottom] = [origin[1], origin[1] - resolution * tileSize[1] * matrixSize[1]];
  const isWorldsEdge = (y: number) => Math.abs(y / crs.extent[3] - 1) < WORLD_SLACK;
  return isWorldsEdge(top) && isWorldsEdge(-bottom) ? { edge: top, fill } : undefined;
}

/**
 * Mercator has its poles at infinity, the distance to one falling as exp(−y / radius). Beyond the edge this makes v
 * linear in that distance, with no kink, so that each cap is a strip one radius high.
 */
function withFinitePoles(y: number, edge: number, radius: number): number {
  const beyond = Math.abs(y) - edge;
  return beyond > 0 ? Math.sign(y) * (edge + radius * (1 - Math.exp(-beyond / radius))) : y;
}

export function tiledSource(crs: Crs, levels: readonly TileLevel[], poles: PoleFill = 'edge'): Source {
  const coverage = coverageOf(levels);
  const [minX, minY, maxX, maxY] = coverage;
  const [left, , right] = coverageOf(levels.map((level) => ({ ...level, limits: undefined })));
  const world = worldOf(crs, left, right);
  const caps = world && capsOf(crs, levels, poles);
  if (!caps) return { crs, levels, coverage, toPlane: (x, y) => [x, y], world };
  const radius = world.width / (2 * Math.PI);
  const toPlane: Source['toPlane'] = (x, y) => [x, withFinitePoles(y, caps.edge, radius)];
  return { crs, levels, coverage: [minX, minY - 2 * radius, maxX, maxY + 2 * radius], toPlane, world, caps };
}

/** The world file of a picture whose outer edges are those of an extent. */
export function worldFileOver([minX, minY, maxX, maxY]: Extent, [width, height]: [number, number]): WorldFile {
  const [xPerColumn, yPerRow] = [(maxX - minX) / width, (minY - maxY) / height];
  return [xPerColumn, 0, 0, yPerRow, minX + xPerColumn / 2, maxY + yPerRow / 2];
}

/** One picture as a grid of one tile, on a plane whose unit is its pixel and whose origin is its top left corner. */
export function pictureSource(crs: Crs, size: [number, number], worldFile: WorldFile): Source {
  const [xPerColumn, yPerColumn, xPerRow, yPerRow, centreX, centreY] = worldFile;
  const [width, height] = size;
  const left = centreX - (xPerColumn + xPerRow) / 2;
  const top = centreY - (yPerColumn + yPerRow) / 2;
  const determinant = xPerColumn * yPerRow - xPerRow * yPerColumn;
  const period = periodOf(crs);
  const middleX = left + (xPerColumn * width + xPerRow * height) / 2;
  const isUpright = !xPerRow && !yPerColumn;
  return {
    crs,
    levels: [{ id: '', resolution: 1, origin: [0, 0], tileSize: size, matrixSize: [1, 1], bottomUp: false }],
    coverage: [0, -height, width, 0],
    toPlane(x, y) {
      const turns = period ? period * Math.round((x - middleX) / period) : 0;
      const [east, north] = [x - turns - left, y - top];
      const column = (east * yPerRow - north * xPerRow) / determinant;
      const row = (north * xPerColumn - east * yPerColumn) / determinant;
      return [column, -row];
    },
    world: period && isUpright ? { west: 0, width: period / Math.abs(xPerColumn) } : undefined,
  };
}
