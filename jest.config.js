const common = {
  testEnvironment: 'node',
  extensionsToTreatAsEsm: ['.ts'],
  // Transpile only: tests carry no types, and `npm run typecheck` covers the source.
  transform: { '\\.ts$': ['@swc/jest', { jsc: { parser: { syntax: 'typescript' }, target: 'es2023' } }] },
  moduleNameMapper: { '^(\\.{1,2}/.*)\\.js$': '$1' },
  roots: ['<rootDir>/__tests__', '<rootDir>/src'],
  globalSetup: '<rootDir>/__tests__/support/setup.mjs',
}

// `npm test` leaves these to `npm run test:slow`, so that it takes under two minutes on two cores.
const SLOW = [
  // Inputs that run until a limit stops them.
  '**/limits.test.ts',
  // Hundreds of generated cases for each test.
  'properties/*.test.ts',
  // Servers and clones of every kind, with a process or several for each case.
  'sources/{http,git,cache}.test.ts',
  'action/find-base.test.ts',
  // It runs the compiler.
  'report/mask.test.ts',
]

export default {
  testTimeout: 180_000,
  // By default jest leaves one core idle, which on a CI runner is half of them.
  maxWorkers: '100%',
  // Tests that run concurrently mostly wait, as for a lock to expire.
  maxConcurrency: 12,
  projects: [
    {
      ...common,
      displayName: 'local',
      testMatch: [
        '<rootDir>/__tests__/**/*.test.ts',
        ...[...SLOW, 'end-to-end/*'].map((glob) => `!**/__tests__/${glob}`),
      ],
    },
    {
      ...common,
      displayName: 'slow',
      testMatch: SLOW.map((glob) => `<rootDir>/__tests__/${glob}`),
    },
    {
      ...common,
      displayName: 'cluster',
      testMatch: ['<rootDir>/__tests__/end-to-end/*.test.ts'],
      globalSetup: '<rootDir>/__tests__/end-to-end/setup.mjs',
      setupFiles: ['<rootDir>/__tests__/end-to-end/setup-worker.mjs'],
      globalTeardown: '<rootDir>/__tests__/end-to-end/teardown.mjs',
    },
  ],
}
