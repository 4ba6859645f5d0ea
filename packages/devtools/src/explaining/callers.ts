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

/** Selfsame, and the engine that its writes pass through. */
const INSTALLED = /node_modules\/(@?selfsame|@preact\/signals-core)\//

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
      const frames = this.#originals(stack, isInstalled)
      const own = frames && outsideSelfsame(frames).filter((frame) => !isInstalled(frame))
      if (!own || own.length) return own?.map(callerAt)
      // A library wrote by itself, as a drag-and-drop list does, or Selfsame did, as in a load from storage.
      const all = this.#originals(stack, () => false)
      const others = all && outsideSelfsame(all)
      return (others?.length ? others : all?.slice(-1))?.map(callerAt)
    })
  }

  /** The name of the React component in whose render this stack was taken. */
  componentIn(stack: string): string | undefined {
    return remember(this.#components, stack, () => {
      const frames = this.#originals(stack, isInstalled)
      if (!frames) return undefined
      const rendered = frames[frames.findIndex((frame) => RENDER.test(frame.callee)) - 1]
      const candidates = rendered
        ? [rendered]
        : outsideSelfsame(frames).filter((frame) => !isInstalled(frame))
      const name = candidates.map((frame) => nameOf(frame, /^[A-Z]/)).find((each) => !!each)
      return name ?? (candidates.length ? `Anonymous (${callerAt(candidates[0]).place})` : 'Anonymous')
    })
  }

  /** A stack's frames at their places in the source, except those that `skip` picks. */
  #originals(stack: string, skip: (frame: Frame) => boolean): Frame[] | undefined {
    const frames = framesIn(stack).map((frame) => {
      const place = skip(frame) ? frame : this.#maps.find(frame)
      return place && { ...place, callee: frame.callee }
    })
    return frames.every((frame) => !!frame) ? frames : undefined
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

function isInstalled({ file }: Place): boolean {
  return file.includes('node_modules')
}

function outsideSelfsame(frames: readonly Frame[]): Frame[] {
  if (!frames.length) return []
  const packages = /^(.*\/)devtools\/(?:src|dist)\/recording\//.exec(frames[0].file)?.[1]
  const isOurs = ({ file }: Frame): boolean =>
    INSTALLED.test(file) || (!!packages && file.startsWith(packages))
  if (packages || isInstalled(frames[0])) return frames.filter((frame) => !isOurs(frame))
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
