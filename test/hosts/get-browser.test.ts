import { expect, it } from 'vitest';
import { getBrowser, type Machine } from '../e2e/support/get-browser.ts';

/** A machine with no browser, on which the commands that match `works` succeed, and one that matches `cure` brings one. */
function machineWith({ works = /./, cure = /never/, programs = ['apt-get', 'sudo'], isReady = false, ...facts }) {
  const [ran, said]: string[][] = [[], []];
  const machine: Machine = {
    ...{ platform: 'linux', isRoot: true, hasTerminal: false, ...facts },
    has: (program) => programs.includes(program),
    hasDownload: () => works.test(ran[0]),
    whyNoBrowser: async () => (isReady ? null : 'none is installed'),
    run(command) {
      const line = command
        .join(' ')
        .replace(process.execPath, 'node')
        .replace(/node .*cli\.js/, 'playwright')
        .replace(/env .*apt-get .*=\d+/, 'apt-get');
      ran.push(line);
      isReady ||= works.test(line) && cure.test(line);
      return works.test(line);
    },
    say: (text) => said.push(text),
  };
  return { ran, said, outcome: getBrowser(machine) };
}

const DOWNLOAD = 'playwright install chromium --no-shell --no-remove';
const BY_APT = ['apt-get update', 'apt-get install -y --no-install-recommends chromium-headless-shell'];
const FULL_BROWSER = 'apt-get install -y --no-install-recommends chromium';
const OFFLINE = { works: /apt-get|dnf|true/, cure: /install -y/ };

it.each([
  ['a browser', { isReady: true }, []],
  ['a download that works', { cure: /playwright install / }, [DOWNLOAD]],
  ['a download that lacks libraries', { cure: /install-deps/ }, [DOWNLOAD, 'playwright install-deps chromium']],
  ['no download', OFFLINE, [DOWNLOAD, ...BY_APT]],
  ['a broken apt source', { ...OFFLINE, works: /apt-get install/ }, [DOWNLOAD, ...BY_APT]],
  ['no headless shell', { ...OFFLINE, works: /apt-get.*(update|chromium)$/ }, [DOWNLOAD, ...BY_APT, FULL_BROWSER]],
  ['dnf', { ...OFFLINE, programs: ['dnf'] }, [DOWNLOAD, 'dnf install -y chromium']],
  [
    'a user at a terminal',
    { ...OFFLINE, isRoot: false, hasTerminal: true },
    [DOWNLOAD, ...BY_APT.map((line) => `sudo ${line}`)],
  ],
  [
    'sudo with no password and no terminal',
    { ...OFFLINE, isRoot: false },
    [DOWNLOAD, ...['true', ...BY_APT].map((line) => `sudo -n ${line}`)],
  ],
])('does no more than a machine with %s needs', async (_, facts, commands) => {
  const { outcome, ran } = machineWith(facts);
  await outcome;
  expect(ran).toEqual(commands);
});

it('says what it is doing', async () => {
  const { outcome, said } = machineWith(OFFLINE);
  await outcome;
  expect(said.join(' ')).toMatch(
    /need a browser.* Downloading .* download failed.* with apt-get… The browser is ready/,
  );
});

it.each([
  ['sudo would ask a password of nobody', { works: /apt-get/, isRoot: false }, [DOWNLOAD, 'sudo -n true']],
  ['there is no sudo', { ...OFFLINE, isRoot: false, programs: ['apt-get'] }, [DOWNLOAD]],
  ['there is no package manager', { ...OFFLINE, programs: [] }, [DOWNLOAD]],
  ['the download fails on Windows', { ...OFFLINE, platform: 'win32' }, [DOWNLOAD]],
  ['the package brings no browser', { works: /apt-get/ }, [DOWNLOAD, ...BY_APT, FULL_BROWSER]],
  ['the browser that was named does not start', { chosenBrowser: '/opt/mine' }, []],
])('fails the run when %s', async (_, facts, commands) => {
  const { outcome, ran } = machineWith(facts);
  await expect(outcome).rejects.toThrow('SLABLINE_BROWSER');
  expect(ran).toEqual(commands);
});
