// Habits that turn or flip a grid.
import { EAST_NORTH, isEastWest, isNorthSouth, signOf } from '../../definition/axes.js';
import type { Direction } from '../../definition/definition.js';
import { refuse, type Warn } from '../../definition/errors.js';
import { toDegrees } from '../../definition/units.js';
import * as m from '../../methods/index.js';
import { MODIFIED_CONSTANTS } from '../../methods/krovak.js';
import type { Draft, Unprojected } from '../draft.js';
import { take } from './rewrite.js';

export function settleHotine(draft: Draft, crs: Unprojected, warn: Warn): void {
  const { values, spelling } = draft;
  const rotation = take(draft, 'xyplanerotation');
  if (rotation !== undefined) values.rectifiedGridAngle ??= crs.base ? toDegrees(rotation, crs.base.unit) : rotation;
  if (/^(swiss|hungarian|\+somerc)/.test(spelling)) values.azimuth ??= 90;
  if (draft.method === m.hotineA && values.azimuth === 90 && (values.rectifiedGridAngle ?? 90) === 90) {
    draft.method = m.hotineB;
    warn('ambiguous', 'Hotine with an azimuth of 90° was read as variant B, as PROJ reads it');
  }
}

export function settleKrovak(draft: Draft, crs: Unprojected, warn: Warn): void {
  const modified = draft.method.projId === 'mod_krovak';
  const [south, north] = modified ? [m.krovakModified, m.krovakModifiedNorth] : [m.krovak, m.krovakNorth];
  if (modified) {
    MODIFIED_CONSTANTS.forEach((constant, k) => {
      const name = k < 2 ? `ordinate${k + 1}ofevaluationpoint` : `c${k - 1}`;
      if (Math.abs((draft.extras.get(name)?.value ?? 0) / constant - 1) < 1e-9) take(draft, name);
    });
  }
  const esri = ['xscale', 'yscale', 'xyplanerotation'].map((name) => take(draft, name));
  if (esri.some((value) => value !== undefined)) {
    const form = [esri[0] ?? 1, esri[1] ?? 1, esri[2] ?? 0].join();
    if (form !== '1,1,0' && form !== '-1,1,90') {
      refuse(
        'unsupported',
        `Krovak's X_Scale, Y_Scale and XY_Plane_Rotation are ${form}, not 1,1,0 or -1,1,90`,
        draft.place,
      );
    }
    draft.directions = form === '1,1,0' ? south.directions : EAST_NORTH;
  } else if (!crs.axes && draft.method === south) {
    draft.directions = modified ? south.directions : EAST_NORTH;
    if (!modified) warn('ambiguous', 'Krovak without axes was read as North Orientated, as PROJ reads it');
  }
  const first = draft.directions?.[0] ?? crs.axes?.[0].direction ?? 'east';
  draft.method = first === 'south' || first === 'west' ? south : north;
}

/** Westings and southings: Esri says them with a scale of −1, and GDAL with the method's name alone. */
export function settleSigns(draft: Draft, crs: Unprojected, warn: Warn): void {
  const { values } = draft;
  if (draft.method === m.transverseMercator && values.scaleFactor! < 0) {
    draft.method = m.transverseMercatorSouth;
    values.scaleFactor = -values.scaleFactor!;
  }
  const { directions, projId, name } = draft.method;
  if (!directions || projId?.endsWith('krovak')) return;
  const flipped = crs.axes?.some(({ direction }) => signOf(direction as Direction) < 0);
  const declared = crs.axes?.some(({ direction }) => isEastWest(direction) || isNorthSouth(direction));
  if (!flipped) draft.directions = directions;
  if (declared && !flipped)
    warn('contradiction', `The axes point east and north, but ${name}, which was used, does not`);
}
