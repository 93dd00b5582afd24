// Paths that may meet the edge of the map go by way of degrees, where they are cut to its sheet as GeoJSON is.
import { clipRings } from '../transform/geometry/clip.js';
import type { Pen } from '../transform/geometry/pen.js';
import type { Line, Position } from '../transform/geometry/positions.js';
import type { Sheet } from '../transform/geometry/sheet.js';
import { follow, type Mapping } from './geometry/follow.js';
import { areaOf, boxOf, encloses, lineOf, pathOf, reversed, type Path, type Shape } from './geometry/paths.js';

/** The two stages from the source's tiles to a new tile, with the degrees of the sheet between them. */
export interface Stages {
  sheet: Sheet;
  lift: Mapping;
  draw: Mapping;
  /** Draws places, and the border, in units of the new tile. */
  pen: Omit<Pen, 'draw'>;
  /** Whether a shape on the source's tiles holds a place. */
  holds(shape: Shape, place: Position): boolean;
}

/** A ring around a pole ends a whole turn from where it starts. */
export const goesRound = (places: Path) => Math.abs(places[places.length - 2] - places[0]) > 180;

/** The image of a path that needs no cut. */
function drawWhole(places: Path, { sheet, draw }: Stages): Path | undefined {
  const turn = sheet.turnOnto(boxOf(places));
  if (turn === undefined) return undefined;
  return follow(turn ? places.map((value, k) => (k % 2 ? value : value + turn)) : places, draw);
}

export function cutLine(line: Path, stages: Stages): Path[] {
  const places = follow(line, stages.lift);
  if (places.length < 4) return [];
  const whole = drawWhole(places, stages);
  return whole ? [whole] : stages.sheet.cut(lineOf(places), true).map((run) => follow(pathOf(run), stages.draw));
}

export function cutShape(shape: Shape, stages: Stages): Shape {
  const { sheet, lift, draw, pen, holds } = stages;
  const drawn: Shape = [];
  const toCut: Line[] = [];
  for (const ring of shape) {
    const places = follow(ring, lift);
    if (places.length < 4) continue;
    const whole = goesRound(places) ? undefined : drawWhole(places, stages);
    if (whole) drawn.push(whole);
    else toCut.push(lineOf(places));
  }
  // With more hole than outer ring, the map's own outline is the outer ring.
  if (!toCut.length && drawn.reduce((sum, ring) => sum + areaOf(ring), 0) >= 0) return drawn;

  const isInCutRings = (place: Position) => {
    const [x, y] = pen.project(place);
    return drawn.reduce((isInside, ring) => isInside !== encloses(ring, x, y), holds(shape, place));
  };
  const polygons = clipRings(toCut, isInCutRings, sheet, {
    ...pen,
    draw: (line) => lineOf(follow(pathOf(line), draw)),
  });
  // A ring that was joined along the border has lost its direction. It is the first of a polygon, and the rest keep theirs.
  const wound = (ring: Path, k: number) => (k || areaOf(ring) > 0 ? ring : reversed(ring));
  return [...polygons.flatMap((rings) => rings.map(pathOf).map(wound)), ...drawn];
}
