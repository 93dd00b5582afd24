import type { Definition } from '../definition/definition.js';
import { nearestTurn } from '../math/angles.js';
import type { TableShift } from './packed.js';

/** A longitude and, where it says something, a latitude that the CRS is meant for. */
function home({ areaOfUse, conversion, datum }: Definition): [number, number?] | undefined {
  if (areaOfUse) return [(areaOfUse[0] + areaOfUse[2]) / 2, (areaOfUse[1] + areaOfUse[3]) / 2];
  if (!conversion) return undefined;
  const { centralMeridian = 0, latitudeOfOrigin, standardParallel1, standardParallel2 } = conversion.values;
  const parallel = standardParallel1 && (standardParallel1 + (standardParallel2 ?? standardParallel1)) / 2;
  const latitude = parallel || latitudeOfOrigin;
  // A zone's origin by the equator or on a pole is a convention, not a place.
  return [
    centralMeridian + datum.primeMeridian.longitude,
    latitude && Math.abs(latitude) > 1 && Math.abs(latitude) < 90 ? latitude : undefined,
  ];
}

function widest(shifts: TableShift[]): TableShift | undefined {
  const size = ({ area }: TableShift) => (area[2] - area[0]) * (area[3] - area[1]);
  return [...shifts].sort((one, other) => size(other) - size(one))[0];
}

/** The middle of the latitudes over which the datum is in use on a meridian, in the hemisphere that the grid is for. */
function middleLatitude(onMeridian: TableShift[], { conversion }: Definition): number {
  let south = Math.min(...onMeridian.map(({ area }) => area[1]));
  let north = Math.max(...onMeridian.map(({ area }) => area[3]));
  // A zone for the southern hemisphere has a large false northing, to keep its northings positive.
  if (south < 0 && north > 0) [south, north] = (conversion?.values.falseNorthing ?? 0) >= 5e6 ? [south, 0] : [0, north];
  return (south + north) / 2;
}

/** The one shift that a CRS uses everywhere: the most accurate that covers its home, or else the widest. */
export function chooseShift(shifts: TableShift[], definition: Definition): TableShift | undefined {
  const [longitude, given] = (shifts.length > 1 && home(definition)) || [];
  if (longitude === undefined) return widest(shifts);
  // An origin often lies a little outside the area that it serves.
  for (const margin of [0, 3]) {
    const onMeridian = shifts.filter(({ area: [west, , east] }) => {
      const turned = nearestTurn(longitude, (west + east) / 2);
      return turned >= west - margin && turned <= east + margin;
    });
    const latitude = given ?? middleLatitude(onMeridian, definition);
    const covering = onMeridian.find(({ area }) => latitude >= area[1] - margin && latitude <= area[3] + margin);
    const chosen = covering ?? (given === undefined ? widest(onMeridian) : undefined);
    if (chosen) return chosen;
  }
  return widest(shifts);
}
