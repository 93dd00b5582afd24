// Points, lines and polygons from one CRS to another. Those that cannot go the direct way are lifted onto the globe,
// cut to the target's sheet there, and drawn.
import type { ResolvedCrs } from '../../crs/crs.js';
import { holds, regionOf, TO_DEGREES, type Region } from '../../crs/region.js';
import { pointRunner } from '../../crs/run.js';
import { DEGREE } from '../../math/angles.js';
import { evaluate, sequence } from '../../math/steps.js';
import { boxSheet, petalledSheet } from './box-sheet.js';
import { clipRings, closed } from './clip.js';
import { densify, LONGEST_EDGE, type Tally } from './densify.js';
import { directWay } from './direct.js';
import { discSheet } from './disc-sheet.js';
import { contains, type GlobePolygon } from './globe.js';
import { liftOf, strayingOnGlobe } from './lift.js';
import { penOf } from './pen.js';
import { boxOf, coincide, isFinitePosition, shifted, spanOf, type Line, type Position } from './positions.js';
import type { Sheet } from './sheet.js';
import { HALF_GAP } from './tears.js';
import { turnOf, unwrapShort } from './unwrap.js';

export interface Shapes {
  point(position: Position): Position[];
  line(line: Line): Line[];
  polygon(rings: Line[]): Line[][];
}

/** In metres: two sides of a seam that are this close are one line. */
const NO_SEAM = 1;

export function sheetOf(crs: ResolvedCrs, region: Region): Sheet {
  const { box, circle, interruptions, degrees } = region;
  if (circle) return discSheet(circle);
  const [west, south, east, north] = box;
  const toMap = sequence([degrees.inverse, crs.projection.forward]);
  const isJoinedAt = (latitude: number) => {
    const [one, other] = [west + 1e-7, east - 1e-7].map((longitude) => evaluate(toMap, longitude, latitude));
    return east - west > 359.9 && spanOf(one, other) * crs.metresPerUnit < NO_SEAM;
  };
  if (interruptions.length) {
    const { pole } = interruptions[0];
    const hasPetals = interruptions.every((tear) => tear.pole === pole) && isJoinedAt(pole === 'south' ? 45 : -45);
    return (hasPetals ? petalledSheet : boxSheet)(box, interruptions);
  }
  const isCap = (north === 90) !== (south === -90) && isJoinedAt((south + north) / 2);
  return isCap
    ? discSheet({ longitude: (west + east) / 2, latitude: north === 90 ? 90 : -90, radius: north - south })
    : boxSheet(box, []);
}

/** Between degrees from Greenwich and the sheet's, which differ on a turned globe. */
function turning({ isTurned, degrees }: Region, tolerance: number, tally: Tally) {
  if (!isTurned) return { toSheet: (line: Line) => line, fromSheet: (place: Position) => place };
  const map = pointRunner(sequence([TO_DEGREES.inverse, degrees.forward]));
  const mapping = { map, straying: strayingOnGlobe(tolerance), longest: LONGEST_EDGE };
  return {
    toSheet: (line: Line) => unwrapShort(densify(line, mapping, tally)),
    fromSheet: pointRunner(sequence([degrees.inverse, TO_DEGREES.forward])),
  };
}

/** What is left of a line that only touches the border, or ends on an interruption, has none. */
const hasLength = (line: Line) => line.some((place) => spanOf(place, line[0]) > HALF_GAP);

const isRing = (line: Line) => line.length > 3 && coincide(line[0], line.at(-1)!);

export function shapesBetween(from: ResolvedCrs, to: ResolvedCrs, tolerance: number, tally: Tally): Shapes {
  const region = regionOf(to.projection);
  const sheet = sheetOf(to, region);
  // Each stage that follows curves may stray by its share.
  const share = tolerance / (region.isTurned ? 3 : 2);
  const direct = directWay(from, to, region, sheet, share);
  const lift = liftOf(from, to, share, tally);
  const { toSheet, fromSheet } = turning(region, share / (to.datum.ellipsoid.semiMajorAxis * DEGREE), tally);
  const pen = penOf(to, region, sheet.border, share, tally);

  /** The line in the turn that lays it on the sheet, if it needs no cut. */
  function laidWhole(line: Line): Line | undefined {
    const turn = sheet.turnOnto(boxOf(line));
    return turn === undefined ? undefined : shifted(line, turn);
  }

  function drawPolygon(polygon: GlobePolygon): Line[][] {
    const rings = polygon.rings.map(toSheet).filter((ring) => ring.length > 1);
    if (!region.isTurned && !polygon.holdsNorthPole && rings.length && !rings.some(turnOf)) {
      const whole = rings.map(laidWhole);
      if (whole.every((ring) => ring !== undefined)) return [whole.map((ring) => closed(pen.draw(ring)))];
    }
    return clipRings(rings, (place) => contains(polygon, fromSheet(place)), sheet, pen);
  }

  return {
    point(given) {
      return (
        direct([given]) ??
        toSheet(lift.line([given]))
          .filter((place) => holds(region, place[0], place[1]))
          .map(pen.project)
          .filter(isFinitePosition)
      );
    },
    line(given) {
      if (given.length < 2) return [];
      const image = direct(given);
      if (image) return [image];
      const line = toSheet(lift.line(given));
      if (line.length < 2) return [];
      const whole = laidWhole(line);
      return (whole ? [whole] : sheet.cut(line, true).filter(hasLength)).map(pen.draw).filter((one) => one.length > 1);
    },
    polygon(given) {
      const images = given.map((ring) => (isRing(ring) ? direct(ring) : undefined));
      if (images.length && images.every((image) => image !== undefined)) return [images];
      const polygon = lift.polygon(given);
      return polygon ? drawPolygon(polygon) : [];
    },
  };
}
