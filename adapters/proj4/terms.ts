// Between the terms of a PROJ string and the fields that proj4 keeps them in.

/** Each term's value by its name. A flag's value is `true`. */
export type Terms = Map<string, string | true>;
export type Fields = Record<string, unknown>;

const DEGREE = Math.PI / 180;

interface Kind {
  read(value: string): unknown;
  write(field: unknown): string | true;
}

const TEXT: Kind = { read: (value) => value, write: String };
const NUMBER: Kind = { read: parseFloat, write: String };
const FLAG: Kind = { read: () => true, write: () => true };
const LIST: Kind = { read: (value) => value.split(',').map(Number), write: String };
const ANGLE: Kind = { read: (value) => parseFloat(value) * DEGREE, write: (field) => String(Number(field) / DEGREE) };

/** A field, and the terms that set it. The first is the one that is written. */
const FIELDS: Record<string, { terms: string[]; kind: Kind }> = {
  projName: { terms: ['proj'], kind: TEXT },
  ellps: { terms: ['ellps'], kind: TEXT },
  datumCode: { terms: ['datum'], kind: TEXT },
  datum_params: { terms: ['towgs84'], kind: LIST },
  nadgrids: { terms: ['nadgrids'], kind: TEXT },
  a: { terms: ['a', 'R'], kind: NUMBER },
  b: { terms: ['b'], kind: NUMBER },
  rf: { terms: ['rf'], kind: NUMBER },
  R_A: { terms: ['R_A', 'r_a'], kind: FLAG },
  lat0: { terms: ['lat_0'], kind: ANGLE },
  lat1: { terms: ['lat_1'], kind: ANGLE },
  lat2: { terms: ['lat_2'], kind: ANGLE },
  lat_ts: { terms: ['lat_ts'], kind: ANGLE },
  long0: { terms: ['lon_0'], kind: ANGLE },
  long1: { terms: ['lon_1'], kind: ANGLE },
  long2: { terms: ['lon_2'], kind: ANGLE },
  longc: { terms: ['lonc'], kind: ANGLE },
  long_wrap: { terms: ['lon_wrap'], kind: ANGLE },
  from_greenwich: { terms: ['pm', 'from_greenwich'], kind: ANGLE },
  alpha: { terms: ['alpha'], kind: ANGLE },
  rectified_grid_angle: { terms: ['gamma'], kind: ANGLE },
  x0: { terms: ['x_0'], kind: NUMBER },
  y0: { terms: ['y_0'], kind: NUMBER },
  h: { terms: ['h', 'h_0'], kind: NUMBER },
  k0: { terms: ['k_0', 'k'], kind: NUMBER },
  zone: { terms: ['zone'], kind: NUMBER },
  utmSouth: { terms: ['south'], kind: FLAG },
  hyperbolic: { terms: ['hyperbolic'], kind: FLAG },
  over: { terms: ['over'], kind: FLAG },
  units: { terms: ['units'], kind: TEXT },
  to_meter: { terms: ['to_meter'], kind: NUMBER },
};

/** By method and field, where PROJ has another term. `projName` is written first, so the method is known by then. */
const OWN_SPELLINGS: Record<string, string | undefined> = { 'col_urban h': 'h_0', 'labrd alpha': 'azi' };

export const FIELD_NAMES = Object.keys(FIELDS);

const FIELD_OF_TERM = new Map(FIELD_NAMES.flatMap((name) => FIELDS[name].terms.map((term) => [term, name] as const)));

export const isProjString = (text: string) => /^\s*\+/.test(text);

/** A plus sign starts a term, but not in `1e+5` or `CH1903+ / LV95`. */
const TERM_START = /\+(?=[a-z])|\+\s+(?=\w+=)/i;

/** Case counts for nothing in a term's name, but for the radius and the spheres, as in `+R_A`. */
const keyOf = (written: string) => (/^(R(_\w+)?|r)$/.test(written) ? `R${written.slice(1)}` : written.toLowerCase());

/** Of a term that is given twice, the last counts, as in proj4. A title may hold spaces. */
export function termsOf(text: string): Terms {
  const terms: Terms = new Map();
  for (const term of text.split(TERM_START).slice(1)) {
    const at = term.indexOf('=');
    if (at < 0) terms.set(keyOf(term.trim()), true);
    else terms.set(keyOf(term.slice(0, at).trim()), term.slice(at + 1).trim());
  }
  return terms;
}

export function textOf(terms: Terms): string {
  return [...terms].map(([name, value]) => (value === true ? `+${name}` : `+${name}=${value}`)).join(' ');
}

/** A term that has no field of its own keeps its name. */
export function fieldsOf(terms: Terms): Fields {
  const fields: Fields = {};
  for (const [term, value] of terms) {
    const name = FIELD_OF_TERM.get(term);
    fields[name ?? term] = name ? FIELDS[name].kind.read(String(value)) : value;
  }
  if (terms.has('R')) fields.b = fields.a;
  return fields;
}

/** Makes the terms say what the user's fields do, wherever those are no longer the `original` ones. */
export function applyChanges(terms: Terms, original: Fields, fields: Fields): void {
  for (const name of changedFields(original, fields)) {
    const { terms: spellings, kind } = FIELDS[name];
    const spelling = OWN_SPELLINGS[`${terms.get('proj')} ${name}`] ?? spellings[0];
    for (const old of [spelling, ...spellings]) terms.delete(old);
    const field = fields[name];
    if (field !== undefined && field !== null && field !== false) terms.set(spelling, kind.write(field));
    if (name === 'to_meter' && field) terms.delete('units');
  }
}

export function changedFields(original: Fields, fields: Fields): string[] {
  return FIELD_NAMES.filter(
    (name) => original[name] !== fields[name] && String(original[name]) !== String(fields[name]),
  );
}
