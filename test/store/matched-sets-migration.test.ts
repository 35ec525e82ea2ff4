import { cpSync } from 'node:fs';
import { join } from 'node:path';
import { expect, it } from 'vitest';
import { openDatabase } from '../../src-main/store/database.ts';
import { line } from '../shop/fixtures.ts';
import { TestShop } from '../shop/test-shop.ts';
import { freshFolders, tempFolder } from './folders.ts';

it('lines stored at version 3 open whole and in no set, and can then be joined', async () => {
  const [folders, migrations] = [freshFolders(), tempFolder()];
  for (const name of ['001-shop.sql', '002-stations.sql', '003-floor.sql'])
    cpSync(join(folders.migrations, name), join(migrations, name));
  const old = openDatabase({ ...folders, migrations });
  old.exec(`
    INSERT INTO materials (name, kind, veined) VALUES ('Onyx', 'slab', 1);
    INSERT INTO orders (number, customer) VALUES ('7', 'Example Hotel');
    INSERT INTO order_lines VALUES (1, 1, 'a', 0, 'Top', 1600, 3200, 4, 1, 1, NULL, '["left"]'),
      (2, 1, 'b', 1, 'Splash', 1600, NULL, NULL, 1, 0, '{"width":"1oo"}', '[]')`);
  old.close();

  const shop = new TestShop(undefined, folders);
  const common = { length: 1600, materialId: 1 };
  const top = line({ id: 'a', label: 'Top', ...common, width: 3200, quantity: 4, followVein: true, edges: ['left'] });
  const splash = line({ id: 'b', label: 'Splash', ...common, width: '1oo' });
  expect((await shop.ask('orders.get', { id: 1 })).lines).toEqual([top, splash]);

  const continues = { lineId: 'a', side: 'top' };
  await shop.ask('orders.change', { id: 1, lines: [{ id: 'b', continues }] });
  expect((await (await shop.restarted()).ask('orders.get', { id: 1 })).lines).toEqual([top, { ...splash, continues }]);
});
