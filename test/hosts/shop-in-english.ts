import { foldersOf } from '../../src-main/hosts/folders.ts';
import { TestShop } from '../shop/test-shop.ts';
import { tempFolder } from '../store/folders.ts';

/** A data folder whose shop speaks English, whatever the system does. */
export async function shopInEnglish(data = tempFolder()): Promise<string> {
  const shop = new TestShop(undefined, foldersOf(data));
  await shop.ask('settings.save', { ...(await shop.ask('settings.get', null)), language: 'en' });
  await shop.shop.close();
  return data;
}
