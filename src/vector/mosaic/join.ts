// Makes one line again of the pieces that the source's tiles cut it into.
import type { Cover } from '../cover.js';
import { append, reversed, wrapped, type Path } from '../geometry/paths.js';
import { groupBy } from '../geometry/stitch.js';
import { signatureOf } from '../mvt/tile.js';
import type { Level } from '../source/levels.js';
import {
  addPath,
  haveOneId,
  isAntimeridian,
  mayJoin,
  MOST_RIVALS,
  runsPast,
  type Border,
  type Piece,
} from './pieces.js';

export interface LinePiece extends Piece {
  path: Path;
}

/** One of the two ends of a piece. It is on a border between tiles if `at` is whole. */
interface End extends Border {
  piece: LinePiece;
  /** Of its position in the path: 0 for the start. */
  index: number;
  x: number;
  y: number;
  /** The way out of the piece, with a length of 1. */
  outward: [x: number, y: number];
  /** The end of another piece that it is joined to. */
  partner: End | undefined;
}

/** In tiles. Each piece was simplified by itself, so two may pass a pixel apart. */
const MOST_OFFSET = 1 / 512;

/** In tiles. At a shallow angle, that offset puts their ends much further apart along the border. */
const MOST_GAP = 1 / 64;

function endOf(piece: LinePiece, index: number, period: number): End {
  const { path } = piece;
  const axis = Number.isInteger(path[index]) ? 0 : 1;
  const inner = index ? index - 2 : 2;
  const dx = path[index] - path[inner];
  const dy = path[index + 1] - path[inner + 1];
  const length = Math.sqrt(dx * dx + dy * dy) || 1;
  const x = wrapped(path[index], period);
  const outward: End['outward'] = [dx / length, dy / length];
  return { piece, index, axis, at: path[index + axis], x, y: path[index + 1], outward, partner: undefined };
}

/** The lower, the likelier that two ends are of one line. Infinite if they cannot be. */
function costOf(one: End, other: End, level: Level): number {
  const dx = other.x - one.x;
  const dy = other.y - one.y;
  const gap = Math.sqrt(dx * dx + dy * dy);
  const offsetFrom = ({ outward }: End) => Math.abs(dx * outward[1] - dy * outward[0]);
  if (gap > MOST_GAP || Math.min(offsetFrom(one), offsetFrom(other)) > MOST_OFFSET) return Infinity;
  // Producers that merge lines turn some round. Where two tiles differ on a line's direction, it has no meaning.
  const isTurned = !one.index === !other.index;
  if (isTurned && !(runsPast(one.piece, one) && runsPast(other.piece, other))) return Infinity;
  // Two lines that pass side by side do not make a hairpin.
  const areOnOneSide = one.outward[one.axis] * other.outward[one.axis] > 0;
  if (areOnOneSide && (isTurned || gap > 0)) return Infinity;
  const allIsCut = isAntimeridian(one, level);
  if (!mayJoin(one.piece, other.piece, one, allIsCut) && !mayJoin(other.piece, one.piece, other, allIsCut))
    return Infinity;
  const bend = 1 + one.outward[0] * other.outward[0] + one.outward[1] * other.outward[1];
  return Number(!haveOneId(one.piece, other.piece)) + gap + (bend + Number(isTurned)) * MOST_OFFSET;
}

/** They meet half way, since a step would be a sharp corner, which a label does not pass. */
function bringTogether(one: End, other: End): void {
  [one.partner, other.partner] = [other, one];
  [(other.x - one.x) / 2, (other.y - one.y) / 2].forEach((half, axis) => {
    one.piece.path[one.index + axis] += half;
    other.piece.path[other.index + axis] -= half;
  });
}

function pairOff(ends: End[], level: Level): void {
  const offers: { one: End; other: End; cost: number }[] = [];
  // This sum grows along the borders of both axes.
  const rank = ({ x, y }: End) => x + y;
  ends.sort((one, other) => rank(one) - rank(other));
  ends.forEach((one, k) => {
    const last = Math.min(ends.length - 1, k + MOST_RIVALS);
    for (let n = k + 1; n <= last && rank(ends[n]) - rank(one) <= 2 * MOST_GAP; n++) {
      const cost = costOf(one, ends[n], level);
      if (cost < Infinity) offers.push({ one, other: ends[n], cost });
    }
  });
  offers.sort((first, second) => first.cost - second.cost);
  for (const { one, other } of offers) if (!one.partner && !other.partner) bringTogether(one, other);
}

/** Gives each line to the owner of its first piece, which becomes the owner of the others. */
export function join(pieces: LinePiece[], { period, level }: Cover): void {
  const unused = new Map<LinePiece, End[]>();
  const onBorders: End[] = [];
  for (const piece of pieces) {
    const ends = [endOf(piece, 0, period), endOf(piece, piece.path.length - 2, period)];
    unused.set(piece, ends);
    for (const end of ends) if (Number.isInteger(end.at)) onBorders.push(end);
  }
  for (const alike of groupBy(onBorders, ({ piece }) => signatureOf(piece.feature))) pairOff(alike, level);

  /** Adds to a path all that follows one of its ends. */
  function extend(path: Path, from: End): Path {
    for (let entry = from.partner; entry && unused.has(entry.piece);) {
      const { piece, index } = entry;
      append(path, index ? reversed(piece.path) : piece.path, period);
      piece.owner = from.piece.owner;
      entry = unused.get(piece)![index ? 0 : 1].partner;
      unused.delete(piece);
    }
    return path;
  }

  for (const [piece, [start, end]] of unused) {
    unused.delete(piece);
    const path = extend(piece.path, end);
    addPath(piece.owner, start.partner ? reversed(extend(reversed(path), start)) : path);
  }
}
