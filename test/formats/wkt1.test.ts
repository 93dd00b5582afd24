import fc from 'fast-check';
import { createTransform, parseCrs } from 'prjkit';
import { describe, expect, test } from 'vitest';
import { expectNear, refusal, SEEDED, warningCodes } from '../support/expect.js';
import { EIFFEL, EIFFEL_LAMBERT, LAMBERT_II, NTF_PARIS, projcs, WGS84 } from '../support/texts.js';

function expectLambertII(input) {
  const crs = parseCrs(input);
  expectNear(createTransform('EPSG:4326', crs).forward(EIFFEL), EIFFEL_LAMBERT, 0.002);
  expect(crs.warnings).toEqual([]);
  return crs;
}

test('Lambert II, in grads from Paris, says what it is', () => {
  expect(expectLambertII(LAMBERT_II)).toMatchObject({
    name: 'NTF (Paris) / Lambert zone II',
    code: 'EPSG:27572',
    kind: 'projected',
    method: { name: 'Lambert Conic Conformal (1SP)', epsgCode: 9801, projId: 'lcc', cylindrical: false },
    parameters: { latitudeOfOrigin: 46.8, scaleFactor: 0.99987742 },
    datumShift: { source: 'text', toWgs84: [-168, -60, 320, 0, 0, 0, 0] },
  });
});

describe('bytes', () => {
  const accented = LAMBERT_II.replace('zone II', 'II étendu');
  const little = Buffer.from(accented, 'utf16le');
  const big = Buffer.from(little).swap16();
  test.each([
    ['UTF-8', Buffer.from(accented)],
    ['UTF-8 with a mark', Buffer.from(`\ufeff${accented}`)],
    ['UTF-16LE', little],
    ['UTF-16BE', big],
    ['UTF-16LE with a mark', Buffer.concat([Buffer.of(0xff, 0xfe), little])],
    ['UTF-16BE with a mark', Buffer.concat([Buffer.of(0xfe, 0xff), big])],
    ['Windows-1252 with curly quotes', Buffer.from(accented.replace(/"([^"]*)"/g, '\x93$1\x94'), 'latin1')],
    ['NUL padding', Buffer.from(`${accented}\r\n\0\0\0`)],
    ['an ArrayBuffer', new TextEncoder().encode(accented).buffer],
  ])('%s', (_, bytes) => expect(expectLambertII(bytes).name).toBe('NTF (Paris) / Lambert II étendu'));
});

test.each([
  ['round brackets', (text) => text.replaceAll('[', '(').replaceAll(']', ')')],
  ['no-break spaces', (text) => text.replaceAll(',', ',\u00a0').replaceAll('[', '\u00a0[')],
  ['single quotes', (text) => text.replaceAll('"', "'")],
  ['escaped quotes', (text) => text.replaceAll('"', '\\"')],
  ['no quotes', (text) => text.replaceAll('"', '')],
  ["a program's string", JSON.stringify],
  ["a spreadsheet's cell", (text) => `"${text.replaceAll('"', '""')}"`],
  ['short numbers', (text) => text.replace('0.99987742', '.99987742').replace('600000', '6E+5')],
  ["Esri's prefix and tail", (text) => `ESRI::${text};-400 -400 1000000000;-100000 10000;IsHighPrecision`],
  ['a prime meridian in grads', (text) => text.replace('2.33722917', '2.5969213')],
  ['a rounded prime meridian', (text) => text.replace('2.33722917', '2.3372')],
  ['a prime meridian by name', (text) => text.replace(',2.33722917', '')],
  ['TOWGS84 outside DATUM', (text) => text.replace(',TOWGS84[-168,-60,320]]', '],TOWGS84[-168,-60,320]')],
  ["Oracle's bare shift", (text) => text.replace('TOWGS84[-168,-60,320]', '-168,-60,320,0,0,0,1')],
  ['the axes as parameters', (text) => text.replace('PARAMETER', 'PARAMETER["semi_minor",6356515],PARAMETER')],
  [
    "EPSG's names",
    (text) =>
      text
        .replace('Lambert_Conformal_Conic_1SP', 'Lambert Conic Conformal (1SP)')
        .replace('central_meridian', 'Longitude of natural origin'),
  ],
  ['2SP with no parallel', (text) => text.replace('1SP', '2SP')],
  ['no linear unit', (text) => text.replace(',UNIT["metre",1]', '')],
])('Lambert II with %s', (_, change) => void expectLambertII(change(LAMBERT_II)));

test('white space, case and the order of nodes change nothing', () => {
  const nodes = [NTF_PARIS, ...LAMBERT_II.slice(LAMBERT_II.indexOf('PROJECTION')).match(/[A-Z]+\[[^\]]*\]/g)];
  const shuffled = fc.shuffledSubarray(nodes, { minLength: nodes.length });
  fc.assert(
    fc.property(
      shuffled,
      fc.constantFrom('', ' ', '\r\n\t'),
      fc.constantFrom('toUpperCase', 'toLowerCase', 'trim'),
      (order, space, recase) => {
        expectLambertII(`PROJCS["x",${order}]`.replace(/[[\],]/g, `${space}$&${space}`)[recase]());
      },
    ),
    SEEDED,
  );
});

test.each([
  ['""', ''],
  ['"a ""b"", c"', 'a "b", c'],
  ['"a \\"b\\""', 'a "b"'],
  ['"a[b],\n(c)"', 'a[b],\n(c)'],
  ["'Clarke's'", "Clarke's"],
  ['"the “old”, one"', 'the “old”, one'],
  ['"__proto__"', '__proto__'],
])('the name %s is only a name', (written, name) =>
  expect(parseCrs(WGS84.replace('"WGS 84"', () => written)).name).toBe(name),
);

test('a geographic CRS in grads from Paris gives grads from Paris', () =>
  expectNear(parseCrs(NTF_PARIS).project([2.33722917 + 0.9, 45]), [1, 50], 1e-12));

test('axes have defaults, an unknown direction reads as other, and a fourth axis is refused', () => {
  const withAxes = (...axes) =>
    projcs('Mercator_1SP', {}, { more: axes.map((direction) => `AXIS["a",${direction}]`).join() });
  expect(parseCrs(withAxes()).axes.map(({ direction }) => direction)).toEqual(['east', 'north']);
  expect(parseCrs(withAxes('NORTH')).northingFirst).toBe(true);
  expect(parseCrs(withAxes('SIDEWAYS', 'NORTH')).axes[0].direction).toBe('other');
  expect(refusal(() => parseCrs(withAxes('EAST', 'NORTH', 'UP', 'UP'))).message).toMatch('more than three axes');
});

test('codes may be unquoted, and zero is none', () => {
  expect(parseCrs(LAMBERT_II.replace('"27572"', '27572')).code).toBe('EPSG:27572');
  expect(parseCrs(LAMBERT_II.replace('"27572"', '"0"')).code).toBeUndefined();
});

test.each([
  [2000, 'other'],
  [2001, 'orthometric'],
  [2002, 'ellipsoidal'],
  [2003, 'barometric'],
  [2005, 'geoidal'],
  [2006, 'depth'],
])('a vertical datum of type %i is %s', (number, type) => {
  const { vertical } = expectLambertII(
    `COMPD_CS["both",${LAMBERT_II},VERT_CS["h",VERT_DATUM["d",${number}],UNIT["foot",0.3048]]]`,
  );
  expect(vertical).toMatchObject({ type, unit: { factor: 0.3048 }, direction: type === 'depth' ? 'down' : 'up' });
});

test("Esri's VERTCS may follow the CRS or stand inside it, and LINUNIT makes a CRS 3D", () => {
  const vertical = 'VERTCS["h",VDATUM["d"],PARAMETER["Vertical_Shift",0],PARAMETER["Direction",-1],UNIT["Meter",1]]';
  for (const text of [`${LAMBERT_II},${vertical}`, `${LAMBERT_II.slice(0, -1)},${vertical}]`]) {
    expect(expectLambertII(text).vertical.direction).toBe('down');
  }
  expect(parseCrs(`${WGS84.slice(0, -1)},LINUNIT["Meter",1]]`).vertical.type).toBe('ellipsoidal');
});

test.each([
  ['degrees labelled as grads', LAMBERT_II.replace(',52]', ',46.8]'), 'contradiction'],
  [
    'grads labelled as degrees',
    LAMBERT_II.replace('"grad",0.0157079632679489', '"degree",0.0174532925199433'),
    'contradiction',
  ],
  ['a unit whose name and size differ', WGS84.replace('"degree"', '"grad"'), 'contradiction'],
  ['Paris counted twice', LAMBERT_II.replace('"central_meridian",0', '"central_meridian",2.5969213'), 'contradiction'],
  ['a named meridian elsewhere', NTF_PARIS.replace('2.33722917', '0'), 'contradiction'],
  ['numbers against the code', LAMBERT_II.replace('2200000', '200000'), 'code-mismatch'],
  [
    'another UTM zone than the code',
    projcs(
      'Transverse_Mercator',
      { central_meridian: 9, scale_factor: 0.9996, false_easting: 500000 },
      { more: 'AUTHORITY["EPSG","32631"]' },
    ),
    'code-mismatch',
  ],
  ['a misspelt node', LAMBERT_II.replace('PARAMETER["false_northing"', 'PARAMETR["false_northing"'), 'ignored'],
  ['an unknown parameter that is zero', projcs('Mercator', { constructor: 0 }), 'ignored'],
])('%s gets a warning', (_, text, code) => expect(warningCodes(parseCrs(text))).toContain(code));
