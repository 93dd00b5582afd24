// What a `Crs` can do only on a page that has the full entry. That entry fills this in, since running imports none of it.
import type { ResolvedCrs } from './resolved.js';
import type { CrsInput, ProjJson } from './types.js';

export const fullCore: { read?(input: CrsInput): ResolvedCrs; toProjJson?(crs: ResolvedCrs): ProjJson } = {};
