import { existsSync } from 'node:fs'
import { join } from 'node:path'
import { packageRoot } from '../../catalogue/package-root.ts'
import { UsageError } from '../../catalogue/usage-error.ts'

/** Where the built site is, in a clone and in an installed package alike. */
export const siteFolder = join(packageRoot, 'docs/.vitepress/dist')

/** The site's folder, once it is known to hold a site. */
export function builtSite(): string {
  if (existsSync(join(siteFolder, 'index.html'))) return siteFolder
  const isClone = existsSync(join(packageRoot, 'docs/.vitepress/config.ts'))
  throw new UsageError(
    isClone
      ? `The book is not built yet. In ${packageRoot}, run "npm run build" first,\n` +
          'or "npm start" to build it and read it.'
      : `This copy of the package has no book: ${siteFolder} has no index.html.\n` +
          'Make it again with "npm pack", without --ignore-scripts, and install that.',
  )
}
