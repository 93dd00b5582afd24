// Makes one polygon again of the pieces that the source's tiles cut it into.
import type { Cover } from '../cover.js';
import { sizeOf, wrapped } from '../geometry/paths.js';
import { groupBy, stitch, type Edge, type Outline, type Smooth } from '../geometry/stitch.js';
import { signatureOf } from '../mvt/tile.js';
import { inStints, type Work } from '../slices.js';
import type { Level } from '../source/levels.js';
import { haveOneId, isAntimeridian, mayJoin, MOST_RIVALS, type Piece } from './pieces.js';

export interface PolygonPiece extends Piece {
  outline: Outline;
}

/** An edge along a border between tiles, and the best match for it on the other side. */
interface Bank {
  index: number;
  piece: PolygonPiece;
  edge: Edge;
  low: number;
  high: number;
  match?: Bank;
  score: number;
}

/** In tiles: a pixel. A step this small, where two pieces meet, comes of rounding and simplifying each by itself. */
const LONGEST_STEP = 1 / 512;

/** There the two sides of a bay meet: see caps.ts. */
const isInSouthCap = ({ axis, from, to }: Edge, { rows }: Level) => !axis && Math.min(from, to) > rows;

/** Neighbours with the same properties overlap a little, by rounding. So each edge takes only the one most like it. */
function matchBanks(banks: Bank[], level: Level): void {
  function offer(bank: Bank, other: Bank, overlap: number): void {
    const [length, otherLength] = [bank.high - bank.low, other.high - other.low];
    const isSure = haveOneId(bank.piece, other.piece);
    if (!isSure && overlap < Math.min(length, otherLength) / 2) return;
    const score = Number(isSure) + overlap / (length + otherLength - overlap);
    const allIsCut = isAntimeridian(bank.edge, level) || isInSouthCap(bank.edge, level);
    if (score > bank.score && mayJoin(bank.piece, other.piece, bank.edge, allIsCut))
      [bank.match, bank.score] = [other, score];
  }
  let open: Bank[] = [];
  for (const bank of banks.sort((one, other) => one.low - other.low)) {
    open = open.filter(({ high }) => high > bank.low).slice(-MOST_RIVALS);
    for (const other of open) {
      if (bank.edge.from < bank.edge.to === other.edge.from < other.edge.to) continue;
      const overlap = Math.min(bank.high, other.high) - bank.low;
      offer(bank, other, overlap);
      offer(other, bank, overlap);
    }
    open.push(bank);
  }
}

/** The pieces of each polygon, in the order in which they were given. */
function wholesOf(pieces: PolygonPiece[], { period, level }: Cover): PolygonPiece[][] {
  const banks = pieces.flatMap((piece, index) =>
    piece.outline.edges
      .filter((edge) => Number.isInteger(edge.at) || isInSouthCap(edge, level))
      .map((edge): Bank => ({
        index,
        piece,
        edge,
        low: Math.min(edge.from, edge.to),
        high: Math.max(edge.from, edge.to),
        score: 0,
      })),
  );
  for (const alike of groupBy(banks, ({ piece }) => signatureOf(piece.feature)))
    for (const facing of groupBy(alike, ({ edge }) => (edge.axis ? `y${edge.at}` : wrapped(edge.at, period))))
      matchBanks(facing, level);

  const parents = pieces.map((_, index) => index);
  const rootOf = (index: number) => {
    while (parents[index] !== index) index = parents[index] = parents[parents[index]];
    return index;
  };
  for (const { index, match } of banks) if (match) parents[rootOf(index)] = rootOf(match.index);
  return groupBy(pieces.keys(), rootOf).map((indexes) => indexes.map((index) => pieces[index]));
}

/** Closes a small step by moving the ends that clipping made. Those are the ones between the source's own units. */
function smoothing(extent: number): Smooth {
  const isMade = (along: number) => Math.abs(along * extent - Math.round(along * extent)) > 1e-3;
  return (ring, index) => {
    const start = ring[index] === ring[index + 2] ? index + 1 : index;
    const isOnBorder = Number.isInteger(ring[start === index ? index + 1 : index]);
    const step = ring[start + 2] - ring[start];
    const [first, second] = [Number(isMade(ring[start])), Number(isMade(ring[start + 2]))];
    if (!isOnBorder || Math.abs(step) > LONGEST_STEP || !(first + second)) return;
    const share = first / (first + second);
    ring[start] += share * step;
    ring[start + 2] -= (1 - share) * step;
    if (index + 4 === ring.length) ring[start - index] -= (1 - share) * step;
  };
}

/** Gives each polygon to the owner of its first piece, which becomes the owner of the others. */
export function* dissolve(pieces: PolygonPiece[], cover: Cover): Work {
  yield* inStints(wholesOf(pieces, cover), (whole) => {
    const { owner, feature } = whole[0];
    const outlines = whole.map(({ outline }) => outline);
    const shape = stitch(outlines, cover.period, smoothing(feature.layer.extent));
    (owner.shapes ??= []).push(shape);
    for (const piece of whole) piece.owner = owner;
    return sizeOf(shape);
  });
}
