// Lays out the `my-rc` package in a folder. It compiles afresh, and neither reads nor writes `dist`.
import { mkdirSync, writeFileSync } from 'node:fs'
import { dirname, join, posix } from 'node:path'
import ts from 'typescript'
import { readText } from '../../src/catalogue/files.ts'
import { writeCode, writeTypes } from './compile.ts'
import { entryPoints, manifest } from './manifest.ts'

export async function writePackage(root: string): Promise<void> {
  const write = (file: string, text: string): void => {
    mkdirSync(dirname(join(root, file)), { recursive: true })
    writeFileSync(join(root, file), text)
  }
  write('package.json', `${JSON.stringify(manifest, null, 2)}\n`)
  write('README.md', readText('scripts/library/README.md'))
  write('LICENSE', readText('LICENSE'))
  // An editor shows the doc comments' examples, which must import the package that is installed.
  for (const file of sources()) {
    write(file, readText(file).replaceAll("from 'reinventing-rc", `from '${manifest.name}`))
  }

  writeTypes(root)
  await writeCode(root)
  write('dist/esm/package.json', '{ "type": "module" }\n')
  for (const { folder } of entryPoints) {
    for (const extension of ['mjs', 'd.mts']) {
      write(`dist/cjs/${folder}/index.${extension}`, `export * from './index.js'\n`)
    }
  }
}

/** The entry points and all that they import, which leaves out the tests beside them. */
function sources(): Set<string> {
  const files = new Set(entryPoints.map(({ source }) => source))
  // A set's iterator also visits what is added on the way.
  for (const file of files) {
    for (const { fileName } of ts.preProcessFile(readText(file)).importedFiles) {
      if (!fileName.startsWith('.')) {
        throw new Error(`${file} imports ${fileName}, but ${manifest.name} has no dependency.`)
      }
      files.add(posix.join(posix.dirname(file), fileName))
    }
  }
  return files
}
