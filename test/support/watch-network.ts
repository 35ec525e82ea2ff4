/**
 * For `node --import`: notes, in the file that SLABLINE_NETWORK_NOTES names, each thread that starts and each use that
 * it makes of the network. Listening is no such use. Every TCP, TLS and HTTP client goes through `Socket.connect`.
 */
import childProcess from 'node:child_process';
import dgram from 'node:dgram';
import dns from 'node:dns';
import { appendFileSync } from 'node:fs';
import { syncBuiltinESMExports } from 'node:module';
import net from 'node:net';
import { isMainThread } from 'node:worker_threads';

// A worker inherits the environment, and so learns whose it is.
if (isMainThread) process.env.SLABLINE_WATCHED = process.send ? 'child' : 'main';
const thread = `${process.env.SLABLINE_WATCHED}${isMainThread ? '' : '-worker'}`;
const note = (what: string) => appendFileSync(process.env.SLABLINE_NETWORK_NOTES!, `${thread} ${what}\n`);

function watch(label: string, owner, names: RegExp, isHarmless = (first) => first === undefined): void {
  for (const name of Object.getOwnPropertyNames(owner).filter((own) => names.test(own))) {
    owner[name] = new Proxy(owner[name], {
      apply(original, self, values) {
        if (!isHarmless(values[0])) note(`${label}.${name}`);
        return Reflect.apply(original, self, values);
      },
    });
  }
}

watch('net', net.Socket.prototype, /^connect$/);
watch('dgram', dgram.Socket.prototype, /^(send|connect)$/);
watch('global', globalThis, /^fetch$/);
// Another program would be out of sight. A fork is Node again, and is watched like its parent.
watch('process', childProcess, /^(spawn|exec|execFile)(Sync)?$/);
for (const names of [dns, dns.promises]) {
  // A server looks its own address up, which asks nobody.
  watch('dns', names, /^lookup$/, (host) => net.isIP(host) !== 0);
  for (const owner of [names, names.Resolver.prototype]) watch('dns', owner, /^(resolve|reverse|lookupService)/);
}
syncBuiltinESMExports();
note('started');
