// A canvas tells nobody when it is drawn on. protomaps-leaflet adds labels to finished tiles, and VectorGrid restyles them.
import { override } from '../internals.js';

const DRAWING = [
  'clearRect',
  'fillRect',
  'strokeRect',
  'fill',
  'stroke',
  'fillText',
  'strokeText',
  'drawImage',
  'putImageData',
];
/** In milliseconds, from the first stroke. */
const DELAY = 100;

function contextOf(canvas: HTMLCanvasElement): CanvasRenderingContext2D | null {
  try {
    return canvas.getContext('2d');
  } catch {
    // It has been handed to a worker.
    return null;
  }
}

/** Calls back soon after each time that a canvas is drawn on in 2D, until the signal is aborted. */
export function watchCanvas(canvas: HTMLCanvasElement, onChange: () => void, signal: AbortSignal): void {
  const context = contextOf(canvas);
  if (!context || signal.aborted) return;
  const noticing =
    (name: string) =>
    (...input: unknown[]) => {
      // The other strokes then cost nothing.
      restore();
      setTimeout(() => {
        if (signal.aborted) return;
        watchCanvas(canvas, onChange, signal);
        onChange();
      }, DELAY);
      return Reflect.get(context, name).apply(context, input);
    };
  const restore = override(context, Object.fromEntries(DRAWING.map((name) => [name, noticing(name)])));
}
