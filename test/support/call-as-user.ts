// Opens the shop in a data folder as an ordinary user, makes one call, and prints the result or why it could not start.
import Sqlite from 'better-sqlite3';
import { storageFaultOf } from '../../src-main/domain/faults/storage-fault.ts';
import { openShop } from '../../src-main/shop/shop.ts';
import { backUp } from '../../src-main/store/backups/make.ts';

const NOBODY = 65534;
const [data, migrations, name] = process.argv.slice(2);

// Root may write anywhere. All is loaded first, since nobody may not be able to read the checkout.
new Sqlite(':memory:').close();
if (process.getuid() === 0) {
  process.setgroups([]);
  process.setgid(NOBODY);
  process.setuid(NOBODY);
}

try {
  // The shop would do this on a new thread, which must read its code.
  if (name === 'make a backup') backUp({ data, migrations }, 'manual', new Date());
  const shop = openShop({ folders: { data, migrations }, solve: null, onFault: console.error });
  console.log(JSON.stringify(await shop.call(name, null)));
  await shop.close();
} catch (error) {
  console.log(JSON.stringify({ message: error.message, cause: (error.fault ?? storageFaultOf(error)).cause }));
}
