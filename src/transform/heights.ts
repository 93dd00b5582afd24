import type { ResolvedCrs } from '../crs/crs.js';
import { sameVerticalDatum } from '../crs/equality.js';
import { quote, refuse } from '../definition/errors.js';
import { each, sequence, SLOTS, type BlockStep } from '../math/points.js';

/** A CRS with no vertical part counts as having heights in metres above its ellipsoid. */
const isEllipsoidal = ({ vertical }: ResolvedCrs) => !vertical || vertical.type === 'ellipsoidal';
const metresUp = ({ vertical }: ResolvedCrs) =>
  vertical ? vertical.unit.factor * (vertical.direction === 'up' ? 1 : -1) : 1;
const describe = (crs: ResolvedCrs) =>
  isEllipsoidal(crs) ? `the ellipsoid of ${quote(crs.datum.name)}` : quote(crs.vertical!.datum.name);

/** Makes the horizontal step convert heights too. */
export function withHeights(horizontal: BlockStep, from: ResolvedCrs, to: ResolvedCrs): BlockStep {
  const [toMetres, perUnit] = [metresUp(from), metresUp(to)];
  if (isEllipsoidal(from) && isEllipsoidal(to)) {
    const before = each((p, i) => void (p[i + 2] *= toMetres));
    const after = each((p, i) => void (p[i + 2] /= perUnit));
    return sequence([before, horizontal, after]);
  }
  if (isEllipsoidal(from) || isEllipsoidal(to) || !(from === to || sameVerticalDatum(from.vertical!, to.vertical!))) {
    refuse('vertical-mismatch', `Heights from ${describe(from)} cannot be converted to heights from ${describe(to)}`);
  }
  // A height above sea level is not moved by a datum shift, so it is set aside during one.
  let aside = new Float64Array(0);
  return (p, _, end) => {
    if (aside.length < end) aside = new Float64Array(p.length);
    for (let i = 2; i < end; i += SLOTS) {
      aside[i] = p[i];
      p[i] = 0;
    }
    horizontal(p, 0, end);
    for (let i = 2; i < end; i += SLOTS) p[i] = (aside[i] * toMetres) / perUnit;
  };
}
