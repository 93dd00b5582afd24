// Every part that reading and writing can ask for, but the registry's, all in the bundle.
import { supplyDatums } from '../datums/table/whole.js';
import * as arcinfo from '../formats/arcinfo.js';
import * as proj from '../formats/proj/index.js';
import * as projjson from '../formats/projjson.js';
import * as text from '../formats/read.js';
import * as wkt from '../formats/wkt/index.js';
import { BUNDLED } from '../methods/list/bundled.generated.js';
import { LISTED_METHODS } from '../methods/index.js';
import { supply } from '../parts/store.js';
import * as writer from './to-json.js';

let isDone = false;

export function supplyEverything(): void {
  if (isDone) return;
  isDone = true;
  supply({ arcinfo, proj, projjson, text, wkt, writer });
  for (const { part } of LISTED_METHODS) supply({ [part]: BUNDLED });
  supplyDatums();
}
