import js from '@eslint/js'
import vue from 'eslint-plugin-vue'
import { defineConfig, globalIgnores } from 'eslint/config'
import globals from 'globals'
import ts from 'typescript-eslint'
import { importsRule } from './scripts/lint/imports-rule.js'

const tests = ['**/*.{test,suite,helper,fixture}.ts']

export default defineConfig(
  globalIgnores([
    '**/dist',
    'docs/.vitepress/{cache,.temp,*.timestamp-*}',
    'workspace',
    '.stryker-tmp',
  ]),
  js.configs.recommended,
  ts.configs.recommended,
  vue.configs['flat/essential'],
  { languageOptions: { globals: { ...globals.node, ...globals.browser } } },
  { plugins: { book: { rules: { imports: importsRule } } }, rules: { 'book/imports': 'error' } },
  { files: ['**/*.vue'], languageOptions: { parserOptions: { parser: ts.parser } } },
  {
    files: ['**/*.ts', '**/*.vue'],
    rules: {
      '@typescript-eslint/no-unused-vars': [
        'error',
        { argsIgnorePattern: '^_', ignoreUsingDeclarations: true },
      ],
    },
  },
  {
    files: ['**/*.ts', '**/*.vue'],
    ignores: tests,
    rules: {
      '@typescript-eslint/explicit-function-return-type': ['error', { allowExpressions: true }],
    },
  },
  {
    // A starter declares what the learner is about to use.
    files: ['exercises/**'],
    ignores: tests,
    rules: {
      '@typescript-eslint/no-unused-vars': 'off',
      'no-unused-private-class-members': 'off',
      'prefer-const': 'off',
      'require-yield': 'off',
    },
  },
  {
    files: ['src/my-rc/**'],
    ignores: tests,
    rules: {
      'no-restricted-imports': [
        'error',
        { patterns: [{ regex: '^(?!\\./)', message: 'The library imports only its own files.' }] },
      ],
    },
  },
)
