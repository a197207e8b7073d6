/** What the overview knows of an exercise. */
export interface ListedExercise {
  id: string
  chapter: string
  starterPath: string
  isStage: boolean
  /** Plain text. */
  title: string
  /** From the site's root. */
  href: string
}
