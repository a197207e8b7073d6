/** `href` is from the site's root, before its base is added. */
export interface PageLink {
  text: string
  href: string
}

export interface Stage {
  id: string
  starterPath: string
  testPath: string
  href: string
}

export interface StageData {
  /** Every stage of the book, in order. */
  all: Stage[]
  /** Our file as it stands before this one, unless this is the first. */
  before?: string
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
  stage?: StageData
  chapter?: PageLink
  next?: PageLink
}
