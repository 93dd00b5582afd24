import { describe, expect, test } from 'vitest';
import { readCsv } from '../../demo/files/readers/csv/csv.js';

async function read(contents: string | Buffer, path = 'places.csv') {
  const { data, doubts, crsPlaces } = await readCsv({ path, blob: new Blob([contents]) }, () => undefined);
  const { features } = data.geojson;
  return { features, doubts, places: features.map(({ geometry }) => geometry?.coordinates), crs: crsPlaces[0]?.[1] };
}

const PLAIN = 'name,lat,lon\nÎle de Ré,46.25,-1.5\nBrest,48.4,-4.5\n';

test.each([
  ['plainly', PLAIN],
  ['with a byte order mark and CRLF', `\ufeff${PLAIN.replaceAll('\n', '\r\n')}`],
  ['with CR alone', PLAIN.replaceAll('\n', '\r')],
  ['in Windows-1252', Buffer.from(PLAIN, 'latin1')],
  ['in UTF-16 with tabs', Buffer.from(`\ufeff${PLAIN.replaceAll(',', '\t')}`, 'utf16le')],
  ['in UTF-16 with no mark', Buffer.from(PLAIN, 'utf16le').swap16()],
  ['with semicolons and decimal commas', PLAIN.replaceAll(',', ';').replaceAll('.', ',')],
  ['with a line for the delimiter', `sep=|\n${PLAIN.replaceAll(',', '|')}`],
  ['with quoted decimal commas', 'name,lat,lon\nÎle de Ré,"46,25","-1,5"\nBrest,"48,4","-4,5"'],
  ['under a title', `Ports, with lat and lon\n\n${PLAIN}`],
  ['with empty rows and a repeated header', PLAIN.replace('Brest', ',,\n\nname,lat,lon\nBrest')],
  ['with long names', PLAIN.replace('lat,lon', 'decimalLatitude, Longitude (°E)')],
  ['with German names', PLAIN.replace('lat,lon', 'Breite,Länge')],
  ['with typographic numbers', 'name,lat,lon\nÎle de Ré,４６.２５,−1.5\nBrest,4.84E+01,(4.5)'],
  ['in degrees and minutes', 'name,lat,lon\nÎle de Ré,46°15′N,1°30′W\nBrest,48 24 0,-4:30'],
  ['with both angles in a cell', 'name,"lat, long"\nÎle de Ré,"46.25, -1.5"\nBrest,"48.4,-4.5"'],
  ['lined up with spaces', 'name         lat    lon\n"Île de Ré"  46.25  -1.5\nBrest        48.4   -4.5'],
])('a table saved %s gives the same places', async (_, contents) => {
  const { features, places, doubts, crs } = await read(contents);
  expect(places.flat()).toEqual([-1.5, 46.25, -4.5, 48.4]);
  expect(features.map(({ properties }) => properties)).toEqual([{ name: 'Île de Ré' }, { name: 'Brest' }]);
  expect({ doubts, crs }).toEqual({ doubts: [], crs: 'EPSG:4326' });
});

describe('a grid', () => {
  test.each([
    'x,y\n"530,268.5","1,179,640"',
    'Easting;Northing\n530.268,5;1.179.640',
    "E;N\n530'268.5;1'179'640",
    'POINT_X\tPOINT_Y\n530\u202f268,5\t1\u00a0179\u00a0640',
    'lon,lat\n530268.5,1179640',
  ])('is read from %j, and has no CRS', async (text) => {
    expect(await read(text)).toMatchObject({ places: [[530268.5, 1179640]], doubts: [], crs: undefined });
  });

  test('says how it read numbers that may have thousands', async () => {
    const { places, doubts } = await read('x,y\n"530,268","179,640"');
    expect(places).toEqual([[530268, 179640]]);
    expect(doubts[0]).toContain('"530,268" was read as 530268');
  });

  test.each([
    ['x (EPSG:27700),y (EPSG:27700)\n1,2', 'a.csv'],
    ['x,y\n1,2', 'sites_EPSG_27700.csv'],
    ['geom\nSRID=27700;POINT(1 2)', 'a.csv'],
  ])('takes its code from %j in %s', async (text, path) => {
    expect(await read(text, path)).toMatchObject({ places: [[1, 2]], crs: 'EPSG:27700' });
  });
});

describe('what is not drawn', () => {
  test.each(['A,,2', 'A,#N/A,2', 'A,148.4,2', 'A,48°E,2', 'A,1,2,3'])('the row %s is kept and named', async (row) => {
    const { places, doubts } = await read(`${PLAIN}${row}`);
    expect(places).toEqual([[-1.5, 46.25], [-4.5, 48.4], undefined]);
    expect(doubts).toEqual([expect.stringContaining(`row 4: ${row}`)]);
  });

  test('a row of totals is left out, but not a place of that name', async () => {
    const table = 'name,x,y\nA,1000,2000\nB,1100,2100\n';
    expect((await read(`${table}Total,2100,4100`)).places).toHaveLength(2);
    expect((await read(`${table}Total,1200,2200`)).places).toHaveLength(3);
  });

  test('a second set of coordinates is mentioned', async () => {
    const { places, doubts } = await read('from_lon,from_lat,to_lon,to_lat,lon,lat\n1,2,3,4,5,6');
    expect(places).toEqual([[5, 6]]);
    expect(doubts[0]).toContain('drawn by "lon" and "lat"');
  });

  test.each([
    ['a,b\n1,2', 'No columns of coordinates were found. It starts with "a,b"'],
    [`${PLAIN}"Caen,49.2,-0.4\nMetz,49.1,6.2`, 'A quotation mark in row 4 is never closed'],
  ])('%j is refused', (text, words) => expect(read(text)).rejects.toThrow(words));
});

test('a column of plain numbers holds numbers', async () => {
  const { features } = await read('n,x,y\n-1.5,1,2\n,3,4');
  expect(features.map(({ properties }) => properties.n)).toEqual([-1.5, null]);
});

test('a measure does not pass for a height', async () => {
  const { places } = await read('WKT\nPOINT M (1 2 9)\n"LINESTRING ZM (1 2 3 9,4 5 6 9)"');
  expect(places).toEqual([
    [1, 2],
    [
      [1, 2, 3],
      [4, 5, 6],
    ],
  ]);
});

test('other cells stay as they were typed', async () => {
  const { features } = await read('code,code,,__proto__,x,y\n007,1e3,"a\nb",c,1,2');
  expect(JSON.stringify(features[0].properties)).toBe(
    '{"code":"007","code (2)":"1e3","column 3":"a\\nb","__proto__":"c"}',
  );
});
