// Finding the application's own code in a call stack. The first frame is always this package's, so its place shows
// where the other Selfsame packages are.

import { parseStack } from 'error-stack-parser-es/lite'
import { declaredNameAt } from './declarations.ts'
import type { Place, SourceMaps } from './source-maps.ts'

interface Frame extends Place {
  /** As the engine gives it, such as `Object.rename`. */
  readonly callee: string
}

export interface Caller {
  readonly name: string
  /** Such as `actions.ts:12`. */
  readonly place: string
  /** The file's whole address. */
  readonly address: string
}

const MOST_REMEMBERED = 1000

/** The method that a write began with, for a bundle that has no source map to tell its parts apart. */
const WRITE = /(^|\.)(set|update|delete|add|clear|replaceAll|reindex)$/

/** The function of React's that calls a component. */
const RENDER = /react.stack.bottom.frame|renderWithHooks/

export class Callers {
  readonly #maps: SourceMaps
  readonly #writers = new Map<string, readonly Caller[]>()
  readonly #components = new Map<string, string>()

  constructor(maps: SourceMaps) {
    this.#maps = maps
  }

  /** The function that made a write, and then those that led to it. It is `undefined` while a source map loads. */
  writersIn(stack: string): readonly Caller[] | undefined {
    return remember(this.#writers, stack, () => {
      const frames = framesIn(stack).map((frame) => this.#original(frame))
      if (!frames.every((frame) => !!frame)) return undefined
      const own = applicationFrames(frames)
      // A write that a library made by itself, such as a load from storage.
      return (own.length ? own : frames.slice(-1)).map(callerAt)
    })
  }

  /** The name of the React component in whose render this stack was taken. */
  componentIn(stack: string): string | undefined {
    return remember(this.#components, stack, () => {
      const frames = framesIn(stack).map((frame) => this.#original(frame))
      if (!frames.every((frame) => !!frame)) return undefined
      const rendered = frames[frames.findIndex((frame) => RENDER.test(frame.callee)) - 1]
      const candidates = rendered ? [rendered] : applicationFrames(frames)
      const names = candidates.map((frame) => nameOf(frame, /^[A-Z]/))
      return (
        names.find((name) => !!name) ??
        `Anonymous (${candidates.length ? callerAt(candidates[0]).place : 'unknown'})`
      )
    })
  }

  #original(frame: Frame): Frame | undefined {
    if (frame.file.includes('node_modules')) return frame
    const place = this.#maps.find(frame)
    return place && { ...place, callee: frame.callee }
  }
}

function remember<T>(results: Map<string, T>, stack: string, find: () => T | undefined): T | undefined {
  const result = results.get(stack) ?? find()
  if (results.size >= MOST_REMEMBERED) results.clear()
  if (result) results.set(stack, result)
  return result
}

function framesIn(stack: string): Frame[] {
  return parseStack(stack).flatMap(({ function: callee = '', file, line, col }) =>
    file && line && col ? [{ callee, file, line, column: col }] : [],
  )
}

function applicationFrames(frames: readonly Frame[]): Frame[] {
  const ownFile = frames[0]?.file ?? ''
  const packages = /^(.*\/)devtools\/(?:src|dist)\/recording\//.exec(ownFile)?.[1]
  const isLibrary = ({ file }: Frame): boolean =>
    file.includes('node_modules') || (!!packages && file.startsWith(packages))
  if (packages || ownFile.includes('node_modules')) return frames.filter((frame) => !isLibrary(frame))
  return frames.slice(frames.findIndex((frame) => WRITE.test(frame.callee)) + 1)
}

function callerAt(frame: Frame): Caller {
  const file = frame.file.replace(/[?#].*/, '')
  return {
    name: nameOf(frame, /./) ?? 'anonymous',
    place: `${file.slice(file.lastIndexOf('/') + 1)}:${frame.line}`,
    address: `${file}:${frame.line}:${frame.column}`,
  }
}

/** The name of a frame's function, if it has one that fits. What a compiler made up, such as `_c2`, is none. */
function nameOf(frame: Frame, fits: RegExp): string | undefined {
  const name = /(?:^|[. ])([A-Za-z$][\w$]*)(?: \[as .*\])?$/.exec(frame.callee)?.[1]
  const isInSource = !!name && (!frame.text || (name.length > 2 && frame.text.includes(name)))
  return isInSource && fits.test(name) ? name : declaredNameAt(frame, fits)
}
