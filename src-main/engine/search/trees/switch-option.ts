import { collectItems, relabel, removeWhere } from '../../layouts/slabs/tree.ts';
import type { TreeContext } from '../../layouts/slabs/tree-context.ts';
import type { Item } from '../../model/problem.ts';
import type { OpenWork } from './open-work.ts';
import type { Packing } from './packing.ts';

const isSimple = ({ isHoled, run, members }: Item): boolean => !isHoled && !run && members.length === 1;

const areTwins = (a: Item, b: Item): boolean =>
  (['length', 'width', 'turns', 'demand', 'material', 'lot'] as const).every((field) => a[field] === b[field]) &&
  a.stacks[0] === b.stacks[0] &&
  isSimple(a) &&
  isSimple(b);

/** Options mostly share their splashes and aprons, and those can stay where they lie. */
function pairTwins(old: Item[], wanted: Item[]): Map<Item, Item> {
  const [twins, free] = [new Map<Item, Item>(), new Set(wanted)];
  for (const item of old) {
    const twin = [...free].find((other) => areTwins(item, other));
    if (twin && free.delete(twin)) twins.set(item, twin);
  }
  return twins;
}

/** Gives a choice another option, whose pieces become absent. The touched slabs' gaps are stale until `survey`. */
export function switchOption(
  context: TreeContext,
  packing: Packing,
  open: OpenWork,
  choice: number,
  option: number,
): void {
  const { items, choices } = context.problem;
  const [old, wanted] = [open.picks[choice], option].map(
    (own) => choices[choice][own]?.items.map((item) => items[item]) ?? [],
  );
  const twins = pairTwins(old, wanted);
  const isOld = ({ index }: Item): boolean => old.includes(items[index]);
  for (const slab of old.length > 0 ? packing.slabs : []) {
    const held = collectItems(slab.root).filter(isOld);
    if (held.length === 0) continue;
    if (held.some((item) => !twins.has(item)))
      packing.takeFrom(slab, (root, absent) => removeWhere(root, (item) => isOld(item) && !twins.has(item), absent));
    const renamed = relabel(slab.root, (item, turned) => {
      const twin = twins.get(item);
      return twin && context.rules.leaf(twin, turned);
    });
    if (renamed !== slab.root && context.fits(renamed, slab.bin)) packing.replaceTree(slab, renamed);
    // What shares a leaf with others is not renamed.
    if (collectItems(slab.root).some(isOld)) packing.takeFrom(slab, (root, absent) => removeWhere(root, isOld, absent));
  }
  const absent = packing.absent.splice(0).flatMap((item) => (isOld(item) ? (twins.get(item) ?? []) : item));
  packing.absent.push(...absent);
  for (const item of old) if (item.run) open.want(item, false);
  for (const item of wanted.filter((own) => ![...twins.values()].includes(own))) packing.want(item);
  open.picks[choice] = option;
}
