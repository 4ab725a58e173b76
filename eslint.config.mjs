import js from '@eslint/js';
import { defineConfig } from 'eslint/config';
import reactHooks from 'eslint-plugin-react-hooks';
import globals from 'globals';
import ts from 'typescript-eslint';

/** The folders of `src`, and those of `src/core`. Each may import only from those that follow it. */
const LAYERS = ['cli', 'modules', 'workers', 'store', 'remote', 'files', 'config', 'core'];
const CORE_PARTS = [
  'protocols',
  'usage',
  'governance',
  'reading',
  'records',
  'importing',
  'exchange',
  'validation',
  'resolution',
  'search',
  'notifications',
  'accounts',
  'vocabulary',
  'text',
];
const before = (order, name) => order.slice(0, order.indexOf(name));

const forbid = (files, patterns) => ({ files: [files], rules: { 'no-restricted-imports': ['error', { patterns }] } });
const layerPatterns = (folder, packages, above = before(LAYERS, folder)) => [
  { regex: `^(\\.\\./)+(${above.join('|')})(/|$)`, message: `src/${folder} may not import a layer above it.` },
  ...packages.map((regex) => ({ regex, message: `src/${folder} stays free of this dependency.` })),
];
const layer = (folder, packages = [], above) => forbid(`src/${folder}/**`, layerPatterns(folder, packages, above));
const frameworks = '^(@nestjs/|typeorm$|pg$|fastify$)';
const io = '^(node:)?(fs|net|http|https|child_process|os)(/|$)';

/** `../search` leaves a part only from its top folder, and `../../search` from the next, so each depth has a rule. */
const corePart = (part) =>
  [1, 2, 3, 4, 5].map((depth) =>
    forbid(`src/core/${part}/${'*/'.repeat(depth - 1)}*`, [
      ...layerPatterns('core', [frameworks, io]),
      {
        regex: `^(\\.\\./){${depth}}(${before(CORE_PARTS, part).join('|')})(/|$)`,
        message: `core/${part} may not import a part above it. See Layout in docs/architecture.md.`,
      },
    ]),
  );

export default defineConfig(
  { ignores: ['dist', 'coverage', 'web/generated'] },
  js.configs.recommended,
  { languageOptions: { globals: globals.node } },
  {
    files: ['src/**/*.ts', 'web/**/*.{ts,tsx}'],
    extends: [ts.configs.recommendedTypeChecked],
    languageOptions: { parserOptions: { projectService: true } },
    rules: { '@typescript-eslint/no-unused-vars': ['error', { ignoreRestSiblings: true }] },
  },
  { files: ['test/**/*.ts'], extends: [ts.configs.recommended], languageOptions: { globals: globals.jest } },
  { files: ['web/**', 'test/browser/**', 'bench/web.*'], languageOptions: { globals: globals.browser } },
  {
    files: ['web/**/*.{ts,tsx}'],
    plugins: { 'react-hooks': reactHooks },
    rules: {
      'react-hooks/rules-of-hooks': 'error',
      'react-hooks/exhaustive-deps': 'error',
      'no-restricted-imports': [
        'error',
        { patterns: [{ regex: '^(\\.\\./)+src/', message: 'The web app uses only the public API.' }] },
      ],
      'no-restricted-syntax': [
        'error',
        {
          selector: ':matches(Identifier, JSXIdentifier)[name=/(inner|Inner|outer|Adjacent)HTML$/]',
          message: "Users' text stays text: build elements instead.",
        },
      ],
    },
  },
  {
    files: ['src/**'],
    ignores: ['src/config/**'],
    rules: {
      'no-restricted-syntax': [
        'error',
        ...[
          "MemberExpression[object.name='process'][property.name='env']",
          "VariableDeclarator[init.name='process'] Property[key.name='env']",
          "ImportDeclaration[source.value=/^(node:)?process$/] ImportSpecifier[imported.name='env']",
        ].map((selector) => ({
          selector,
          message: 'Only src/config reads the environment: add a setting to its schema.',
        })),
      ],
    },
  },
  layer('modules'),
  // A task checks a route's body and writes its reply, so it may use that route's DTOs.
  layer('workers', [], ['cli', 'modules/(?!.*\\.dto$).*']),
  layer('store', ['^@nestjs/']),
  ...['remote', 'files', 'config'].map((folder) => layer(folder, [frameworks])),
  layer('core', [frameworks, io]),
  CORE_PARTS.slice(1).flatMap(corePart),
  forbid('src/core/*', [
    ...layerPatterns('core', [frameworks, io]),
    { regex: `^\\./(${CORE_PARTS.join('|')})(/|$)`, message: 'Every part of core uses this file, so it imports none.' },
  ]),
);
