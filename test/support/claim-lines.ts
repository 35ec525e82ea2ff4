// On the word from its parent, writes a name into each blank label of order 1, and answers which lines took it.
import { setTimeout } from 'node:timers/promises';
import { foldersOf } from '../../src-main/hosts/folders.ts';
import { openShop } from '../../src-main/shop/shop.ts';

const [data, label] = process.argv.slice(2);
const shop = openShop({ folders: foldersOf(data), solve: null, onFault: console.error });

process.once('message', async (lineIds) => {
  const outcomes = [];
  for (const id of lineIds) {
    const change = { id: 1, lines: [{ id, label }], base: { lines: [{ id, label: '' }] } };
    const result = await shop.call('orders.change', change);
    outcomes.push(result.ok ? 'stored' : result.error.code);
    // Lets the other process have the lock.
    if (result.ok) await setTimeout(2);
  }
  await shop.close();
  process.send(outcomes, () => process.disconnect());
});
process.send('ready');
