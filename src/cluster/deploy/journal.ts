import type { JsonObject } from '../../core/json.js'
import type { Problem } from '../../core/problems.js'
import type { ReadinessState } from '../../kubernetes/readiness/model.js'
import type { Entry } from '../plan/entry.js'

export interface WriteResult {
  readonly result: 'done' | 'failed' | 'rolled-back'
  readonly error?: Problem
  /** The write got no answer, so it may have been carried out. */
  readonly isUncertain?: boolean
  /** The server's answer to the write. */
  readonly object?: JsonObject
  /** The object before this run wrote it. */
  readonly previous?: JsonObject
}

/** What became of each entry of a plan. One that is not in it was not attempted. */
export class Journal {
  private readonly results = new Map<Entry, WriteResult>()
  private readonly readiness = new Map<Entry, ReadinessState>()
  private readonly notes = new Map<Entry, string[]>()

  resultOf(entry: Entry): WriteResult | undefined {
    return this.results.get(entry)
  }

  isDone(entry: Entry): boolean {
    return this.results.get(entry)?.result === 'done'
  }

  /** As last seen. Nothing for an entry whose readiness does not count. */
  readinessOf(entry: Entry): ReadinessState | undefined {
    return this.readiness.get(entry)
  }

  recordReadiness(entry: Entry, state: ReadinessState): void {
    this.readiness.set(entry, state)
  }

  /** Whether each is written, or needs no write. */
  areWritten(entries: readonly Entry[]): boolean {
    return entries.every((entry) => !entry.write || this.isDone(entry))
  }

  notesOn(entry: Entry): readonly string[] {
    return this.notes.get(entry) ?? []
  }

  record(entry: Entry, result: WriteResult): void {
    this.results.set(entry, result)
  }

  note(entry: Entry, note: string): void {
    this.notes.set(entry, [...new Set([...this.notesOn(entry), note])])
  }
}
