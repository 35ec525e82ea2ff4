/** The backend of `npm run dev`. Its data is kept apart by default, so that an unfinished migration harms no shop. */
import { dataFolder, rendererFolder } from '../hosts/folders.ts';
import { openShopIn } from '../hosts/open-shop.ts';
import { startWebHost } from '../hosts/web/server.ts';
import { closeOnShutdown } from '../hosts/web/shutdown.ts';

const { SLABLINE_DEV_PORT: port, SLABLINE_DEV_TOKEN: token, SLABLINE_DATA: chosen } = process.env;
if (!token) throw new Error('Start this with "npm run dev"');

const data = dataFolder(chosen || `${dataFolder()}-dev`);
const host = await startWebHost({ shop: openShopIn(data), token, rendererFolder: rendererFolder() }, Number(port));
console.log(`The backend is ready, with its data in ${data}`);
await closeOnShutdown(host.close);
