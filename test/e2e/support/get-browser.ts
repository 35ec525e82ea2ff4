import { createRequire } from 'node:module';
import { dirname, join } from 'node:path';

/** What getting a browser needs to know of the machine, and do to it. */
export interface Machine {
  platform: NodeJS.Platform;
  isRoot: boolean;
  /** Whether a person is there to type a password. */
  hasTerminal: boolean;
  /** The path in SLABLINE_BROWSER. */
  chosenBrowser?: string;
  has(program: string): boolean;
  hasDownload(): boolean;
  /** Null if a browser starts. */
  whyNoBrowser(): Promise<string | null>;
  /** True if it succeeds. */
  run(command: string[], env?: Record<string, string>): boolean;
  say(text: string): void;
}

const PLAYWRIGHT = [
  process.execPath,
  join(dirname(createRequire(import.meta.url).resolve('playwright-core/package.json')), 'cli.js'),
];
/** Playwright tries five times, and would wait 30 s each time behind a firewall that drops its packets. */
const IMPATIENT = { PLAYWRIGHT_DOWNLOAD_CONNECTION_TIMEOUT: '6000' };
const APT = 'env DEBIAN_FRONTEND=noninteractive apt-get -qq -o Acquire::Retries=3 -o DPkg::Lock::Timeout=120';
const PACKAGE_MANAGERS = {
  'apt-get': [
    `${APT} update`,
    ...['chromium-headless-shell', 'chromium'].map((name) => `${APT} install -y --no-install-recommends ${name}`),
  ],
  dnf: ['dnf install -y chromium'],
  zypper: ['zypper --non-interactive install chromium'],
  pacman: ['pacman -S --needed --noconfirm chromium'],
};

/** What goes before a command to run it as root; null if that cannot be had without a prompt that nobody would see. */
function asRoot({ isRoot, hasTerminal, has, run }: Machine): string[] | null {
  if (isRoot) return [];
  if (!has('sudo')) return null;
  if (hasTerminal) return ['sudo'];
  return run(['sudo', '-n', 'true']) ? ['sudo', '-n'] : null;
}

/** Makes one attempt for each value that is asked of it. */
function* attempts(machine: Machine): Generator<void> {
  const { say, run } = machine;
  say("Downloading Playwright's Chromium…");
  if (run([...PLAYWRIGHT, 'install', 'chromium', '--no-shell', '--no-remove'], IMPATIENT)) yield;
  else say('The download failed.');
  if (machine.platform !== 'linux') return;

  const [manager, commands] = Object.entries(PACKAGE_MANAGERS).find(([name]) => machine.has(name)) ?? [];
  if (!commands) return say('This system has no package manager that is known here.');
  const root = asRoot(machine);
  if (!root) return say(`Installing Chromium with ${manager} needs root, and sudo cannot be used here.`);
  if (manager === 'apt-get' && machine.hasDownload()) {
    say('Installing the libraries that the downloaded Chromium needs…');
    run([...root, ...PLAYWRIGHT, 'install-deps', 'chromium']);
    yield;
  }
  say(`Installing Chromium with ${manager}…`);
  // An update fails if any one source does, and the install may work all the same.
  for (const command of commands) {
    run([...root, ...command.split(' ')]);
    if (!command.endsWith(' update')) yield;
  }
}

/** Resolves once a browser starts: an installed one, else Playwright's download, else the system's package. */
export async function getBrowser(machine: Machine): Promise<void> {
  let why = await machine.whyNoBrowser();
  if (!why) return;
  if (machine.chosenBrowser)
    throw new Error(`SLABLINE_BROWSER is ${machine.chosenBrowser}, which does not start: ${why}`);
  machine.say(`The tests of the screens need a browser, and ${why}.`);
  for (const attempt = attempts(machine); !attempt.next().done;) {
    why = await machine.whyNoBrowser();
    if (!why) return machine.say('The browser is ready.');
  }
  throw new Error(
    `No browser could be had: ${why}. Install Chrome, Edge or Chromium, or put the path of one in SLABLINE_BROWSER.`,
  );
}
