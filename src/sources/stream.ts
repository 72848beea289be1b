import { closeSync, openSync, readSync } from 'node:fs'
import { LIMITS } from '../core/limits.js'
import { tooLarge } from './model.js'

/** Reads standard input, or the pipe that a shell's `<(command)` gives, to its end. */
export function readStream(path: string, inherited: number): Buffer {
  // Standard input may be a socket, which cannot be opened by name.
  const descriptor = inherited === 0 ? 0 : openSync(path, 'r')
  const bytes = Buffer.allocUnsafe(LIMITS.fileBytes + 1)
  try {
    for (let length = 0; length < bytes.length;) {
      const count = readWhenReady(descriptor, bytes.subarray(length))
      if (count === 0) return bytes.subarray(0, length)
      length += count
    }
    throw tooLarge(path)
  } finally {
    if (descriptor !== 0) closeSync(descriptor)
  }
}

function readWhenReady(descriptor: number, into: Buffer): number {
  for (;;) {
    try {
      return readSync(descriptor, into)
    } catch (error: unknown) {
      if ((error as NodeJS.ErrnoException).code !== 'EAGAIN') throw error
      Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, 10)
    }
  }
}
