import { mkdtempSync, rmSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join, resolve } from 'node:path'
import * as core from '@actions/core'
import { describeBug } from '../core/problems.js'
import { runStep } from './step.js'

const env = { ...process.env }
let tempDir: string | undefined
try {
  const runnerTemp = resolve(env.RUNNER_TEMP || tmpdir())
  const resultsDir = mkdtempSync(join(runnerTemp, 'kontemplate-results-'))
  tempDir = mkdtempSync(join(runnerTemp, 'kontemplate-private-'))
  // post.ts removes this folder if the step is killed.
  core.saveState('tempDir', tempDir)
  const succeeded = await runStep(env, { workspace: resolve(env.GITHUB_WORKSPACE || '.'), tempDir, resultsDir })
  process.exitCode = succeeded ? 0 : 1
} catch (error: unknown) {
  core.setFailed(describeBug(error))
} finally {
  if (tempDir !== undefined) rmSync(tempDir, { recursive: true, force: true, maxRetries: 3 })
}
