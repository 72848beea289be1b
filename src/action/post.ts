import { rmSync } from 'node:fs'

// Removes the kubeconfig of a step that was killed. It has an entry point of its own: one that told the two apart by
// the saved state would deploy at the end of a job that was cancelled before the state was saved.
const tempDir = process.env.STATE_tempDir
if (tempDir) rmSync(tempDir, { recursive: true, force: true, maxRetries: 3 })
