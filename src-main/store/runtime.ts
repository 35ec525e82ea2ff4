/** SQLite's binding needs Node-API 10. On an older Node it does not throw: it crashes the process. */
export const canRunSqlite = (nodeApi = process.versions.napi): boolean => Number(nodeApi) >= 10;

export const NODE_NEEDED = "Slabline's database needs Node 22.14 or later";
