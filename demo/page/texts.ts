// The texts to copy: the CRS in each dialect, and a program for each map library.
import { toProjJson, toProjString, toWkt, type Crs } from 'prjkit';
import { highlight } from 'sugar-high';
import type { Choice } from '../choice.js';
import type { Library } from '../maps/libraries.js';
import { messageOf } from '../progress.js';
import { SNIPPETS } from '../snippets.js';
import { check, checkedIn, element, make } from './dom.js';

const DIALECTS: Record<string, (crs: Crs) => string> = {
  esri: (crs) => toWkt(crs, 'esri'),
  wkt1: (crs) => toWkt(crs, 'wkt1'),
  wkt2: (crs) => toWkt(crs, 'wkt2'),
  proj: toProjString,
  projjson: (crs) => JSON.stringify(toProjJson(crs), null, 2),
};

function showDefinition(crs: Crs): void {
  let [text, refusal] = ['', ''];
  try {
    text = DIALECTS[checkedIn(element('dialects'))](crs);
  } catch (error) {
    refusal = messageOf(error);
  }
  // A line may break after a comma, and so not inside a number.
  element('definition').replaceChildren(...text.split(/(?<=,)/).flatMap((part) => [part, make('wbr', '')]));
  element('refusal').textContent = refusal;
  element<HTMLButtonElement>('copy-definition').disabled = !text;
}

export function showTexts(choice: Choice, library: Library): void {
  const { crs } = choice;
  // The highlighter escapes all that it is given.
  const showProgram = () =>
    (element('program').innerHTML = highlight(SNIPPETS[checkedIn(element('libraries')) as Library](choice)));
  check(element('libraries'), library);
  element('dialects').onchange = () => showDefinition(crs);
  element('libraries').onchange = showProgram;
  showDefinition(crs);
  showProgram();
}
