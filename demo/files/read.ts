// Has a worker read the files of a drop, and finds the CRS of what comes back.
import type { Feature } from 'geojson';
import type { Crs } from 'prjkit';
import { resolveCrs } from 'prjkit/resolve';
import { messageOf, type Report } from '../progress.js';
import { mayBeDegrees, type NamedFile } from './contents.js';
import type { Dataset } from './dataset.js';
import type { Drop, Found } from './readers/drop.js';
import type { Message } from './readers/worker.js';

/** Each drop gets a new worker, so that the memory which a large file took is given back. */
function readInWorker(files: NamedFile[], report: Report): Promise<Drop> {
  const worker = new Worker(new URL('./readers/worker.ts', import.meta.url), { type: 'module' });
  const features: Feature[][] = [];
  return new Promise<Drop>((resolve, reject) => {
    worker.onerror = (event) => {
      event.preventDefault();
      reject(new Error(`The files could not be read: ${event.message ?? 'the reader did not load'}`));
    };
    worker.onmessage = ({ data: message }: MessageEvent<Message>) => {
      if (message.kind === 'step') return report(message.step, message.share);
      if (message.kind === 'features') return (features[message.index] ??= []).push(...message.features);
      for (const [index, { data }] of message.drop.datasets.entries())
        if (data.kind === 'shapes') data.geojson.features = features[index];
      resolve(message.drop);
    };
    worker.postMessage(files);
  }).finally(() => worker.terminate());
}

/** A place that is damaged need not stop the next from being tried. */
async function firstCrs({ crsPlaces, doubts }: Found): Promise<Crs | undefined> {
  for (const [name, input] of crsPlaces) {
    try {
      return await resolveCrs(input);
    } catch (error) {
      doubts.push(`No CRS could be read from ${name}: ${messageOf(error)}`);
    }
  }
  return undefined;
}

async function datasetOf(found: Found): Promise<Dataset> {
  const { name, data, extent, summary, doubts } = found;
  const stated = await firstCrs(found);
  const isCrsAssumed = !stated && mayBeDegrees(extent);
  const crs = isCrsAssumed ? await resolveCrs(4326) : stated;
  return { name, data, extent, summary, doubts, crs, isCrsAssumed, colour: '', opacity: 1 };
}

export async function readFiles(files: NamedFile[], report: Report): Promise<Drop<Dataset>> {
  const drop = await readInWorker(files, report);
  return { ...drop, datasets: await Promise.all(drop.datasets.map(datasetOf)) };
}
