// Hosts ask this before they load the shop, and they do not reach into store/.
export { canRunSqlite, NODE_NEEDED } from '../../store/runtime.ts';
