import { readFileSync } from 'node:fs'

/** `Status` objects by name, as the test cluster (Kubernetes 1.37) gave them. */
export const ANSWERS = JSON.parse(readFileSync(new URL('answers.json', import.meta.url), 'utf8'))
