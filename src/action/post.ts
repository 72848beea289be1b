import { rmSync } from 'node:fs'

// Removes the kubeconfig of a step that was killed. The post step has an entry point of its own. A shared one would
// have to tell from the saved state which step it is, and would deploy at the end of a job that was cancelled before
// that state was saved.
const tempDir = process.env.STATE_tempDir
if (tempDir) rmSync(tempDir, { recursive: true, force: true, maxRetries: 3 })
