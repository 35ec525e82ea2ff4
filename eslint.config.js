import { builtinModules } from 'node:module';
import js from '@eslint/js';
import svelte from 'eslint-plugin-svelte';
import { defineConfig } from 'eslint/config';
import globals from 'globals';
import ts from 'typescript-eslint';

const layers = (...names) => ({
  regex: `(^|/)(${names.join('|')})/`,
  message: 'Imports point one way: hosts → shop → (engine | store | exchange) → domain.',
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
const forbid = (files, ...patterns) => ({
  files,
  rules: { '@typescript-eslint/no-restricted-imports': ['error', { patterns }] },
});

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
    rules: { '@typescript-eslint/explicit-function-return-type': ['error', { allowExpressions: true }] },
  },
  { files: ['test/**'], rules: { '@typescript-eslint/no-non-null-assertion': 'off' } },
  forbid(
    ['src-main/domain/**'],
    layers('hosts', 'shop', 'engine', 'store', 'exchange'),
    renderer,
    node,
    sqlite,
    electron,
  ),
  forbid(['src-main/engine/**'], layers('hosts', 'shop', 'store', 'exchange'), renderer, node, sqlite, electron),
  forbid(['src-main/store/**'], layers('hosts', 'shop', 'engine', 'exchange'), renderer, electron),
  forbid(['src-main/exchange/**'], layers('hosts', 'shop', 'engine', 'store'), renderer, sqlite, electron),
  forbid(['src-main/shop/**'], layers('hosts'), renderer, sqlite, electron),
  forbid(['src-main/hosts/**'], layers('engine', 'store', 'exchange'), renderer, sqlite, electron),
  forbid(['src-main/hosts/electron/**'], layers('engine', 'store', 'exchange'), renderer, sqlite),
  forbid(['src-renderer/**'], layers('src-main/(hosts|engine|store|exchange)'), handlerTypes, node, sqlite, electron),
);
