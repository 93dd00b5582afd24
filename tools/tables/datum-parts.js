// The files of the datum table: its parts, by the size of the ellipsoid, and the lists of them.
import { unpack } from '../../src/datums/table/packed.ts';
import { groupBy, HEADER } from './database.js';
import { pack, packShifts } from './packing.js';
import { ellipsoidOf, turningShifts } from './routes.js';

export const DATUM_FOLDER = 'src/datums/table/data';

/** In characters. The datums on one size of ellipsoid stay together, even where they take more. */
const PART_LENGTH = 2000;

const inOrder = (datums) => [...datums].sort((one, other) => one.codes[0] - other.codes[0]);

/** These shifts are only compared with, so they keep the digits that `misprints.ts` looks at. */
function rounded(values) {
  const rotationPlaces = Math.ceil(3 - Math.log10(Math.hypot(...values.slice(3, 6))));
  return values.map((value, k) => Number(value.toFixed(k >= 3 && k < 6 ? rotationPlaces : 2)));
}

/** Those of `turningShifts` that belong in a part, and that none of its datums has. */
function otherShiftsOf(datums) {
  const sizes = datums.map(({ ellipsoid }) => ellipsoid.a);
  const isInPart = ({ a }) => a >= Math.min(...sizes) && a <= Math.max(...sizes);
  const had = datums.flatMap(({ routes }) => routes.map(({ values }) => values));
  const others = [];
  for (const { from, values } of turningShifts) {
    const isNew = [...had, ...others].every((one) => one.some((value, k) => Math.abs(value - values[k]) > 1e-3));
    if (isNew && isInPart(ellipsoidOf(from))) others.push(values);
  }
  return packShifts(others.map(rounded));
}

function split(datums) {
  const bySize = [...groupBy(datums, ({ ellipsoid }) => ellipsoid.a)].sort(([one], [other]) => one - other);
  const parts = [];
  for (const [, group] of bySize) {
    const fits = parts.length > 0 && pack(inOrder([...parts.at(-1), ...group])).lines.length <= PART_LENGTH;
    if (fits) parts.at(-1).push(...group);
    else parts.push(group);
  }
  return parts.map((part, k) => ({
    name: `datums-${String(k).padStart(2, '0')}`,
    ...pack(inOrder(part)),
    otherShifts: otherShiftsOf(part),
  }));
}

const partFile = ({ ellipsoids, accuracies, codeSteps, lines, otherShifts }) => `
import type { DatumPart } from '../packed.js';

export const PART: DatumPart = {
  ellipsoids: ${JSON.stringify(ellipsoids)},
  accuracies: ${JSON.stringify(accuracies)},
  codeSteps: ${JSON.stringify(codeSteps)},
  lines: \`${lines}\`,
  otherShifts: '${otherShifts}',
};
`;

function catalogFile(datums, parts) {
  const twins = datums.flatMap(({ codes: [code, ...others] }) => (others.length ? `${code}: [${others}]` : []));
  const sizes = parts.map(({ name, ellipsoids }) => {
    const axes = ellipsoids.map(([semiMajorAxis]) => semiMajorAxis);
    return `  '${name}': [${Math.min(...axes)}, ${Math.max(...axes)}],`;
  });
  return `
/** The least and the greatest semi-major axis in each part. */
export const PART_SIZES: Record<string, number[]> = {
${sizes.join('\n')}
};

/** The codes of the same datum with other prime meridians. */
export const TWINS: Record<number, number[] | undefined> = { ${twins.join(', ')} };
`;
}

const bundledFile = (parts) => `
${parts.map(({ name }, k) => `import { PART as part${k} } from './${name}.generated.js';`).join('\n')}

export const BUNDLED = { ${parts.map(({ name }, k) => `'${name}': part${k}`).join(', ')} };
`;

const importsFile = (parts) => `
export const IMPORTS: Record<string, () => Promise<{ PART: unknown }>> = {
${parts.map(({ name }) => `  '${name}': () => import('./${name}.generated.js'),`).join('\n')}
};
`;

function nad83File(datums) {
  const nad83 = datums.find(({ codes }) => codes[0] === 6269);
  const part = pack([nad83]);
  return `
import type { KnownDatum } from './known.js';

/** The table's line for NAD83, so that its built-in code needs no table. */
export const KNOWN_NAD83: KnownDatum = ${JSON.stringify(unpack(nad83.codes, part.lines.split(' ')[1], part))};
`;
}

/** From paths to their texts. */
export function datumFiles(datums) {
  const parts = split(datums);
  const files = [
    ...parts.map((part) => [`${DATUM_FOLDER}/${part.name}`, partFile(part)]),
    [`${DATUM_FOLDER}/catalog`, catalogFile(datums, parts)],
    [`${DATUM_FOLDER}/bundled`, bundledFile(parts)],
    [`${DATUM_FOLDER}/imports`, importsFile(parts)],
    ['src/datums/nad83', nad83File(datums)],
  ];
  return Object.fromEntries(files.map(([path, text]) => [`${path}.generated.ts`, HEADER + text]));
}
