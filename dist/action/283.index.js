export const id = 283;
export const ids = [283];
export const modules = {

/***/ 4378:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  R: () => (/* binding */ runProcess),
  k: () => (/* binding */ startProcess)
});

// EXTERNAL MODULE: external "node:child_process"
var external_node_child_process_ = __webpack_require__(31421);
// EXTERNAL MODULE: external "node:events"
var external_node_events_ = __webpack_require__(78474);
// EXTERNAL MODULE: external "node:timers/promises"
var promises_ = __webpack_require__(58500);
// EXTERNAL MODULE: ./src/core/cleanup.ts
var cleanup = __webpack_require__(3639);
// EXTERNAL MODULE: external "node:fs"
var external_node_fs_ = __webpack_require__(73024);
// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(76760);
// EXTERNAL MODULE: ./src/core/collections.ts
var collections = __webpack_require__(75478);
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
var programs = __webpack_require__(96894);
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

/***/ 96894:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   DY: () => (/* binding */ notStarted),
/* harmony export */   J8: () => (/* binding */ installHint),
/* harmony export */   Kp: () => (/* binding */ findProgram),
/* harmony export */   Qc: () => (/* binding */ childEnvironment)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(73024);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_fs__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(76760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_1__);
/* harmony import */ var _problems_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(68155);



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

/***/ 90753:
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
/* harmony import */ var _core_problems_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(68155);
/* harmony import */ var _core_process_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(4378);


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

/***/ 20985:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Y3: () => (/* binding */ fileInFolder),
/* harmony export */   bV: () => (/* binding */ fileNameOf),
/* harmony export */   or: () => (/* binding */ parseAddress)
/* harmony export */ });
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(76760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var node_querystring__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(41792);
/* harmony import */ var node_querystring__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__webpack_require__.n(node_querystring__WEBPACK_IMPORTED_MODULE_1__);
/* harmony import */ var node_url__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(73136);
/* harmony import */ var node_url__WEBPACK_IMPORTED_MODULE_2___default = /*#__PURE__*/__webpack_require__.n(node_url__WEBPACK_IMPORTED_MODULE_2__);
/* harmony import */ var _config_places_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(81640);
/* harmony import */ var _core_problems_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(68155);





const GIT_FORM = 'Write git::URL//FOLDER?ref=REF, with an https, http, ssh, git or file URL.';
const USER = '(?:\\w[\\w.~+-]*@)?';
const HOSTNAME = '(?:\\w[\\w.-]*|\\[[\\da-f:]+\\])';
// Strict, so that git and ssh see the host that we checked, and no part can be read as a flag or a helper's name.
// `ssh://git@host:22/team/repo`, `file:///srv/repo`
const GIT_URL = new RegExp(`^(?:(?:ssh|git)://${USER}${HOSTNAME}(?::\\d+)?|file://)/[^\\s-]`, 'i');
/** `git@host:team/repo` */
const SCP_LIKE = new RegExp(`^${USER}(${HOSTNAME}):(?!//)[\\w~./]`, 'i');
/** `v1.2.0`, `release/2024`, `0a1b2c3` */
const REF = /^[\p{L}\p{N}_@][\p{L}\p{N}_./@+=,#-]*$/u;
function parseAddress(text) {
    const { bare, login } = (0,_config_places_js__WEBPACK_IMPORTED_MODULE_3__/* .splitLogin */ .sv)(text);
    const decoded = login === undefined ? undefined : (0,node_querystring__WEBPACK_IMPORTED_MODULE_1__.unescape)(login);
    if (/[\0-\x1f\x7f]/.test(bare))
        throw new _core_problems_js__WEBPACK_IMPORTED_MODULE_4__/* .UserError */ .yo('the URL holds a line break or another control character');
    if (/^git::/i.test(bare))
        return parseGit(bare, decoded);
    if (!/^https?:/i.test(bare)) {
        throw new _core_problems_js__WEBPACK_IMPORTED_MODULE_4__/* .UserError */ .yo('only https://, http:// and git:: URLs are read', { hint: `For a repository: ${GIT_FORM}` });
    }
    return { kind: 'http', shown: bare, url: parseUrl(bare), login: decoded };
}
/** The last part of the URL's path. */
function fileNameOf(address) {
    return node_path__WEBPACK_IMPORTED_MODULE_0__.posix.basename(address.kind === 'git' ? address.path : (0,node_querystring__WEBPACK_IMPORTED_MODULE_1__.unescape)(address.url.pathname));
}
function fileInFolder(folder, name) {
    const url = new URL(folder.url);
    url.pathname = `${url.pathname.replace(/\/+$/, '')}/${name}`;
    return { ...folder, url, shown: (0,_config_places_js__WEBPACK_IMPORTED_MODULE_3__/* .joinPlace */ .sr)(folder.shown, name) };
}
function parseUrl(text) {
    const url = URL.canParse(text) ? new URL(text) : undefined;
    // Odd slashes can hide a login from `splitLogin`. Such a URL is refused, or messages would show the password.
    if (url === undefined || (url.username !== '' && url.protocol !== 'ssh:'))
        throw new _core_problems_js__WEBPACK_IMPORTED_MODULE_4__/* .UserError */ .yo('it is not a valid URL');
    url.hash = '';
    return url;
}
function parseGit(shown, login) {
    const [, source = '', query] = /^git::([^?]*)(?:\?(.*))?$/i.exec(shown) ?? [];
    const [, written = '', folder = ''] = /^((?:[^/]*:\/\/)?.+?)(?:\/\/(.*))?$/.exec(source) ?? [];
    const path = node_path__WEBPACK_IMPORTED_MODULE_0__.posix.normalize(folder).replace(/^\.?\/|^\.$|\/$/g, '');
    if (path === '..' || path.startsWith('../'))
        throw new _core_problems_js__WEBPACK_IMPORTED_MODULE_4__/* .UserError */ .yo('the folder lies outside the repository');
    const common = { kind: 'git', shown, path, ref: parseRef(query) };
    if (/^https?:\/\//i.test(written)) {
        const url = parseUrl(written);
        return { ...common, url, repository: url.href, login };
    }
    // For ssh, the user is part of the address and no secret.
    const repository = login === undefined ? written : written.replace('://', () => `://${login.split(':')[0]}@`);
    if (GIT_URL.test(repository))
        return { ...common, url: parseUrl(repository), repository };
    if ((0,_config_places_js__WEBPACK_IMPORTED_MODULE_3__/* .isAbsolutePath */ .Z1)(written))
        return { ...common, url: (0,node_url__WEBPACK_IMPORTED_MODULE_2__.pathToFileURL)(written), repository };
    const [, host] = SCP_LIKE.exec(written) ?? [];
    if (host !== undefined)
        return { ...common, url: parseUrl(`ssh://${host}`), repository };
    if (/(?:^|[/@:])-/.test(repository))
        throw new _core_problems_js__WEBPACK_IMPORTED_MODULE_4__/* .UserError */ .yo('the git URL looks like a flag', { hint: GIT_FORM });
    throw new _core_problems_js__WEBPACK_IMPORTED_MODULE_4__/* .UserError */ .yo('the git URL is not valid, or names a helper transport, which is not allowed', { hint: GIT_FORM });
}
function parseRef(query) {
    if (query === undefined)
        return 'HEAD';
    const [, written] = /^ref=([^&]*)$/.exec(query) ?? [];
    if (written === undefined)
        throw new _core_problems_js__WEBPACK_IMPORTED_MODULE_4__/* .UserError */ .yo('a git URL takes only "?ref="', { hint: GIT_FORM });
    const ref = (0,node_querystring__WEBPACK_IMPORTED_MODULE_1__.unescape)(written);
    if (REF.test(ref) && !ref.includes('..'))
        return ref;
    const fault = ref.startsWith('-') ? 'looks like a flag' : 'is not the name of a branch, tag or commit';
    throw new _core_problems_js__WEBPACK_IMPORTED_MODULE_4__/* .UserError */ .yo(`the ref ${JSON.stringify(written)} ${fault}`);
}


/***/ }),

/***/ 36411:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  ok: () => (/* binding */ Downloads),
  D$: () => (/* binding */ cacheKeyOf),
  Fd: () => (/* binding */ fetchError)
});

// EXTERNAL MODULE: ./src/core/parallel.ts
var parallel = __webpack_require__(12112);
// EXTERNAL MODULE: ./src/core/problems.ts
var problems = __webpack_require__(68155);
// EXTERNAL MODULE: ./src/core/retry.ts
var retry = __webpack_require__(27253);
// EXTERNAL MODULE: ./src/sources/remote/address.ts
var address = __webpack_require__(20985);
// EXTERNAL MODULE: ./src/sources/remote/http.ts
var http = __webpack_require__(77241);
// EXTERNAL MODULE: external "node:fs"
var external_node_fs_ = __webpack_require__(73024);
// EXTERNAL MODULE: external "node:fs/promises"
var promises_ = __webpack_require__(51455);
// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(76760);
// EXTERNAL MODULE: ./src/core/bytes.ts
var bytes = __webpack_require__(79596);
// EXTERNAL MODULE: ./src/core/cleanup.ts
var cleanup = __webpack_require__(3639);
// EXTERNAL MODULE: ./src/core/limits.ts
var limits = __webpack_require__(36419);
// EXTERNAL MODULE: ./src/sources/folder.ts
var folder = __webpack_require__(35992);
// EXTERNAL MODULE: ./src/sources/git/git.ts
var git_git = __webpack_require__(90753);
// EXTERNAL MODULE: ./src/sources/model.ts
var model = __webpack_require__(35327);
// EXTERNAL MODULE: ./src/sources/remote/request.ts
var request = __webpack_require__(33344);
;// CONCATENATED MODULE: ./src/sources/remote/repository.ts













const FETCH_SECONDS = 120;
/** The hash is of the bytes in the commit, whatever the repository's attributes or this machine's settings say. */
const RAW_ATTRIBUTES = '* -text -ident -filter -working-tree-encoding\n';
/** A user's `insteadOf` may swap https and ssh. Nothing may lead from either to plain HTTP, a file or a helper. */
const SAFE_PROTOCOLS = 'https:ssh';
// git has no distinct exit codes for these failures, so they are told by its messages.
const UNKNOWN_REF = /couldn't find remote ref|not our ref|unadvertised object|no such remote ref/i;
const REFUSED = /could not read (?:Username|Password)|Authentication failed|error: 40[13]/i;
const TRANSIENT = /error: (?:429|5\d\d)|Connection reset|early EOF|Empty reply/i;
const SHA256_SERVER = /mismatched algorithms: client sha1; server sha256/;
/** Fetches the commit at `address` into a temporary repository, and gives `use` a function to read its folders. */
function withRepository(address, { options, access }, use) {
    return (0,cleanup/* withTempFolder */.JJ)(options.tempDir, async (folder) => {
        const headers = Object.entries(access.headersFor(address.url, address.login));
        const git = new git_git/* Git */.TU({
            folder,
            env: options.env,
            settings: httpSettings(address.url, headers, access),
            variables: { GIT_ALLOW_PROTOCOL: `${address.url.protocol}${SAFE_PROTOCOLS}` },
        });
        await startRepository(git, 'sha1');
        const commit = await fetchCommit(git, address, headers.length > 0);
        await git.run(['read-tree', commit]);
        return use((path) => readPath(git, commit, { ...address, path }));
    });
}
async function startRepository(git, objectFormat) {
    const gitFolder = (0,external_node_path_.join)(git.folder, '.git');
    await (0,promises_.rm)(gitFolder, { recursive: true, force: true });
    await git.with({ variables: { GIT_DEFAULT_HASH: objectFormat } }).run(['init', '--quiet', '--template=', '.']);
    await (0,promises_.mkdir)((0,external_node_path_.join)(gitFolder, 'info'), { recursive: true });
    await (0,promises_.writeFile)((0,external_node_path_.join)(gitFolder, 'info/attributes'), RAW_ATTRIBUTES);
}
function httpSettings(url, headers, access) {
    const scope = `http.${url.origin}/`;
    const settings = [
        ['core.symlinks', 'false'],
        ['http.lowSpeedLimit', '1'],
        ['http.lowSpeedTime', String(request/* IDLE_TIMEOUT_SECONDS */.p8)],
        // git would take our headers along to wherever it is sent, and we could not check that host.
        ['http.followRedirects', headers.length > 0 || access.limitsHosts ? 'false' : 'initial'],
    ];
    if (headers.length > 0) {
        // The empty value drops a header from the user's own settings: servers refuse two.
        settings.push([`${scope}.extraHeader`, '']);
        for (const [name, value] of headers)
            settings.push([`${scope}.extraHeader`, `${name}: ${value}`]);
        if (url.protocol === 'http:')
            settings.push([`${scope}.proxy`, '']);
    }
    return settings;
}
async function fetchCommit(git, address, hasCredentials) {
    const { repository, ref } = address;
    const fetch = async (flags, refspecs) => {
        const args = ['fetch', '--quiet', '--no-tags', '--no-recurse-submodules', ...flags, '--', repository, ...refspecs];
        const attempt = () => git.attempt(args, { timeoutMs: FETCH_SECONDS * 1000 });
        const first = await attempt();
        if (!SHA256_SERVER.test(first.stderr))
            return first;
        await startRepository(git, 'sha256');
        return attempt();
    };
    let result = await fetch(['--depth=1'], [ref]);
    // git's "dumb" HTTP protocol cannot make a shallow fetch.
    if (/dumb http/i.test(result.stderr))
        result = await fetch([], [ref]);
    let revision = 'FETCH_HEAD';
    // No server gives a commit by a short id, and some not by a full one, so all branches and tags are fetched.
    if (UNKNOWN_REF.test(result.stderr) && /^[\da-f]{7,64}$/i.test(ref)) {
        result = await fetch([], ['+refs/heads/*:refs/remotes/origin/*', '+refs/tags/*:refs/tags/*']);
        revision = ref;
    }
    const { status, stderr, timedOut } = result;
    if (timedOut)
        throw new problems/* UserError */.yo(`timed out: git did not finish within the limit of ${FETCH_SECONDS} s`);
    if (status !== 0 && !UNKNOWN_REF.test(stderr))
        throw gitFetchError(result, address, hasCredentials);
    const commit = status === 0 ? await git.findCommit(revision) : undefined;
    if (commit === undefined)
        throw new problems/* UserError */.yo(`the repository has no branch, tag or commit "${ref}"`);
    return commit;
}
function gitFetchError({ stderr, reason }, { url }, hasCredentials) {
    if (REFUSED.test(stderr)) {
        const hint = (0,http/* authHint */.qx)(url, url, hasCredentials).replace('Authorization: Bearer TOKEN', 'basic USER:TOKEN');
        return new problems/* UserError */.yo(`the server refused access (${/error: 403/.test(stderr) ? 403 : 401})`, { hint });
    }
    const message = `git fetch failed: ${reason}`;
    if (/error: 30\d/.test(stderr)) {
        return new problems/* UserError */.yo(message, {
            hint: 'With remote-auth or allowed-hosts git follows no redirect: use the final URL.',
        });
    }
    if (/certificate/i.test(stderr)) {
        return new problems/* UserError */.yo(message, { hint: "For a private authority, name its certificate's file in GIT_SSL_CAINFO." });
    }
    return TRANSIENT.test(stderr) ? new retry/* TransientError */.N_(message) : new problems/* UserError */.yo(message);
}
/** The files at and below `path`, in byte order. */
async function readPath(git, commit, { path, needsAllFiles }) {
    const listing = await git.run(['ls-tree', '-r', '-l', '-z', commit, '--', path || '.']);
    const entries = (0,git_git/* parseEntries */.Km)(listing).filter(({ mode }) => mode !== git_git/* MODES */.FN.submodule);
    if (entries.length === 0)
        throw new problems/* UserError */.yo(`the commit has no folder or file "${path}"`);
    checkSizes(entries);
    const input = entries.map((entry) => `${entry.path}\0`).join('');
    await git.run(['checkout-index', '--force', '-z', '--stdin'], { input });
    const byPath = new Map(entries.map((entry) => [entry.path, entry]));
    const read = (entry) => (0,external_node_fs_.readFileSync)((0,external_node_path_.join)(git.folder, entry.path));
    // A link was written as a file that holds its target. It is followed only to the set's own files.
    const follow = (start) => {
        let entry = start;
        for (let hops = 0; entry?.mode === git_git/* MODES */.FN.link && hops < limits/* LIMITS */.b.depth; hops++) {
            const target = read(entry).toString();
            entry = target.startsWith('/') ? undefined : byPath.get(external_node_path_.posix.join(external_node_path_.posix.dirname(entry.path), target));
        }
        return entry?.mode === git_git/* MODES */.FN.link ? undefined : entry;
    };
    const found = entries.flatMap((entry) => {
        const inner = entry.path.slice(path === '' ? 0 : path.length + 1);
        const target = follow(entry);
        if (target !== undefined)
            return [{ inner, target }];
        if (!needsAllFiles && inner !== '' && (inner.includes('/') || !(0,folder/* hasTemplateExtension */.IS)(inner)))
            return [];
        throw new problems/* UserError */.yo(`${entry.path} is a symbolic link that leads to no file of the set`);
    });
    checkSizes(found.map(({ target }) => target));
    const files = found.map(({ inner, target }) => ({ path: inner, bytes: read(target) }));
    return files.sort((a, b) => (0,bytes/* compareBytes */.Xo)(a.path, b.path));
}
function checkSizes(entries) {
    const large = entries.find(({ size }) => size > limits/* LIMITS */.b.fileBytes);
    if (large !== undefined)
        throw (0,model/* tooLarge */.g)(large.path);
    if (entries.reduce((total, { size }) => total + size, 0) > limits/* LIMITS */.b.outputBytes) {
        throw new problems/* UserError */.yo(`the folder exceeds the limit of ${limits/* LIMITS */.b.outputBytes / limits/* MIB */.D} MiB`);
    }
}

;// CONCATENATED MODULE: ./src/sources/remote/downloads.ts






const REQUEST_CONCURRENCY = 16;
const GIT_CONCURRENCY = 4;
const RETRIES = { maxAttempts: 3, firstPauseMs: 400, maxWaitMs: 20_000 };
const MAIN_FILES = ['main.yaml', 'main.json'];
const FOLDER_DEFAULTS = ['default.yaml', 'default.json'];
const PRIVATE_HINT = 'Check the URL. Some hosts also answer 404 for a private file without remote-auth.';
/** An address's key in the cache. It leaves out the login, which is a secret. */
function cacheKeyOf(address) {
    if (address.kind === 'http')
        return [address.url.href];
    return [address.repository, address.ref, address.path, ...(address.needsAllFiles ? ['all files'] : [])];
}
/** Puts "Cannot fetch" and the URL in front of each of the error's messages. */
function fetchError(shown, error) {
    const explain = (problem) => ({ ...problem, message: `Cannot fetch ${shown}: ${problem.message}` });
    return new problems/* UserError */.yo((0,problems/* problemsOf */.GW)(error).map(explain));
}
/** Fetches each address once in a run, a few at a time, through the cache. */
class Downloads {
    settings;
    cache;
    started = new Map();
    requests = new parallel/* Queue */.op(REQUEST_CONCURRENCY);
    fetches = new parallel/* Queue */.op(GIT_CONCURRENCY);
    gitBatches = new Map();
    constructor(settings, cache) {
        this.settings = settings;
        this.cache = cache;
    }
    async files(address, shape, maxAgeMs) {
        if (address.kind === 'git' || shape === 'file') {
            const files = await this.entry(address, maxAgeMs);
            if (files.length > 0)
                return files;
            throw notFound(address.shown, 'the server answered 404 Not Found');
        }
        const [main, defaults] = await Promise.allSettled([
            this.firstOf(address, MAIN_FILES, maxAgeMs),
            this.firstOf(address, shape === 'folder' ? FOLDER_DEFAULTS : [], maxAgeMs),
        ]);
        if (main.status === 'rejected')
            throw main.reason;
        if (main.value.length === 0)
            throw notFound(address.shown, 'the folder has no main.yaml or main.json (404 Not Found)');
        // Only a 404 says that there are no defaults. To go on after any other fault would deploy the wrong values.
        if (defaults.status === 'rejected')
            throw defaults.reason;
        return [...main.value, ...defaults.value];
    }
    async firstOf(folder, names, maxAgeMs) {
        for (const path of names) {
            const [file] = await this.entry((0,address/* fileInFolder */.Y3)(folder, path), maxAgeMs);
            if (file !== undefined)
                return [{ path, bytes: file.bytes }];
        }
        return [];
    }
    /** The files at an address: none if the server answers 404. */
    entry(address, maxAgeMs) {
        const isFixed = address.kind === 'git' && /^[\da-f]{40}$/.test(address.ref);
        return this.once({ key: cacheKeyOf(address), login: address.login }, isFixed ? Infinity : maxAgeMs, (cached) => address.kind === 'git' ? this.fromGit(address) : this.fromHttp(address, { cached }));
    }
    /** Calls `download` at most once in a run for each key, and not at all if the cache has a fresh enough entry. */
    async once({ key, login }, maxAgeMs, download) {
        const id = JSON.stringify([...key, login]);
        let started = this.started.get(id);
        if (started === undefined) {
            const cached = this.cache.read(key);
            const age = Date.now() - (cached?.fetchedAt ?? 0);
            if (cached !== undefined && (maxAgeMs === Infinity || (age >= 0 && age < maxAgeMs)))
                return cached.files;
            started = download(cached).then(({ files, fetchedAt, validators }) => {
                this.cache.write(key, { files, fetchedAt, validators });
                return { files, fetchedAt };
            });
            this.started.set(id, started);
        }
        return (await started).files;
    }
    /** Fetches one file, with retries. It neither reads nor writes the cache. */
    async fromHttp(address, extras) {
        const { access, options } = this.settings;
        try {
            return await (0,retry/* withRetries */.LH)(() => this.requests.run(() => (0,http/* fetchHttp */.DA)(address, extras, { access, env: options.env })), RETRIES);
        }
        catch (error) {
            throw fetchError(address.shown, error);
        }
    }
    async fromGit(address) {
        try {
            return { files: await this.fromSharedFetch(address), fetchedAt: Date.now() };
        }
        catch (error) {
            throw fetchError(address.shown, error);
        }
    }
    /** Folders of one commit that are asked for while it is being fetched share that fetch. */
    async fromSharedFetch(address) {
        const id = JSON.stringify([address.repository, address.ref, address.login, address.needsAllFiles]);
        let batch = this.gitBatches.get(id);
        if (batch === undefined) {
            const paths = new Set();
            const readAll = async (read) => {
                const results = new Map();
                for (const path of paths) {
                    // The reads share one git index, so they take turns. A failure reaches only those who asked for that path.
                    results.set(path, read(path));
                    await Promise.allSettled([results.get(path)]);
                }
                this.gitBatches.delete(id);
                return results;
            };
            batch = {
                paths,
                read: (0,retry/* withRetries */.LH)(() => this.fetches.run(() => withRepository(address, this.settings, readAll)), RETRIES),
            };
            this.gitBatches.set(id, batch);
        }
        batch.paths.add(address.path);
        return (await batch.read).get(address.path) ?? [];
    }
}
function notFound(shown, cause) {
    return fetchError(shown, new problems/* UserError */.yo(cause, { hint: (0,http/* rawUrlHint */.xX)(shown) ?? PRIVATE_HINT }));
}


/***/ }),

/***/ 77241:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   DA: () => (/* binding */ fetchHttp),
/* harmony export */   lR: () => (/* binding */ AuthError),
/* harmony export */   qx: () => (/* binding */ authHint),
/* harmony export */   xX: () => (/* binding */ rawUrlHint)
/* harmony export */ });
/* harmony import */ var node_http__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(37067);
/* harmony import */ var node_http__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_http__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var _core_bytes_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(79596);
/* harmony import */ var _core_problems_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(68155);
/* harmony import */ var _core_retry_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(27253);
/* harmony import */ var _access_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(37475);
/* harmony import */ var _request_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(33344);






const MAX_REDIRECTS = 10;
const REDIRECTS = [301, 302, 303, 307, 308];
const ABSENT = [404, 410];
/** `<!DOCTYPE html>` */
const HTML = /^\s*(?:<\?xml[^>]*>\s*)?<(?:!--|!doctype\s+html|html|head|body)/i;
const HTML_FILE = /\.(?:x?html?|xml|svg|md)$/i;
/** The server answered 401 or 403. */
class AuthError extends _core_problems_js__WEBPACK_IMPORTED_MODULE_2__/* .UserError */ .yo {
}
/** Fetches one file, or learns that `cached` still holds. An entry with no file means that the server has none. */
async function fetchHttp(address, extras, settings) {
    const { access, env } = settings;
    const { cached, accept, authorize, refusalHint } = extras;
    let { url } = address;
    let credentials = extras.credentials ?? access.headersFor(url, address.login);
    let isAuthorized = false;
    for (let redirects = 0; redirects <= MAX_REDIRECTS; redirects++) {
        const target = (0,_core_bytes_js__WEBPACK_IMPORTED_MODULE_1__/* .sha256 */ .sc)([url.href]);
        const validators = cached?.validators?.target === target ? cached.validators : undefined;
        const conditions = {
            ...(validators?.etag && { 'if-none-match': validators.etag }),
            ...(validators?.lastModified && { 'if-modified-since': validators.lastModified }),
        };
        const hasCredentials = Object.keys(credentials).length > 0;
        // Plain HTTP carries credentials only to loopback, and a proxy would read them.
        const proxy = hasCredentials && url.protocol === 'http:' ? undefined : (0,_request_js__WEBPACK_IMPORTED_MODULE_5__/* .proxyFor */ .iJ)(url, env);
        const response = await (0,_request_js__WEBPACK_IMPORTED_MODULE_5__/* .request */ .Em)(url, {
            headers: { ...(accept && { accept }), ...conditions, ...credentials },
            proxy,
            payload: address.payload,
        });
        const { status, headers, body } = response;
        const fetchedAt = Date.now();
        if (status === 304 && cached && Object.keys(conditions).length > 0)
            return { ...cached, fetchedAt };
        if (ABSENT.includes(status))
            return { files: [], fetchedAt };
        if (status === 200) {
            refuseHtml(response, address);
            const { etag, 'last-modified': lastModified } = headers;
            const validators = { target, etag, lastModified };
            return { files: [{ path: '', bytes: body }], fetchedAt, validators, nextPage: nextPageOf(response, url) };
        }
        if (status === 401 && authorize && !isAuthorized && url.host === address.url.host) {
            isAuthorized = true;
            const granted = await authorize(headers['www-authenticate'] ?? '');
            if (granted !== undefined) {
                credentials = granted;
                continue;
            }
        }
        if (!REDIRECTS.includes(status))
            throw statusError(response, refusalHint?.() ?? authHint(url, address.url, hasCredentials));
        const next = redirectTarget(url, headers.location);
        access.checkAllowed(next);
        if (next.host !== url.host)
            credentials = {};
        url = next;
    }
    throw new _core_problems_js__WEBPACK_IMPORTED_MODULE_2__/* .UserError */ .yo(`the redirects form a loop, or exceed the limit of ${MAX_REDIRECTS}`);
}
function nextPageOf({ headers }, url) {
    // </v2/charts/shop/tags/list?last=1.2.0>; rel="next"
    const [, link] = /<([^>]+)>\s*;\s*rel="?next/.exec(String(headers.link ?? '')) ?? [];
    return link !== undefined && URL.canParse(link, url.href) ? new URL(link, url) : undefined;
}
function redirectTarget(from, location) {
    const next = location !== undefined && URL.canParse(location, from.href) ? new URL(location, from) : undefined;
    if (next === undefined || !/^https?:$/.test(next.protocol))
        throw new _core_problems_js__WEBPACK_IMPORTED_MODULE_2__/* .UserError */ .yo('it redirects to no HTTP or HTTPS URL');
    if (from.protocol === 'https:' && next.protocol === 'http:') {
        throw new _core_problems_js__WEBPACK_IMPORTED_MODULE_2__/* .UserError */ .yo('it redirects from HTTPS to plain HTTP, which is not followed');
    }
    next.username = next.password = next.hash = '';
    return next;
}
function statusError({ status, headers }, authHint) {
    const message = `the server answered ${status} ${node_http__WEBPACK_IMPORTED_MODULE_0__.STATUS_CODES[status] ?? ''}`.trimEnd();
    if (status === 401 || status === 403)
        return new AuthError(message, { hint: authHint });
    if (status === 407)
        return new _core_problems_js__WEBPACK_IMPORTED_MODULE_2__/* .UserError */ .yo(message, { hint: 'Put USER:PASSWORD@ into the URL of the proxy variable.' });
    const isTransient = status === 408 || status === 429 || status >= 500;
    return isTransient
        ? new _core_retry_js__WEBPACK_IMPORTED_MODULE_3__/* .TransientError */ .N_(message, (Number(headers['retry-after']) || 0) * 1000)
        : new _core_problems_js__WEBPACK_IMPORTED_MODULE_2__/* .UserError */ .yo(message);
}
/** The hint for a 401 or 403 from `url`. `first` is the URL before any redirect. */
function authHint(url, first, hasCredentials) {
    if (hasCredentials)
        return `The credentials for ${url.host} were refused: check remote-auth, or those in the URL.`;
    if (url.host !== first.host)
        return `It redirects to ${url.host}, and remote-auth follows no redirect: use that URL.`;
    if (url.protocol === 'http:' && !(0,_access_js__WEBPACK_IMPORTED_MODULE_4__/* .isLoopback */ .U9)(url))
        return 'remote-auth is never sent over plain HTTP: use https://.';
    return `Add a line to remote-auth (KONTEMPLATE_REMOTE_AUTH on the command line): ${url.host}=Authorization: Bearer TOKEN`;
}
/** Throws if the body is a web page. Some servers call every file text/html, so the type alone proves nothing. */
function refuseHtml({ headers, body }, address) {
    const start = body.toString('utf8', 0, 1024);
    const isHtml = HTML.test(start) || (/^text\/html/i.test(headers['content-type'] ?? '') && /^\s*</.test(start));
    if (!isHtml || HTML_FILE.test(address.url.pathname))
        return;
    const hint = rawUrlHint(address.shown) ?? 'Use the URL of the raw file. If this is a login page, set remote-auth.';
    const wanted = address.payload === 'archive' ? 'an archive' : 'YAML';
    throw new _core_problems_js__WEBPACK_IMPORTED_MODULE_2__/* .UserError */ .yo(`the server sent an HTML page, not ${wanted}`, { hint });
}
/** If `shown` is the web page of a file on GitHub or GitLab, a hint that gives the URL of the raw file. */
function rawUrlHint(shown) {
    // https://github.com/team/repo/blob/main/app.yaml, https://gitlab.com/team/repo/-/tree/main/app
    const [, site, project, path] = /^(https?:\/\/[^/]+)\/([^/]+\/[^/]+|.+\/-)\/(?:blob|tree)\/([^?#]+)/i.exec(shown) ?? [];
    if (site === undefined)
        return undefined;
    const isGithub = /\/\/(?:www\.)?github\.com$/i.test(site);
    return `Use the raw URL: ${isGithub ? `https://raw.githubusercontent.com/${project}` : `${site}/${project}/raw`}/${path}`;
}


/***/ }),

/***/ 80829:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   n: () => (/* binding */ pinOf),
/* harmony export */   r: () => (/* binding */ readPinned)
/* harmony export */ });
/* harmony import */ var _core_problems_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(68155);

class NotCached extends Error {
}
/** A set's `hash`, unless it is `ignore`. */
function pinOf({ hash }) {
    return hash?.text === 'ignore' ? undefined : hash;
}
/**
 * Reads a set with `read`, and holds the result against its `hash`. A pinned set is first tried from the cache alone,
 * so `read` may run twice.
 */
async function readPinned(set, { cache, warn }, read) {
    const pin = pinOf(set);
    const offline = pin && (await read(fromCache(cache, pin.text)).catch(ignoreNotCached));
    if (offline !== undefined && offline.hash === pin?.text)
        return offline.content;
    const fetched = new Map();
    const { content, hash, alsoNeeds } = await read(async (resource) => {
        // The map's order is set before the response comes, so that messages do not depend on which server is faster.
        fetched.set(resource, []);
        const files = await resource.fetch(pin ? 0 : set.maxAgeMs);
        fetched.set(resource, files);
        return files;
    });
    const resources = [...fetched.keys()];
    const shown = [...new Set(resources.map((each) => each.shown))].join(', ');
    if (pin && pin.text !== hash) {
        const name = shown || (set.helm?.chart ?? set.places[0])?.text;
        throw new _core_problems_js__WEBPACK_IMPORTED_MODULE_0__/* .UserError */ .yo(`The hash of ${name} does not match: expected ${pin.text}, but found ${hash}`, {
            at: pin.at,
            hint: 'Its content has changed. Review it before you take the new hash.',
        });
    }
    if (set.hash === undefined && resources.length > 0) {
        const add = alsoNeeds === undefined ? 'Add' : `Write ${alsoNeeds}, and add`;
        const message = `${shown} is not pinned, so its content can change without review`;
        warn({ message, at: resources[0]?.via, hint: `${add} this line to the set: hash: ${hash}` });
    }
    // An unpinned set is cached under its hash too, so that it needs no network once the user adds the hash.
    for (const [resource, files] of fetched)
        cache.write(pinKey(resource, hash), { files, fetchedAt: Date.now() });
    return content;
}
function fromCache(cache, pin) {
    return async (resource) => {
        const entry = cache.read(pinKey(resource, pin));
        if (entry === undefined)
            throw new NotCached();
        return entry.files;
    };
}
function ignoreNotCached(error) {
    if (!(error instanceof NotCached))
        throw error;
}
/** The key has the address too: a new version with the old hash must fail, not quietly give the old content. */
function pinKey({ key }, hash) {
    return [...key, hash];
}


/***/ }),

/***/ 33344:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Em: () => (/* binding */ request),
/* harmony export */   iJ: () => (/* binding */ proxyFor),
/* harmony export */   oR: () => (/* binding */ HandshakeError),
/* harmony export */   p8: () => (/* binding */ IDLE_TIMEOUT_SECONDS)
/* harmony export */ });
/* harmony import */ var node_http__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(37067);
/* harmony import */ var node_http__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_http__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var node_https__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(44708);
/* harmony import */ var node_https__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__webpack_require__.n(node_https__WEBPACK_IMPORTED_MODULE_1__);
/* harmony import */ var node_net__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(77030);
/* harmony import */ var node_net__WEBPACK_IMPORTED_MODULE_2___default = /*#__PURE__*/__webpack_require__.n(node_net__WEBPACK_IMPORTED_MODULE_2__);
/* harmony import */ var node_zlib__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(38522);
/* harmony import */ var node_zlib__WEBPACK_IMPORTED_MODULE_3___default = /*#__PURE__*/__webpack_require__.n(node_zlib__WEBPACK_IMPORTED_MODULE_3__);
/* harmony import */ var http_proxy_agent__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(81970);
/* harmony import */ var http_proxy_agent__WEBPACK_IMPORTED_MODULE_4___default = /*#__PURE__*/__webpack_require__.n(http_proxy_agent__WEBPACK_IMPORTED_MODULE_4__);
/* harmony import */ var https_proxy_agent__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(3669);
/* harmony import */ var https_proxy_agent__WEBPACK_IMPORTED_MODULE_5___default = /*#__PURE__*/__webpack_require__.n(https_proxy_agent__WEBPACK_IMPORTED_MODULE_5__);
/* harmony import */ var _core_limits_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(36419);
/* harmony import */ var _core_problems_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(68155);
/* harmony import */ var _core_retry_js__WEBPACK_IMPORTED_MODULE_8__ = __webpack_require__(27253);
/* harmony import */ var _access_js__WEBPACK_IMPORTED_MODULE_9__ = __webpack_require__(37475);










const IDLE_TIMEOUT_SECONDS = 15;
const PAYLOAD_LIMITS = {
    text: { bytes: _core_limits_js__WEBPACK_IMPORTED_MODULE_6__/* .LIMITS */ .b.fileBytes, seconds: 30 },
    archive: { bytes: _core_limits_js__WEBPACK_IMPORTED_MODULE_6__/* .LIMITS */ .b.fileBytes, seconds: 30 },
    index: { bytes: 256 * _core_limits_js__WEBPACK_IMPORTED_MODULE_6__/* .MIB */ .D, seconds: 120 },
};
/** `CERT_HAS_EXPIRED`, `UNABLE_TO_VERIFY_LEAF_SIGNATURE` */
const BAD_CERTIFICATE = /CERT|SELF_SIGNED|UNABLE_TO_(?:VERIFY|GET)/;
const DROPPED = 'the connection was closed, and the answer cut short';
const TRANSIENT = {
    ECONNRESET: DROPPED,
    EPIPE: DROPPED,
    ECONNREFUSED: 'the connection was refused',
    ETIMEDOUT: 'the connection timed out',
    EAI_AGAIN: 'the host name could not be looked up',
};
const PERMANENT = {
    ENOTFOUND: 'the host name is unknown',
    Z_DATA_ERROR: 'the compressed answer is damaged',
    Z_BUF_ERROR: 'the compressed answer is cut short',
};
/** The server does not speak TLS, or none that we do. */
class HandshakeError extends _core_problems_js__WEBPACK_IMPORTED_MODULE_7__/* .UserError */ .yo {
}
/** One GET, bounded in time and size. */
async function request(url, settings) {
    const { headers = {}, proxy, payload = 'text' } = settings;
    const control = new AbortController();
    const { signal } = control;
    const giveUp = (seconds, cause) => setTimeout(() => control.abort(new _core_problems_js__WEBPACK_IMPORTED_MODULE_7__/* .UserError */ .yo(`timed out: ${cause} ${seconds} s`)), seconds * 1000);
    const idle = giveUp(IDLE_TIMEOUT_SECONDS, 'the server sent nothing for');
    const deadline = giveUp(PAYLOAD_LIMITS[payload].seconds, 'the answer did not end within the limit of');
    try {
        const compression = payload === 'index' ? { 'accept-encoding': 'gzip' } : {};
        const response = await send(url, { headers: { ...compression, ...headers }, proxy, signal });
        const status = response.statusCode ?? 0;
        const body = status === 200 ? await readBody(response, payload, () => idle.refresh()) : Buffer.alloc(0);
        // Without a content length, a body that our timeout cut off looks complete.
        signal.throwIfAborted();
        response.destroy();
        return { status, headers: response.headers, body };
    }
    catch (error) {
        throw signal.aborted ? signal.reason : explain(error, payload, proxy);
    }
    finally {
        clearTimeout(idle);
        clearTimeout(deadline);
    }
}
function send(url, given) {
    const { headers, proxy, signal } = given;
    const [get, Agent] = url.protocol === 'https:' ? [node_https__WEBPACK_IMPORTED_MODULE_1__.get, https_proxy_agent__WEBPACK_IMPORTED_MODULE_5__.HttpsProxyAgent] : [node_http__WEBPACK_IMPORTED_MODULE_0__.get, http_proxy_agent__WEBPACK_IMPORTED_MODULE_4__.HttpProxyAgent];
    // The signal also ends a tunnel that never opens, which the request cannot reach.
    const agent = proxy && new Agent(proxy, { signal });
    return new Promise((resolve, reject) => {
        const sent = get(url, { agent, signal, headers: { 'user-agent': 'kontemplate', ...headers } }, resolve);
        sent.on('error', reject);
        // The agent would pass the proxy's refusal off as the server's answer.
        sent.on('proxyConnect', ({ statusCode }) => {
            if (statusCode !== 200)
                reject(new _core_problems_js__WEBPACK_IMPORTED_MODULE_7__/* .UserError */ .yo(`the proxy ${proxy?.host} answered ${statusCode}`));
        });
    });
}
async function readBody(response, payload, onProgress) {
    const limit = PAYLOAD_LIMITS[payload].bytes;
    const chunks = [];
    let size = 0;
    for await (const chunk of response) {
        onProgress();
        size += chunk.length;
        if (Math.max(size, Number(response.headers['content-length'] ?? 0)) > limit)
            throw tooLarge(payload);
        chunks.push(chunk);
    }
    const body = Buffer.concat(chunks);
    // Object stores serve a file that was uploaded gzipped as such, unasked. Some claim that encoding for every .tgz.
    const isCompressed = response.headers['content-encoding'] === 'gzip' && payload !== 'archive';
    return isCompressed ? (0,node_zlib__WEBPACK_IMPORTED_MODULE_3__.gunzipSync)(body, { maxOutputLength: limit }) : body;
}
function tooLarge(payload) {
    return new _core_problems_js__WEBPACK_IMPORTED_MODULE_7__/* .UserError */ .yo(`the answer exceeds the limit of ${PAYLOAD_LIMITS[payload].bytes / _core_limits_js__WEBPACK_IMPORTED_MODULE_6__/* .MIB */ .D} MiB for a file`);
}
function explain(error, payload, proxy) {
    if (error instanceof _core_problems_js__WEBPACK_IMPORTED_MODULE_7__/* .UserError */ .yo)
        return error;
    const { code, message } = error;
    const cause = code ?? message;
    if (cause === 'ERR_BUFFER_TOO_LARGE')
        return tooLarge(payload);
    if (BAD_CERTIFICATE.test(cause)) {
        const hint = "For a private authority, name its certificate's file in NODE_EXTRA_CA_CERTS.";
        return new _core_problems_js__WEBPACK_IMPORTED_MODULE_7__/* .UserError */ .yo(`the server's certificate is not trusted (${cause})`, { hint });
    }
    const through = proxy ? ` (through the proxy ${proxy.host})` : '';
    if (cause === 'EPROTO' || cause.startsWith('ERR_SSL_'))
        return new HandshakeError(`the TLS handshake failed${through}`);
    if (cause in TRANSIENT)
        return new _core_retry_js__WEBPACK_IMPORTED_MODULE_8__/* .TransientError */ .N_(`${TRANSIENT[cause]}${through}`);
    return new _core_problems_js__WEBPACK_IMPORTED_MODULE_7__/* .UserError */ .yo(`${PERMANENT[cause] ?? `the request failed with ${cause}`}${through}`);
}
/** The proxy for a URL, by the variables that curl and git follow. */
function proxyFor(url, env) {
    const read = (name) => (env[name] || env[name.toUpperCase()])?.trim() || undefined;
    const name = [`${url.protocol.slice(0, -1)}_proxy`, 'all_proxy'].find(read);
    const exempt = (read('no_proxy') ?? '').toLowerCase().split(/[\s,]+/);
    if (name === undefined || exempt.some((pattern) => exempts(pattern, url)))
        return undefined;
    const text = (read(name) ?? '').replace(/^(?!\w+:\/\/)/, 'http://');
    if (/^https?:/i.test(text) && URL.canParse(text))
        return new URL(text);
    // The message does not quote the URL, which may hold a password.
    throw new _core_problems_js__WEBPACK_IMPORTED_MODULE_7__/* .UserError */ .yo(`${name.toUpperCase()} is not an http:// or https:// URL`);
}
function exempts(pattern, url) {
    const { name, port } = (0,_access_js__WEBPACK_IMPORTED_MODULE_9__/* .hostOf */ .w4)(url);
    const host = name.replace(/^\[|\]$/g, '');
    if (pattern === '*' || pattern === host)
        return true;
    const [, network = '', bits] = /^(.+)\/(\d{1,3})$/.exec(pattern) ?? [];
    if (bits !== undefined)
        return inNetwork(host, network, Number(bits));
    const [, domain, onlyPort] = /^\*?\.?(.+?)(?::(\d+))?$/.exec(pattern) ?? [];
    return (name === domain || name.endsWith(`.${domain}`)) && (onlyPort === undefined || Number(onlyPort) === port);
}
function inNetwork(host, network, bits) {
    const version = (0,node_net__WEBPACK_IMPORTED_MODULE_2__.isIP)(network);
    if (version === 0 || version !== (0,node_net__WEBPACK_IMPORTED_MODULE_2__.isIP)(host) || bits > (version === 4 ? 32 : 128))
        return false;
    const family = version === 4 ? 'ipv4' : 'ipv6';
    const list = new node_net__WEBPACK_IMPORTED_MODULE_2__.BlockList();
    list.addSubnet(network, bits, family);
    return list.check(host, family);
}


/***/ })

};
