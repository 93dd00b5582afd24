// The tile grid of a WMTS layer: which of its matrix sets, and which way round the corners are.
import { quote } from '../../definition/errors.js';
import type { Extent } from '../../math/points.js';
import { createTransform } from '../../transform/transform.js';
import { compareCodes, declaresNorthingFirst, gridCrs, type ToCrs } from '../grid-crs.js';
import { buildGrid, invalid, type Matrix, type TileGrid, type TileGridOptions } from '../grid.js';
import { all, textOf, type Element } from '../xml.js';
import { choose, numbersOf, type Capabilities, type WmtsLayerInfo } from './capabilities.js';

type Options = TileGridOptions & { matrixSet?: string };

/** How many times better a grid must fit its layer when turned round, before the declared order is doubted. */
const CLEARLY_BETTER = 10;

function chooseSet({ matrixSets }: WmtsLayerInfo, { matrixSet, crs }: Options, toCrs: ToCrs): string {
  if (matrixSet === undefined && crs && typeof crs !== 'function') {
    const given = toCrs(crs).code;
    const matching = matrixSets.find(({ code }) => compareCodes(code, given) === 'same');
    if (matching) return matching.id;
    const possible = matrixSets.filter(({ code }) => compareCodes(code, given) === 'unknown');
    if (new Set(possible.map(({ code }) => code)).size > 1) {
      const doubt = given ? `none has the code ${given}` : 'the one given has no code';
      invalid(`The layer comes in several CRSs and ${doubt}; pass the matrixSet option`);
    }
    if (possible.length) return possible[0].id;
  }
  const offered = matrixSets.map(({ id }) => id);
  return choose('matrix set', matrixSet, offered);
}

function readMatrix(matrix: Element): Matrix {
  return {
    id: textOf(matrix, 'Identifier'),
    scaleDenominator: textOf(matrix, 'ScaleDenominator'),
    pointOfOrigin: numbersOf(matrix, 'TopLeftCorner'),
    tileWidth: textOf(matrix, 'TileWidth'),
    tileHeight: textOf(matrix, 'TileHeight'),
    matrixWidth: textOf(matrix, 'MatrixWidth'),
    matrixHeight: textOf(matrix, 'MatrixHeight'),
  };
}

function sharedArea(one: Extent, other: Extent): number {
  const width = Math.min(one[2], other[2]) - Math.max(one[0], other[0]);
  const height = Math.min(one[3], other[3]) - Math.max(one[1], other[1]);
  return Math.max(0, width) * Math.max(0, height);
}

export function readGrid(service: Capabilities, layer: WmtsLayerInfo, options: Options, toCrs: ToCrs): TileGrid {
  const id = chooseSet(layer, options, toCrs);
  const { element, code } = service.matrixSets.get(id)!;
  const crs = gridCrs(code, options.crs, toCrs);
  const matrices = all(element, 'TileMatrix').map(readMatrix);
  const northingFirst = options.northingFirst ?? declaresNorthingFirst(code, crs);
  const declared = buildGrid({ id, code, crs }, matrices, northingFirst);
  if (options.northingFirst !== undefined || !layer.bounds) return declared;

  // A .prj seldom has the official axis order, and servers get it wrong too. Either shows as a grid that all but misses
  // its own layer, and holds it when read the other way round.
  const covered = createTransform('CRS:84', crs).forwardExtent(layer.bounds);
  const swapped = buildGrid({ id, code, crs }, matrices, !northingFirst);
  const isSwapped = sharedArea(swapped.extent, covered) > CLEARLY_BETTER * sharedArea(declared.extent, covered);
  const grid = isSwapped ? swapped : declared;

  // Where the codes cannot be compared, the layer's box is the only check on the CRS given.
  const isUnchecked = typeof options.crs !== 'function' && code && crs.code && compareCodes(code, crs.code) !== 'same';
  if (isUnchecked && sharedArea(covered, covered) > 0 && sharedArea(grid.extent, covered) === 0)
    invalid(`The tile grid ${quote(id)} is in ${code}; read as ${crs.code}, it misses its own layer`);
  return grid;
}
