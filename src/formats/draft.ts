// A projection as a reader found it, and how it becomes a definition: producers' habits are undone, defaults filled
// in and ranges checked.
import { axesFor, EAST_NORTH } from '../definition/axes.js';
import {
  ellipsoidFromAxes,
  ellipsoidGap,
  semiMinorAxis,
  type Axis,
  type Definition,
  type Directions,
} from '../definition/definition.js';
import { quote, refuse, type Place, type Warn } from '../definition/errors.js';
import type { Method, ParameterKey, ParameterValues } from '../definition/method.js';
import { checkedEllipsoid } from './ellipsoids.js';
import { undoHabits } from './habits/index.js';

/** Where a parameter stands in the text, and its name there. */
interface Origin {
  name: string;
  place: Place;
}

export interface Draft {
  method: Method;
  /** The method's simplified name in the text, or `+` and its id in a PROJ string. */
  spelling: string;
  epsgCode?: number;
  place: Place;
  values: { [Key in ParameterKey]?: number };
  origins: { [Key in ParameterKey]?: Origin };
  /** Parameters that no method declares, by simplified name. */
  extras: Map<string, Origin & { value: number }>;
  /** The simplified names of all the parameters. */
  spellings: Set<string>;
  /** Set where the parameters decide the axes, whatever the text declares. */
  directions?: Directions;
}

export type Unprojected = Omit<Definition, 'conversion' | 'axes'> & { axes?: readonly Axis[] };

export function newDraft(method: Method, spelling: string, place: Place): Draft {
  return { method, spelling, place, values: {}, origins: {}, extras: new Map(), spellings: new Set() };
}

export function settle(draft: Draft, crs: Unprojected, warn: Warn): Definition {
  const settled = undoHabits(draft, withAxisParameters(draft, crs, warn), warn);
  const axes = draft.directions ? axesFor(draft.directions, false) : (settled.axes ?? axesFor(EAST_NORTH, false));
  return { ...settled, axes, conversion: { method: draft.method, values: bind(draft, warn) } };
}

/** GeoTools and IGN repeat the ellipsoid's axes as parameters. Where they differ from it, they are what counts. */
function withAxisParameters(draft: Draft, crs: Unprojected, warn: Warn): Unprojected {
  const [major, minor] = ['semimajor', 'semiminor'].map((name) => draft.extras.get(name));
  if (!major && !minor) return crs;
  draft.extras.delete('semimajor');
  draft.extras.delete('semiminor');
  const { name, semiMajorAxis } = crs.datum.ellipsoid;
  const a = major?.value ?? semiMajorAxis;
  const b = minor?.value ?? semiMinorAxis({ ...crs.datum.ellipsoid, semiMajorAxis: a });
  const ellipsoid = checkedEllipsoid(ellipsoidFromAxes(name, a, b), (major ?? minor)!.place);
  if (ellipsoidGap(ellipsoid, crs.datum.ellipsoid) < 0.05) return crs;
  if (draft.method.projId !== 'merc' || b !== semiMajorAxis) {
    warn('contradiction', 'The parameters semi_major and semi_minor, which were used, differ from the ellipsoid');
  }
  return { ...crs, datum: { ...crs.datum, ellipsoid } };
}

function bind({ method, values, origins, extras, place }: Draft, warn: Warn): ParameterValues {
  const bound: Draft['values'] = {};
  for (const { key, default: fallback, range } of method.parameters) {
    const value = values[key] ?? (typeof fallback === 'string' ? bound[fallback] : fallback);
    if (value === undefined) refuse('incomplete', `${method.name} needs the parameter ${key}`, place);
    // A limit written in grads or radians comes out a little beyond it.
    bound[key] = Math.min(range[1], Math.max(range[0], value)) || 0;
    if (!(Math.abs(bound[key] - value) < 1e-8)) {
      const name = quote(origins[key]?.name ?? key);
      refuse(
        'invalid-value',
        `The parameter ${name} is ${value}, outside ${range.join(' to ')}`,
        origins[key]?.place ?? place,
      );
    }
  }
  const refuseParameter = (origin: Origin, value: number) =>
    refuse(
      'unknown-parameter',
      `${method.name} has no parameter ${quote(origin.name)}, given as ${value}`,
      origin.place,
    );
  for (const [key, value] of Object.entries(values) as [ParameterKey, number | undefined][]) {
    const neutral = !value || (key === 'scaleFactor' && value === 1);
    if (!(key in bound) && !neutral) refuseParameter(origins[key] ?? { name: key, place }, value);
  }
  for (const extra of extras.values()) {
    if (extra.value) refuseParameter(extra, extra.value);
    warn('ignored', `The unknown parameter ${quote(extra.name)}, which is zero, was ignored`);
  }
  return bound;
}
