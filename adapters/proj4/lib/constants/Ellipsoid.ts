import { parseCrs } from '../../../../src/index.js';

const IDS = `MERIT SGS85 GRS80 IAU76 airy APL4.9 NWL9D mod_airy andrae danish aust_SA GRS67 GSK2011 bessel bess_nam clrk66
clrk80 clrk80ign clrk58 CPM delmbr engelis evrst30 evrst48 evrst56 evrst69 evrstSS fschr60 fschr60m fschr68
helmert hough intl kaula lerch mprts new_intl plessis PZ90 krass SEasia walbeck WGS60 WGS66 WGS72 WGS84
sphere`;

function ellipsoidOf(id: string): { a: number; b: number; rf?: number } {
  const { semiMajorAxis: a, inverseFlattening: rf } = parseCrs(`+proj=longlat +ellps=${id}`).datum.ellipsoid;
  return rf ? { a, b: a - a / rf, rf } : { a, b: a };
}

export default Object.fromEntries(IDS.split(/\s/).map((id) => [id, ellipsoidOf(id)]));
