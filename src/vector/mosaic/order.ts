/**
 * All the items of some lists, once each, in an order that agrees with every list unless they contradict each other.
 * `mayRecur` spares the bookkeeping for an item that is known to stand only once in all of them.
 */
export function mergeOrders<Item>(lists: Item[][], mayRecur: (item: Item) => boolean = () => true): Item[] {
  // For each item that may recur, the lists that have yet to come to it. It is taken out when it is merged.
  const awaited = new Map<Item, Set<Item[]>>();
  for (const list of lists)
    for (const item of list) if (mayRecur(item)) awaited.set(item, (awaited.get(item) ?? new Set()).add(list));

  const merged: Item[] = [];
  const cursors = lists.map(() => 0);

  /** Takes a list's items up to one that must wait for another list. Tells whether that changed anything. */
  function advance(n: number, takesFirstAnyway: boolean): boolean {
    const list = lists[n];
    const start = cursors[n];
    for (; cursors[n] < list.length; cursors[n]++) {
      const item = list[cursors[n]];
      if (mayRecur(item)) {
        const others = awaited.get(item);
        if (!others) continue;
        const hasArrived = others.delete(list);
        if (others.size && !(takesFirstAnyway && cursors[n] === start)) return hasArrived || cursors[n] > start;
        awaited.delete(item);
      }
      merged.push(item);
    }
    return cursors[n] > start;
  }

  for (;;) {
    if (lists.map((_, n) => advance(n, false)).includes(true)) continue;
    const stuck = lists.findIndex((list, n) => cursors[n] < list.length);
    if (stuck < 0) return merged;
    advance(stuck, true);
  }
}
