export const id = 864;
export const ids = [864,229];
export const modules = {

/***/ 1997:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  R: () => (/* binding */ runProcess),
  k: () => (/* binding */ startProcess)
});

// EXTERNAL MODULE: external "node:child_process"
var external_node_child_process_ = __webpack_require__(1421);
// EXTERNAL MODULE: external "node:events"
var external_node_events_ = __webpack_require__(8474);
// EXTERNAL MODULE: external "node:timers/promises"
var promises_ = __webpack_require__(8500);
// EXTERNAL MODULE: ./src/core/cleanup.ts
var cleanup = __webpack_require__(3639);
// EXTERNAL MODULE: external "node:fs"
var external_node_fs_ = __webpack_require__(3024);
// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(6760);
// EXTERNAL MODULE: ./src/core/collections.ts
var collections = __webpack_require__(5478);
;// CONCATENATED MODULE: ./src/core/process-tree.ts




const TOOL_TIMEOUT_MS = 5000;
/**
 * Kills a child and all that it started, also what has left its process group. A process whose parent has ended is
 * nobody's descendant, so it is found only by `marker`: an unguessable text in the child's arguments.
 */
function killTree(child, marker) {
    const { pid } = child;
    if (pid === undefined)
        return;
    // Once the child has ended, its id may become another's.
    const isRunning = child.exitCode === null && child.signalCode === null;
    if (process.platform === 'win32') {
        if (isRunning)
            killOnWindows(pid);
    }
    else {
        const all = listProcesses();
        const marked = marker === undefined ? [] : all.filter(({ commandLine }) => commandLine().includes(marker));
        const tree = withDescendants([...(isRunning ? [pid] : []), ...marked.map((listed) => listed.pid)], all);
        for (const id of [-pid, ...tree])
            killIfPossible(id);
    }
    child.kill('SIGKILL');
}
function withDescendants(roots, all) {
    const byParent = (0,collections/* groupBy */.$)(all, ({ parent }) => parent);
    const tree = new Set(roots);
    for (const parent of tree)
        for (const { pid } of byParent.get(parent) ?? [])
            tree.add(pid);
    return tree;
}
/** Slim Linux images have no ps, and macOS has no /proc. */
function listProcesses() {
    return (0,external_node_fs_.existsSync)('/proc/self/stat') ? listFromProc() : listFromPs();
}
function listFromProc() {
    const read = (pid, file) => {
        try {
            return (0,external_node_fs_.readFileSync)(`/proc/${pid}/${file}`, 'utf8');
        }
        catch {
            // The process has just ended.
            return '';
        }
    };
    return (0,external_node_fs_.readdirSync)('/proc')
        .filter((name) => /^\d+$/.test(name))
        .map((pid) => {
        // 4321 (any name) S 4300 ...
        const parent = Number(/^[^]*\) \S (\d+)/.exec(read(pid, 'stat'))?.[1]);
        return { pid: Number(pid), parent, commandLine: () => read(pid, 'cmdline') };
    });
}
function listFromPs() {
    const args = ['-A', '-ww', '-o', 'pid=', '-o', 'ppid=', '-o', 'args='];
    const { stdout } = (0,external_node_child_process_.spawnSync)('/bin/ps', args, { encoding: 'utf8', timeout: TOOL_TIMEOUT_MS, maxBuffer: Infinity });
    return Array.from((stdout ?? '').matchAll(/^ *(\d+) +(\d+) (.*)/gm), ([, pid, parent, commandLine = '']) => ({
        pid: Number(pid),
        parent: Number(parent),
        commandLine: () => commandLine,
    }));
}
/** Windows has no process groups, and killing a shim leaves its child running. */
function killOnWindows(pid) {
    const taskkill = external_node_path_.win32.join(process.env.SystemRoot ?? 'C:\\Windows', 'System32', 'taskkill.exe');
    (0,external_node_child_process_.spawnSync)(taskkill, ['/pid', String(pid), '/t', '/f'], {
        stdio: 'ignore',
        windowsHide: true,
        timeout: TOOL_TIMEOUT_MS,
    });
}
function killIfPossible(id) {
    try {
        process.kill(id, 'SIGKILL');
    }
    catch {
        // It has just ended, or runs as another user, as under sudo.
    }
}

// EXTERNAL MODULE: ./src/core/programs.ts
var programs = __webpack_require__(6894);
;// CONCATENATED MODULE: ./src/core/process.ts






const HAS_GROUPS = process.platform !== 'win32';
/** When a program has ended and something else holds its pipes, its output is complete after this much silence. */
const SILENCE_AFTER_EXIT_MS = 1000;
/** A program that succeeds without a word may be a shim that has left the work to its child. */
const SILENCE_AFTER_SHIM_MS = 10_000;
/** A program that runs as another user cannot be killed, and is left behind after this long. */
const KILL_WAIT_MS = 1000;
/**
 * Runs a program with no shell, and stops it when time runs out or we exit. @actions/exec can do neither.
 * Rejects, with an error that has Node's `code`, only when the program cannot be started.
 */
async function runProcess(program, args, settings) {
    const { timeoutMs, maxOutputBytes = Infinity, signal } = settings;
    if (signal?.aborted)
        return { status: null, timedOut: false, stdout: '', stderr: '' };
    const { child, stop, stopped } = spawnInGroup(program, args, settings);
    let timedOut = false;
    const expire = () => {
        timedOut = true;
        stop();
    };
    const timer = timeoutMs === undefined ? undefined : setTimeout(expire, timeoutMs);
    signal?.addEventListener('abort', stop);
    const [stdout, stderr] = [collect(child.stdout), collect(child.stderr)];
    let outputBytes = 0;
    child.stdout.on('data', (chunk) => (outputBytes += chunk.length) > maxOutputBytes && stop());
    child.once('exit', (status) => {
        const mayBeShim = status === 0 && outputBytes === 0 && !child.stdout.readableEnded;
        stopWhenSilent(child, mayBeShim ? SILENCE_AFTER_SHIM_MS : SILENCE_AFTER_EXIT_MS, stop);
    });
    const waiting = new AbortController();
    try {
        const givenUp = stopped.then(() => (0,promises_.setTimeout)(KILL_WAIT_MS, undefined, { signal: waiting.signal }));
        await Promise.race([(0,external_node_events_.once)(child, 'close'), givenUp]);
        const overflowed = outputBytes > maxOutputBytes;
        // A shim may have exited with 0 before its child was cut off.
        const status = timedOut || overflowed || (signal?.aborted && !child.stdout.readableEnded) ? null : child.exitCode;
        return { status, timedOut, overflowed, stdout: stdout(), stderr: stderr() };
    }
    finally {
        waiting.abort();
        clearTimeout(timer);
        signal?.removeEventListener('abort', stop);
    }
}
/** Starts a program that runs until it is stopped or we end, even by SIGKILL. Rejects as `runProcess` does. */
async function startProcess(program, args, settings) {
    const { child, stop, stopped } = spawnInGroup(program, args, settings);
    // On Windows, Node puts children into a job that ends with it.
    const watchdog = HAS_GROUPS && child.pid !== undefined ? startWatchdog(child.pid, settings) : undefined;
    void stopped.then(() => watchdog?.kill('SIGKILL'));
    child.once('exit', stop);
    await (0,external_node_events_.once)(child, 'spawn');
    return { child, stop };
}
/** A group of its own lets us stop what it started too: a wrapper script's kubectl, a login plugin, git's helpers. */
function spawnInGroup(program, args, { env, cwd, input, marker }) {
    const child = (0,external_node_child_process_.spawn)((0,programs/* findProgram */.Kp)(program, env), args, {
        env: (0,programs/* childEnvironment */.Qc)(env),
        cwd,
        detached: HAS_GROUPS,
        windowsHide: true,
        stdio: [typeof input === 'number' ? input : 'pipe', 'pipe', 'pipe'],
    });
    // Once the group is gone, its id may become another's.
    let isOver = false;
    let announceStop = () => { };
    const stopped = new Promise((resolve) => (announceStop = resolve));
    const stop = () => {
        if (isOver)
            return;
        isOver = true;
        killTree(child, marker);
        // Whatever has survived must not keep us alive.
        for (const pipe of child.stdio)
            pipe?.destroy();
        child.unref();
        announceStop();
    };
    const withdraw = (0,cleanup/* onExit */.cf)(stop);
    child.once('close', () => {
        isOver = true;
        withdraw();
    });
    // A child that ends without reading its input says why in its status.
    child.stdin?.on('error', () => { }).end(input);
    return { child, stop, stopped };
}
/** A program's child can outlive it and hold its pipes open for ever, as a daemon that a login plugin starts does. */
function stopWhenSilent(child, firstSilenceMs, stop) {
    let timer;
    const restart = (silenceMs) => {
        clearTimeout(timer);
        // After a busy spell, timers fire before the output that has come meanwhile is read.
        const started = setTimeout(() => setImmediate(() => timer === started && stop()), silenceMs).unref();
        timer = started;
    };
    restart(firstSilenceMs);
    child.stdout.on('data', () => restart(SILENCE_AFTER_EXIT_MS)).once('end', () => restart(SILENCE_AFTER_EXIT_MS));
}
/** No handler of ours runs after SIGKILL or a crash of V8, but the pipe to this shell closes. */
function startWatchdog(group, { privateFolders = [], marker }) {
    const killMarked = `command -p ps -A -ww -o pid= -o args= | while read -r pid args; do
    case $args in *"$MARKER"*) kill -s KILL "$pid" ;; esac
  done`;
    const steps = ['read -r line', `kill -s KILL -- -${group}`, marker && killMarked, 'command -p rm -rf -- "$@"'];
    return (0,external_node_child_process_.spawn)('/bin/sh', ['-c', steps.filter(Boolean).join('\n'), 'watchdog', ...privateFolders], {
        // In an argument, the marker would make the watchdog find itself.
        env: { MARKER: marker },
        detached: true,
        stdio: ['pipe', 'ignore', 'ignore'],
    }).on('error', () => { });
}
function collect(stream) {
    const chunks = [];
    stream.on('data', (chunk) => chunks.push(chunk));
    return () => Buffer.concat(chunks).toString();
}


/***/ }),

/***/ 6894:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   DY: () => (/* binding */ notStarted),
/* harmony export */   J8: () => (/* binding */ installHint),
/* harmony export */   Kp: () => (/* binding */ findProgram),
/* harmony export */   Qc: () => (/* binding */ childEnvironment)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(3024);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_fs__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(6760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_1__);
/* harmony import */ var _problems_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(8155);



const DEFAULT_PATH = '/usr/bin:/bin';
/** Windows needs a shell for the others in PATHEXT, such as `.cmd`. */
const WINDOWS_EXTENSIONS = ['.com', '.exe'];
/**
 * The file that a program's name stands for, from PATH alone. Left to itself, Windows looks in the working folder
 * first, where a pull request may have put a `git.exe`. A name with a slash is a path, and is returned as it is.
 * Throws an error with the code `ENOENT`, as `spawn` gives one.
 */
function findProgram(name, env, platform = process.platform) {
    const isWindows = platform === 'win32';
    const paths = isWindows ? node_path__WEBPACK_IMPORTED_MODULE_1__.win32 : node_path__WEBPACK_IMPORTED_MODULE_1__.posix;
    if (paths.basename(name) !== name)
        return name;
    const searchPath = isWindows ? Object.entries(env).find(([key]) => key.toUpperCase() === 'PATH')?.[1] : env.PATH;
    const needsExtension = isWindows && !WINDOWS_EXTENSIONS.includes(node_path__WEBPACK_IMPORTED_MODULE_1__.win32.extname(name).toLowerCase());
    const files = needsExtension ? WINDOWS_EXTENSIONS.map((extension) => name + extension) : [name];
    const found = (searchPath ?? DEFAULT_PATH)
        .split(paths.delimiter)
        .map((folder) => (isWindows ? folder.replaceAll('"', '') : folder))
        // An empty entry and "." both mean the working folder.
        .filter((folder) => node_path__WEBPACK_IMPORTED_MODULE_1__.posix.join(folder.replaceAll(paths.sep, '/'), '.') !== '.')
        .flatMap((folder) => files.map((file) => (0,node_path__WEBPACK_IMPORTED_MODULE_1__.resolve)(folder, file)))
        .find(isExecutable);
    if (found !== undefined)
        return found;
    throw Object.assign(new Error(`There is no program "${name}" on the PATH`), { code: 'ENOENT' });
}
/** Keeps a child on Windows from finding its own children (a login plugin, ssh) in the working folder. */
function childEnvironment(env) {
    return process.platform === 'win32' ? { ...env, NoDefaultCurrentDirectoryInExePath: '1' } : env;
}
function isExecutable(path) {
    try {
        (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.accessSync)(path, node_fs__WEBPACK_IMPORTED_MODULE_0__.constants.X_OK);
        return (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.statSync)(path).isFile();
    }
    catch {
        return false;
    }
}
const WAYS_TO_INSTALL = {
    helm: 'in a workflow: "uses: azure/setup-helm@v4"; elsewhere: https://helm.sh/docs/intro/install/',
    kubectl: 'in a workflow: "uses: azure/setup-kubectl@v4"; elsewhere: https://kubernetes.io/docs/tasks/tools/',
};
function installHint(tool) {
    return `Install it (${WAYS_TO_INSTALL[tool]}), or give its path in the "${tool}" option.`;
}
/** What to throw when starting `program` has failed with `error`. */
function notStarted(tool, program, error) {
    const { code } = error;
    if (code === undefined)
        return error;
    const cause = code === 'ENOENT' ? 'is not installed: there is no program' : `cannot be started (${code}) as`;
    return new _problems_js__WEBPACK_IMPORTED_MODULE_2__/* .UserError */ .yo(`${tool} ${cause} "${program}"`, { hint: installHint(tool) });
}


/***/ }),

/***/ 1229:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   checkoutAround: () => (/* binding */ checkoutAround),
/* harmony export */   checkoutOf: () => (/* binding */ checkoutOf),
/* harmony export */   repositoryName: () => (/* binding */ repositoryName)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(3024);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_fs__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(6760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_1__);
/* harmony import */ var _config_places_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(1640);
/* harmony import */ var _git_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(753);




/** A git runner for the repository that holds the cluster file, or undefined if none does. */
function checkoutOf({ workspace, clusterFile, env }) {
    return checkoutAround((0,node_path__WEBPACK_IMPORTED_MODULE_1__.dirname)((0,node_path__WEBPACK_IMPORTED_MODULE_1__.resolve)(workspace, (0,_config_places_js__WEBPACK_IMPORTED_MODULE_2__/* .withSlashes */ .sq)(clusterFile))), env);
}
/**
 * git in the repository that holds `folder`. Its own `folder` is the real path of the work tree's top.
 *
 * We find the repository ourselves and name it to git, for two reasons. In a container job the checkout belongs to
 * another user, and git refuses to discover such a repository. And git would take a folder of a pull request that
 * looks like a bare repository for one, and obey its configuration.
 */
function checkoutAround(folder, env) {
    if (!(0,node_fs__WEBPACK_IMPORTED_MODULE_0__.existsSync)(folder))
        return undefined;
    const start = node_fs__WEBPACK_IMPORTED_MODULE_0__.realpathSync.native(folder);
    for (let top = start;; top = (0,node_path__WEBPACK_IMPORTED_MODULE_1__.dirname)(top)) {
        const gitFolder = (0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(top, '.git');
        if (isRepository(gitFolder)) {
            const variables = isTrusted(gitFolder, start, env) ? { GIT_DIR: gitFolder, GIT_WORK_TREE: top } : {};
            return new _git_js__WEBPACK_IMPORTED_MODULE_3__/* .Git */ .TU({ folder: top, env, variables });
        }
        if ((0,node_path__WEBPACK_IMPORTED_MODULE_1__.dirname)(top) === top)
            return undefined;
    }
}
/** In a submodule or a linked work tree, `.git` is a file that names the folder. */
function isRepository(gitFolder) {
    return (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.existsSync)((0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(gitFolder, 'HEAD')) || ((0,node_fs__WEBPACK_IMPORTED_MODULE_0__.existsSync)(gitFolder) && (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.statSync)(gitFolder).isFile());
}
/**
 * Whoever owns the files that we deploy, or the job's workspace, controls the run anyway. A stranger's `/tmp/.git`
 * above them is left to git's own check, and so to the user's `safe.directory`.
 */
function isTrusted(gitFolder, folder, { GITHUB_WORKSPACE: workspace }) {
    const owned = workspace && (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.existsSync)(workspace) ? [folder, workspace] : [folder];
    return owned.some((path) => (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.statSync)(path).uid === (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.statSync)(gitFolder).uid);
}
/** `https://github.com/acme/shop.git`, `git@github.com:acme/shop` */
const HOSTED_URL = /^(?:(?:https?|ssh|git):\/\/[^/]+\/|[\w.-]+@[\w.-]+:\/?)(.+?)(?:\.git)?\/?$/;
/** `owner/name` of the checkout's origin, in lower case. Undefined if the origin is missing or a local path. */
async function repositoryName(git) {
    return HOSTED_URL.exec((await git.ask(['config', 'remote.origin.url'])) ?? '')?.[1]?.toLowerCase();
}


/***/ }),

/***/ 753:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   FN: () => (/* binding */ MODES),
/* harmony export */   Gw: () => (/* binding */ COMMIT_ID),
/* harmony export */   Km: () => (/* binding */ parseEntries),
/* harmony export */   TU: () => (/* binding */ Git),
/* harmony export */   U2: () => (/* binding */ NO_COMMIT),
/* harmony export */   Xz: () => (/* binding */ isSubmodule),
/* harmony export */   Zv: () => (/* binding */ foldersAbove)
/* harmony export */ });
/* harmony import */ var _core_problems_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(8155);
/* harmony import */ var _core_process_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(1997);


/** git sets these inside a hook. Inherited, they would point our commands at the user's own repository. */
const REPOSITORY_VARIABLE = /^GIT_(?:DIR|WORK_TREE|INDEX_FILE|COMMON_DIR|OBJECT_DIRECTORY|NAMESPACE|PREFIX)$/;
const NO_SIDE_EFFECTS = [
    ['core.hooksPath', '/dev/null'],
    ['core.fsmonitor', 'false'],
    ['core.splitIndex', 'false'],
    ['core.sparseCheckout', 'false'],
    ['gc.auto', '0'],
    ['maintenance.auto', 'false'],
];
const FIXED_VARIABLES = {
    GIT_TERMINAL_PROMPT: '0',
    GCM_INTERACTIVE: 'never',
    GIT_LFS_SKIP_SMUDGE: '1',
    GIT_LITERAL_PATHSPECS: '1',
    // A partial clone would otherwise ask its server for each missing object, one at a time.
    GIT_NO_LAZY_FETCH: '1',
    GIT_OPTIONAL_LOCKS: '0',
    LC_ALL: 'C',
};
/** A whole SHA-1 or SHA-256 id: `59bf14f0…`, 40 or 64 digits. */
const COMMIT_ID = /^[\da-f]{40}(?:[\da-f]{24})?$/;
/** Runs git in one folder, with no prompts, hooks or housekeeping. */
class Git {
    setup;
    constructor(setup) {
        this.setup = setup;
    }
    get folder() {
        return this.setup.folder;
    }
    /** Settings travel in the environment and not as arguments, which every user of the machine can see. */
    get env() {
        const { env, settings = [], variables } = this.setup;
        const inherited = Object.entries(env).filter(([name]) => !REPOSITORY_VARIABLE.test(name));
        const first = Number(env.GIT_CONFIG_COUNT) || 0;
        const all = [...NO_SIDE_EFFECTS, ...settings];
        const added = all.flatMap(([key, value], index) => [
            [`GIT_CONFIG_KEY_${first + index}`, key],
            [`GIT_CONFIG_VALUE_${first + index}`, value],
        ]);
        const count = String(first + all.length);
        return {
            ...Object.fromEntries([...inherited, ...added]),
            GIT_CONFIG_COUNT: count,
            ...FIXED_VARIABLES,
            ...variables,
        };
    }
    /** The same runner with more settings and variables, or in another folder. */
    with(more) {
        const settings = [...(this.setup.settings ?? []), ...(more.settings ?? [])];
        return new Git({ ...this.setup, ...more, settings, variables: { ...this.setup.variables, ...more.variables } });
    }
    /** Throws only when git cannot be started. */
    async attempt(args, call = {}) {
        const { folder, launch = _core_process_js__WEBPACK_IMPORTED_MODULE_1__/* .runProcess */ .R } = this.setup;
        try {
            const result = await launch('git', ['-C', folder, ...args], { ...call, env: this.env });
            return { ...result, ok: result.status === 0, reason: result.timedOut ? 'timed out' : reasonIn(result.stderr) };
        }
        catch (error) {
            const { code, message } = error;
            throw new _core_problems_js__WEBPACK_IMPORTED_MODULE_0__/* .UserError */ .yo(`git cannot be started (${code ?? message})`, {
                hint: 'Install git. In a container job, do so before actions/checkout runs.',
            });
        }
    }
    /** What git printed, without the last line end. A failure is a `UserError`. */
    async run(args, call) {
        const { ok, stdout, reason } = await this.attempt(args, call);
        if (!ok)
            throw new _core_problems_js__WEBPACK_IMPORTED_MODULE_0__/* .UserError */ .yo(`git ${args[0]} failed: ${reason}`);
        return stdout.replace(/\n$/, '');
    }
    /** Like `run`, but a failure, or a machine without git, gives undefined. */
    ask(args) {
        return this.run(args).catch(() => undefined);
    }
    /** The commit's id, or undefined when the repository has no such commit. */
    async findCommit(revision) {
        const args = ['rev-parse', '--verify', '--quiet', '--end-of-options', `${revision}^{commit}`];
        return COMMIT_ID.exec((await this.attempt(args)).stdout.trim())?.[0];
    }
}
/** What the server said (`remote: …`) and the login of a URL are left out, since both may hold credentials. */
function reasonIn(stderr) {
    const lines = stderr.split(/[\r\n]+/).filter((line) => line.trim() !== '' && !/^(?:remote|hint):/.test(line));
    return lines
        .slice(0, 3)
        .join(' ')
        .replace(/\b(?:fatal|error): /g, '')
        .replace(/\/\/[^/\s]*@/g, '//');
}
/** Stands for the base of a first commit, as it does in GitHub's events. */
const NO_COMMIT = '0'.repeat(40);
const MODES = { link: '120000', submodule: '160000' };
/** `100644 blob 8baef1b…     120\tapp/a.yaml\0` from `ls-tree`, `S 100644 8baef1b… 0\tapp/a.yaml\0` from `ls-files` */
const ENTRY = /(S )?(\d{6}) (?:blob |commit )?([\da-f]+) *([^\t]*)\t([^\0]*)\0/g;
/** Reads the output of `ls-tree -r -z` or `ls-files -z --stage`. */
function parseEntries(listing) {
    return Array.from(listing.matchAll(ENTRY), ([, skipped, mode = '', id = '', size, path = '']) => ({
        mode,
        id,
        path,
        size: Number(size) || 0,
        isSkipped: skipped !== undefined,
    }));
}
/** `a/b/c` gives `a` and `a/b`. */
function foldersAbove(path) {
    return Array.from(path.matchAll(/\//g), ({ index }) => path.slice(0, index));
}
function isSubmodule({ mode }) {
    return mode === MODES.submodule;
}


/***/ }),

/***/ 8864:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   functions: () => (/* binding */ functions)
/* harmony export */ });
/* harmony import */ var node_child_process__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(1421);
/* harmony import */ var node_child_process__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_child_process__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var node_net__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(7030);
/* harmony import */ var node_net__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__webpack_require__.n(node_net__WEBPACK_IMPORTED_MODULE_1__);
/* harmony import */ var _core_bytes_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(9596);
/* harmony import */ var _core_limits_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(6419);
/* harmony import */ var _core_programs_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(6894);
/* harmony import */ var _sources_git_checkout_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(1229);
/* harmony import */ var _values_calls_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(6219);
/* harmony import */ var _values_characters_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(8124);
/* harmony import */ var _define_js__WEBPACK_IMPORTED_MODULE_8__ = __webpack_require__(6926);
/* harmony import */ var _strings_js__WEBPACK_IMPORTED_MODULE_9__ = __webpack_require__(8507);
/* harmony import */ var _surroundings_js__WEBPACK_IMPORTED_MODULE_10__ = __webpack_require__(170);











const GIT = { name: 'git', path: 'git', timeoutSeconds: 30, steps: 5000 };
/** The timeout leaves time to type a passphrase. */
const PASS = { name: 'pass', path: 'pass', timeoutSeconds: 120, steps: 5000 };
/** Functions are synchronous and Node's resolver is not, so it runs in a process of its own. */
const RESOLVER = { name: 'the DNS look-up', path: process.execPath, timeoutSeconds: 30, steps: 100_000 };
const RESOLVE = `require('dns').lookup(process.argv[1], { all: true }, (error, found) => {
  if (error) process.stderr.write(error.code), process.exitCode = 1
  else process.stdout.write(found.map(({ address }) => address).join(' '))
})`;
const functions = {
    gitHEAD: (0,_define_js__WEBPACK_IMPORTED_MODULE_8__/* .plain */ .pj)([], (context) => {
        if (context.commit !== undefined)
            return context.commit;
        if (context.folder === undefined)
            throw new _values_calls_js__WEBPACK_IMPORTED_MODULE_6__/* .CallError */ .RA('a remote resource set has no git repository');
        const env = (0,_sources_git_checkout_js__WEBPACK_IMPORTED_MODULE_5__.checkoutAround)(context.folder, context.env)?.env ?? context.env;
        // The folder is the working directory, and never an argument.
        return run(GIT, ['rev-parse', 'HEAD'], { ...context, env }, context.folder);
    }),
    passLookup: (0,_define_js__WEBPACK_IMPORTED_MODULE_8__/* .plain */ .pj)(['string'], (key, context) => {
        (0,_surroundings_js__WEBPACK_IMPORTED_MODULE_10__/* .refuseIfRestricted */ .H)(context);
        if (!/^[^-\0][^\0]*$/.test(key))
            throw new _values_calls_js__WEBPACK_IMPORTED_MODULE_6__/* .CallError */ .RA('the key must not be empty or begin with "-"');
        const secret = run(PASS, ['show', key], context);
        context.secrets.addValue(secret);
        return secret;
    }),
    lookupIPAddr: (0,_define_js__WEBPACK_IMPORTED_MODULE_8__/* .deriving */ .fn)(['string'], addressesOf),
    getHostByName: (0,_define_js__WEBPACK_IMPORTED_MODULE_8__/* .deriving */ .fn)(['string'], (host, context) => addressesOf(host, context)[0] ?? ''),
};
function addressesOf(host, context) {
    (0,_surroundings_js__WEBPACK_IMPORTED_MODULE_10__/* .refuseIfRestricted */ .H)(context);
    if ((0,node_net__WEBPACK_IMPORTED_MODULE_1__.isIP)(host) === 4)
        return [host];
    if (!/^[\w:][\w.:-]{0,253}$/.test(host))
        throw new _values_calls_js__WEBPACK_IMPORTED_MODULE_6__/* .CallError */ .RA('argument 1 is not a host name');
    const addresses = new Set(run(RESOLVER, ['-e', RESOLVE, '--', host], context).split(' '));
    // Servers rotate their answers, which would change a manifest on every run.
    return [...addresses].sort((a, b) => (0,node_net__WEBPACK_IMPORTED_MODULE_1__.isIP)(a) - (0,node_net__WEBPACK_IMPORTED_MODULE_1__.isIP)(b) || (a < b ? -1 : 1));
}
const cachedOutput = (0,_define_js__WEBPACK_IMPORTED_MODULE_8__/* .cachePerRun */ .P3)();
/** Runs a program and returns its trimmed output. Each distinct command runs only once in a run. */
function run(program, args, context, cwd) {
    const output = cachedOutput([program.name, cwd, ...args].join('\0'), context.budget, () => {
        context.budget.step(program.steps);
        let path;
        try {
            path = (0,_core_programs_js__WEBPACK_IMPORTED_MODULE_4__/* .findProgram */ .Kp)(program.path, context.env);
        }
        catch (error) {
            return startFailure(program, error);
        }
        const { error, status, stdout, stderr } = (0,node_child_process__WEBPACK_IMPORTED_MODULE_0__.spawnSync)(path, args, {
            cwd,
            env: (0,_core_programs_js__WEBPACK_IMPORTED_MODULE_4__/* .childEnvironment */ .Qc)(context.env),
            stdio: ['ignore', 'pipe', 'pipe'],
            timeout: program.timeoutSeconds * 1000,
            killSignal: 'SIGKILL',
            maxBuffer: _core_limits_js__WEBPACK_IMPORTED_MODULE_3__/* .LIMITS */ .b.fileBytes,
            windowsHide: true,
        });
        if (error !== undefined)
            return startFailure(program, error);
        if (status === 0)
            return (0,_strings_js__WEBPACK_IMPORTED_MODULE_9__/* .trim */ .Bq)((0,_core_bytes_js__WEBPACK_IMPORTED_MODULE_2__/* .fromBytes */ .uK)(stdout), _values_characters_js__WEBPACK_IMPORTED_MODULE_7__/* .isSpace */ .xC, context.budget);
        // The message never quotes standard output, which may hold a part of the secret.
        return new _values_calls_js__WEBPACK_IMPORTED_MODULE_6__/* .CallError */ .RA(`${program.name} failed: ${stderr.toString().trim().slice(0, 1000) || `status ${status}`}`);
    });
    if (output instanceof _values_calls_js__WEBPACK_IMPORTED_MODULE_6__/* .CallError */ .RA)
        throw output;
    return output;
}
function startFailure({ name, timeoutSeconds }, { code }) {
    if (code === 'ENOENT')
        return new _values_calls_js__WEBPACK_IMPORTED_MODULE_6__/* .CallError */ .RA(`${name} is not installed`, { hint: `Install ${name} and put it on the PATH.` });
    if (code === 'ETIMEDOUT')
        return new _values_calls_js__WEBPACK_IMPORTED_MODULE_6__/* .CallError */ .RA(`${name} did not answer within ${timeoutSeconds} seconds`);
    return new _values_calls_js__WEBPACK_IMPORTED_MODULE_6__/* .CallError */ .RA(`${name} could not run: ${code}`);
}


/***/ })

};
