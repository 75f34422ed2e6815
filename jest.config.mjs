// A spec belongs to the first project that has a pattern for its path.
const PROJECTS = {
  // These need ../shared, or programs of the system.
  suites: ['spec/suites/**/*.spec.ts'],
  // These need Chromium.
  browser: ['spec/playground/**/*.spec.ts'],
  // These need the build, files on the disk, or very long inputs.
  slow: [
    'spec/{cli,commands,engine,io,server}/**/*.spec.ts',
    'spec/**/*.slow.spec.ts',
    'spec/**/*long-input*.spec.ts',
    'spec/docs.spec.ts',
    // This does the same work with the shortcut and without it.
    'spec/rules/fast-path.spec.ts',
  ],
  quick: ['spec/**/*.spec.ts'],
};

export default {
  testTimeout: 120_000,
  // Jest would leave one core idle, which on a small machine is half of them.
  maxWorkers: '100%',
  // V8 stops optimizing regular expressions in a process that has compiled many, so a worker that has grown is replaced.
  workerIdleMemoryLimit: '300MB',
  projects: Object.entries(PROJECTS).map(([name, patterns], index) => ({
    displayName: name,
    roots: ['spec', 'src'],
    testMatch: [
      ...patterns.map((pattern) => `<rootDir>/${pattern}`),
      ...Object.values(PROJECTS)
        .slice(0, index)
        .flat()
        .map((pattern) => `!**/${pattern}`),
    ],
    testEnvironment: '<rootDir>/spec/environment.cjs',
    // With `isolatedModules` in tsconfig.json, ts-jest only strips the types. `npm run typecheck` checks them.
    transform: { '\\.ts$': 'ts-jest', 'node_modules/hy(?:parquet|snappy).*\\.js$': '<rootDir>/spec/es-modules.cjs' },
    transformIgnorePatterns: ['node_modules/(?!hyparquet|hysnappy)'],
  })),
};
