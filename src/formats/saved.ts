// The JSON of a CRS from a page that has no writer. It is turned into PROJJSON, whose reader checks every value.
import type { SavedDefinition } from '../crs/json.js';
import { axesFor, EAST_NORTH } from '../definition/axes.js';
import type { Conversion, Definition } from '../definition/definition.js';
import { quote, refuse } from '../definition/errors.js';
import { listedMethod } from '../methods/list/find.js';
import { obliqueTransformation } from '../methods/oblique-transformation.js';
import { writeProjJson } from './write/projjson.js';

function conversionOf({
  method: name,
  isOblique,
  values,
  sphere,
}: NonNullable<SavedDefinition['conversion']>): Conversion {
  const method = listedMethod(name) ?? refuse('unknown-method', `The method ${quote(name)} is not known`);
  return { method: isOblique ? obliqueTransformation(method) : method, values, sphere };
}

/** For a method of westings that `northUp` has turned, its own axes. The reader would put those back, but for Krovak. */
function axesBeforeTurning({ conversion, axes }: Definition) {
  const { directions, projId } = conversion?.method ?? {};
  const isTurned = axes.every(({ direction }, k) => direction === EAST_NORTH[k]) && !projId?.endsWith('krovak');
  return directions && isTurned ? axesFor(directions, false) : undefined;
}

export function readSaved(saved: SavedDefinition, readProjJson: (json: object) => Definition): Definition {
  if (saved.format !== 1) refuse('unsupported', 'This CRS was saved by a later release of prjkit');
  let json, ownAxes;
  try {
    const definition = { ...saved, conversion: saved.conversion && conversionOf(saved.conversion) };
    ownAxes = axesBeforeTurning(definition);
    json = writeProjJson({ ...definition, axes: ownAxes ?? definition.axes });
  } catch (error) {
    if (error instanceof TypeError) refuse('incomplete', 'A member of the saved CRS is missing or of the wrong kind');
    throw error;
  }
  const read = readProjJson(json);
  return ownAxes ? { ...read, axes: axesFor(EAST_NORTH, false) } : read;
}
