// The conversion of PROJJSON, in EPSG's words or PROJ's. WKT 2 is written from this same structure.
import type { Conversion, Definition } from '../../definition/definition.js';
import {
  named,
  projJsonOf,
  REMARK_PREFIX,
  UNIT_NAMES,
  type AnyCrsJson,
  type OperationJson,
} from '../../definition/projjson.js';
import { kindOf } from '../names.js';
import { hasOwnWrapping, namesOf, parametersOf, wkt2Name } from './parameters.js';
import { projectionTerms, spell, sphereTerms, writeEmbedded } from './proj-string.js';

function namedConversion(conversion: Conversion): OperationJson {
  const { method } = conversion;
  const parameters = parametersOf(conversion).map((parameter) => ({
    ...named(wkt2Name(parameter), parameter.epsgCode),
    value: parameter.value,
    unit: UNIT_NAMES[parameter.kind],
  }));
  return { name: 'unnamed', method: named(method.name, method.epsgCode), parameters };
}

const needsProjMethod = ({ method, sphere }: Conversion) => Boolean(namesOf(method).onlyAsProj || sphere);

/** PROJ's way to write what EPSG has no word for. Other software refuses it, where it would overlook a remark. */
export function projConversion(conversion: Conversion, over: boolean | undefined): OperationJson {
  const { method, parameters } = projectionTerms(conversion);
  const { proj, ...flags } = method;
  const words = ['PROJ', proj, ...spell({ ...flags, ...sphereTerms(conversion), over })];
  return {
    name: 'unnamed',
    method: { name: words.join(' ') },
    parameters: parameters.map(({ term, key, value }) => ({ name: term, value, unit: UNIT_NAMES[kindOf(key)] })),
  };
}

export function writeProjJson(definition: Definition): AnyCrsJson {
  const { conversion, over } = definition;
  if (conversion && needsProjMethod(conversion))
    return projJsonOf(definition, { conversion: projConversion(conversion, over) });
  return projJsonOf(definition, {
    conversion: conversion && namedConversion(conversion),
    remarks: hasOwnWrapping(definition) ? REMARK_PREFIX + writeEmbedded(definition) : undefined,
  });
}
