/** What a learner may import. A test holds this against the package's exports. */
export const librarySpecifiers = [
  'reinventing-rc',
  'reinventing-rc/heap',
  'reinventing-rc/adopt',
  'reinventing-rc/tracing',
] as const
