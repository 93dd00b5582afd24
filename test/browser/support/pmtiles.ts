import { PbfWriter } from 'pbf';

/** An archive whose one tile is 0/0/0, uncompressed. https://github.com/protomaps/PMTiles/blob/main/spec/v3/spec.md */
export function pmTilesOf(tile) {
  const writer = new PbfWriter();
  // The count of entries, then the one entry's id, run, length and offset plus one.
  for (const value of [1, 0, 1, tile.length, 1]) writer.writeVarint(value);
  const sections = [writer.finish(), Buffer.from('{}'), Buffer.alloc(0), tile];
  const header = Buffer.alloc(127);
  header.write('PMTiles\x03');
  let offset = header.length;
  sections.forEach(({ length }, k) => {
    header.writeUInt32LE(offset, 8 + 16 * k);
    header.writeUInt32LE(length, 16 + 16 * k);
    offset += length;
  });
  // Clustered; the directory and the tiles not compressed; MVT.
  header.fill(1, 96, 100);
  [-180, -85.0511287, 180, 85.0511287].forEach((degrees, k) =>
    header.writeInt32LE(Math.round(degrees * 1e7), 102 + 4 * k),
  );
  return Buffer.concat([header, ...sections]);
}
