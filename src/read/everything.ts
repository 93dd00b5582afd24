// Every part that reading can ask for, but the registry's, all in the bundle.
import { fullCore } from '../crs/full-core.js';
import { supplyDatums } from '../datums/table/whole.js';
import * as arcinfo from '../formats/arcinfo.js';
import * as proj from '../formats/proj/index.js';
import * as projjson from '../formats/projjson.js';
import * as text from '../formats/read.js';
import * as saved from '../formats/saved.js';
import * as wkt from '../formats/wkt/index.js';
import { BUNDLED } from '../methods/list/bundled.generated.js';
import { fillList } from '../methods/list/fill.js';
import { supply } from '../parts/store.js';
import { readCrs } from './read.js';
import { toJson } from './to-json.js';

export function supplyEverything(): void {
  if (fullCore.read) return;
  supply({ arcinfo, proj, projjson, saved, text, wkt });
  supplyDatums();
  fillList(BUNDLED);
  Object.assign(fullCore, { read: readCrs, toProjJson: toJson });
}
