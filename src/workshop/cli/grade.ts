import { Option, type Command } from 'commander'
import type { Invocation } from './invocation.ts'

export function addGradeCommand(program: Command, _invocation: Invocation): void {
  program
    .command('grade <dir...>')
    .description('grade a class: one workspace per learner, named after its folder')
    .addOption(new Option('--format <format>').choices(['table', 'json', 'csv', 'junit']))
}
