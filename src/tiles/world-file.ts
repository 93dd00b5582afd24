// Esri's world file (.pgw, .jgw, .tfw, .wld): the six numbers that place a picture's pixels in a CRS.
import { quote, refuse } from '../definition/errors.js';
import { toNumber } from '../definition/numbers.js';
import { readDocument, type DocumentInput } from './document.js';

/** The lines of a world file, in order. `x` and `y` are those of the centre of the top left pixel. */
export type WorldFile = [
  xPerColumn: number,
  yPerColumn: number,
  xPerRow: number,
  yPerRow: number,
  x: number,
  y: number,
];

const MOST_MEBIBYTES = 1;
/** As in 500,000, which could be a half or half a million. */
const MAY_BE_GROUPED = /^[+-]?[1-9]\d{0,2},\d{3}$/;

/** Some programs write the decimal comma of the computer's language. */
function readNumbers(words: string[]): number[] {
  const hasDecimalCommas = words.some((word) => word.includes(',') && !MAY_BE_GROUPED.test(word));
  return words.map((word, index) => {
    const isPlain = !hasDecimalCommas || word.includes('.');
    const value = toNumber(isPlain ? word : word.replace(',', '.'));
    if (Number.isFinite(value)) return value;
    refuse('invalid-value', `Value ${index + 1} of the world file, ${quote(word)}, is not a plain number like 1234.5`);
  });
}

/** Reads a world file from its text or bytes, or checks its six numbers. */
export function parseWorldFile(input: DocumentInput | readonly number[]): WorldFile {
  let numbers: number[];
  if (Array.isArray(input)) numbers = [...input];
  else {
    const text = readDocument(input as DocumentInput, 'The world file', MOST_MEBIBYTES);
    // DOS ended a text file with the character 0x1A.
    const words = text.replaceAll('\x1a', ' ').match(/[^\s\0]+/g) ?? [];
    numbers = readNumbers(words);
  }
  if (numbers.length !== 6) refuse('invalid-value', `A world file has six numbers, but this has ${numbers.length}`);
  if (!numbers.every(Number.isFinite)) refuse('invalid-value', "A world file's six numbers must be finite");
  const [xPerColumn, yPerColumn, xPerRow, yPerRow] = numbers;
  const pixelArea = xPerColumn * yPerRow - xPerRow * yPerColumn;
  if (!pixelArea || !Number.isFinite(pixelArea)) refuse('invalid-value', "The world file's pixels have no area");
  return numbers as WorldFile;
}
