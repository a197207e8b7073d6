/** One way of counting owners, behind the calls that every job makes. `H` is what an owner holds. */
export interface Subject<H = unknown, W = unknown> {
  create<T>(value: T, destroy: (value: T) => void): H
  clone(handle: H): H
  drop(handle: H): void
  read(handle: H): unknown
  /** Reads the value through a clone that is declared with `using`, as tsc compiles it. */
  scoped?(handle: H): unknown
  /** Makes one owner whose destructor is `close`, and drops it in the subject's most patient way. */
  closeAsync(close: () => Promise<void>): unknown
  weak?: { downgrade(handle: H): W; upgrade(weak: W): H }
  /** The names that the library exports and the methods of a handle, for probes to search. */
  names(): string[]
  /** Set if an operation takes microseconds, so that jobs do fewer of them. */
  slow?: boolean
}

export async function loadSubject(name: string | undefined): Promise<Subject> {
  return ((await import(`./${name}.js`)) as { default: Subject }).default
}

export function namesIn(...objects: object[]): string[] {
  return objects.flatMap((object) => Object.getOwnPropertyNames(object))
}
