import { expect, it } from 'vitest';
import { nameParts } from '../../src-renderer/ui/name-parts.ts';

const NAMES = [
  'Black Galaxy polished 2cm',
  'Black Galaxy honed 2cm',
  'Black Pearl',
  'White_Ice_matt',
  'White_Ice_gloss',
];

it.each([
  ['Black Galaxy honed 2cm', ['Galaxy ', 'honed ', '2cm']],
  ['Black Pearl', ['Pearl']],
  ['White_Ice_matt', ['matt']],
  ['Verde Ubatuba', []],
  ['', []],
])('keeps what tells "%s" from the others', (name, telling) => {
  const parts = nameParts(name, NAMES);
  expect(parts.map(({ text }) => text).join('')).toBe(name);
  expect(parts.filter(({ isTelling }) => isTelling).map(({ text }) => text)).toEqual(telling);
});
