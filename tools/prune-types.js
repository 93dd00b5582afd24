// Most modules have no part in the public types, and their type files would be half of the files in the package.
import { existsSync, readdirSync, readFileSync, rmSync } from 'node:fs';
import { dirname, join } from 'node:path';
import ts from 'typescript';

export function pruneTypes() {
  const files = readdirSync('dist', { recursive: true })
    .filter((name) => /\.d\.c?ts$/.test(name))
    .map((name) => join('dist', name));
  const { typesVersions, types } = JSON.parse(readFileSync('package.json', 'utf8'));
  const entries = [types, ...Object.values(typesVersions['*']).flat()].map((path) => join(path.replace('*', '')));
  // A set visits what is added to it on the way.
  const used = new Set(files.filter((file) => entries.some((entry) => file.startsWith(entry))));
  for (const file of used) {
    for (const { fileName } of ts.preProcessFile(readFileSync(file, 'utf8')).importedFiles) {
      const imported = join(dirname(file), fileName.replace(/\.(c?)js$/, '.d.$1ts'));
      if (fileName.startsWith('.') && existsSync(imported)) used.add(imported);
    }
  }
  for (const file of files.filter((one) => !used.has(one)))
    for (const end of ['', '.map']) rmSync(file + end, { force: true });
}
