// The command `prjkit`. What needs Node is in `bin/prjkit.js`.
import { CrsError, quote, refuse } from '../definition/errors.js';
import { MAX_LENGTH } from '../formats/text.js';
import { readAtOnce } from '../read/parse.js';
import { resolveCrs } from '../resolve/index.js';
import { codeIn } from '../resolve/text.js';
import { printModule } from './print.js';

const HELP = `Usage: prjkit module <crs> [--area <degrees>] > grid.js

Prints a JavaScript or TypeScript module whose default export is a Crs. A page that
imports it, and uses the lite entries, loads no reader and no table.

  <crs>             A code such as EPSG:27700, a file such as roads.prj, a definition
                    in quotes, or - for standard input.
  --area <degrees>  Where the data is, as longitude,latitude or west,south,east,north.
                    It chooses the shift of a datum that has several.
  -h, --help        Shows this text.

Warnings go to standard error.
`;

/** The first `length` bytes of a file, or of standard input for `-`. Undefined if there is no such file. */
export type ReadFile = (path: string, length: number) => Promise<Uint8Array | undefined>;

export interface Outcome {
  output: string;
  /** For standard error, a line each. */
  messages: string[];
  status: 0 | 1;
}

const misuse = (cause: string) => refuse('invalid-argument', `${cause}. See prjkit --help.`);

function readArea(text = ''): number[] {
  const numbers = text.split(',').map((part) => (part.trim() ? Number(part) : NaN));
  const isArea = [2, 4].includes(numbers.length) && numbers.every(Number.isFinite);
  return isArea ? numbers : misuse(`--area takes longitude,latitude or west,south,east,north, not ${quote(text)}`);
}

/** Node's `parseArgs` refuses a value that starts with a minus, as every western longitude does. */
function readArguments([command, ...rest]: string[]): { input: string; area?: number[] } {
  if (command !== 'module')
    misuse(command ? `The one command is module, not ${quote(command)}` : 'No command was given');
  const inputs = [];
  let area;
  while (rest.length > 0) {
    const argument = rest.shift()!;
    if (argument === '--area') area = readArea(rest.shift());
    else if (argument.startsWith('--area=')) area = readArea(argument.slice('--area='.length));
    else if (/^-./.test(argument)) misuse(`There is no option ${quote(argument)}`);
    else inputs.push(argument);
  }
  if (inputs.length !== 1) misuse(`The command takes one code or file, and was given ${inputs.length}`);
  return { input: inputs[0], area };
}

async function contentOf(input: string, readFile: ReadFile): Promise<Uint8Array | string> {
  const bytes = await readFile(input, MAX_LENGTH + 1).catch((cause: Error) =>
    refuse('load-failed', `Could not read ${quote(input)}: ${cause.message}`),
  );
  if (bytes) return bytes;
  const isPath = /[/\\]|\.\w+$/.test(input) && !/[=[{\n]/.test(input) && !codeIn(input);
  return isPath ? refuse('load-failed', `There is no file ${quote(input)}`) : input;
}

export async function run(args: string[], readFile: ReadFile): Promise<Outcome> {
  if (args.includes('--help') || args.includes('-h')) return { output: HELP, messages: [], status: 0 };
  try {
    const { input, area } = readArguments(args);
    const crs = readAtOnce(await resolveCrs(await contentOf(input, readFile), { area }));
    const messages = crs.warnings.map(({ code, message }) => `warning (${code}): ${message}`);
    return { output: printModule(crs), messages, status: 0 };
  } catch (error) {
    if (!(error instanceof CrsError)) throw error;
    return { output: '', messages: [`error (${error.code}): ${error.message}`], status: 1 };
  }
}
