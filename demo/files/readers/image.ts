// A PNG, a JPEG or any other image that the browser can decode, with its world file.
import { parseWorldFile, type WorldFile } from 'prjkit';
import { auxiliaryCrs, placesIn, type FindSidecar } from './bundle.js';
import type { Contents, NamedFile } from '../contents.js';

/** That of a.png is a.pgw, a.pngw or a.wld. */
export async function readWorldFile({ path }: NamedFile, find: FindSidecar): Promise<WorldFile> {
  const ending = path.split('.').at(-1)!.toLowerCase();
  const usual = `${ending[0]}${ending.at(-1)}w`;
  const file = find(usual, `${ending}w`, 'wld');
  if (!file)
    throw new Error(`Nothing says where its pixels lie. Drop it together with its world file (.${usual} or .wld)`);
  return parseWorldFile(await file.blob.arrayBuffer());
}

export async function readImage(file: NamedFile, find: FindSidecar): Promise<Contents> {
  const worldFile = await readWorldFile(file, find);
  const image = await createImageBitmap(file.blob);
  return {
    data: { kind: 'picture', image, worldFile, smooth: true },
    summary: `${image.width} × ${image.height} pixels`,
    crsPlaces: placesIn(find('prj'), await auxiliaryCrs(find)),
    doubts: [],
  };
}
