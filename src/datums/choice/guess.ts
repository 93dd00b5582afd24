// Which of a datum's shifts to use when nobody has said where the data is. It is the most accurate one at the middle of
// the CRS's area of use; or at its origin, if that has a meaningful latitude; or at the middle of the datum's reach along
// the central meridian, as for UTM. With none of these it is the widest.
import type { Definition } from '../../definition/definition.js';
import { nearestTurn } from '../../math/angles.js';
import { covers, middleOf, sizeOf } from '../areas.js';
import type { TableShift } from '../known.js';

/** A meridian that the CRS is meant for, and a latitude on it if the text suggests one. */
interface Anchor {
  longitude: number;
  latitude?: number;
}

function anchorOf({ areaOfUse, conversion, datum }: Definition): Anchor | undefined {
  if (areaOfUse) {
    const [longitude, latitude] = middleOf(areaOfUse);
    return { longitude, latitude };
  }
  if (!conversion) return undefined;
  const { centralMeridian = 0, latitudeOfOrigin = 0, standardParallel1 = 0, standardParallel2 } = conversion.values;
  const middleParallel = standardParallel1 && (standardParallel1 + (standardParallel2 ?? standardParallel1)) / 2;
  const latitude = middleParallel || latitudeOfOrigin;
  // A zone's origin by the equator or on a pole is a convention, not a place.
  const isPlace = Math.abs(latitude) > 1 && Math.abs(latitude) < 90;
  return { longitude: centralMeridian + datum.primeMeridian.longitude, latitude: isPlace ? latitude : undefined };
}

function widest(shifts: TableShift[]): TableShift {
  return shifts.reduce((best, shift) => (sizeOf(shift.area) > sizeOf(best.area) ? shift : best));
}

/** The middle of the latitudes over which the datum is in use on a meridian, in the hemisphere that the grid is for. */
function middleLatitude(onMeridian: TableShift[], { conversion }: Definition): number {
  const south = Math.min(...onMeridian.map(({ area }) => area[1]));
  const north = Math.max(...onMeridian.map(({ area }) => area[3]));
  if (south >= 0 || north <= 0) return (south + north) / 2;
  // A zone for the southern hemisphere has a large false northing, to keep its northings positive.
  const isSouthern = (conversion?.values.falseNorthing ?? 0) >= 5e6;
  return isSouthern ? south / 2 : north / 2;
}

/** The most accurate shift whose area comes within `margin` degrees of the anchor. */
function shiftNear(anchor: Anchor, margin: number, shifts: TableShift[], definition: Definition) {
  const onMeridian = shifts.filter(({ area: [west, , east] }) => {
    const longitude = nearestTurn(anchor.longitude, (west + east) / 2);
    return longitude >= west - margin && longitude <= east + margin;
  });
  if (!onMeridian.length) return undefined;
  const latitude = anchor.latitude ?? middleLatitude(onMeridian, definition);
  const covering = onMeridian.find(({ area: [, south, , north] }) => {
    return latitude >= south - margin && latitude <= north + margin;
  });
  return covering ?? (anchor.latitude === undefined ? widest(onMeridian) : undefined);
}

/** The most accurate shift at the middle of the CRS's area of use or at its origin, or else the widest. */
export function guessShift(all: TableShift[], definition: Definition): TableShift {
  const shifts = all.filter(({ area }, k) => !all.slice(0, k).some((better) => covers(better.area, area)));
  const anchor = anchorOf(definition);
  // An origin often lies a little outside the area that it serves.
  const near = anchor && (shiftNear(anchor, 0, shifts, definition) ?? shiftNear(anchor, 3, shifts, definition));
  return near ?? widest(shifts);
}
