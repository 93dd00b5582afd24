// The files of one drop, with its zips unpacked.
import { messageOf, type Report } from '../../progress.js';
import type { CrsPlace, NamedFile } from '../contents.js';

const MOST_UNPACKED_BYTES = 2 ** 30;
const DEEPEST_ZIP = 3;

/** macOS puts a hidden twin of every file in a zip, under the same ending. */
const isClutter = (path: string) => /(^|\/)(__MACOSX\/|\.[^/]*$)|\/$/.test(path);

async function unzip({ path, blob }: NamedFile): Promise<NamedFile[]> {
  const { unzipSync } = await import('fflate');
  let unpackedBytes = 0;
  const entries = unzipSync(new Uint8Array(await blob.arrayBuffer()), {
    filter({ name, originalSize }) {
      unpackedBytes += originalSize;
      if (unpackedBytes > MOST_UNPACKED_BYTES) throw new Error('It unpacks to more than 1 GiB');
      return !isClutter(name);
    },
  });
  return Object.entries(entries).map(([name, bytes]) => ({
    path: `${path}/${name.replaceAll('\\', '/')}`,
    blob: new Blob([bytes as BlobPart]),
  }));
}

export async function unpack(files: NamedFile[], report: Report, problems: string[], depth = 1): Promise<NamedFile[]> {
  const unpacked: NamedFile[][] = [];
  for (const file of files.filter(({ path }) => !isClutter(path))) {
    if (!/\.(zip|kmz)$/i.test(file.path) || depth > DEEPEST_ZIP) {
      unpacked.push([file]);
      continue;
    }
    await report(`Unpacking ${file.path}`);
    try {
      unpacked.push(await unpack(await unzip(file), report, problems, depth + 1));
    } catch (error) {
      problems.push(`${file.path} could not be unpacked: ${messageOf(error)}`);
    }
  }
  return unpacked.flat();
}

/** Finds the file that has the same name as some data, and the first of these endings. */
export type FindSidecar = (...endings: string[]) => NamedFile | undefined;

export function sidecarsOf({ path }: NamedFile, files: NamedFile[]): FindSidecar {
  // The ending takes the place of the data's own, as in a.prj, or follows it, as in a.png.aux.xml.
  const stems = [path.replace(/\.\w+$/, ''), path].map((stem) => stem.toLowerCase());
  return (...endings) =>
    endings
      .map((ending) => files.find((file) => stems.some((stem) => file.path.toLowerCase() === `${stem}.${ending}`)))
      .find(Boolean);
}

/** The files that exist among some, as places to look for a CRS. */
export const placesIn = (...files: (NamedFile | undefined)[]): CrsPlace[] =>
  files.filter((file) => file !== undefined).map(({ path, blob }) => [path, blob]);

/** GDAL writes an .aux.xml for statistics too, and then it has no CRS. */
export async function auxiliaryCrs(find: FindSidecar): Promise<NamedFile | undefined> {
  const file = find('aux.xml');
  return file && /<(SRS|WKT)\b/.test(await file.blob.text()) ? file : undefined;
}
