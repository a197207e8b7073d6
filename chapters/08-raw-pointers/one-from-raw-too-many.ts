import { MyRc, type RawPointer } from 'reinventing-rc'

export interface Dictionary {
  has(word: string): boolean
  save(): void
}

/** The C library. It passes `userData` to the callback, and never looks at it. */
export interface Engine {
  /** Calls `keep` for each word, and has forgotten `userData` when it returns. */
  filterWords<Data>(
    text: string,
    keep: (word: string, userData: Data) => boolean,
    userData: Data,
  ): string[]
  underline(word: string): void
  /** Calls `run` exactly once, when there is nothing else to do. */
  whenIdle<Data>(run: (userData: Data) => void, userData: Data): void
}

/** Saves the dictionary when the engine is idle. `dictionary` is lent. */
export function saveLater(engine: Engine, dictionary: MyRc<Dictionary>): void {
  engine.whenIdle(save, MyRc.intoRaw(dictionary.clone()))
}

/** Underlines each word that the dictionary lacks. `dictionary` is lent. */
export function underlineMistakes(
  engine: Engine,
  text: string,
  dictionary: MyRc<Dictionary>,
): void {
  const mistakes = engine.filterWords(text, isMistake, MyRc.asPtr(dictionary))
  for (const word of mistakes) engine.underline(word)
}

function save(pointer: RawPointer<Dictionary>): void {
  using dictionary = MyRc.fromRaw(pointer)
  dictionary.value.save()
}

function isMistake(word: string, pointer: RawPointer<Dictionary>): boolean {
  // The pointer is only lent, so the handle needs a unit of its own.
  MyRc.incrementStrongCount(pointer)
  using dictionary = MyRc.fromRaw(pointer)
  return !dictionary.value.has(word)
}
