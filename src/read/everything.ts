// Every part that reading and writing can ask for, but the registry's, all in the bundle.
import { supplyDatums } from '../datums/table/whole.js';
import * as arcinfo from '../formats/arcinfo.js';
import * as proj from '../formats/proj/index.js';
import * as projjson from '../formats/projjson.js';
import * as wkt from '../formats/wkt/index.js';
import * as methods from '../methods/all.js';
import { LISTED_METHODS } from '../methods/list/find.js';
import { supply } from '../parts/store.js';
import * as writer from './to-json.js';

let isDone = false;

export function supplyEverything(): void {
  if (isDone) return;
  isDone = true;
  supply({ arcinfo, proj, projjson, wkt, writer });
  for (const { part } of LISTED_METHODS) supply({ [part]: methods });
  supplyDatums();
}
