import { builtinModules } from 'node:module';
import js from '@eslint/js';
import svelte from 'eslint-plugin-svelte';
import { defineConfig } from 'eslint/config';
import globals from 'globals';
import ts from 'typescript-eslint';

const layers = (...names) => ({
  regex: `(^|/)(${names.join('|')})/`,
  message: 'Imports point one way: hosts → shop → (engine | store | exchange) → text → domain.',
});
const renderer = { regex: 'src-renderer/', message: 'The main process never imports the renderer.' };
const node = { regex: `^(node:|(${builtinModules.join('|')})$)`, message: 'This layer does not depend on Node.' };
const sqlite = { regex: '^better-sqlite3$', message: 'Only store/ talks to SQLite.' };
const electron = {
  regex: '^electron$',
  allowTypeImports: true,
  message: 'Importing electron outside the shell starts a download.',
};
const handlerTypes = {
  regex: 'src-main/shop/',
  allowTypeImports: true,
  message: "The renderer takes only the handler table's types from shop/.",
};
const engineEntry = { regex: '(^|/)engine/(?!index\\.ts$)', message: 'The engine has one entry, engine/index.ts.' };
const forbid = (files, ...patterns) => ({
  files,
  rules: { '@typescript-eslint/no-restricted-imports': ['error', { patterns }] },
});

/** A folder imports those of later rows, and no other of its own row or an earlier one. */
const ENGINE_LAYERS = [
  ['methods'],
  ['search/rolls', 'search/slabs', 'search/tops'],
  ['search/setups', 'search/tracks', 'search/beam'],
  ['search/trees'],
  ['lp', 'bounds', 'stacks'],
  ['layouts'],
  ['model'],
];
const pure = [layers('hosts', 'shop', 'engine', 'store', 'exchange'), renderer, node, sqlite, electron];
const outsideEngine = [layers('hosts', 'shop', 'store', 'exchange', 'text'), renderer, node, sqlite, electron];

/** The rule for one of the engine's folders. Inside search/, a neighbour is reached as `../name/`. */
function engineLayer(folder, row) {
  const barred = ENGINE_LAYERS.slice(0, row + 1).flatMap((names) => names.filter((name) => name !== folder));
  const paths = folder.startsWith('search/')
    ? barred.map((name) =>
        name.startsWith('search/') ? `\\.\\./${name.slice('search/'.length)}/` : `(\\.\\./)+${name}/`,
      )
    : barred.map((name) => `(\\.\\./)+${name.split('/')[0]}/`);
  const regex = `^(${[...paths, '(\\.\\./)+index\\.ts'].join('|')})`;
  const message = 'Imports point one way: methods → search → (lp | bounds | stacks) → layouts → model.';
  return forbid([`src-main/engine/${folder}/**`], ...outsideEngine, { regex, message });
}

export default defineConfig(
  { ignores: ['dist', 'release'] },
  js.configs.recommended,
  ts.configs.strict,
  svelte.configs.recommended,
  { languageOptions: { globals: globals.node } },
  { files: ['src-renderer/**', 'test/e2e/**'], languageOptions: { globals: globals.browser } },
  { files: ['**/*.svelte', '**/*.svelte.ts'], languageOptions: { parserOptions: { parser: ts.parser } } },
  {
    files: ['src-main/**', 'src-renderer/**'],
    rules: {
      '@typescript-eslint/explicit-function-return-type': ['error', { allowExpressions: true }],
      'no-restricted-syntax': ['error', { selector: 'PrivateIdentifier', message: 'Write `private name`.' }],
    },
  },
  { files: ['test/**'], rules: { '@typescript-eslint/no-non-null-assertion': 'off' } },
  forbid(['src-main/domain/**'], layers('text'), ...pure),
  // A plan file gives an English reason for each unplaced piece.
  forbid(['src-main/text/**', 'src-main/domain/plan/make-plan.ts'], ...pure),
  forbid(['src-main/engine/**'], ...outsideEngine),
  forbid(['src-main/engine/search/*'], ...outsideEngine, {
    regex: '^(\\.\\./(methods/|index)|\\./\\w+/)',
    message: 'The files of search/ serve its folders, and import neither them nor methods/.',
  }),
  ENGINE_LAYERS.flatMap((folders, row) => folders.map((folder) => engineLayer(folder, row))),
  forbid(['src-main/store/**'], layers('hosts', 'shop', 'engine', 'exchange'), renderer, electron),
  forbid(['src-main/exchange/**'], layers('hosts', 'shop', 'engine', 'store'), renderer, sqlite, electron),
  forbid(['src-main/shop/**'], layers('hosts'), engineEntry, renderer, sqlite, electron),
  forbid(['src-main/hosts/**'], layers('engine', 'store', 'exchange'), renderer, sqlite, electron),
  forbid(['src-main/hosts/electron/**'], layers('engine', 'store', 'exchange'), renderer, sqlite),
  forbid(['src-renderer/**'], layers('src-main/(hosts|engine|store|exchange)'), handlerTypes, node, sqlite, electron),
);
