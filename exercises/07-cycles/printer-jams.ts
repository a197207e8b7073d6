// The printer that jams when it is busy
// TODO: this file has one fault. Find it and mend it.

import { dropFields, MyRc, RefCell } from 'reinventing-rc'

export interface Job {
  title: string
  pages: number
}

/** The jobs that wait for a printer, oldest first. The queue owns them. */
export type Queue = MyRc<RefCell<MyRc<Job>[]>>

export function newQueue(): Queue {
  return MyRc.new(new RefCell<MyRc<Job>[]>([]))
}

/** `onDone` is called when the job is destroyed, and may use the queue. */
export function submit(queue: Queue, job: Job, onDone: () => void): void {
  using jobs = queue.value.borrowMut()
  jobs.value.push(MyRc.new(job, onDone))
}

/** Takes the oldest job off the queue, and gives it to the caller. */
export function takeNext(queue: Queue): MyRc<Job> | undefined {
  using jobs = queue.value.borrowMut()
  return jobs.value.shift()
}

export function cancel(queue: Queue, title: string): void {
  // A job's destructor may use the queue, so the borrow has to end first.
  dropFields(takeAll(queue, title))
}

function takeAll(queue: Queue, title: string): MyRc<Job>[] {
  using jobs = queue.value.borrowMut()
  const taken = jobs.value.filter((job) => job.value.title === title)
  jobs.replace(jobs.value.filter((job) => !taken.includes(job)))
  return taken
}

/** Lends each job in turn. The queue refuses to change in the middle of such a loop. */
export function* waiting(queue: Queue): Generator<Readonly<Job>> {
  using jobs = queue.value.borrow()
  for (const job of jobs.value) yield job.value
}

export function pagesWaiting(queue: Queue): number {
  let pages = 0
  for (const job of waiting(queue)) pages += job.pages
  return pages
}

export function isWaiting(queue: Queue, title: string): boolean {
  for (const job of waiting(queue)) if (job.title === title) return true
  return false
}

function headline(queue: Queue): string {
  const jobs = waiting(queue)
  const first = jobs.next()
  if (first.done) return 'Ready'
  return jobs.next().done ? first.value.title : `${first.value.title} and more`
}

/** What the printer's little screen shows. */
export function display(queue: Queue): string {
  return `${headline(queue)} (${pagesWaiting(queue)} pages)`
}

/** Prints the oldest job, if there is one. `print` may use the queue. */
export function printNext(queue: Queue, print: (title: string) => void): void {
  using job = takeNext(queue)
  if (job) print(job.value.title)
}
