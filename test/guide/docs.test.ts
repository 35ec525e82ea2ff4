import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { describe, expect, it } from 'vitest';
import { wordingFor } from '../../src-main/text/paper.ts';
import { MENU_WORDS } from '../../src-main/text/shell.ts';
import { EDITIONS, PICTURES } from './editions.ts';

const ROOT = fileURLToPath(new URL('../..', import.meta.url));

const pagesIn = (folder) =>
  readdirSync(join(ROOT, folder), { recursive: true })
    .filter((name) => name.endsWith('.md'))
    .map((name) => join(folder, name));

const proseOf = (page) => readFileSync(join(ROOT, page), 'utf8').replace(/^```.*?^```/gms, '');
const found = (text, pattern) => [...text.matchAll(pattern)].map((match) => match[1]);

const linksOf = (page) =>
  found(proseOf(page).replace(/`[^`\n]*`/g, ''), /\]\(([^)\s]+)/g).filter((link) => !/^[a-z]+:/.test(link));

/** As GitHub makes them. */
const anchorsOf = (page) =>
  found(proseOf(page), /^#+ (.*)/gm).map((heading) =>
    heading
      .toLowerCase()
      .replace(/[^\p{L}\p{N} _-]/gu, '')
      .replaceAll(' ', '-'),
  );

function resolves(page, link) {
  const [path, anchor] = decodeURI(link).split('#');
  const target = path ? join(dirname(page), path) : page;
  return existsSync(join(ROOT, target)) && (!anchor || anchorsOf(target).includes(anchor));
}

/** Every text of a catalogue. A message that takes arguments is tried for one slab, as in "Slab done". */
function textsOf(entry) {
  if (typeof entry === 'string') return [entry];
  if (typeof entry !== 'function') return Object.values(entry ?? {}).flatMap(textsOf);
  try {
    return textsOf(entry('slab', 1));
  } catch {
    return [];
  }
}

function unknownNames(page, { t, language }) {
  const known = new Set(textsOf([t, wordingFor({ language }), MENU_WORDS[language]]));
  const names = found(proseOf(page), /\*\*([^*]+)\*\*/g).map((name) => name.replace(/\s+/g, ' '));
  expect(names.length).toBeGreaterThan(0);
  return names.filter((name) => !known.has(name));
}

it.each(['README.md', ...pagesIn('docs')])('every relative link and anchor in %s resolves', (page) => {
  expect(linksOf(page).filter((link) => !resolves(page, link))).toEqual([]);
});

describe.each(EDITIONS)('$guide', (edition) => {
  it('puts in bold only what the screens or the printouts say', () => {
    expect(unknownNames(edition.guide, edition)).toEqual([]);
  });

  it('shows the pictures that are taken for it', () => {
    const shown = linksOf(edition.guide).filter((link) => link.endsWith('.png'));
    expect(shown).toEqual(PICTURES.map((name) => `images/${edition.folder}/${name}.png`));
  });
});

it('the reference pages put in bold only what the English screens or printouts say', () => {
  const pages = pagesIn('docs/reference').filter((page) => proseOf(page).includes('**'));
  expect(pages.flatMap((page) => unknownNames(page, EDITIONS[0]).map((name) => `${page}: ${name}`))).toEqual([]);
});
