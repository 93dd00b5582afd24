// The public surface is a promise. `npx vitest run api -u` records a change that was meant.
import ts from 'typescript';
import { expect, test } from 'vitest';
import { ENTRIES } from '../tools/entries.js';

const { options } = ts.convertCompilerOptionsFromJson(
  ts.readConfigFile('tsconfig.json', ts.sys.readFile).config.compilerOptions,
  '.',
);
const program = ts.createProgram(Object.values(ENTRIES), { ...options, removeComments: true });
const checker = program.getTypeChecker();
const printer = ts.createPrinter({ removeComments: true });

/** A declaration as the type files have it. */
function declarationOf(symbol) {
  let text;
  program.emit(symbol.declarations[0].getSourceFile(), (_, written) => (text = written), undefined, true);
  const file = ts.createSourceFile('types.d.ts', text, ts.ScriptTarget.Latest);
  const nameOf = (statement) => (statement.declarationList?.declarations[0] ?? statement).name?.text;
  const statements = file.statements.filter((one) => nameOf(one) === symbol.name);
  expect(statements, symbol.name).not.toEqual([]);
  return statements.map((one) => printer.printNode(ts.EmitHint.Unspecified, one, file)).join('\n');
}

const targetOf = (symbol) => (symbol.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(symbol) : symbol);

const exported = Object.entries(ENTRIES).map(([entry, path]) => {
  const symbols = checker.getExportsOfModule(checker.getSymbolAtLocation(program.getSourceFile(path)));
  return [entry, symbols.map(targetOf)];
});

/** Types that exported ones are made of. */
function partsOf(path, ...names) {
  const symbols = checker.getExportsOfModule(checker.getSymbolAtLocation(program.getSourceFile(path)));
  return symbols.filter(({ name }) => names.includes(name));
}

test('the public API is as recorded, and has no any', async () => {
  const parts = [
    ...partsOf('adapters/shared/options.ts', 'MapCrsOptions'),
    ...partsOf('src/definition/method.ts', 'ParameterKey'),
    ...partsOf('src/transform/arrays.ts', 'Coordinates'),
  ];
  // A declaration that several entries share stands under the last of them, which is the full one.
  const homes = new Map(exported.flatMap(([entry, symbols]) => symbols.map((symbol) => [symbol, entry])));
  const describe = (entry) => (symbol) =>
    (homes.get(symbol) ?? entry) === entry
      ? declarationOf(symbol)
      : `export { ${symbol.name} } from '${homes.get(symbol)}';`;
  const text = [...exported, ['parts of the above', parts]]
    .map(([entry, symbols]) => `// ${entry}\n${symbols.map(describe(entry)).join('\n')}\n`)
    .join('\n');
  expect(text).not.toMatch(/\bany\b/);
  await expect(text).toMatchFileSnapshot('api.snapshot.txt');
});

test('every export has a doc comment, and a place in the reference', () => {
  const reference = ts.sys.readFile('docs/api.md');
  // Only the modules that the command prints import from prjkit/module.
  const symbols = exported.flatMap(([entry, symbols]) => (entry === 'prjkit/module' ? [] : symbols));
  expect(symbols.filter((symbol) => !symbol.getDocumentationComment(checker).length).map(({ name }) => name)).toEqual(
    [],
  );
  const values = symbols.filter(({ flags }) => flags & ts.SymbolFlags.Value);
  expect(values.map(({ name }) => name).filter((name) => !reference.includes(name))).toEqual([]);
});
