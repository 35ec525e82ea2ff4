import { contextBridge, ipcRenderer, type IpcRendererEvent } from 'electron';
import type { Result, WindowBridge } from '../../shop/api.ts';
import { CHANNELS } from './channels.ts';

/** Errors lose their fields over IPC, so nothing is thrown across it: every answer is a Result. */
async function invoke<T>(channel: string, ...values: unknown[]): Promise<Result<T>> {
  try {
    return await ipcRenderer.invoke(channel, ...values);
  } catch {
    return { ok: false, error: { code: 'unreachable', params: {}, message: 'Slabline does not answer.' } };
  }
}

function listen<T>(channel: string, listener: (message: T) => void): () => void {
  const relay = (_: IpcRendererEvent, message: T): void => listener(message);
  ipcRenderer.on(channel, relay);
  return () => void ipcRenderer.off(channel, relay);
}

// A page that has not started has nothing to save.
let saveAll = async (): Promise<boolean> => true;
listen(CHANNELS.closing, async () => ipcRenderer.send(CHANNELS.closing, await saveAll().catch(() => false)));

const bridge: WindowBridge = {
  call: (name, input, dataId) => invoke(CHANNELS.call, name, input, dataId),
  save: (name, input) => invoke(CHANNELS.save, name, input),
  print: (id) => invoke(CHANNELS.save, 'plans.pdf', { id }),
  subscribe: (listener) => listen(CHANNELS.event, listener),
  onCommand: (listener) => listen(CHANNELS.command, listener),
  onClosing: (save) => void (saveAll = save),
  logFault: (report) => ipcRenderer.send(CHANNELS.fault, report),
};

contextBridge.exposeInMainWorld('slabline', bridge);
