// One tile of a map, from its mesh to its painted canvas.
import type { Extent, TileLevel } from '../../../src/running.js';
import { buildMesh, type Cell, type Locate, type SourceTile, type Steps } from '../../../src/warp/index.js';
import type { Claim } from './cache.js';
import { paint, type Materials } from './paint.js';
import { createCanvas } from './picture.js';
import { inSlices } from './slices.js';
import type { SuppliedSource } from './supply.js';

export interface MapTileOptions {
  canvas: HTMLCanvasElement;
  /** From a pixel of the canvas to the CRS of a source. */
  locatorFor(source: SuppliedSource): Locate;
  /** The pixels of the canvas that are on the map: left, top, right and bottom. By default all are. */
  clip?: Extent;
  /** Whether it asks for no picture until `start` is called. It still has a say in the level of its view. */
  isHeld?: boolean;
  /** After each painting. One that is not whole still waits for some source tiles. */
  onPaint(isWhole: boolean): void;
  /** Once for each source tile that fails, on one of the map tiles that need it. */
  onError?(error: Error): void;
}

/** In milliseconds: how long a blank tile that has some of its pictures waits for the others, before it shows those. */
const PATIENCE = 120;

const reported = new WeakSet<Error>();

export class MapTile {
  /** What the cells were made for. */
  source: SuppliedSource | undefined = undefined;
  cells: Cell[] = [];
  /** The level that it is painted from or is waiting for, and the tiles of that. */
  plan: { level: TileLevel | undefined; needs: Map<string, SourceTile> } | undefined = undefined;
  /** Whether it has been painted with all that it needs, from this source or an earlier one. */
  hasBeenWhole = false;
  /** Whether its plan is still to be painted. */
  isBusy = false;
  private claims: Claim[] = [];
  private cancelPainting: (() => void) | undefined = undefined;

  constructor(readonly options: MapTileOptions) {
    // Vue leaves a sealed object unwatched, which keeps its proxies off the thousands of cells.
    Object.seal(this);
  }

  *meshFor(source: SuppliedSource): Steps {
    if (this.source === source) return;
    this.release();
    this.plan = undefined;
    const locate = this.options.locatorFor(source);
    const toSource = (x: number, y: number) => source.toPlane(...(locate(x, y) as [number, number]));
    this.cells = yield* buildMesh(toSource, this.options.canvas, source);
    this.source = source;
  }

  /** It keeps its picture until the next one is ready. With no level it is cleared. */
  load(level: TileLevel | undefined, needs: Map<string, SourceTile>): void {
    this.plan = { level, needs };
    if (this.options.isHeld) return;
    const source = this.source!;
    // The new claims come first, so that a tile which both plans need goes on loading.
    const claims = Array.from(needs.values(), (tile) => source.claim(tile));
    this.release();
    Object.assign(this, { claims, plan: { level, needs }, isBusy: true });
    const pictures: Materials['pictures'] = new Map();
    const errors: Error[] = [];
    const schedulePainting = () => {
      this.cancelPainting?.();
      const materials = level && { source, level, pictures: new Map(pictures) };
      this.cancelPainting = inSlices(this.repaint(materials, pictures.size === needs.size, errors));
    };
    let timer: ReturnType<typeof setTimeout> | undefined;
    const showWhatHasCome = () => {
      timer = undefined;
      if (this.claims === claims && pictures.size < needs.size) schedulePainting();
    };
    [...needs.keys()].forEach(async (key, k) => {
      const { picture, error } = await claims[k].outcome;
      if (this.claims !== claims) return;
      pictures.set(key, picture);
      if (error) errors.push(error);
      if (pictures.size === needs.size) schedulePainting();
      else if (!this.hasBeenWhole) timer ??= setTimeout(showWhatHasCome, PATIENCE);
    });
    if (!needs.size) schedulePainting();
  }

  start(): void {
    if (!this.options.isHeld) return;
    this.options.isHeld = false;
    if (this.plan) this.load(this.plan.level, this.plan.needs);
  }

  /** Stops all work and lets go of the source's pictures. What is painted stays. */
  release(): void {
    if (this.isBusy || this.source?.isLive) this.plan = undefined;
    this.isBusy = false;
    this.cancelPainting?.();
    this.cancelPainting = undefined;
    const { claims } = this;
    this.claims = [];
    for (const claim of claims) claim.release();
  }

  private *repaint(materials: Materials | undefined, isWhole: boolean, errors: Error[]): Steps {
    const { canvas, clip = [0, 0, canvas.width, canvas.height], onPaint, onError } = this.options;
    // A frame may be drawn between two steps, and must not show a tile that is half painted.
    const draft = createCanvas(canvas.width, canvas.height).getContext('2d')!;
    draft.imageSmoothingEnabled = this.source!.smooth ?? true;
    draft.rect(clip[0], clip[1], clip[2] - clip[0], clip[3] - clip[1]);
    draft.clip();
    if (materials) yield* paint(draft, this.cells, materials);
    const context = canvas.getContext('2d')!;
    context.clearRect(0, 0, canvas.width, canvas.height);
    context.drawImage(draft.canvas, 0, 0);
    draft.canvas.width = 0;
    if (isWhole) {
      this.hasBeenWhole = true;
      this.isBusy = false;
      if (!this.source!.isLive) this.release();
    }
    for (const error of errors.filter((one) => !reported.has(one))) {
      reported.add(error);
      onError?.(error);
    }
    onPaint(isWhole);
  }
}
