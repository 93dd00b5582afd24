import { readdirSync, readFileSync } from 'node:fs';
import { createTransform, listShifts, parseCrs, parseGrid, toWkt, transformGeoJson } from 'prjkit';
import { lookup, withCode } from 'prjkit/epsg';
import * as entry from 'prjkit/module';
import { resolveCrs } from 'prjkit/resolve';
import { describe, expect, test } from 'vitest';
import { run } from '../../src/command/index.js';
import { printModule } from '../../src/command/print.js';
import { methodTables } from '../../tools/tables/methods.js';
import { expectNear, refusal } from '../support/expect.js';
import { factsOf, ODD_TEXTS } from '../support/facts.js';
import { ntv2 } from '../support/ntv2.js';
import { samplesOfAllMethods } from '../support/samples.js';
import { EIFFEL, EIFFEL_LAMBERT, LAMBERT_II_ESRI, projcs } from '../support/texts.js';

/** Runs a module with the names that it imports, and no others. */
function evaluate(source) {
  const body = source
    .replace(/^import (.*) from 'prjkit\/module';$/m, 'const $1 = entry;')
    .replace(/^export default/m, 'return');
  return new Function('entry', body)(entry);
}

const command = (args, files = {}) => run(args, async (path) => files[path] && new TextEncoder().encode(files[path]));
const moduleOf = async (...args) => evaluate((await command(['module', ...args])).output);

test('a module is the CRS that it was printed from, and its JSON reads back', () => {
  for (const crs of [...samplesOfAllMethods(), ...ODD_TEXTS.map((text) => parseCrs(text)), lookup('EPSG:27572+5720')]) {
    const again = evaluate(printModule(crs));
    expect(factsOf(again)).toEqual(factsOf(crs));
    expect(parseCrs(JSON.stringify(again)).equals(crs), crs.method?.name).toBe(true);
  }
});

test('it takes other options, and is written and identified, as any Crs is', async () => {
  const [crs, read] = [await moduleOf('EPSG:23031'), lookup(23031)];
  const grid = parseGrid(ntv2([{ name: 'A', box: [0, 44, 6, 50], shift: () => [9, -9] }]));
  for (const options of [{ area: [1, 41] }, { datumShift: grid }, { datumShift: 'none' }]) {
    expect(factsOf(parseCrs(crs, options))).toEqual(factsOf(parseCrs(read, options)));
  }
  const inSpain = { type: 'Point', coordinates: [1, 41] };
  expect(transformGeoJson(inSpain, 'CRS:84', crs)).toEqual(transformGeoJson(inSpain, 'CRS:84', read));
  expect(listShifts(crs)).toEqual(listShifts(read));
  expect(toWkt(crs, 'esri')).toBe(toWkt(read, 'esri'));
  expect(factsOf(withCode(crs))).toEqual(factsOf(read));
});

describe('the command', () => {
  test('gives a file its code', async () => {
    const { output, messages } = await command(['module', 'a.prj'], { 'a.prj': LAMBERT_II_ESRI });
    expect([evaluate(output).code, messages]).toEqual(['EPSG:27572', []]);
  });

  test.each([[['--area', '-8,40']], [['--area=-8,40']]])('takes a western area as %j', async (option) => {
    expect(factsOf(await moduleOf('4230', ...option))).toEqual(factsOf(await resolveCrs(4230, { area: [-8, 40] })));
  });

  test('keeps warnings out of the module, but on its Crs', async () => {
    const { output, messages, status } = await command(['module', '+proj=utm +zone=32 +ellps=intl']);
    expect([status, messages]).toEqual([0, [expect.stringContaining('warning (unknown-datum)')]]);
    expect(evaluate(output).warnings).toMatchObject([{ code: 'unknown-datum' }]);
  });

  test('keeps a name as text', async () => {
    const name = "é\\'); throw 1; // */ `${x}` </script>\n\u2028\u202e.";
    const { output } = await command(['module', 'a.prj'], {
      'a.prj': projcs('Miller_Cylindrical', { central_meridian: 7 }, { name }),
    });
    expect(evaluate(output).name).toBe(name);
    expect(output).toMatch(/^[\n -;=-~]*$/);
  });

  test.each([
    [[], 'No command'],
    [['module'], 'was given 0'],
    [['module', 'EPSG:1'], '"EPSG:1" is not the code'],
    [['module', 'lost.prj'], 'There is no file "lost.prj"'],
    [['module', '27700', '--area', '1'], '--area takes'],
    [['module', '27700', '--area', '400000,300000'], 'WGS 84 degrees'],
    [['module', '27700', '--aera'], 'no option "--aera"'],
  ])('fails on %j with the cause', async (args, cause) => {
    expect(await command(args)).toEqual({ output: '', messages: [expect.stringContaining(cause)], status: 1 });
  });

  test('has help', async () => {
    expect(await command(['module', '--help'])).toMatchObject({ output: expect.stringContaining('--area'), status: 0 });
  });
});

// Users have committed modules like these. Never print them again.
describe('format 1', () => {
  const folder = new URL('format-1/', import.meta.url);
  const kept = (name) => evaluate(readFileSync(new URL(name, folder), 'utf8'));

  test('Lambert II puts the Eiffel Tower where PROJ does', () => {
    const crs = kept('lambert-ii.js');
    expect([crs.code, crs.vertical.code, crs.homeArea]).toEqual([
      'EPSG:27572',
      'EPSG:5720',
      [-4.87, 42.33, 8.23, 51.14],
    ]);
    expectNear(createTransform('EPSG:4326', crs).forward(EIFFEL), EIFFEL_LAMBERT, 0.002);
  });

  test('every kept module still gives a CRS that reads back', () => {
    for (const name of readdirSync(folder).filter((one) => one.endsWith('.js'))) {
      expect(parseCrs(JSON.stringify(kept(name))).equals(kept(name)), name).toBe(true);
    }
  });

  test('every method keeps its name and its parameters', () => {
    const methods = JSON.parse(readFileSync(new URL('methods.json', folder), 'utf8'));
    const now = (name) => [entry[name].name, ...entry[name].parameters.map(({ key }) => key).sort()].join(', ');
    expect(Object.fromEntries(Object.keys(methods).map((name) => [name, now(name)]))).toEqual(methods);
  });

  test('a later format is refused', () => {
    expect(refusal(() => entry.defineCrs({ format: 2 })).message).toContain('upgrade prjkit');
  });
});

test('the list of methods is what `npm run tables` writes', () => {
  for (const [path, text] of Object.entries(methodTables())) expect(readFileSync(path, 'utf8'), path).toBe(text);
});

test('the JSON that a lite page stored in format 1 is still read', () => {
  const stored = readFileSync('test/module/format-1/lambert-ii.json', 'utf8');
  expectNear(createTransform('EPSG:4326', stored).forward(EIFFEL), EIFFEL_LAMBERT, 0.002);
});
