// Works in the shop whose folder it is told, and says each write before it makes it and after it is confirmed.
import { once } from 'node:events';
import { writeSync } from 'node:fs';
import { Random } from '../../src-main/engine/model/random.ts';
import { openShop } from '../../src-main/shop/shop.ts';
import { BusyShop } from './busy-shop.ts';
import { firstFit } from './first-fit.ts';

const say = (entry) => writeSync(1, `${JSON.stringify(entry)}\n`);

const { folders, seed } = JSON.parse(await once(process.stdin, 'data'));
const shop = openShop({ folders, solve: firstFit, onFault: console.error });
const [busy, random] = [new BusyShop(shop), new Random(seed)];
for (;;) {
  const [name, input] = await busy.nextCall(random);
  say({ name, input });
  say({ name, input, confirmed: (await shop.call(name, input)).ok });
}
