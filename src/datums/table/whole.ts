// The datum table with all its parts in the bundle, for code that cannot wait for one.
import { isSupplied, supply } from '../../parts/store.js';
import { BUNDLED } from './data/bundled.generated.js';
import * as table from './table.js';

export function supplyDatums(): void {
  if (!Object.keys(BUNDLED).every(isSupplied)) supply(BUNDLED);
}

export const findDatum: typeof table.findDatum = (...query) => {
  supplyDatums();
  return table.findDatum(...query);
};

export const datumWithCode: typeof table.datumWithCode = (code) => {
  supplyDatums();
  return table.datumWithCode(code);
};
