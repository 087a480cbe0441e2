// Imports point one way: see "Packages and rooms" in docs/architecture.md.

/** Each package's rooms, from the top down. A room imports only those after it. */
const ROOMS = {
  core: ['auth', 'list', 'field', 'options', 'hashers', 'policy', 'base'],
  mongoose: ['list', 'read', 'write', 'schema', 'host'],
  knex: ['list', 'read', 'write', 'schema', 'host'],
};

const downwards = Object.entries(ROOMS).flatMap(([name, rooms]) =>
  rooms.map((room, index) => ({
    name: `${name}-${room}-imports-downwards`,
    from: { path: `^packages/${name}/src/${room}/` },
    to: {
      path: `^packages/${name}/src/`,
      pathNot: `^packages/${name}/src/(${rooms.slice(index).join('|')})/`,
    },
  })),
);

const rules = [
  { name: 'no-circle', from: {}, to: { circular: true } },
  ...downwards,
  {
    name: 'packages-know-only-core',
    from: { path: '^packages/([^/]+)/', pathNot: '^packages/(bench|example|cli)/' },
    to: { path: '^packages/', pathNot: '^packages/($1|core)/' },
  },
  {
    name: 'the-command-also-knows-legacy',
    from: { path: '^packages/cli/' },
    to: { path: '^packages/', pathNot: '^packages/(cli/|core/|legacy/src/internal\\.ts$)' },
  },
  {
    name: 'core-is-reached-by-its-entries',
    from: { pathNot: '^packages/core/' },
    to: {
      path: '^packages/core/src/',
      pathNot: '/src/(index|internal|policy/(index|common|strength))\\.ts$',
    },
  },
];

export default {
  forbidden: rules.map((rule) => ({ ...rule, severity: 'error' })),
  options: {
    includeOnly: '^packages/[^/]+/src/',
    exclude: '\\.test\\.ts$',
    tsPreCompilationDeps: true,
    tsConfig: { fileName: 'tsconfig.json' },
  },
};
