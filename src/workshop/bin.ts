#!/usr/bin/env node
import { commandFor } from './terminal/invocation.ts'
import { main } from './cli/main.ts'

process.exitCode = await main(process.argv.slice(2), {
  command: commandFor(process.argv[1] ?? ''),
  cwd: process.cwd(),
})
