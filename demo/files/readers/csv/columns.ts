// Which columns of a table hold its coordinates, by their names.

export type Columns =
  /** `isDegrees` if the names say longitude and latitude. */
  | { kind: 'apart'; x: number; y: number; z?: number; isDegrees: boolean }
  /** Both angles in one cell. */
  | { kind: 'together'; column: number; first: 'longitude' | 'latitude' }
  | { kind: 'wkt'; column: number };

const LONGITUDE =
  /^(lon|lng|long|longitude?|longitudine|laenge|lange|langengrad|laengengrad|lengtegraad|долгота|经度|経度)$/;
const LATITUDE = /^(lat|latitude?|latitudine|breite|breitengrad|breedtegraad|широта|纬度|緯度)$/;
const EASTING = /^(x|eastings?|xcoord|coordx|xcoordinate|rechtswert|ostwert)$/;
const NORTHING = /^(y|northings?|ycoord|coordy|ycoordinate|hochwert|nordwert)$/;
const [EAST, NORTH] = [/^(e|east|est|este|ost)$/, /^(n|north|nord|norte)$/];
const GEOMETRY = /^(wkt|geom|geometry|geometrie)$/;

/** "decimalLongitude", "POINT_X" and "Länge (°)" each have a word that says what they are. */
const wordsOf = (name: string) =>
  name
    .normalize('NFKD')
    .replace(/\p{M}/gu, '')
    .replace(/(\p{Ll})(\p{Lu})/gu, '$1 $2')
    .toLowerCase()
    .match(/\p{L}+|\d+/gu) ?? [];

const withoutUnit = (name: string) => name.replace(/[([].*/, '');

/** Pairs of columns whose names differ only in the word for their axis, unless there is no choice. The plainest come first. */
function pairsIn(header: string[], xWord: RegExp, yWord: RegExp) {
  const named = (word: RegExp) =>
    header.flatMap((name, column) => {
      const words = wordsOf(withoutUnit(name));
      const rest = words.filter((other) => !word.test(other));
      return rest.length < words.length ? [{ column, rest: rest.join() }] : [];
    });
  const [xs, ys] = [named(xWord), named(yWord)];
  const isOnlyPair = xWord === LONGITUDE && xs.length === 1 && ys.length === 1;
  return xs
    .flatMap((x) =>
      ys
        .filter((y) => y.column !== x.column && (isOnlyPair || y.rest === x.rest))
        .map((y) => ({ x: x.column, y: y.column, rest: x.rest })),
    )
    .sort((one, other) => one.rest.length - other.rest.length);
}

/** Every way in which a row, taken as the header, names coordinates. The surest comes first. */
export function columnsIn(header: string[]): Columns[] {
  const words = header.map(wordsOf);
  const height = words.findIndex((name) => name.join() === 'z');
  const apart = (xWord: RegExp, yWord: RegExp) =>
    pairsIn(header, xWord, yWord).map(({ x, y }): Columns => {
      return { kind: 'apart', x, y, z: height < 0 ? undefined : height, isDegrees: xWord === LONGITUDE };
    });
  const shapes = words.flatMap((name, column): Columns[] =>
    name.some((word) => GEOMETRY.test(word)) ? [{ kind: 'wkt', column }] : [],
  );
  const together = words.flatMap((name, column): Columns[] => {
    const joined = name.flatMap((word) => /^(lat|lo?ng?)(lo?ng?|lat)$/.exec(word)?.slice(1) ?? word);
    const [longitude, latitude] = [LONGITUDE, LATITUDE].map((axis) => joined.findIndex((word) => axis.test(word)));
    if (longitude < 0 || latitude < 0) return [];
    return [{ kind: 'together', column, first: longitude < latitude ? 'longitude' : 'latitude' }];
  });
  return [...shapes, ...apart(LONGITUDE, LATITUDE), ...apart(EASTING, NORTHING), ...apart(EAST, NORTH), ...together];
}

export const indexesOf = (columns: Columns) =>
  columns.kind === 'apart' ? [columns.x, columns.y, ...(columns.z === undefined ? [] : [columns.z])] : [columns.column];
