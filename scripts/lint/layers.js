// Which code may import which. Paths are posix, from the project's root.

/** Each layer imports only from those before it. Folders that share one keep out of each other. */
const layers = [
  ['src/my-rc'],
  ['src/heap'],
  ['src/collect'],
  ['src/adopt', 'src/tracing'],
  ['chapters'],
  ['solutions', 'exercises'],
  ['docs/examples', 'docs/appendix'],
  ['src/catalogue'],
  ['src/runner'],
  ['src/workshop', 'src/site'],
  ['docs/.vitepress'],
  ['scripts'],
  ['bench'],
  ['tests'],
]

/** Rules that the order of the layers does not imply: who may not import what. */
const apart = [
  ['docs/.vitepress', 'src/workshop'],
  ['src/workshop/class', 'src/workshop/cli'],
  ['src/workshop/terminal', 'src/workshop/cli'],
  ['src/workshop/workspace', 'src/workshop/cli'],
  ['docs/.vitepress/pages', 'docs/.vitepress/directives'],
  ['docs/.vitepress/pages', 'docs/.vitepress/build'],
  ['docs/.vitepress/directives', 'docs/.vitepress/build'],
]

const isIn = (path, folder) => path.startsWith(`${folder}/`)
const folderOf = (path) => layers.flat().find((folder) => isIn(path, folder))
const rankOf = (folder) => layers.findIndex((layer) => layer.includes(folder))

/** Why `file` may not import `target`, if it may not. */
export function layerFault(file, target) {
  const [from, to] = [folderOf(file), folderOf(target)]
  if (!from)
    return isIn(file, 'src') ? 'Give this folder a place in scripts/lint/layers.js.' : undefined
  // A test beside its subject may use any layer, such as the chapters' suites, but for tests/.
  if (/\.(test|helper|fixture)\.ts$/.test(file) && /^(src|docs)\//.test(file) && to !== 'tests') {
    return undefined
  }
  const pair = apart.find(([one, other]) => isIn(file, one) && isIn(target, other))
  if (pair) return `${pair[0]} may not import ${pair[1]}.`
  return to && to !== from && rankOf(to) >= rankOf(from)
    ? `${from} may not import ${to}.`
    : undefined
}

/** A handle upgrades to the one and downgrades to the other, so they may import each other. */
export function mayCircle(file, target) {
  return [file, target].sort().join() === 'src/my-rc/rc.ts,src/my-rc/weak.ts'
}
