// npm run starters [-- 03-weak …]
// Writes the starter of each exercise whose page has a `cut` or a `fault`.
import { mkdirSync, writeFileSync } from 'node:fs'
import { dirname, join, posix } from 'node:path'
import { chapterFolders, type Exercise, exercisesOf } from '../src/catalogue/catalogue.ts'
import { exists, readText } from '../src/catalogue/files.ts'
import { generateStarter, isGenerated } from '../src/site/book/starters.ts'
import { packageRoot } from '../src/catalogue/package-root.ts'
import { attempt, typedPath } from './command-line.ts'

async function write(exercise: Exercise): Promise<void> {
  const { starterPath } = exercise
  const starter = await generateStarter(exercise)
  if (exists(starterPath) && readText(starterPath) === starter) {
    console.log(`fresh  ${starterPath}`)
    return
  }
  mkdirSync(dirname(join(packageRoot, starterPath)), { recursive: true })
  writeFileSync(join(packageRoot, starterPath), starter)
  console.log(`wrote  ${starterPath}`)
}

const known = chapterFolders()
const asked = process.argv.slice(2).map((argument) => posix.basename(typedPath(argument)))

for (const folder of asked.length > 0 ? asked : known) {
  await attempt(async () => {
    if (!known.includes(folder)) {
      throw new Error(`There is no chapter ${folder}. The chapters are ${known.join(', ')}.`)
    }
    const exercises = exercisesOf(folder).filter(isGenerated)
    if (exercises.length === 0) console.log(`${folder} has no exercise with a cut or a fault.`)
    for (const exercise of exercises) await attempt(() => write(exercise))
  })
}
