// Unites shapes that were clipped to boxes. The outline of a union is the sum of the outlines, in which edges that run
// along one line in opposite directions cancel. That needs no tolerance: where two pieces do not quite agree, the
// difference is left as a short edge, and every ring still closes.
import { refuse } from '../../definition/errors.js';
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

function takeApart(ring: Path, box: Extent, seam: number | undefined, { runs, edges }: Outline): void {
  let start = 0;
  for (let k = 2; k < ring.length; k += 2) {
    const isOnUpright = ring[k] === ring[k - 2] && (ring[k] === box[0] || ring[k] === box[2] || ring[k] === seam);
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

/** Sorts edges by the line that they are along. */
const byLine = (period: number) => (one: Edge, other: Edge) =>
  one.axis - other.axis || (one.axis ? one.at - other.at : wrapped(one.at, period) - wrapped(other.at, period));

/** A heap of rings that overlap along a side would leave the square of their number. */
const MOST_EDGES = 1e6;

/** What is left of edges when those in opposite directions have cancelled. */
function netEdges(edges: Edge[], period: number): Edge[] {
  const compareLines = byLine(period);
  const marks: { edge: Edge; along: number; change: number }[] = [];
  for (const edge of edges) marks.push({ edge, along: edge.from, change: 1 }, { edge, along: edge.to, change: -1 });
  marks.sort((one, other) => compareLines(one.edge, other.edge) || one.along - other.along);
  const net: Edge[] = [];
  // The count is back at 0 at the end of each line.
  for (let k = 1, forwards = 0; k < marks.length; k++) {
    const { edge, along: low, change } = marks[k - 1];
    const high = marks[k].along;
    forwards += change;
    if (net.length > MOST_EDGES) refuse('too-large', 'A polygon overlaps itself too often to be re-cut');
    for (let n = low < high ? Math.abs(forwards) : 0; n > 0; n--)
      net.push({ axis: edge.axis, at: edge.at, from: forwards > 0 ? low : high, to: forwards > 0 ? high : low });
  }
  return net;
}

/** Edges whose x is `seam` are taken out too, like those along the sides. */
export function outlineWithin(shape: Shape, box: Extent, seam?: number): Outline {
  const outline: Outline = { rings: [], runs: [], edges: [] };
  for (const ring of shape) {
    const clipped = clipRing(ring, box);
    if (clipped === ring && seam === undefined) outline.rings.push(ring);
    else takeApart(clipped, box, seam, outline);
  }
  if (outline.edges.length > 1) outline.edges = netEdges(outline.edges, 0);
  return outline;
}

const pathOf = ({ axis, at, from, to }: Edge): Path => (axis ? [from, at, to, at] : [at, from, at, to]);

/** Is given the index in `ring` at which an edge between two runs starts, and may move its ends. */
export type Smooth = (ring: Path, index: number) => void;

interface Link {
  path: Path;
  isEdge: boolean;
  next: Link | undefined;
}

/** Each place has as many links that end there as start there, so the two sorted lists pair them off. */
function connect(links: Link[], period: number): void {
  const byPlace = (indexIn: (path: Path) => number) => (one: Link, other: Link) => {
    const [i, j] = [indexIn(one.path), indexIn(other.path)];
    return wrapped(one.path[i], period) - wrapped(other.path[j], period) || one.path[i + 1] - other.path[j + 1];
  };
  const byStart = [...links].sort(byPlace(() => 0));
  const byEnd = [...links].sort(byPlace((path) => path.length - 2));
  byEnd.forEach((link, k) => (link.next = byStart[k]));
}

/** With a `period`, x repeats, and the two ends of the world are one line. */
export function stitch(outlines: Outline[], period = 0, smooth?: Smooth): Shape {
  const shape: Shape = [];
  const links: Link[] = [];
  const edges: Edge[] = [];
  for (const outline of outlines) {
    for (const ring of outline.rings) shape.push(ring);
    for (const path of outline.runs) links.push({ path, isEdge: false, next: undefined });
    for (const edge of outline.edges) edges.push(edge);
  }
  for (const edge of outlines.length > 1 || period ? netEdges(edges, period) : edges)
    links.push({ path: pathOf(edge), isEdge: true, next: undefined });
  connect(links, period);

  for (let link of links) {
    if (!link.next) continue;
    const ring = link.path.slice(0, 2);
    const joints: number[] = [];
    for (let followsRun = false; link.next;) {
      const { path, isEdge, next } = link;
      if (isEdge && followsRun && !next.isEdge) joints.push(ring.length - 2);
      followsRun = !isEdge;
      append(ring, path, period);
      link.next = undefined;
      link = next;
    }
    if (smooth) for (const index of joints) smooth(ring, index);
    shape.push(ring);
  }
  return shape;
}
