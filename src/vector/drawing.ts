// From the source's tiles to the units of a new tile. Most tiles lie well inside the map, and take one mapping. Near
// its edge, paths go by way of degrees, where they are cut to the map's sheet as `transformGeoJson` cuts them.
import { DEGREE, nearestTurn } from '../math/angles.js';
import type { Extent } from '../math/points.js';
import { sequence, type Step } from '../math/steps.js';
import { clipRings } from '../transform/geometry/clip.js';
import { LONGEST_EDGE } from '../transform/geometry/densify.js';
import { penOf, type Pen } from '../transform/geometry/pen.js';
import type { Line, Position } from '../transform/geometry/positions.js';
import { modulo, type Cover } from './cover.js';
import { follow, imagesOf, type Mapping } from './geometry/follow.js';
import { interpolated } from './geometry/lattice.js';
import { areaOf, boxOf, encloses, reversed, ringAround, type Path, type Shape } from './geometry/paths.js';
import type { Square } from './grid.js';
import { EXTENT } from './mvt/write.js';
import type { Plane } from './source/plane.js';
import type { Target } from './target.js';

export interface Drawing {
  /** Undefined for a point that is off the map. */
  point(x: number, y: number): Position | undefined;
  line(line: Path): Path[];
  shape(shape: Shape): Shape;
}

/** In units of the new tile: a sixteenth of a pixel, for each stage that follows a curve. */
const TOLERANCE = 0.5;

/** In radii: a second derivative that maps keep under, but for their last few degrees. */
const SHARPEST_BEND = 32;

/** In degrees. Nearer to a pole, even a short edge may bend. */
const MOST_PLAIN_LATITUDE = 86;

const scaling =
  (byX: number, byY: number, plusX: number, plusY: number): Step =>
  ({ x, y, count }) => {
    for (let i = 0; i < count; i++) {
      x[i] = x[i] * byX + plusX;
      y[i] = y[i] * byY + plusY;
    }
  };

const turningTo =
  (longitude: number): Step =>
  ({ x, count }) => {
    for (let i = 0; i < count; i++) x[i] = nearestTurn(x[i], longitude);
  };

function lineOf(path: Path): Line {
  const line: Line = [];
  for (let k = 0; k < path.length; k += 2) line.push([path[k], path[k + 1]]);
  return line;
}

function pathOf(line: Line): Path {
  const path: Path = [];
  for (const position of line) path.push(position[0], position[1]);
  return path;
}

const goesRound = (places: Path) => Math.abs(places[places.length - 2] - places[0]) > 180;

/** Lines and shapes that may meet the edge of the map. `pen` draws in units of the tile. */
function cutting(
  { sheet }: Target,
  lift: Mapping,
  draw: Mapping,
  pen: Pen,
  holds: (shape: Shape, place: Position) => boolean,
) {
  /** The image of a path that needs no cut. */
  function drawWhole(places: Path): Path | undefined {
    const turn = sheet.turnOnto(boxOf(places));
    if (turn === undefined) return undefined;
    return follow(turn ? places.map((value, k) => (k % 2 ? value : value + turn)) : places, draw);
  }

  return {
    line(line: Path): Path[] {
      const places = follow(line, lift);
      if (places.length < 4) return [];
      const whole = drawWhole(places);
      return whole ? [whole] : sheet.cut(lineOf(places), true).map((run) => follow(pathOf(run), draw));
    },
    shape(shape: Shape): Shape {
      const drawn: Shape = [];
      const toCut: Line[] = [];
      for (const ring of shape) {
        const places = follow(ring, lift);
        if (places.length < 4) continue;
        const whole = goesRound(places) ? undefined : drawWhole(places);
        if (whole) drawn.push(whole);
        else toCut.push(lineOf(places));
      }
      // With more hole than outer ring, the map's own outline is the outer ring.
      if (!toCut.length && drawn.reduce((sum, ring) => sum + areaOf(ring), 0) >= 0) return drawn;
      const isInCutRings = (place: Position) => {
        const [x, y] = pen.project(place);
        return drawn.reduce((isInside, ring) => isInside !== encloses(ring, x, y), holds(shape, place));
      };
      // Rings that were joined along the border have lost their direction. They come first, and the rest keep theirs.
      const cut = clipRings(toCut, isInCutRings, sheet, pen).flatMap((polygon) =>
        polygon.map(pathOf).map((ring, k) => (k || areaOf(ring) > 0 ? ring : reversed(ring))),
      );
      return [...cut, ...drawn];
    },
  };
}

export function drawingOf(target: Target, plane: Plane, { level, window }: Cover, square: Square): Drawing {
  const { crs, region, sheet } = target;
  const perUnit = EXTENT / square.width;
  const inTile = ([x, y]: Position) => [(x - square.left) * perUnit, (square.top - y) * perUnit];
  const metres = (TOLERANCE / perUnit) * crs.metresPerUnit;
  const radians = metres / crs.datum.ellipsoid.semiMajorAxis;
  // An arc of length L and curvature κ stands κL²/8 off its chord.
  const shortest = Math.sqrt((8 * radians) / SHARPEST_BEND) / DEGREE;
  const tilesPerDegree = (DEGREE * crs.datum.ellipsoid.semiMajorAxis) / plane.crs.metresPerUnit / level.width;

  const lift: Mapping = {
    step: sequence([scaling(level.width, level.height, level.left, level.top), target.planeToPlace]),
    tolerance: radians / DEGREE,
    longest: LONGEST_EDGE * tilesPerDegree,
    shortest,
    givesDegrees: true,
  };
  const draw: Mapping = {
    step: sequence([target.placeToMap, scaling(perUnit, -perUnit, -square.left * perUnit, square.top * perUnit)]),
    tolerance: TOLERANCE,
    longest: LONGEST_EDGE,
    shortest,
    givesDegrees: false,
  };

  function point(x: number, y: number): Position | undefined {
    const column = level.wraps ? modulo(x, level.columns) : x;
    const onMap = target.project([level.left + column * level.width, level.top + y * level.height]);
    return onMap && inTile(onMap);
  }

  const places = follow(ringAround(window), { ...lift, tolerance: (window[2] - window[0]) / tilesPerDegree / 1000 });
  const box: Extent = boxOf(places);
  const isTame = !goesRound(places) && box[2] - box[0] < 180 && Math.max(-box[1], box[3]) < MOST_PLAIN_LATITUDE;
  const isComplete = imagesOf(ringAround(window), lift.step).every(Number.isFinite);
  const turn = isTame && isComplete ? sheet.turnOnto(box) : undefined;
  if (turn !== undefined) {
    const exact = sequence([lift.step, turningTo((box[0] + box[2]) / 2 + turn), draw.step]);
    const step = interpolated(exact, window, TOLERANCE);
    const direct = { ...draw, step, longest: lift.longest, shortest: shortest * tilesPerDegree };
    return {
      point,
      line: (line) => [follow(line, direct)],
      shape: (shape) => shape.map((ring) => follow(ring, direct)),
    };
  }

  const onMap = penOf(crs, region, sheet.border, metres, { added: 0, isForecast: false });
  const pen: Pen = {
    project: (place) => inTile(onMap.project(place)),
    draw: (line) => lineOf(follow(pathOf(line), draw)),
    trace: (ways) => onMap.trace(ways).map(inTile),
  };
  function holds(shape: Shape, place: Position): boolean {
    const onPlane = target.placeToPlane(place);
    const [x, y] = [(onPlane[0] - level.left) / level.width, (onPlane[1] - level.top) / level.height];
    return shape.reduce((isInside, ring) => isInside !== encloses(ring, x, y, plane.period / level.width), false);
  }
  return { point, ...cutting(target, lift, draw, pen, holds) };
}
