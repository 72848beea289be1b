const common = {
  testEnvironment: 'node',
  extensionsToTreatAsEsm: ['.ts'],
  // Transpile only: tests carry no types, and `npm run typecheck` covers the source.
  transform: { '\\.ts$': ['@swc/jest', { jsc: { parser: { syntax: 'typescript' }, target: 'es2023' } }] },
  moduleNameMapper: { '^(\\.{1,2}/.*)\\.js$': '$1' },
  roots: ['<rootDir>/__tests__', '<rootDir>/src'],
  globalSetup: '<rootDir>/__tests__/support/setup.mjs',
}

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
      testMatch: ['<rootDir>/__tests__/**/*.test.ts'],
      testPathIgnorePatterns: ['<rootDir>/__tests__/end-to-end/', '/limits\\.test\\.ts$'],
    },
    {
      ...common,
      // Inputs that run until a limit stops them take longer than all other local tests together.
      displayName: 'limits',
      testMatch: ['<rootDir>/__tests__/**/limits.test.ts'],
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
