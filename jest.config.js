const { availableParallelism } = require('node:os');

// These suites need programs that npm does not install, so they run only when asked for by SUITE.
const SEPARATE = ['browser', 'outside'];
const suite = process.env.SUITE;

module.exports = {
  roots: [`<rootDir>/test/${suite ?? ''}`],
  testMatch: ['**/*.test.ts'],
  testPathIgnorePatterns: suite ? [] : SEPARATE.map((folder) => `<rootDir>/test/${folder}/`),
  // Most tests wait on processes of their own, so two cores have room for two workers. A browser fills both.
  maxWorkers: suite ? 1 : Math.min(4, availableParallelism()),
  testTimeout: 120_000,
  transform: {
    '\\.ts$': [
      '@swc/jest',
      {
        jsc: {
          target: 'es2022',
          parser: { syntax: 'typescript', decorators: true },
          transform: { legacyDecorator: true, decoratorMetadata: true, useDefineForClassFields: false },
        },
      },
    ],
  },
};
