// IOGP Guidance Note 7-2, Transverse Mercator Zoned Grid System: each point falls in its own zone, whose number leads
// the easting in millions of metres. Bounds: every zone, over the latitudes that UTM serves.
import type { Method } from '../definition/method.js';
import { clamp, SLACK, TWO_PI, wrap } from '../math/angles.js';
import { fail } from '../math/points.js';
import * as declare from './shared/parameters.js';
import { transverseMercatorKernel } from './transverse-mercator.js';

export const transverseMercatorZoned: Method = {
  name: 'Transverse Mercator Zoned Grid System',
  epsgCode: 9824,
  parameters: [
    declare.ORIGIN_LATITUDE,
    declare.angle('initialLongitude', 8830),
    // A wider zone would spill into the next million.
    { ...declare.angle('zoneWidth', 8831), range: [0.1, 8] },
    declare.scale(8805),
    ...declare.OFFSETS,
  ],
  kernel({ latitudeOfOrigin, initialLongitude, zoneWidth, scaleFactor }, shape) {
    const inZone = transverseMercatorKernel(shape, latitudeOfOrigin);
    const zones = Math.ceil(TWO_PI / zoneWidth - SLACK);
    const million = 1e6 / (shape.a * scaleFactor);
    return {
      bounds: [-180, -80, 180, 84],
      forward(p, i) {
        const along = wrap(p[i] - initialLongitude - Math.PI) + Math.PI;
        const zone = clamp(Math.floor(along / zoneWidth + SLACK) + 1, 1, zones);
        p[i] = along - (zone - 0.5) * zoneWidth;
        inZone.forward(p, i);
        p[i] += zone * million;
      },
      inverse(p, i) {
        const zone = Math.round(p[i] / million);
        if (zone < 1 || zone > zones) return fail(p, i);
        p[i] -= zone * million;
        inZone.inverse(p, i);
        p[i] = wrap(p[i] + initialLongitude + (zone - 0.5) * zoneWidth);
      },
    };
  },
};
