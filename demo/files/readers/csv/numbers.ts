// Numbers as a spreadsheet writes them, in the habit of any country.

type Mark = '.' | ',';

/** Nearly every cell is like this, and needs no tidying. */
const PLAIN = /^-?\d+(\.\d+)?$/;
/** 1.234 or 1,234, which is about one in some countries, and over a thousand in others. */
const EITHER = /^[+-]?[1-9]\d{0,2}[.,]\d{3}$/;

/** A mark that is not the decimal one may only part groups of digits. India's have two. */
const patternFor = (decimal: Mark, group: Mark) =>
  new RegExp(
    String.raw`^[+-]?(?=[${decimal}]?\d)(\d*|\d{1,3}([ '’${group}]\d{3})+|\d{1,2}(,\d\d)+,\d{3})([${decimal}]\d*)?(e[+-]?\d+)?$`,
    'i',
  );
const PATTERNS = { '.': patternFor('.', ','), ',': patternFor(',', '.') };

/** Without what a spreadsheet puts round a number: ="1", '1, a unit, or brackets or a late sign for a negative one. */
const bare = (cell: string) =>
  cell
    .normalize('NFKC')
    .replace(/\s+/g, ' ')
    .replaceAll('−', '-')
    .trim()
    .replace(/^="(.*)"$|^'(.*)$/, '$1$2')
    .replace(/ ?(m|ft|°)$/, '')
    .replace(/^\((.*)\)$|^(.*)-$/, '-$1$2');

function numberIn(cell: string, decimal: Mark): number | undefined {
  if (decimal === '.' && PLAIN.test(cell)) return Number(cell);
  const text = bare(cell);
  if (!PATTERNS[decimal].test(text)) return undefined;
  return Number(decimal === '.' ? text.replace(/[ '’,]/g, '') : text.replace(/[ '’.]/g, '').replace(',', '.'));
}

/** The decimal mark that a cell must have, if only one makes a number of it. */
function markOf(cell: string): Mark | undefined {
  const text = bare(cell);
  const [isPoint, isComma] = [PATTERNS['.'].test(text), PATTERNS[','].test(text)];
  return isPoint === isComma ? undefined : isPoint ? '.' : ',';
}

export interface NumberReader {
  read(cell: string): number | undefined;
  /** A cell that could be read in two ways, when no other cell of the table shows which is meant. */
  unsettled?: string;
}

/** Reads each cell by its own decimal mark if it shows one, and otherwise by that of most others, or by `usual`. */
export function numberReader(sample: string[], usual: (mark: Mark) => Mark): NumberReader {
  const marks = sample.map(markOf).filter((mark) => mark !== undefined);
  const commas = marks.filter((mark) => mark === ',').length;
  const unsettled = marks.length === 0 ? sample.find((cell) => EITHER.test(bare(cell))) : undefined;
  const common = unsettled ? usual(unsettled.includes(',') ? ',' : '.') : commas > marks.length / 2 ? ',' : '.';
  const other = common === '.' ? ',' : '.';
  return { read: (cell) => numberIn(cell, common) ?? numberIn(cell, other), unsettled };
}
