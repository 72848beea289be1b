const common = {
  testEnvironment: 'node',
  extensionsToTreatAsEsm: ['.ts'],
  // Transpile only: tests carry no types, and `npm run typecheck` covers the source.
  transform: { '\\.ts$': ['@swc/jest', { jsc: { parser: { syntax: 'typescript' }, target: 'es2023' } }] },
  moduleNameMapper: { '^(\\.{1,2}/.*)\\.js$': '$1' },
  roots: ['<rootDir>/__tests__', '<rootDir>/src'],
}

export default {
  testTimeout: 180_000,
  projects: [
    {
      ...common,
      displayName: 'local',
      testMatch: ['<rootDir>/__tests__/**/*.test.ts'],
      testPathIgnorePatterns: ['<rootDir>/__tests__/end-to-end/'],
    },
    {
      ...common,
      displayName: 'cluster',
      testMatch: ['<rootDir>/__tests__/end-to-end/*.test.ts'],
      globalSetup: '<rootDir>/__tests__/end-to-end/setup.mjs',
      globalTeardown: '<rootDir>/__tests__/end-to-end/teardown.mjs',
    },
  ],
}
