// What a box of the map shows of the source's plane, found from a lattice of samples.
import type { Extent } from '../math/points.js';
import { between, boxOf, spanOf, type Position } from '../transform/geometry/positions.js';
import { grown } from './geometry/paths.js';
import type { Plane } from './source/plane.js';
import type { Target } from './target.js';

export interface Footprint {
  /** Boxes of the plane that cover it. Where x repeats, they may lie in any turn. */
  boxes: Extent[];
  /** Units of the plane to one of the map, as a geometric mean. NaN if too little is on the map to tell. */
  scale: number;
}

/** Cells along each side of the lattice. */
const CELLS = 8;

/** The search for the map's edge between two samples. */
const HALVINGS = 12;

/** A cell's sides bulge past the box of its corners by less than this share of it. */
const BULGE = 1 / 8;

/** As a share of the way from the equator: a metre or two. */
const BESIDE_POLE = 1e-7;

interface Sample {
  point: Position;
  onPlane: Position | undefined;
}

/** The last position on the plane on the way from a sample that is on the map to one that is not. */
function lastOnMap(target: Target, inside: Sample, outside: Sample): Position {
  let [near, far, found] = [inside.point, outside.point, inside.onPlane!];
  for (let k = 0; k < HALVINGS; k++) {
    const middle = between(near, far, 0.5);
    const [onPlane] = target.locate([middle]);
    if (onPlane) [near, found] = [middle, onPlane];
    else far = middle;
  }
  return found;
}

function inOneTurn(positions: Position[], period: number): Position[] {
  const turnsFor = (position: Position) => Math.round((positions[0][0] - position[0]) / period);
  if (!period || !positions.some(turnsFor)) return positions;
  return positions.map((position) => [position[0] + period * turnsFor(position), position[1]]);
}

/** Units of the plane that a cell covers, squared. A cap counts as if Mercator went on. */
function areaOf(corners: Position[], { caps }: Plane): number {
  const [a, b, c, d] = corners;
  const area = Math.abs((c[0] - a[0]) * (d[1] - b[1]) - (c[1] - a[1]) * (d[0] - b[0])) / 2;
  if (!caps) return area;
  const fromPole = caps.toPole - Math.abs((a[1] + b[1] + c[1] + d[1]) / 4 - caps.middle);
  return area * Math.max(1, (caps.toPole - caps.toEdge) / fromPole);
}

/** The corners of the map, which may poke into a cell between its samples. */
function cornersOf(target: Target): Sample[] {
  const { border } = target.sheet;
  return border.corners
    .map((way) => target.placeToPlane(border.placeAt(way)))
    .flatMap((onPlane) => {
      const point = target.project(onPlane);
      return point ? [{ point, onPlane }] : [];
    });
}

/** The poles that are a line on the plane and a point on the map, around which all of x is needed. */
function pointedPoles(target: Target): Sample[] {
  const { period, caps, crs } = target.plane;
  if (!period) return [];
  const heights = caps
    ? [-1, 1].map((sign) => caps.middle + sign * caps.toPole)
    : [90, -90].map((latitude) => -crs.project([0, latitude])[1]);
  return heights.flatMap((y) => {
    const imagesAt = (height: number) =>
      [-0.37, -0.12, 0.13, 0.38].map((share) => target.project([share * period, height])).filter((one) => !!one);
    const points = imagesAt(y);
    const isPoint = points.some((point, k) => k && spanOf(point, points[k - 1]) * target.crs.metresPerUnit < 1);
    // On a turned globe, a pole may lie on the seam, and so on both sides of the map.
    if (target.region.isTurned) points.push(...imagesAt(y * (1 - BESIDE_POLE)));
    return isPoint || target.region.isTurned ? points.map((point) => ({ point, onPlane: [0, y] })) : [];
  });
}

/** Row by row. */
function latticeOver([minX, minY, maxX, maxY]: Extent, target: Target): Sample[] {
  const points: Position[] = [];
  for (let row = 0; row <= CELLS; row++)
    for (let column = 0; column <= CELLS; column++)
      points.push([minX + (column / CELLS) * (maxX - minX), minY + (row / CELLS) * (maxY - minY)]);
  return target.locate(points).map((onPlane, k) => ({ point: points[k], onPlane }));
}

/** The corners of a cell that are on the map, and the places where its sides leave the map. */
function outlineOf(corners: Sample[], target: Target): Position[] {
  const found: Position[] = [];
  corners.forEach((corner, k) => {
    const next = corners[(k + 1) % 4];
    if (corner.onPlane) found.push(corner.onPlane);
    if (corner.onPlane && !next.onPlane) found.push(lastOnMap(target, corner, next));
    if (!corner.onPlane && next.onPlane) found.push(lastOnMap(target, next, corner));
  });
  return found;
}

/** Where on the plane those of the samples are that lie in a box of the map. */
function within(samples: Sample[], box: Extent): Position[] {
  return samples
    .filter(({ point }) => point[0] >= box[0] && point[1] >= box[1] && point[0] <= box[2] && point[1] <= box[3])
    .map(({ onPlane }) => onPlane!);
}

export function footprints(target: Target): (box: Extent) => Footprint {
  const { plane } = target;
  const { period } = plane;
  const [mapCorners, poles] = [cornersOf(target), pointedPoles(target)];

  return (whole) => {
    const [width, height] = [(whole[2] - whole[0]) / CELLS, (whole[3] - whole[1]) / CELLS];
    const hasLandmarks = within([...mapCorners, ...poles], grown(whole, width, height)).length > 0;
    const lattice = latticeOver(whole, target);
    const boxes: Extent[] = [];
    const logarithms: number[] = [];

    for (let cell = 0; cell < CELLS ** 2; cell++) {
      const first = cell + Math.floor(cell / CELLS);
      const corners = [lattice[first], lattice[first + 1], lattice[first + CELLS + 2], lattice[first + CELLS + 1]];
      const found = outlineOf(corners, target);
      let isNearPole = false;
      if (hasLandmarks) {
        const square = boxOf([corners[0].point, corners[2].point]);
        found.push(...within(mapCorners, square));
        const nearPoles = found.length ? within(poles, grown(square, width / 2, height / 2)) : [];
        found.push(...nearPoles);
        isNearPole = nearPoles.length > 0;
      }
      if (!found.length) continue;

      const positions = inOneTurn(found, period);
      const box = boxOf(positions);
      const padded = grown(box, BULGE * (box[2] - box[0]), BULGE * (box[3] - box[1]));
      const goesRound = isNearPole || (period > 0 && box[2] - box[0] > period / 2);
      boxes.push(goesRound ? [0, padded[1], period, padded[3]] : padded);
      const isPlain = !goesRound && corners.every(({ onPlane }) => onPlane);
      const logarithm = isPlain ? Math.log(areaOf(positions, plane) / (width * height)) / 2 : NaN;
      if (Number.isFinite(logarithm)) logarithms.push(logarithm);
    }
    return { boxes, scale: Math.exp(logarithms.reduce((sum, one) => sum + one, 0) / logarithms.length) };
  };
}
