import { watchForLeaks } from 'reinventing-rc/heap'

// Not `using`, which would stop it as soon as this module has loaded.
export const watcher = watchForLeaks(({ message }) => console.warn(message))
