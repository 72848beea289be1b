import js from '@eslint/js'
import globals from 'globals'
import typescript from 'typescript-eslint'

// Data flows through the folders in this order, and each imports only from those before it.
const FLOW = [
  'core',
  'yaml',
  'kubernetes',
  'secrets',
  'config',
  'sources',
  'templates',
  'charts',
  'kustomize',
  'manifests',
  'cluster',
  'review',
  'report',
  'github',
  'commands',
]
const FRONT_ENDS = ['action', 'cli']

function importRules(folder) {
  const later = FLOW.includes(folder) ? FLOW.slice(FLOW.indexOf(folder) + 1) : []
  const closed = [...later, ...FRONT_ENDS.filter((name) => name !== folder)]
  const patterns = [
    { regex: `^(\\.\\./)+(${closed.join('|')})/`, message: 'Data flows one way: see docs/architecture.md.' },
  ]
  if (folder !== 'action')
    patterns.push({ group: ['@actions/core', '@actions/exec'], message: 'Only src/action uses these.' })
  return { files: [`src/${folder}/**`], rules: { 'no-restricted-imports': ['error', { patterns }] } }
}

export default [
  { ignores: ['dist', 'coverage'] },
  js.configs.recommended,
  ...typescript.configs.recommended,
  { languageOptions: { globals: globals.node }, rules: { eqeqeq: 'error', 'no-control-regex': 'off' } },
  {
    files: ['src/**'],
    rules: {
      '@typescript-eslint/explicit-function-return-type': ['error', { allowExpressions: true }],
      '@typescript-eslint/no-non-null-assertion': 'error',
      'no-console': 'error',
    },
  },
  ...[...FLOW, ...FRONT_ENDS].map(importRules),
]
