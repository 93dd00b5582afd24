// Which of a datum's shifts is for a place, by the rule that PROJ follows when it has no grids.
import { nearestTurn } from '../../math/angles.js';
import { covers, groundSizeOf, middleOf, overlap, sizeOf, turnedTo, widened, type Area } from '../areas.js';
import type { TableShift } from '../known.js';

const errorOf = ({ accuracy = Infinity }: TableShift) => accuracy;

/** Of two that are as accurate, the one for the smaller area is the better fitted. */
function beats(one: TableShift, other: TableShift): boolean {
  if (errorOf(one) !== errorOf(other)) return errorOf(one) < errorOf(other);
  return groundSizeOf(one.area) < groundSizeOf(other.area);
}

/**
 * The most accurate of some shifts that all cover a place. The box of a shift for the sea takes in the coast, so such
 * a shift counts only if it is the widest.
 */
function bestOf(shifts: TableShift[]): TableShift | undefined {
  if (!shifts.length) return undefined;
  const widest = shifts.reduce((best, shift) => (groundSizeOf(shift.area) > groundSizeOf(best.area) ? shift : best));
  return shifts.reduce((best, shift) => (!shift.isOffshore && beats(shift, best) ? shift : best), widest);
}

export function coveringShift(shifts: TableShift[], area: Area): TableShift | undefined {
  return bestOf(shifts.filter((shift) => covers(shift.area, area)));
}

/** In degrees, from the middle of an area to the edge of a shift's. */
function distanceTo({ area: [west, south, east, north] }: TableShift, area: Area): number {
  const [given, latitude] = middleOf(area);
  const longitude = nearestTurn(given, (west + east) / 2);
  return Math.hypot(Math.max(west - longitude, 0, longitude - east), Math.max(south - latitude, 0, latitude - north));
}

/** For an area that no shift covers whole: the best of those that cover the most of it, or else of the nearest. */
export function closestShift(shifts: TableShift[], area: Area): TableShift {
  // The margin gives a size to a line of points.
  const box = widened(area, 0.001);
  const merits = shifts.map((shift) => {
    const shared = overlap(box, shift.area);
    return shared ? sizeOf(shared) / sizeOf(box) : -distanceTo(shift, area);
  });
  const most = Math.max(...merits);
  return bestOf(shifts.filter((_, k) => merits[k] >= most - 0.05 * Math.abs(most)))!;
}

/** The part of an area in which one shift is the best. */
export interface Domain {
  shift: TableShift;
  /** The boxes that it is made of. */
  cells: Area[];
  /** Its share of the ground that any shift covers. */
  share: number;
}

/** In degrees: EPSG rounds areas outwards to a hundredth, which leaves slivers between those that share a border. */
const SLIVER = 0.015;

function stretchesBetween(edges: number[]): [from: number, to: number][] {
  const sorted = [...new Set(edges)].sort((one, other) => one - other);
  return sorted.slice(1).flatMap((edge, k) => (edge - sorted[k] > SLIVER ? [[sorted[k], edge]] : []));
}

/** An area cut along the edges of the shifts' areas, by the shift that is the best in each cell. */
function cellsByShift(shifts: TableShift[], area: Area): Map<TableShift, Area[]> {
  const parts = shifts.flatMap((shift) => {
    const part = overlap(area, shift.area);
    return part ? { shift, part: turnedTo(area, part) } : [];
  });
  const cells = new Map(shifts.map((shift) => [shift, [] as Area[]]));
  for (const [west, east] of stretchesBetween(parts.flatMap(({ part }) => [part[0], part[2]]))) {
    const inColumn = parts.filter(({ part }) => part[0] <= west && east <= part[2]);
    for (const [south, north] of stretchesBetween(inColumn.flatMap(({ part }) => [part[1], part[3]]))) {
      const covering = inColumn.filter(({ part }) => part[1] <= south && north <= part[3]);
      const best = bestOf(covering.map(({ shift }) => shift));
      if (best) cells.get(best)!.push([west, south, east, north]);
    }
  }
  return cells;
}

/** Each shift that is the best somewhere in an area, the one with the most ground first. */
export function domainsIn(area: Area, shifts: TableShift[]): Domain[] {
  const groundOf = (cells: Area[]) => cells.reduce((sum, cell) => sum + groundSizeOf(cell), 0);
  const used = [...cellsByShift(shifts, area)].filter(([, cells]) => cells.length);
  const whole = groundOf(used.flatMap(([, cells]) => cells));
  return used
    .map(([shift, cells]) => ({ shift, cells, share: groundOf(cells) / whole }))
    .sort((one, other) => other.share - one.share);
}
