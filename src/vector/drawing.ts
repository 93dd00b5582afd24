// From the source's tiles to the units of a new tile.
import { DEGREE, nearestTurn } from '../math/angles.js';
import type { Extent } from '../math/points.js';
import { sequence, type Step } from '../math/steps.js';
import { LONGEST_EDGE } from '../transform/geometry/densify.js';
import { penOf } from '../transform/geometry/pen.js';
import type { Position } from '../transform/geometry/positions.js';
import type { Sheet } from '../transform/geometry/sheet.js';
import { modulo, type Cover } from './cover.js';
import { cutLine, cutShape, goesRound, type Stages } from './cutting.js';
import { follow, followInPlace, imagesOf, type Mapping } from './geometry/follow.js';
import { interpolated } from './geometry/lattice.js';
import { boxOf, encloses, reversed, ringAround, type Path, type Shape } from './geometry/paths.js';
import type { Square } from './grid.js';
import { EXTENT } from './mvt/write.js';
import type { Level } from './source/levels.js';
import type { Target } from './target.js';

/** It may use up the paths that it is given. */
export interface Drawing {
  /** Where the whole tile lies well inside the map. */
  direct: Mapping | undefined;
  /** Undefined for a point that is off the map. */
  point(x: number, y: number): Position | undefined;
  line(line: Path): Path[];
  shape(shape: Shape): Shape;
}

/** In units of the new tile: a sixteenth of a pixel, for each stage that follows a curve. */
const TOLERANCE = 0.5;

/** In radii: a second derivative that maps keep under. Their last few degrees may have some times more, as the tolerance allows. */
const SHARPEST_BEND = 8;

/** In degrees. Nearer to a pole, even a short edge may bend. */
const MOST_PLAIN_LATITUDE = 86;

/** In degrees. A larger box might hold both poles of a turned globe, which its outline would not tell. */
const WIDEST_PLAIN = 120;

function scaling(byX: number, byY: number, plusX: number, plusY: number): Step {
  return ({ x, y, count }) => {
    for (let i = 0; i < count; i++) {
      x[i] = x[i] * byX + plusX;
      y[i] = y[i] * byY + plusY;
    }
  };
}

function turningTo(longitude: number): Step {
  return ({ x, count }) => {
    for (let i = 0; i < count; i++) x[i] = nearestTurn(x[i], longitude);
  };
}

function inTile([x, y]: Position, { left, top, width }: Square): Position {
  return [((x - left) / width) * EXTENT, ((top - y) / width) * EXTENT];
}

function stagesOf(target: Target, level: Level, square: Square): Stages {
  const { crs, plane, region, sheet } = target;
  const radius = crs.datum.ellipsoid.semiMajorAxis;
  const perUnit = EXTENT / square.width;
  const metres = (TOLERANCE / perUnit) * crs.metresPerUnit;
  // An arc of length L and curvature κ stands κL²/8 off its chord.
  const shortest = Math.sqrt((8 * metres) / radius / SHARPEST_BEND) / DEGREE;
  const pen = penOf(crs, region, sheet.border, metres, { added: 0, isForecast: false });
  return {
    sheet,
    lift: {
      step: sequence([scaling(level.width, level.height, level.left, level.top), target.planeToPlace]),
      tolerance: metres / radius / DEGREE,
      longest: (LONGEST_EDGE * DEGREE * radius) / plane.crs.metresPerUnit / level.width,
      shortest,
      givesDegrees: true,
    },
    draw: {
      step: sequence([target.placeToMap, scaling(perUnit, -perUnit, -square.left * perUnit, square.top * perUnit)]),
      tolerance: TOLERANCE,
      longest: LONGEST_EDGE,
      shortest,
      givesDegrees: false,
    },
    pen: {
      project: (place) => inTile(pen.project(place), square),
      trace: (ways) => pen.trace(ways).map((point) => inTile(point, square)),
    },
    holds(shape, place) {
      const onPlane = target.placeToPlane(place);
      const [x, y] = [(onPlane[0] - level.left) / level.width, (onPlane[1] - level.top) / level.height];
      return shape.reduce((isInside, ring) => isInside !== encloses(ring, x, y, plane.period / level.width), false);
    },
  };
}

/** The longitude on the sheet of a box's middle, if the box is sure to lie there whole, and away from the poles. */
function middleOnSheet(box: Extent, lift: Mapping, sheet: Sheet): number | undefined {
  const degrees = (Math.max(box[2] - box[0], box[3] - box[1]) / lift.longest) * LONGEST_EDGE;
  if (degrees > WIDEST_PLAIN || !imagesOf(ringAround(box), lift.step).every(Number.isFinite)) return undefined;
  const places = follow(ringAround(box), lift);
  const [west, south, east, north] = boxOf(places);
  if (goesRound(places) || Math.max(-south, north) > MOST_PLAIN_LATITUDE) return undefined;
  const turn = sheet.turnOnto([west, south, east, north]);
  return turn === undefined ? undefined : (west + east) / 2 + turn;
}

/** Most tiles lie well inside the map, where the two stages make one smooth mapping. */
function directMapping(box: Extent, { sheet, lift, draw }: Stages): Mapping | undefined {
  const middle = middleOnSheet(box, lift, sheet);
  if (middle === undefined) return undefined;
  const step = interpolated(sequence([lift.step, turningTo(middle), draw.step]), box, TOLERANCE);
  return { ...draw, step, longest: lift.longest, shortest: (lift.longest * draw.shortest) / draw.longest };
}

export function drawingOf(target: Target, { level, margin }: Cover, square: Square): Drawing {
  const stages = stagesOf(target, level, square);
  const direct = directMapping(margin, stages);
  return {
    direct,
    point(x, y) {
      const column = level.wraps ? modulo(x, level.columns) : x;
      const onMap = target.project([level.left + column * level.width, level.top + y * level.height]);
      return onMap && inTile(onMap, square);
    },
    line: (line) => (direct ? [followInPlace(line, direct)] : cutLine(line, stages)),
    shape(given) {
      const shape = target.isMirrored ? given.map(reversed) : given;
      return direct ? shape.map((ring) => followInPlace(ring, direct)) : cutShape(shape, stages);
    },
  };
}
