// Slips in a PROJ string that the core refuses, as PROJ does, but that proj4 reads past. Programs have shipped with them.
import { parseCrs } from '../../src/index.js';
import { orUndefined } from './describe.js';
import type { Terms } from './terms.js';
import type { Warning } from './warnings.js';

/** The terms that hold a name, and what proj4 takes when it does not know that name. */
const FALLBACKS: Record<string, string> = { ellps: 'WGS 84', units: 'the metre', vunits: 'the metre', pm: 'Greenwich' };

/** What a template leaves where it had no value. */
const NO_VALUE = /^(|undefined|null|NaN)$/;
const ZERO_BY_DEFAULT = /^([xy]_0|lat_0|lat_ts|lon_0)$/;

const PLAIN_NUMBERS = /^([xy]_0|k|k_0|a|b|rf|R|to_meter|zone)$/;
/** A number with a unit or a comma after it, or zeros before it. */
const PADDED_NUMBER = /^(-?[\d.]+(m|,|;)|0\d+)$/;

const isKnown = (term: string, value: string) => orUndefined(() => parseCrs(`+proj=merc +${term}=${value}`));

/** Rewrites the terms to what proj4 makes of them, and gives a warning for each change. */
export function mendSlips(terms: Terms): Warning[] {
  const warnings: Warning[] = [];
  function mend(term: string, value: string | undefined, outcome: string): void {
    const message = `The term ${JSON.stringify(`+${term}=${terms.get(term)}`)} ${outcome}, as in proj4`;
    warnings.push({ code: 'ambiguous', message });
    if (value === undefined) terms.delete(term);
    else terms.set(term, value);
  }
  for (const [term, given] of [...terms]) {
    const value = String(given);
    if (term === 'init') mend(term, undefined, 'was ignored beside +proj');
    else if (Object.hasOwn(FALLBACKS, term) && !isKnown(term, value))
      mend(term, undefined, `names nothing that is known, so ${FALLBACKS[term]} was used`);
    else if (ZERO_BY_DEFAULT.test(term) && NO_VALUE.test(value)) mend(term, undefined, 'was read as 0');
    else if (PLAIN_NUMBERS.test(term) && PADDED_NUMBER.test(value))
      mend(term, String(parseFloat(value)), `was read as ${parseFloat(value)}`);
    else if (term === 'towgs84' && value.split(',').length > 7)
      mend(term, value.split(',').slice(0, 7).join(), 'was cut to seven numbers');
  }
  return warnings;
}
