// IOGP Guidance Note 7-2, Lambert Azimuthal Equal Area, through the authalic sphere. Closed form; the antipode is a
// circle, and gives NaN. Bounds: about a hemisphere, beyond which shapes are crushed.
import type { Method } from '../definition/method.js';
import { authalic } from '../math/latitudes.js';
import { chain, fail } from '../math/points.js';
import { authalicRadius, parallelRadius } from '../math/shape.js';
import { azimuthalBounds, isPole } from './shared/bounds.js';
import { NATURAL_ORIGIN } from './shared/parameters.js';
import { seenFrom } from './shared/sphere.js';

export const lambertAzimuthal: Method = {
  name: 'Lambert Azimuthal Equal Area',
  epsgCode: 9820,
  projId: 'laea',
  parameters: NATURAL_ORIGIN,
  kernel({ latitudeOfOrigin: origin }, shape) {
    const sphere = authalic(shape);
    const radius = authalicRadius(shape);
    const centre = sphere.at(origin);
    const scaleX = isPole(origin) ? radius : parallelRadius(shape, origin) / Math.cos(centre);
    const scaleY = (radius * radius) / scaleX;
    const steps = chain(sphere, seenFrom(centre), {
      forward(p, i) {
        if (p[i + 3] < 1e-12 - 1) return fail(p, i);
        const k = Math.sqrt(2 / (1 + p[i + 3]));
        p[i] *= k * scaleX;
        p[i + 1] *= k * scaleY;
      },
      inverse(p, i) {
        const x = p[i] / scaleX;
        const y = p[i + 1] / scaleY;
        const k = Math.sqrt(1 - (x * x + y * y) / 4);
        p[i] = k * x;
        p[i + 1] = k * y;
        p[i + 3] = 2 * k * k - 1;
      },
    });
    return { bounds: azimuthalBounds(origin, 90, 90), ...steps };
  },
};

export const lambertAzimuthalSpherical: Method = {
  ...lambertAzimuthal,
  name: 'Lambert Azimuthal Equal Area (Spherical)',
  epsgCode: 1027,
  sphere: 'authalic',
};
