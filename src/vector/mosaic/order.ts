/** All the items of some lists, once each, in an order that agrees with every list unless they contradict each other. */
export function mergeOrders<Item>(given: Iterable<Item>[]): Item[] {
  const lists = given.map((list) => [...new Set(list)]);
  if (lists.length === 1) return lists[0];
  // For each item, how many lists have yet to come to it.
  const awaited = new Map<Item, number>();
  for (const list of lists) list.forEach((item, k) => awaited.set(item, (awaited.get(item) ?? 0) + Math.sign(k)));

  const merged = new Set<Item>();
  const cursors = lists.map(() => 0);
  while (merged.size < awaited.size) {
    let hasMoved = false;
    lists.forEach((list, n) => {
      while (cursors[n] < list.length && (!awaited.get(list[cursors[n]]) || merged.has(list[cursors[n]]))) {
        merged.add(list[cursors[n]++]);
        if (cursors[n] < list.length) awaited.set(list[cursors[n]], awaited.get(list[cursors[n]])! - 1);
        hasMoved = true;
      }
    });
    if (hasMoved) continue;
    const first = lists.findIndex((list, n) => cursors[n] < list.length);
    merged.add(lists[first][cursors[first]]);
  }
  return [...merged];
}
