/** `href` is from the site's root, before its base is added. */
export interface PageLink {
  text: string
  href: string
}

/** What the build tells the page. */
export interface ExerciseData {
  id: string
  starterPath: string
  testPath: string
  starter: string
  solution: string
  /** The comment that a generated starter opens with, and its solution lacks. */
  preamble: string
  hasMain: boolean
  chapter?: PageLink
  next?: PageLink
}
