// Unites shapes that were clipped to boxes. The outline of a union is the sum of the outlines, in which edges that run
// along one line in opposite directions cancel. That needs no tolerance: where two pieces do not quite agree, the
// difference is left as a short edge, and every ring still closes.
import type { Extent } from '../../math/points.js';
import { clipRing } from './clip.js';
import { append, wrapped, type Axis, type Path, type Shape } from './paths.js';

/** A stretch of outline along a side of a box, where the ordinate `axis` is `at`. */
export interface Edge {
  axis: Axis;
  at: number;
  from: number;
  to: number;
}

/** A shape within a box: the rings that are clear of its sides, and the others taken apart. */
export interface Outline {
  rings: Path[];
  runs: Path[];
  edges: Edge[];
}

function takeApart(ring: Path, box: Extent, { runs, edges }: Outline): void {
  let start = 0;
  for (let k = 2; k < ring.length; k += 2) {
    const isOnUpright = ring[k] === ring[k - 2] && (ring[k] === box[0] || ring[k] === box[2]);
    const isOnLevel = ring[k + 1] === ring[k - 1] && (ring[k + 1] === box[1] || ring[k + 1] === box[3]);
    if (!isOnUpright && !isOnLevel) continue;
    const axis = isOnUpright ? 0 : 1;
    edges.push({ axis, at: ring[k + axis], from: ring[k - 1 - axis], to: ring[k + 1 - axis] });
    if (start < k - 2) runs.push(ring.slice(start, k));
    start = k;
  }
  if (start < ring.length - 2) runs.push(ring.slice(start));
}

export function groupBy<Item, Key>(items: Iterable<Item>, keyOf: (item: Item) => Key): Item[][] {
  const groups = new Map<Key, Item[]>();
  for (const item of items) {
    const key = keyOf(item);
    if (!groups.get(key)?.push(item)) groups.set(key, [item]);
  }
  return [...groups.values()];
}

/** Equal for the edges along one line. */
export const lineOf = ({ axis, at }: Edge, period: number) => (axis ? `y${at}` : `x${wrapped(at, period)}`);

/** What is left of edges when those in opposite directions have cancelled. */
function netEdges(edges: Edge[], period: number): Edge[] {
  const net: Edge[] = [];
  for (const line of groupBy(edges, (edge) => lineOf(edge, period))) {
    const { axis, at } = line[0];
    const marks = line.flatMap(({ from, to }) => [
      { along: from, change: 1 },
      { along: to, change: -1 },
    ]);
    marks.sort((one, other) => one.along - other.along);
    for (let k = 1, forwards = 0; k < marks.length; k++) {
      forwards += marks[k - 1].change;
      const [low, high] = [marks[k - 1].along, marks[k].along];
      const passes = low < high ? Math.abs(forwards) : 0;
      for (let n = 0; n < passes; n++)
        net.push({ axis, at, from: forwards > 0 ? low : high, to: forwards > 0 ? high : low });
    }
  }
  return net;
}

export function outlineWithin(shape: Shape, box: Extent): Outline {
  const outline: Outline = { rings: [], runs: [], edges: [] };
  for (const ring of shape) {
    const clipped = clipRing(ring, box);
    if (clipped === ring) outline.rings.push(ring);
    else takeApart(clipped, box, outline);
  }
  if (outline.edges.length > 1) outline.edges = netEdges(outline.edges, 0);
  return outline;
}

const pathOf = ({ axis, at, from, to }: Edge): Path => (axis ? [from, at, to, at] : [at, from, at, to]);

/** Is given the index in `ring` at which an edge between two runs starts, and may move its ends. */
export type Smooth = (ring: Path, index: number) => void;

/** With a `period`, x repeats, and the two ends of the world are one line. */
export function stitch(outlines: Outline[], period = 0, smooth?: Smooth): Shape {
  const shape = outlines.flatMap(({ rings }) => rings);
  const runs = outlines.flatMap((outline) => outline.runs);
  const edges = outlines.flatMap((outline) => outline.edges);
  const edgePaths = new Set((outlines.length > 1 || period ? netEdges(edges, period) : edges).map(pathOf));
  const nodeAt = (path: Path, k: number) => `${wrapped(path[k], period)} ${path[k + 1]}`;
  const unused = new Set([...runs, ...edgePaths]);
  const leaving = new Map(groupBy(unused, (path) => nodeAt(path, 0)).map((paths) => [nodeAt(paths[0], 0), paths]));

  for (const first of unused) {
    const start = nodeAt(first, 0);
    const ring = first.slice(0, 2);
    const joints: number[] = [];
    for (let link: Path | undefined = first; link;) {
      unused.delete(link);
      if (edgePaths.has(link)) joints.push(ring.length - 2);
      append(ring, link, period);
      const node = nodeAt(link, link.length - 2);
      const ways: Path[] = node === start ? [] : (leaving.get(node) ?? []);
      do link = ways.pop();
      while (link && !unused.has(link));
    }
    if (smooth) for (const index of joints) smooth(ring, index);
    shape.push(ring);
  }
  return shape;
}
