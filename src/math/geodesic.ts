// Geodesics by Vincenty, "Direct and inverse solutions of geodesics on the ellipsoid" (1975): within 0.1 mm on the
// Earth. The search for an azimuth does not converge within about 0.7° of the antipode, and gives NaN there.
import { fail, type Reversible } from './points.js';
import type { Shape } from './shape.js';

/** Longitude from a centre, and latitude, to the east and north parts of the geodesic from that centre, and back. */
export function geodesicsFrom({ f, e2 }: Shape, centreLatitude: number): Reversible {
  const reduce = (latitude: number) => Math.atan2((1 - f) * Math.sin(latitude), Math.cos(latitude));
  const sin1 = Math.sin(reduce(centreLatitude));
  const cos1 = Math.cos(reduce(centreLatitude));

  // α is the azimuth at the equator, σ the arc on the auxiliary sphere, and `middle` is cos 2σₘ.
  function lengthPerArc(cos2Alpha: number): number {
    const u2 = (cos2Alpha * e2) / (1 - e2);
    return (1 - f) * (1 + (u2 / 16384) * (4096 + u2 * (-768 + u2 * (320 - 175 * u2))));
  }
  function arcExcess(cos2Alpha: number, arc: number, middle: number): number {
    const u2 = (cos2Alpha * e2) / (1 - e2);
    const b = (u2 / 1024) * (256 + u2 * (-128 + u2 * (74 - 47 * u2)));
    const sine = Math.sin(arc);
    const third = (b / 6) * middle * (4 * sine * sine - 3) * (4 * middle * middle - 3);
    return b * sine * (middle + (b / 4) * (Math.cos(arc) * (2 * middle * middle - 1) - third));
  }
  function longitudeExcess(sinAlpha: number, arc: number, middle: number): number {
    const cos2Alpha = 1 - sinAlpha * sinAlpha;
    const c = (f / 16) * cos2Alpha * (4 + f * (4 - 3 * cos2Alpha));
    const periodic = c * Math.sin(arc) * (middle + c * Math.cos(arc) * (2 * middle * middle - 1));
    return (1 - c) * f * sinAlpha * (arc + periodic);
  }

  return {
    forward(p, i) {
      const sin2 = Math.sin(reduce(p[i + 1]));
      const cos2 = Math.cos(reduce(p[i + 1]));
      for (let round = 0, longitude = p[i]; round < 200; round++) {
        const east = cos2 * Math.sin(longitude);
        const north = cos1 * sin2 - sin1 * cos2 * Math.cos(longitude);
        const sinArc = Math.sqrt(east * east + north * north) + 1e-300;
        const cosArc = sin1 * sin2 + cos1 * cos2 * Math.cos(longitude);
        const arc = Math.atan2(sinArc, cosArc);
        const sinAlpha = (cos1 * east) / sinArc;
        const cos2Alpha = 1 - sinAlpha * sinAlpha;
        const middle = cos2Alpha > 0 ? cosArc - (2 * sin1 * sin2) / cos2Alpha : 0;
        const next = p[i] + longitudeExcess(sinAlpha, arc, middle);
        if (Math.abs(next - longitude) < 1e-14) {
          const scale = (lengthPerArc(cos2Alpha) * (arc - arcExcess(cos2Alpha, arc, middle))) / sinArc;
          p[i] = east * scale;
          p[i + 1] = north * scale;
          return;
        }
        longitude = next;
      }
      fail(p, i);
    },
    inverse(p, i) {
      const length = Math.sqrt(p[i] * p[i] + p[i + 1] * p[i + 1]);
      const sinAzimuth = length ? p[i] / length : 0;
      const cosAzimuth = length ? p[i + 1] / length : 1;
      const start = Math.atan2(sin1, cos1 * cosAzimuth);
      const sinAlpha = cos1 * sinAzimuth;
      const cos2Alpha = 1 - sinAlpha * sinAlpha;
      const plainArc = length / lengthPerArc(cos2Alpha);
      let arc = plainArc;
      for (let round = 0; round < 7; round++) arc = plainArc + arcExcess(cos2Alpha, arc, Math.cos(2 * start + arc));
      if (arc > Math.PI + 1e-11) return fail(p, i);
      const sine = Math.sin(arc);
      const cosine = Math.cos(arc);
      const east = sine * sinAzimuth;
      const outward = cos1 * cosine - sin1 * sine * cosAzimuth;
      const across = Math.sqrt(east * east + outward * outward);
      p[i] = Math.atan2(east, outward) - longitudeExcess(sinAlpha, arc, Math.cos(2 * start + arc));
      p[i + 1] = Math.atan2(sin1 * cosine + cos1 * sine * cosAzimuth, (1 - f) * across);
    },
  };
}
