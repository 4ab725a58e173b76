// These suites need programs that npm does not install, so they run only when asked for by SUITE.
const SEPARATE = ['browser', 'outside'];
const suite = process.env.SUITE;

module.exports = {
  roots: [`<rootDir>/test/${suite ?? ''}`],
  testMatch: ['**/*.test.ts'],
  testPathIgnorePatterns: suite ? [] : SEPARATE.map((folder) => `<rootDir>/test/${folder}/`),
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
