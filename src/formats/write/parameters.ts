import type { Conversion } from '../../definition/definition.js';
import type { Method, Parameter } from '../../definition/method.js';
import { EPSG_PARAMETERS, METHOD_NAMES } from '../names.js';

/** The parameters to write. EPSG's Equidistant Cylindrical has no latitude of origin, so a zero one is left out. */
export function parametersOf({ method, values }: Conversion): (Parameter & { value: number })[] {
  const all = method.parameters.map((parameter) => ({ ...parameter, value: values[parameter.key]! }));
  return all.filter(({ key, value }) => value || key !== 'latitudeOfOrigin' || method.projId !== 'eqc');
}

export function epsgName({ epsgCode }: Parameter): string {
  return epsgCode ? EPSG_PARAMETERS[epsgCode][1] : 'Satellite Height';
}

/** The method's name in GDAL's WKT 1 and in Esri's, where it has one. */
export function wkt1Names(method: Method): { gdal?: string; esri?: string } {
  const [gdal, esri] = new Map(METHOD_NAMES as [Method, string | undefined][]).get(method)?.split('|') ?? [];
  return { gdal: gdal || undefined, esri: esri || undefined };
}

/** `standard_parallel_1` for `standardParallel1`, and so on; some methods call their origin a centre. */
export function wkt1ParameterName(key: string, centred: boolean): string {
  if (centred && key === 'latitudeOfOrigin') return 'latitude_of_center';
  if (centred && key === 'centralMeridian') return 'longitude_of_center';
  return key.replace(/[A-Z\d]/g, (letter) => `_${letter.toLowerCase()}`);
}
