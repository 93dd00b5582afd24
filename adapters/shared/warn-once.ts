const said = new Set<string>();

/** Tells the console of a mistake that no call can be refused for, once on a page. */
export function warnOnce(message: string): void {
  if (said.has(message)) return;
  said.add(message);
  console.warn(`prjkit: ${message}`);
}
