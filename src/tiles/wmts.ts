// A layer of an OGC WMTS 1.0.0 service, from its capabilities.
import { parseCrs } from '../crs/crs.js';
import { quote } from '../definition/errors.js';
import { parseCode } from '../definition/names.js';
import type { Extent } from '../math/points.js';
import { createTransform } from '../transform/transform.js';
import { buildGrid, gridCrs, invalid, sameCode, type TileGrid, type TileGridOptions } from './tile-grid.js';
import { all, parseXml, textOf, type Element } from './xml.js';

/** Options of `parseWmts`. What is left out is the service's default, or the first that it lists. */
export interface WmtsOptions extends TileGridOptions {
  /** Required when the service has more than one layer. */
  layer?: string;
  /** By default, the first in the CRS given. */
  matrixSet?: string;
  style?: string;
  format?: string;
  /** Such as `{ Time: '2024-03-01' }`. */
  dimensions?: Record<string, string>;
  /** By default REST, where the service offers it. */
  encoding?: 'REST' | 'KVP';
}

/** A grid and where its tiles are. */
export interface WmtsSource {
  readonly grid: TileGrid;
  /** A template with `{TileMatrix}`, `{TileRow}` and `{TileCol}`. */
  readonly url: string;
}

const idOf = (element?: Element) => textOf(element, 'Identifier') ?? '';
const codeOf = (set: Element) => parseCode((textOf(set, 'SupportedCRS') ?? '').replace(/:6\.18:3:/, '::'));
const numbersOf = (element: Element, ...path: string[]) =>
  textOf(element, ...path)
    ?.split(/\s+/)
    .map(Number) ?? [];

function choose(kind: string, offered: string[], wanted: string | undefined): number {
  const index = wanted === undefined ? offered.findIndex(() => true) : offered.indexOf(wanted);
  if (index >= 0) return index;
  invalid(
    `The service has no ${kind} ${quote(wanted ?? '')}; it offers ${offered.slice(0, 10).map(quote).join(', ') || 'none'}`,
  );
}

function chooseSet(root: Element, layer: Element, { matrixSet, crs }: WmtsOptions): Element {
  const linked = new Set(all(layer, 'TileMatrixSetLink', 'TileMatrixSet').map(({ text }) => text.trim()));
  const sets = all(root, 'Contents', 'TileMatrixSet').filter((set) => linked.has(idOf(set)));
  const given = matrixSet === undefined && crs && typeof crs !== 'function' ? parseCrs(crs) : undefined;
  if (given && !given.code && new Set(sets.map(codeOf)).size > 1) {
    invalid('The layer comes in several CRSs and the one given has no code; pass the matrixSet option');
  }
  const matching = sets.find((set) => sameCode(codeOf(set) ?? '', given?.code ?? '?'));
  return matching ?? sets[choose('matrix set', sets.map(idOf), matrixSet)];
}

function readGrid(set: Element, layer: Element, options: WmtsOptions): TileGrid {
  const code = codeOf(set);
  const crs = gridCrs(code, options);
  const matrices = all(set, 'TileMatrix').map((matrix) => ({
    id: textOf(matrix, 'Identifier'),
    scaleDenominator: textOf(matrix, 'ScaleDenominator'),
    pointOfOrigin: numbersOf(matrix, 'TopLeftCorner'),
    tileWidth: textOf(matrix, 'TileWidth'),
    tileHeight: textOf(matrix, 'TileHeight'),
    matrixWidth: textOf(matrix, 'MatrixWidth'),
    matrixHeight: textOf(matrix, 'MatrixHeight'),
  }));
  const northingFirst = options.northingFirst ?? (code !== 'CRS:84' && crs.northingFirst);
  const grid = buildGrid(idOf(set), code, crs, matrices, northingFirst);
  const box = ['LowerCorner', 'UpperCorner'].flatMap((corner) => numbersOf(layer, 'WGS84BoundingBox', corner));
  if (options.northingFirst !== undefined || box.length !== 4) return grid;
  // A .prj seldom has the official axis order, and servers get it wrong too. Either shows as a grid that all but misses
  // its own layer, and holds it when read the other way round.
  const covered = createTransform('CRS:84', crs).forwardExtent(box as Extent);
  const overlap = ({ extent }: TileGrid) => {
    const [width, height] = [0, 1].map(
      (k) => Math.min(extent[k + 2], covered[k + 2]) - Math.max(extent[k], covered[k]),
    );
    return Math.max(0, width) * Math.max(0, height);
  };
  const swapped = buildGrid(idOf(set), code, crs, matrices, !northingFirst);
  return overlap(swapped) > 10 * overlap(grid) ? swapped : grid;
}

function kvpAddress(root: Element): string | undefined {
  const getTile = all(root, 'OperationsMetadata', 'Operation').find(
    ({ attributes }) => attributes.get('name') === 'GetTile',
  );
  const takesKvp = (get: Element) => {
    const encodings = all(get, 'Constraint', 'AllowedValues', 'Value');
    return !encodings.length || encodings.some(({ text }) => text.trim() === 'KVP');
  };
  return all(getTile, 'DCP', 'HTTP', 'Get').find(takesKvp)?.attributes.get('href');
}

function tileUrl(root: Element, layer: Element, matrixSet: string, options: WmtsOptions): string {
  const styles = all(layer, 'Style');
  const values: [string, string][] = [
    ['Layer', idOf(layer)],
    [
      'Style',
      options.style ?? idOf(styles.find(({ attributes }) => attributes.get('isDefault') === 'true') ?? styles[0]),
    ],
    ['TileMatrixSet', matrixSet],
    ...Object.entries(options.dimensions ?? {}),
  ];
  const valueOf = (name: string) => values.find(([key]) => key.toLowerCase() === name.toLowerCase())?.[1];
  for (const dimension of all(layer, 'Dimension')) {
    if (valueOf(idOf(dimension)) === undefined)
      values.push([idOf(dimension), textOf(dimension, 'Default') ?? textOf(dimension, 'Value') ?? '']);
  }
  const template = all(layer, 'ResourceURL')
    .find(
      ({ attributes }) =>
        attributes.get('resourceType') === 'tile' && [undefined, attributes.get('format')].includes(options.format),
    )
    ?.attributes.get('template');
  if (template && options.encoding !== 'KVP') {
    return template.replace(/\{([^{}]+)\}/g, (whole, name: string) => {
      const value = valueOf(name);
      return value === undefined ? whole : encodeURIComponent(value).replaceAll('%3A', ':');
    });
  }
  const address = options.encoding === 'REST' ? undefined : kvpAddress(root);
  if (!address) invalid(`The service gives no ${options.encoding ?? 'REST or KVP'} address for this layer and format`);
  const formats = all(layer, 'Format').map(({ text }) => text.trim());
  const format = formats[choose('format', formats, options.format)];
  const query = [['Service', 'WMTS'], ['Request', 'GetTile'], ['Version', '1.0.0'], ['Format', format], ...values]
    .map((pair) => pair.map(encodeURIComponent).join('='))
    .concat(['TileMatrix', 'TileRow', 'TileCol'].map((name) => `${name}={${name}}`));
  return address + (/[?&]$/.test(address) ? '' : address.includes('?') ? '&' : '?') + query.join('&');
}

/** Reads one layer's tile grid and address from the text of a WMTS capabilities document. */
export function parseWmts(capabilities: string, options: WmtsOptions = {}): WmtsSource {
  const root = parseXml(String(capabilities));
  if (root.name !== 'Capabilities') invalid(`The document is ${quote(root.name)}, not the capabilities of a WMTS`);
  const layers = all(root, 'Contents', 'Layer');
  const layer = layers[choose('layer', layers.map(idOf), options.layer ?? (layers.length > 1 ? '' : undefined))];
  const grid = readGrid(chooseSet(root, layer, options), layer, options);
  return { grid, url: tileUrl(root, layer, grid.id, options) };
}
