// Reference cases from PROJ: a CRS in each dialect, and points inside its area of use.
import { DIALECTS } from '../proj.js';

/** Where the points lie, as shares of the area of use. */
const SPOTS = [
  [0.31, 0.22],
  [0.77, 0.41],
  [0.18, 0.69],
  [0.64, 0.86],
];

/**
 * PROJ 9.8 is no reference for these, so the unit tests hold them to other sources. It leaves out Belgium's
 * rotation, ignores Krovak Modified's own azimuth (3 mm), and runs the spherical equidistant cylinder and Esri's
 * spherical Gnomonic on the ellipsoid.
 */
const DISPUTED = /2SP Belgium|Krovak Modified|Equidistant Cylindrical \(Spherical|Gnomonic/;

export const apart = ([x, y], [otherX, otherY]) => Math.hypot(x - otherX, y - otherY);

export async function referenceCase(proj, info) {
  const id = `${info.authName}:${info.code}`;
  const [west, south, east, north] = info.bboxValid
    ? [info.westLonDegree, info.southLatDegree, info.eastLonDegree, info.northLatDegree]
    : [-180, -90, 180, 90];
  const width = east - west + (east < west ? 360 : 0);
  const places = SPOTS.map(([across, up]) => [
    ((west + across * width + 540) % 360) - 180,
    south + up * (north - south),
  ]);
  const images = await proj.project(id, places);
  const points = places
    .map((place, k) => ({ place, image: images?.[k] }))
    .filter(({ image }) => image?.every(Number.isFinite));
  if (!points.length) return undefined;

  const { coordinate_system: system, conversion } = JSON.parse(await proj.write(id, 'projjson'));
  const method = conversion.method.name;
  if (DISPUTED.test(method)) return undefined;
  const { unit } = system.axis[0];
  const metresPerUnit = unit.conversion_factor ?? 1;
  /** Whether PROJ gets these points from a text by its numbers, with no name of a CRS to look up. */
  async function projAgrees(text) {
    const again = await proj.project(
      text.replace(/^(PROJCS|PROJCRS)\["[^"]*"/, '$1["unnamed"'),
      points.map(({ place }) => place),
    );
    return Boolean(again?.every((image, k) => apart(image, points[k].image) * metresPerUnit < 0.001));
  }

  const texts = {};
  for (const dialect of DIALECTS) {
    const text = await proj.write(id, dialect);
    // For EPSG's ellipsoidal method PROJ writes Esri's name for the spherical one.
    if (dialect === 'esri' && method === 'Equidistant Cylindrical') continue;
    if (text && (await projAgrees(text))) texts[dialect] = text;
  }
  return { id, method, area: [west, south, west + width, north], points, metresPerUnit, texts, projAgrees };
}
