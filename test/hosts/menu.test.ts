import { describe, expect, it, vi } from 'vitest';
import { COMMAND_KEYS, SCREENS } from '../../src-main/domain/commands.ts';
import { menuBar } from '../../src-main/hosts/electron/menu.ts';
import * as en from '../../src-main/text/en/screens/index.ts';
import * as pt from '../../src-main/text/pt/screens/index.ts';

function build(language, platform) {
  const actions = { send: vi.fn(), showLog: vi.fn(), showData: vi.fn(), showAbout: vi.fn() };
  const menus = menuBar(language, platform, actions);
  return { actions, menus, items: menus.flatMap(({ submenu }) => submenu).filter(({ type }) => type !== 'separator') };
}

describe.each(['linux', 'win32', 'darwin'])('on %s', (platform) => {
  it('every command has its item and a key of its own, and editing keeps its roles', () => {
    const { items, actions } = build('en', platform);
    for (const [command, key] of Object.entries(COMMAND_KEYS)) {
      items.find(({ accelerator }) => accelerator === `CmdOrCtrl+${key}`).click();
      expect(actions.send).toHaveBeenLastCalledWith(command);
    }
    const keys = items.flatMap(({ accelerator }) => accelerator ?? []);
    expect(keys).toEqual([...new Set(keys)]);
    const roles = ['undo', 'redo', 'cut', 'copy', 'paste', 'selectAll', 'quit'];
    expect(items.map(({ role }) => role)).toEqual(expect.arrayContaining(roles));
  });

  it('nothing stays in English, and the screens are named as on the page', () => {
    const [english, portuguese] = ['en', 'pt-BR'].map((language) => build(language, platform).items);
    const alike = portuguese.filter(({ label }, index) => !label || label === english[index].label);
    expect(alike.map(({ label }) => label)).toEqual(platform === 'darwin' ? ['Zoom'] : []);
    const named = (items) => Object.fromEntries(SCREENS.map((id) => [id, items.find((item) => item.id === id).label]));
    expect([named(english), named(portuguese)]).toEqual([en.app.screens, pt.app.screens]);
  });
});

it('About and Quit are where each system has them', () => {
  const mac = build('en', 'darwin').menus;
  expect(mac.map(({ label }) => label)).toEqual(['Slabline', '&File', '&Edit', '&View', 'Window', '&Help']);
  expect([mac[0].submenu.at(0).role, mac[0].submenu.at(-1).role]).toEqual(['about', 'quit']);
  const { menus, actions } = build('en', 'win32');
  expect(menus[0].submenu.at(-1).role).toBe('quit');
  menus.at(-1).submenu.at(-1).click();
  expect(actions.showAbout).toHaveBeenCalledOnce();
});
