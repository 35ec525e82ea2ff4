export function sum<T>(list: Iterable<T>, value: (item: T) => number): number {
  let total = 0;
  for (const item of list) total += value(item);
  return total;
}

/** The greatest value, or 0 for an empty list. Unlike a spread into Math.max, it takes a list of any length. */
export function greatest<T>(list: Iterable<T>, value: (item: T) => number): number {
  let most = 0;
  for (const item of list) most = Math.max(most, value(item));
  return most;
}

/** The first item with the least value. */
export function leastBy<T>(list: Iterable<T>, value: (item: T) => number): T | undefined {
  let best: T | undefined;
  let least = Infinity;
  for (const item of list) {
    const candidate = value(item);
    if (best === undefined || candidate < least) [best, least] = [item, candidate];
  }
  return best;
}

export function groupBy<T, K>(list: Iterable<T>, keyOf: (item: T) => K): Map<K, T[]> {
  const groups = new Map<K, T[]>();
  for (const item of list) {
    const key = keyOf(item);
    const group = groups.get(key);
    if (group) group.push(item);
    else groups.set(key, [item]);
  }
  return groups;
}

export const distinct = <T>(list: Iterable<T>): T[] => [...new Set(list)];
export const range = (count: number): number[] => Array.from({ length: count }, (_, index) => index);

/** Empties a list and keeps its memory, which setting its length to 0 would give up. */
export function empty(list: unknown[]): void {
  while (list.length > 0) list.pop();
}

/** Works something out once for each object, which must never change. */
export function onceEach<Key extends object, Value>(make: (key: Key) => Value): (key: Key) => Value {
  const made = new WeakMap<Key, Value>();
  return (key) => {
    if (!made.has(key)) made.set(key, make(key));
    return made.get(key) as Value;
  };
}
