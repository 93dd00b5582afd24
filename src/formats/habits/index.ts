// Producers often name one method and give the parameters of another. Each habit rewrites the draft in place.
import type { Warn } from '../../definition/errors.js';
import * as m from '../../methods/index.js';
import type { Draft, Unprojected } from '../draft.js';
import { settleLambert } from './lambert.js';
import { settleMercator } from './mercator.js';
import { settleHotine, settleKrovak, settleSigns } from './oblique.js';
import { settlePolar } from './polar.js';
import { move, take } from './rewrite.js';

export function undoHabits(draft: Draft, crs: Unprojected, warn: Warn): Unprojected {
  const { method, values, spelling, spellings } = draft;
  if (method === m.lambert1SP && values.latitudeOfFalseOrigin !== undefined && values.latitudeOfOrigin !== undefined) {
    draft.method = m.lambert1SPVariantB;
  }
  if (draft.method !== m.lambert1SPVariantB) move(draft, 'latitudeOfFalseOrigin', 'latitudeOfOrigin');
  const warnOfFigure = () => {
    const figure = draft.method.sphere ? 'a sphere' : 'the ellipsoid';
    if (crs.datum.ellipsoid.inverseFlattening)
      warn('ambiguous', `${method.name} was read on ${figure}; software differs on this`);
  };

  switch (draft.method) {
    case m.lambert1SP:
    case m.lambert2SP:
      settleLambert(draft, warn);
      break;
    case m.mercatorA:
    case m.mercatorB:
    case m.mercatorSpherical:
    case m.pseudoMercator:
      return settleMercator(draft, crs, warn);
    case m.stereographic:
    case m.polarA:
    case m.polarB:
      settlePolar(draft, warn);
      break;
    case m.hotineA:
    case m.hotineB:
      settleHotine(draft, crs, warn);
      break;
    case m.krovak:
    case m.krovakNorth:
    case m.krovakModified:
    case m.krovakModifiedNorth:
      settleKrovak(draft, crs, warn);
      break;
    case m.bonne:
    case m.bonneSouth:
      move(draft, 'standardParallel1', 'latitudeOfOrigin');
      break;
    case m.cylindricalEqualArea:
      if (spelling === 'behrmann') values.standardParallel1 ??= 30;
      break;
    case m.equidistantCylindrical: {
      move(draft, 'pseudoStandardParallel1', 'standardParallel1');
      // Esri's name for the spherical method differs from EPSG's for the ellipsoidal one only by an underscore.
      const asEpsg = draft.epsgCode === 1028 || spellings.has('longitudeofnaturalorigin');
      if (draft.epsgCode === 1029 || (spelling === 'equidistantcylindrical' && !asEpsg)) {
        draft.method = m.equidistantCylindricalSpherical;
      }
      if (!asEpsg && /^(equirectangular|\+eqc|equidistantcylindrical)$/.test(spelling)) warnOfFigure();
      break;
    }
    case m.orthographic:
      if (spellings.has('longitudeofcenter') && draft.epsgCode !== 9840) draft.method = m.orthographicSpherical;
      else if (values.azimuth || (values.scaleFactor ?? 1) !== 1) draft.method = m.localOrthographic;
      break;
    case m.gnomonic:
      if (!spellings.has('longitudeofcenter')) warnOfFigure();
      break;
    case m.geostationarySweepY:
      if (!draft.extras.get('option')?.value) take(draft, 'option');
  }
  settleSigns(draft, crs, warn);
  return crs;
}
