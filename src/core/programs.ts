import { accessSync, constants, statSync } from 'node:fs'
import { posix, resolve, win32 } from 'node:path'
import type { Environment } from './options.js'
import { UserError } from './problems.js'

const DEFAULT_PATH = '/usr/bin:/bin'
/** Windows needs a shell for the others in PATHEXT, such as `.cmd`. */
const WINDOWS_EXTENSIONS = ['.com', '.exe']

/**
 * The file that a program's name stands for, from PATH alone. Left to itself, Windows looks in the working folder
 * first, where a pull request may have put a `git.exe`. A name with a slash is a path, and is returned as it is.
 * Throws an error with the code `ENOENT`, as `spawn` gives one.
 */
export function findProgram(name: string, env: Environment, platform: NodeJS.Platform = process.platform): string {
  const isWindows = platform === 'win32'
  const paths = isWindows ? win32 : posix
  if (paths.basename(name) !== name) return name
  const searchPath = isWindows ? Object.entries(env).find(([key]) => key.toUpperCase() === 'PATH')?.[1] : env.PATH
  const needsExtension = isWindows && !WINDOWS_EXTENSIONS.includes(win32.extname(name).toLowerCase())
  const files = needsExtension ? WINDOWS_EXTENSIONS.map((extension) => name + extension) : [name]
  const found = (searchPath ?? DEFAULT_PATH)
    .split(paths.delimiter)
    .map((folder) => (isWindows ? folder.replaceAll('"', '') : folder))
    // An empty entry and "." both mean the working folder.
    .filter((folder) => posix.join(folder.replaceAll(paths.sep, '/'), '.') !== '.')
    .flatMap((folder) => files.map((file) => resolve(folder, file)))
    .find(isExecutable)
  if (found !== undefined) return found
  throw Object.assign(new Error(`There is no program "${name}" on the PATH`), { code: 'ENOENT' })
}

/** Keeps a child on Windows from finding its own children (a login plugin, ssh) in the working folder. */
export function childEnvironment(env: Environment): Environment {
  return process.platform === 'win32' ? { ...env, NoDefaultCurrentDirectoryInExePath: '1' } : env
}

function isExecutable(path: string): boolean {
  try {
    accessSync(path, constants.X_OK)
    return statSync(path).isFile()
  } catch {
    return false
  }
}

const WAYS_TO_INSTALL = {
  helm: 'in a workflow: "uses: azure/setup-helm@v4"; elsewhere: https://helm.sh/docs/intro/install/',
  kubectl: 'in a workflow: "uses: azure/setup-kubectl@v4"; elsewhere: https://kubernetes.io/docs/tasks/tools/',
}

/** A program whose path the user can give in an option of the same name. */
export type Tool = keyof typeof WAYS_TO_INSTALL

export function installHint(tool: Tool): string {
  return `Install it (${WAYS_TO_INSTALL[tool]}), or give its path in the "${tool}" option.`
}

/** What to throw when starting `program` has failed with `error`. */
export function notStarted(tool: Tool, program: string, error: unknown): unknown {
  const { code } = error as NodeJS.ErrnoException
  if (code === undefined) return error
  const cause = code === 'ENOENT' ? 'is not installed: there is no program' : `cannot be started (${code}) as`
  return new UserError(`${tool} ${cause} "${program}"`, { hint: installHint(tool) })
}
