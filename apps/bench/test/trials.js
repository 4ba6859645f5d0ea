import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import { verify } from '../src/measure/verify.ts'

const flightsFile = join(import.meta.dirname, '../node_modules/vega-datasets/data/flights-20k.json')

/** The real flights, at a size that runs at once. */
export const context = {
  size: (full) => Math.min(full, 40),
  flightsJson: JSON.stringify(JSON.parse(readFileSync(flightsFile, 'utf8')).slice(0, 200)),
}

/** Runs a batch as the stopwatch does: all the inputs, then all the calls, then all the checks. */
export async function runTurns(trial, turns = [0, 1]) {
  const inputs = turns.map((turn) => trial.input(turn))
  const answers = []
  for (const input of inputs) answers.push(await trial.run(input))
  inputs.forEach((input, at) => verify(trial, answers[at], input))
}
