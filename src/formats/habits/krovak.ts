// Krovak's coordinates are a southing and a westing, or their negatives as an easting and a northing.
import { EAST_NORTH } from '../../definition/axes.js';
import type { Directions } from '../../definition/definition.js';
import { refuse, type Warn } from '../../definition/errors.js';
import { krovak, krovakModified, krovakModifiedNorth, krovakNorth } from '../../methods/index.js';
import { MODIFIED_CONSTANTS } from '../../methods/shared/krovak-constants.js';
import { take, type Draft, type Unprojected } from '../draft.js';

const SOUTH_WEST: Directions = ['south', 'west'];

/** GDAL's WKT 1 names both forms "Krovak" and may give no axes, which leaves only the code to tell them apart. */
const SOUTH_WEST_CODES = ['EPSG:2065', 'EPSG:5513', 'EPSG:8352'];
const EAST_NORTH_CODES = ['EPSG:5221', 'EPSG:5514', 'EPSG:8353'];

export function settleKrovak(draft: Draft, crs: Unprojected, warn: Warn): void {
  const isModified = draft.method.projId === krovakModified.projId;
  if (isModified) takeModifiedConstants(draft);
  draft.directions = directionsFromEsriParameters(draft);
  if (!draft.directions && !crs.axes) draft.directions = unstatedDirections(draft, crs, warn);

  const first = draft.directions?.[0] ?? crs.axes?.[0].direction;
  if (first === 'south' || first === 'west') draft.method = isModified ? krovakModified : krovak;
  else draft.method = isModified ? krovakModifiedNorth : krovakNorth;
}

/** The method has EPSG's constants built in. Any other value stays in the draft, to be refused. */
function takeModifiedConstants(draft: Draft): void {
  MODIFIED_CONSTANTS.forEach((constant, k) => {
    const name = k < 2 ? `ordinate${k + 1}ofevaluationpoint` : `c${k - 1}`;
    const given = draft.extras.get(name)?.value ?? 0;
    if (Math.abs(given / constant - 1) < 1e-9) take(draft, name);
  });
}

function directionsFromEsriParameters(draft: Draft): Directions | undefined {
  const given = ['xscale', 'yscale', 'xyplanerotation'].map((name) => take(draft, name));
  if (given.every((value) => value === undefined)) return undefined;
  const [xScale = 1, yScale = 1, rotation = 0] = given;
  const form = `${xScale},${yScale},${rotation}`;
  if (form === '1,1,0') return SOUTH_WEST;
  if (form === '-1,1,90') return EAST_NORTH;
  const message = `Krovak's X_Scale, Y_Scale and XY_Plane_Rotation are ${form}, not 1,1,0 or -1,1,90`;
  refuse('unsupported', message, draft.place);
}

function unstatedDirections({ method }: Draft, { code = '' }: Unprojected, warn: Warn): Directions {
  if (method !== krovak) return method === krovakModified ? SOUTH_WEST : EAST_NORTH;
  if (SOUTH_WEST_CODES.includes(code)) return SOUTH_WEST;
  if (!EAST_NORTH_CODES.includes(code)) {
    warn('ambiguous', 'Krovak without axes was read as North Orientated, as PROJ reads it');
  }
  return EAST_NORTH;
}
