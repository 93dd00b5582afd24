// The worked examples of IOGP Guidance Note 7-2, each to one and a half units of its last printed digit.
import { parseCrs } from 'prjkit';
import { lookup } from 'prjkit/epsg';
import { expect, test } from 'vitest';
import { expectNear } from '../support/expect.js';
import { projcs } from '../support/texts.js';

const dms = (degrees, minutes = 0, seconds = 0) => degrees + minutes / 60 + seconds / 3600;
const KRASSOWSKY = 'GEOGCS["Pulkovo 1942",DATUM["Pulkovo 1942",SPHEROID["Krassowsky",6378245,298.3]]]';
const KROVAK_PLACE = [dms(16, 50, 59.179), dms(50, 12, 32.442)];

test.each([
  ['Transverse Mercator', 27700, [0.5, 50.5], [577274.99, 69740.5]],
  ['Transverse Mercator (South Orientated)', 2053, [dms(28, 16, 57.479), -dms(25, 43, 55.302)], [71984.49, 2847342.74]],
  ['Lambert Conic Conformal (1SP)', 24200, [-dms(76, 56, 37.26), dms(17, 55, 55.8)], [255966.58, 142493.51]],
  ['Lambert Conic Conformal (2SP)', 32040, [-96, 28.5], [2963503.91, 254759.8]],
  ['Lambert Conic Conformal (2SP Belgium)', 31300, [dms(5, 48, 26.533), dms(50, 40, 46.461)], [251763.2, 153034.13]],
  ['Lambert Conic Conformal (2SP Michigan)', 6201, [-dms(83, 10), 43.75], [2308335.75, 160210.48]],
  ['Lambert Conic Near-Conformal', 22700, [dms(34, 8, 11.291), dms(37, 31, 17.625)], [15707.96, 623165.96]],
  ['Mercator (variant A)', 3002, [120, -3], [5009726.58, 569150.82]],
  ['Mercator (variant B)', 3388, [53, 53], [165704.29, 5171848.07]],
  [
    'Mercator (variant C)',
    projcs(
      'Mercator (variant C)',
      { standard_parallel_1: 42, latitude_of_false_origin: 42, central_meridian: 51 },
      { base: KRASSOWSKY },
    ),
    [53, 53],
    [165704.29, 1351950.22],
  ],
  ['Popular Visualisation Pseudo Mercator', 3857, [-dms(100, 20), dms(24, 22, 54.433)], [-11169055.58, 2800000]],
  ['Polar Stereographic (variant A)', 5041, [44, 73], [3320416.75, 632668.43]],
  ['Polar Stereographic (variant B)', 3032, [120, -75], [7255380.79, 7053389.56]],
  ['Polar Stereographic (variant C)', 2985, [dms(140, 4, 17.04), -dms(66, 36, 18.82)], [303169.52, 244055.72]],
  ['Oblique Stereographic', 28992, [6, 53], [196105.283, 557057.739], 0.0015],
  ['Hotine Oblique Mercator (variant B)', 29873, [dms(115, 48, 19.8196), dms(5, 23, 14.1129)], [679245.73, 596562.78]],
  ['Laborde Oblique Mercator', 8441, [dms(44, 27, 27.26), -dms(16, 11, 23.28)], [188333.848, 1098841.091], 0.0015],
  ['Krovak', 2065, KROVAK_PLACE, [1050538.63, 568991]],
  ['Krovak Modified', 5224, KROVAK_PLACE, [6050538.71, 5568990.91]],
  ['Krovak Modified (North Orientated)', 5225, KROVAK_PLACE, [-5568990.91, -6050538.71]],
  ['Cassini-Soldner', 30200, [-62, 10], [66644.94, 82536.22]],
  ['Hyperbolic Cassini-Soldner', 3139, [dms(179, 59, 39.6115), -dms(16, 50, 29.2435)], [1601528.9, 1336966.01]],
  ['Lambert Azimuthal Equal Area', 3035, [5, 50], [3962799.45, 2999718.85]],
  ['Modified Azimuthal Equidistant', 3295, [dms(138, 11, 34.908), dms(9, 35, 47.493)], [42665.9, 65509.82]],
  ['Guam Projection', 3993, [dms(144, 38, 7.19265), dms(13, 20, 20.53846)], [37712.48, 35242]],
  ['Colombia Urban', 6247, [-74.25, 4.8], [80859.033, 122543.174], 0.0015],
  ['Equidistant Cylindrical', 4087, [10, 55], [1113194.91, 6097230.31]],
  ['Equal Earth', 8858, [-dms(117, 11, 48.349), dms(34, 3, 27.169)], [-2390749.042, 4242849.758], 0.0015],
  [
    'Orthographic',
    projcs('Orthographic', { latitude_of_origin: 55, central_meridian: 5 }),
    [dms(2, 7, 46.38), dms(53, 48, 33.82)],
    [-189011.711, -128640.567],
    0.0015,
  ],
  ['Tunisia Mining Grid', 22300, [0.9 * 8.22437 + 2.33722917, 0.9 * 38.97997], [302, 598], 1e-6],
])('%s', (method, input, place, expected, tolerance = 0.015) => {
  const crs = typeof input === 'number' ? lookup(input) : parseCrs(input);
  expect(crs.method.name).toBe(method);
  expectNear(crs.project(place), expected, tolerance);
  expectNear(crs.unproject(expected), place, 2e-7);
});
