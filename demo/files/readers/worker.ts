// Reads one drop off the main thread.
import type { Feature } from 'geojson';
import type { NamedFile } from '../contents.js';
import { readDrop, type Drop } from './drop.js';

export type Message =
  | { kind: 'step'; step: string; share?: number }
  /** Some features of the data set with that index. They all come before the drop, in which it has none. */
  | { kind: 'features'; index: number; features: Feature[] }
  | { kind: 'drop'; drop: Drop };

/** The page stands still while it unpacks a message, so none may be large. */
const FEATURES_AT_A_TIME = 1000;

const send = (message: Message, transfer: Transferable[] = []) => postMessage(message, { transfer });

async function readAndSend(files: NamedFile[]): Promise<void> {
  const drop = await readDrop(files, async (step, share) => send({ kind: 'step', step, share }));
  const images: ImageBitmap[] = [];
  for (const [index, { data }] of drop.datasets.entries()) {
    if (data.kind === 'picture') images.push(data.image);
    else {
      const all = data.geojson.features.splice(0);
      for (let start = 0; start < all.length; start += FEATURES_AT_A_TIME)
        send({ kind: 'features', index, features: all.slice(start, start + FEATURES_AT_A_TIME) });
    }
  }
  send({ kind: 'drop', drop }, images);
}

// A rejection in a worker does not reach the page, but an error that is reported does.
addEventListener('message', ({ data }) => readAndSend(data).catch(reportError));
