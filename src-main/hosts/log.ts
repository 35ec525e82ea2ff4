import { release } from 'node:os';
import { join } from 'node:path';
import electronLog from 'electron-log/node';
import manifest from '../../package.json' with { type: 'json' };
import { reportFault } from '../domain/faults/fault-report.ts';

/** A full file takes the place of the one before it, `NAME.old.log`. */
export const LOG_BYTES = 2 ** 20;
export const ENTRY_LETTERS = 4000;
/** A save that fails is tried every few seconds, which would push all else out of the log. */
const REPEAT_MS = 60_000;

/** Holds nothing of the shop's customers, orders or stock, so that it can be sent to anyone. Never throws. */
export interface Log {
  note(text: string): void;
  problem(text: string): void;
  fault(topic: string, error: unknown): void;
}

export interface LogFile extends Log {
  file: string;
}

/** For a host that has a terminal and no log file. */
export const TERMINAL_LOG: Log = { note: console.log, problem: console.error, fault: console.error };

/** Each host has a file of its own, since both may run at once. It begins with this start, and hears uncaught errors. */
export function openLog(data: string, host: 'window' | 'serve'): LogFile {
  const file = join(data, 'logs', `${host}.log`);
  const logger = electronLog.create({ logId: file });
  logger.transports.file.setAppName(manifest.name);
  logger.transports.file.resolvePathFn = () => file;
  logger.transports.file.maxSize = LOG_BYTES;
  logger.transports.console.level = false;
  // The library's default logger would print a stack for each line that cannot be written.
  electronLog.transports.console.writeFn = () => {};

  let last = { text: '', at: 0 };
  function write(level: 'info' | 'error', text: string): void {
    if (text === last.text && performance.now() - last.at < REPEAT_MS) return;
    last = { text, at: performance.now() };
    logger[level](text.slice(0, ENTRY_LETTERS));
  }

  const { electron, node } = process.versions;
  const runtime = electron ? `Electron ${electron}` : `Node ${node}`;
  write('info', `Slabline ${manifest.version} started on ${process.platform} ${release()} ${process.arch}, ${runtime}`);
  // A monitor leaves it to the host what an uncaught error does.
  process.on('uncaughtExceptionMonitor', (error) => write('error', `Uncaught: ${reportFault(error)}`));
  return {
    file,
    note: (text) => write('info', text),
    problem: (text) => write('error', text),
    fault: (topic, error) => write('error', `${topic}: ${reportFault(error)}`),
  };
}
