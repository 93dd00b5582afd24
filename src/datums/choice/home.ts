// Where a CRS is plainly meant for, when its text has no area of use. A designer fits a projection to a region, so its
// parameters point back to that region. The sizes here are usual ones; `tools/home.js` measures them on the registry.
// Over the Esri texts of its 6,500 projected CRSs, the home holds the middle of the true area for 93.7%. It is 2.2 times
// as large at the median, and over 45 times for one in ten: mostly cities, and zones that do not state their latitudes.
import type { Conversion, Definition } from '../../definition/definition.js';
import { DEGREE, nearestTurn } from '../../math/angles.js';
import type { Extent } from '../../math/points.js';
import { overlap, sizeOf, turnedTo, widened, type Area } from '../areas.js';

const METRES_PER_DEGREE = 111_000;

/** In degrees of arc: how far from its origin a grid reaches when nothing tells more, as a county's or a province's. */
const LOCAL_REACH = 1.25;

/** The same for methods that are chosen for larger regions, by PROJ's id. */
const WIDE_REACH: Record<string, number | undefined> = {
  laea: 25,
  aeqd: 25,
  gnom: 25,
  bonne: 25,
  stere: 10,
  nzmg: 7,
  omerc: 3,
  krovak: 9,
  mod_krovak: 9,
};

/** Those that show the globe or a side of it, wherever their origin is. */
const GLOBES = ['ortho', 'geos', 'nsper', 'tpers', 'loxim', 'peirce_q', 'qsc'];

/** Those whose origin may be on the equator by convention, for a zone that runs along the central meridian. */
const TRANSVERSE = ['tmerc', 'cass', 'poly', 'gstmerc'];

/** A box of so many degrees of arc to either side of the central meridian. */
function astride(reach: number, south: number, north: number): Area {
  const halfWidth = Math.min(reach / Math.cos(((south + north) / 2) * DEGREE), 180);
  return [-halfWidth, south, halfWidth, north];
}

/**
 * The scale grows as k₀ (1 + d² / 2) at an arc d from the centre line, and k₀ is set to make it as much too large at the
 * edges as it is too small at the centre.
 */
function reachOfScale(scaleFactor = 1): number {
  return scaleFactor < 1 ? (2 * Math.sqrt(1 - scaleFactor)) / DEGREE : 0;
}

/** A zone such as UTM's. A false northing keeps a southern zone's northings positive, or a northern one's small. */
function zone({ values: { falseNorthing = 0, scaleFactor } }: Conversion, datumArea?: Area): Area {
  const halfWidth = Math.max(3, reachOfScale(scaleFactor));
  const zeroNorthing = -falseNorthing / METRES_PER_DEGREE;
  const isSouthern = zeroNorthing < -40 || (datumArea !== undefined && datumArea[3] <= 0);
  if (isSouthern) return [-halfWidth, -80, halfWidth, 0];
  return zeroNorthing > 5 && zeroNorthing < 80
    ? [-halfWidth, zeroNorthing, halfWidth, zeroNorthing + 15]
    : [-halfWidth, Math.min(zeroNorthing, 0), halfWidth, 84];
}

/** Standard parallels usually lie a sixth of the way in from the edges, and a cone suits a region that is wide. */
function betweenParallels(first: number, second: number): Area {
  const reach = Math.max(0.85 * Math.abs(first - second), 0.5);
  const middle = (first + second) / 2;
  return astride(reach + Math.min(reach, 4), middle - reach, middle + reach);
}

/** A Transverse Mercator suits a region that is tall, whose origin is mostly in the south; a cone one that is wide. */
function aroundOrigin({ method: { projId = '' }, values: { scaleFactor = 1 } }: Conversion, latitude: number): Area {
  const reach = Math.max(WIDE_REACH[projId] ?? LOCAL_REACH, reachOfScale(scaleFactor));
  if (projId === 'tmerc') return astride(reach, latitude - 1.5 * reach, latitude + (scaleFactor < 1 ? 4 : 2) * reach);
  return astride(projId === 'lcc' ? 2 * reach : reach, latitude - reach, latitude + reach);
}

function aroundTwoPoints({ values }: Conversion): Area {
  const { longitudeOfPoint1: first = 0, longitudeOfPoint2 = 0, latitudeOfPoint1 = 0, latitudeOfPoint2 = 0 } = values;
  const second = nearestTurn(longitudeOfPoint2, first);
  const [west, east] = [Math.min(first, second), Math.max(first, second)];
  const [south, north] = [Math.min(latitudeOfPoint1, latitudeOfPoint2), Math.max(latitudeOfPoint1, latitudeOfPoint2)];
  return widened([west, south, east, north], Math.max(east - west, north - south) / 4);
}

function polarCap(latitude: number, { method }: Conversion): Area {
  const edge = method.projId === 'stere' || !method.projId ? Math.min(60, Math.abs(latitude) - 10) : 45;
  return latitude > 0 ? [-180, edge, 180, 90] : [-180, -90, 180, -edge];
}

/** With longitudes from the central meridian. Undefined for a map of the world or of a side of it. */
function regionOf(conversion: Conversion, datumArea?: Area): Area | undefined {
  const { projId = '', name, cylindrical, angular } = conversion.method;
  const { latitudeOfOrigin, standardParallel1, standardParallel2, azimuth } = conversion.values;
  if (cylindrical || angular || (GLOBES.includes(projId) && !name.startsWith('Local'))) return undefined;
  if (conversion.values.longitudeOfPoint1 !== undefined) return aroundTwoPoints(conversion);
  if (standardParallel1 !== undefined && standardParallel2 !== undefined) {
    return betweenParallels(standardParallel1, standardParallel2);
  }
  if (name.startsWith('Polar')) return polarCap(standardParallel1 ?? latitudeOfOrigin ?? 90, conversion);
  if (latitudeOfOrigin === undefined) return undefined;
  const isOnPole = Math.abs(latitudeOfOrigin) === 90;
  if (TRANSVERSE.includes(projId) && isOnPole) return [-3, -90, 3, 90];
  if (TRANSVERSE.includes(projId) && Math.abs(latitudeOfOrigin) < 0.5) return zone(conversion, datumArea);
  if (isOnPole) return polarCap(latitudeOfOrigin, conversion);
  return latitudeOfOrigin === 0 && !azimuth ? undefined : aroundOrigin(conversion, latitudeOfOrigin);
}

/** Undefined where they share no more than a line. */
function common(one: Area, other: Area | undefined): Extent | undefined {
  const shared = other && overlap(one, other);
  return shared && sizeOf(shared) > 0 ? shared : undefined;
}

function estimate({ conversion, datum }: Definition, datumArea?: Area): Area | undefined {
  const region = conversion && regionOf(conversion, datumArea);
  if (!region) return datumArea;
  const meridian = datum.primeMeridian.longitude + (conversion.values.centralMeridian ?? 0);
  const placed: Area = [region[0] + meridian, region[1], region[2] + meridian, region[3]];
  const inUse = common(placed, datumArea);
  // A country's main grid serves all of it, wherever its origin is. One with a reduced scale is often stretched so.
  const { scaleFactor = 1 } = conversion.values;
  const stretch = scaleFactor < 1 && conversion.values.latitudeOfOrigin ? 8 : 3;
  const isNational = datumArea && sizeOf(datumArea) < stretch * sizeOf(inUse ?? placed);
  if (isNational && common(widened(placed, 3), datumArea)) return datumArea;
  return inUse ?? placed;
}

/** The area of use, or else the likely one, within the algorithm bounds. */
export function homeOf(definition: Definition, bounds: Area, datumArea?: Area): Extent {
  if (definition.areaOfUse) return [...definition.areaOfUse];
  const home = common(bounds, estimate(definition, datumArea));
  return home ? turnedTo(bounds, home) : [...bounds];
}
