/** A small edit that turns right code into wrong code. */
export interface WrongAnswer {
  /** Unique in its chapter. */
  id: string
  /** The file to edit, from the project's root. By default, this chapter's snapshot. */
  file?: string
  /** Text that occurs exactly once in the file. */
  find: string
  replace: string
  /**
   * The exercises whose graded tests must fail on the edited file. An edit to Rust
   * names none: its chapter's crate must reject it.
   */
  rejectedBy: string[]
}

/** A wrong answer that people really write, with an entry in the chapter's playbook. */
export interface Fault extends WrongAnswer {
  /** A program, from the chapter's folder, that imports the file and shows the fault. */
  example: string
  /** Text that the program's output has with the fault, and lacks without it. */
  symptom: string
}
