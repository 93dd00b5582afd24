// An ESLint rule. The published ones pass over imports of types, which tangle a reader as much as any other.
import { existsSync, readFileSync, statSync } from 'node:fs';
import { dirname, relative, resolve } from 'node:path';
import ts from 'typescript';

/** The project's file that an import names. TypeScript sources are imported by the name that they compile to. */
export function fileFor(specifier, importer) {
  if (!specifier.startsWith('.')) return undefined;
  const path = resolve(dirname(importer), specifier);
  return [path.replace(/\.js$/, '.ts'), path].find(existsSync);
}

const scanned = new Map();

function importsOf(file) {
  const { mtimeMs } = statSync(file);
  if (scanned.get(file)?.mtimeMs !== mtimeMs) {
    const { importedFiles } = ts.preProcessFile(readFileSync(file, 'utf8'));
    scanned.set(file, { mtimeMs, files: importedFiles.flatMap(({ fileName }) => fileFor(fileName, file) ?? []) });
  }
  return scanned.get(file).files;
}

/** The files on a way of imports from one to another, if there is one. */
function wayBetween(start, goal, seen = new Set()) {
  if (start === goal) return [goal];
  if (seen.has(start)) return undefined;
  seen.add(start);
  for (const next of importsOf(start)) {
    const way = wayBetween(next, goal, seen);
    if (way) return [start, ...way];
  }
  return undefined;
}

export const noImportCycle = {
  meta: { type: 'problem', messages: { cycle: 'This import leads back here: {{way}}' } },
  create(context) {
    function check({ source }) {
      const file = typeof source?.value === 'string' && fileFor(source.value, context.filename);
      const way = file && wayBetween(file, context.filename);
      if (!way) return;
      const names = way.map((path) => relative(context.cwd, path));
      context.report({ node: source, messageId: 'cycle', data: { way: names.join(' → ') } });
    }
    return {
      ImportDeclaration: check,
      ImportExpression: check,
      ExportAllDeclaration: check,
      ExportNamedDeclaration: check,
      TSImportType: check,
    };
  },
};
