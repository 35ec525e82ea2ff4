import { contextBridge, ipcRenderer, type IpcRendererEvent } from 'electron';
import type { Bridge, Result, ShopEvent } from '../../shop/api.ts';
import { CHANNELS } from './channels.ts';

/** Errors lose their fields over IPC, so nothing is thrown across it: every answer is a Result. */
async function invoke<T>(channel: string, ...values: unknown[]): Promise<Result<T>> {
  try {
    return await ipcRenderer.invoke(channel, ...values);
  } catch {
    return { ok: false, error: { code: 'unreachable', params: {}, message: 'Slabline does not answer.' } };
  }
}

const bridge: Bridge = {
  call: (name, input, dataId) => invoke(CHANNELS.call, name, input, dataId),
  save: (name, input) => invoke(CHANNELS.save, name, input),
  print: (id) => invoke(CHANNELS.save, 'plans.pdf', { id }),
  subscribe(listener) {
    const relay = (_: IpcRendererEvent, event: ShopEvent): void => listener(event);
    ipcRenderer.on(CHANNELS.event, relay);
    return () => void ipcRenderer.off(CHANNELS.event, relay);
  },
};

contextBridge.exposeInMainWorld('slabline', bridge);
