// KML and GPX, which are always in degrees of WGS 84.
import { gpx, kml } from '@tmcw/togeojson';
// A worker has no DOMParser of its own.
import { DOMParser, onErrorStopParsing } from '@xmldom/xmldom';
import { count, IN_WGS84, shapesOf, type Contents, type NamedFile } from '../contents.js';
import { textOf } from './text.js';

/** togeojson gives these as polygons, which the file does not hold as data. */
const NOT_DATA = { groundoverlay: 'image overlay', networklink: 'network link' };

export async function readKmlOrGpx({ blob }: NamedFile): Promise<Contents> {
  const parser = new DOMParser({ onError: onErrorStopParsing });
  const xml = parser.parseFromString((await textOf(blob)).trim(), 'text/xml');
  const root = xml.documentElement!.localName!;
  if (!/^(gpx|kml|Document|Folder|Placemark)$/.test(root)) throw new Error('It is XML, but neither KML nor GPX');

  const { features } = root === 'gpx' ? gpx(xml) : kml(xml);
  const kindOf = ({ properties }: (typeof features)[number]) => properties?.['@geometry-type'];
  const doubts = Object.entries(NOT_DATA).flatMap(([kind, words]) => {
    const { length } = features.filter((feature) => kindOf(feature) === kind);
    return length > 0 ? [`Left out: ${count(length, words)}.`] : [];
  });
  const shapes = features.filter((feature) => !kindOf(feature));
  return { ...shapesOf(shapes), crsPlaces: [IN_WGS84], doubts };
}
