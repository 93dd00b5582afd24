// Each judge gives 'right', 'wrong' or 'refused'.
import proj4 from 'proj4';
import { CrsError, parseCrs, toProjJson, toProjString, toWkt } from '../../dist/src/index.js';
import { apart } from './cases.js';

/** In metres. PROJ keeps Robinson's figures in single precision and proj4 in double, and neither is wrong. */
const toleranceOf = ({ method }) => (method === 'Robinson' ? 1 : 0.0011);

function onGround([lon, lat], [otherLon, otherLat]) {
  const east = (((otherLon - lon + 540) % 360) - 180) * Math.cos((lat * Math.PI) / 180);
  return Math.hypot(east, otherLat - lat) * 111_320;
}

function verdict(item, open, isRefusal) {
  try {
    const { project, unproject } = open();
    const misses = item.points.flatMap(({ place, image }) => [
      apart(project(place), image) * item.metresPerUnit,
      onGround(place, unproject(image)),
    ]);
    return Math.max(...misses) <= toleranceOf(item) ? 'right' : 'wrong';
  } catch (error) {
    if (isRefusal(error)) return 'refused';
    throw error;
  }
}

export const judgeOurs = (item, text) =>
  verdict(
    item,
    () => parseCrs(text),
    (error) => error instanceof CrsError,
  );

/** proj4's `PJD_NODATUM`, which it does not export. */
const NO_DATUM = 5;

/** The cases are of the projection alone, so any datum shift that proj4 finds for the text is turned off. */
export function judgeProj4(item, text) {
  const open = () => {
    const crs = proj4.Proj(text.startsWith('{') ? JSON.parse(text) : text);
    crs.datum = { ...crs.datum, datum_type: NO_DATUM };
    const { forward, inverse } = proj4('EPSG:4326', crs);
    return { project: (place) => forward([...place]), unproject: (image) => inverse([...image]) };
  };
  return verdict(item, open, () => true);
}

export const WRITERS = {
  wkt1: toWkt,
  esri: (crs) => toWkt(crs, 'esri'),
  wkt2: (crs) => toWkt(crs, 'wkt2'),
  projjson: (crs) => JSON.stringify(toProjJson(crs)),
  proj: toProjString,
};

/** Whether PROJ reads what we write back to its own coordinates. */
export async function judgeWriter(item, crs, write) {
  try {
    return (await item.projAgrees(write(crs))) ? 'right' : 'wrong';
  } catch (error) {
    if (error.code === 'cannot-express') return 'refused';
    throw error;
  }
}

/** Whether, on a lattice over the bounds, the extent holds every image and the round trip is within a millimetre. */
export function judgeBounds(crs) {
  const [[west, south, east, north], [minX, minY, maxX, maxY]] = [crs.bounds, crs.extent];
  const slack = 1e-6 / crs.metresPerUnit;
  for (let k = 0; k < 14 * 14; k++) {
    const place = [west + ((east - west) * (k % 14)) / 13, south + ((north - south) * Math.floor(k / 14)) / 13];
    const [x, y] = crs.project(place);
    const held = x >= minX - slack && x <= maxX + slack && y >= minY - slack && y <= maxY + slack;
    if (!held || !(onGround(place, crs.unproject([x, y])) < 0.001)) return 'wrong';
  }
  return 'right';
}

export function judgeArea({ area }, { bounds }) {
  const turn = 360 * Math.round((bounds[0] + bounds[2] - area[0] - area[2]) / 720);
  const inLongitude = bounds[2] - bounds[0] > 359.99 || (area[0] + turn >= bounds[0] && area[2] + turn <= bounds[2]);
  return inLongitude && area[1] >= bounds[1] && area[3] <= bounds[3] ? 'right' : 'wrong';
}
