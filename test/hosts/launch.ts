import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { expect, onTestFinished, vi } from 'vitest';

/** Starts a command that serves the app, on a free port, for as long as the test lasts. */
export async function launch([program, ...args]: string[], env = process.env, cwd?: string) {
  const child = spawn(program, [...args, '--port', '0'], { env, cwd });
  const exited = once(child, 'exit');
  const stop = async (signal: NodeJS.Signals = 'SIGTERM') => (child.kill(signal), (await exited)[0]);
  onTestFinished(async () => void (await stop()));
  let output = '';
  for (const stream of [child.stdout, child.stderr]) stream.on('data', (chunk) => (output += chunk));
  await vi.waitFor(() => expect(output).toContain('http://'), { timeout: 60_000 });
  const url = /http:\S+/.exec(output)![0];
  const page = await (await fetch(url)).text();
  const token = /name="slabline-token" content="(\w+)"/.exec(page)![1];
  async function call(name: string, input: unknown = null) {
    const sent = { method: 'POST', headers: { 'x-slabline-token': token }, body: JSON.stringify(input) };
    const result = JSON.parse(await (await fetch(`${url}api/${name}`, sent)).text());
    expect(result.error, name).toBeUndefined();
    return result.value;
  }
  return { url, page, token, call, stop, output };
}
