import type { WindowBridge } from '../../src-main/shop/api.ts';

/** Undefined in a browser. */
export const windowBridge = window.slabline as WindowBridge | undefined;
