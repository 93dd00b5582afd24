// The two CRSs that OpenLayers has of its own, and the spellings of them that it lacks.
import { get } from 'ol/proj.js';
import { watchProjections } from '../callers/newcomers.js';
import { builtInFamily, holderOf, holders } from './holders.js';
import { addToRegistry, markConnected, newcomers, welcome } from './pairs.js';
import { addSpellings } from '../projection/projection.js';
import { GEOGRAPHIC_CODES, MERCATOR_CODES } from './spellings.js';

function adopt(codes: readonly string[]): void {
  const family = builtInFamily(codes);
  for (const code of family.projections.keys()) markConnected(code);
  const missing = codes.filter((code) => !get(code));
  addSpellings(family, missing);
  for (const code of missing) addToRegistry(family, code);
  for (const code of codes) holders.set(code, family);
}

/** Adopts EPSG:4326 and EPSG:3857. Their added spellings are gone if the registry has been cleared, and are then added again. */
export function builtIns(): void {
  const isAdopted = (codes: readonly string[]) => holderOf(codes[0]) && codes.every((code) => get(code));
  const missing = [GEOGRAPHIC_CODES, MERCATOR_CODES].filter((codes) => !isAdopted(codes));
  missing.forEach(adopt);
  if (!missing.length) return;
  newcomers.clear();
  watchProjections(welcome);
}
