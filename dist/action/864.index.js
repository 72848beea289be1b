export const id = 864;
export const ids = [864,229];
export const modules = {

/***/ 3639:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   JJ: () => (/* binding */ withTempFolder),
/* harmony export */   an: () => (/* binding */ withCancellation),
/* harmony export */   cf: () => (/* binding */ onExit)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(73024);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_fs__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(76760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_1__);
/* harmony import */ var _signals_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(62230);



const SIGNALS = ['SIGINT', 'SIGTERM', 'SIGHUP'];
/** The runner sends SIGTERM 7.5 s after SIGINT. A run that has not reported by now ends without. */
const CANCELLATION_MS = 5000;
const pending = new Set();
let cancellable;
function runPending() {
    // Last first: a process is stopped before its folder goes.
    for (const task of [...pending].reverse())
        task();
    pending.clear();
}
function endBySignal(signal) {
    runPending();
    listen('off');
    process.kill(process.pid, signal);
}
/** A run that can be cancelled gets a moment to report. It still ends by that signal, and by a second one at once. */
function onSignal(signal) {
    if (cancellable === undefined || cancellable.signal.aborted)
        return endBySignal(signal);
    cancellable.abort();
    // This empty task keeps the listeners on for the rest of the process.
    onExit(() => { });
    process.once('exit', () => endBySignal(signal));
    setTimeout(() => endBySignal(signal), CANCELLATION_MS).unref();
}
// Only while there is something to clean: a listener would keep a signal from ending a busy, synchronous render.
function listen(change) {
    process[change]('exit', runPending);
    for (const signal of SIGNALS)
        process[change](signal, onSignal);
}
/** While `use` runs, a signal aborts the one that it is lent, and the process ends once it has nothing left to do. */
async function withCancellation(use) {
    const withdraw = onExit(() => { });
    cancellable = (0,_signals_js__WEBPACK_IMPORTED_MODULE_2__/* .controllerUnder */ .R)();
    try {
        return await use(cancellable.signal);
    }
    finally {
        cancellable = undefined;
        withdraw();
    }
}
/** Runs a synchronous `task` if the process exits or is signalled. Returns the function that withdraws it. */
function onExit(task) {
    if (pending.size === 0)
        listen('on');
    pending.add(task);
    return () => {
        if (pending.delete(task) && pending.size === 0)
            listen('off');
    };
}
/** Lends `use` a private folder (mode 0700), and removes it on every way out. */
async function withTempFolder(parent, use) {
    let folder;
    const remove = () => {
        if (folder !== undefined)
            (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.rmSync)(folder, { recursive: true, force: true, maxRetries: 3 });
    };
    const withdraw = onExit(remove);
    try {
        folder = (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.mkdtempSync)((0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(parent, 'kontemplate-'));
        return await use(folder);
    }
    finally {
        remove();
        withdraw();
    }
}


/***/ }),

/***/ 99978:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   R: () => (/* binding */ runProcess),
/* harmony export */   k: () => (/* binding */ startProcess)
/* harmony export */ });
/* harmony import */ var node_child_process__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(31421);
/* harmony import */ var node_child_process__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_child_process__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var node_events__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(78474);
/* harmony import */ var node_events__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__webpack_require__.n(node_events__WEBPACK_IMPORTED_MODULE_1__);
/* harmony import */ var _cleanup_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(3639);
/* harmony import */ var _programs_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(96894);




const HAS_GROUPS = process.platform !== 'win32';
/**
 * Runs a program with no shell, and stops it when time runs out or we exit. @actions/exec can do neither.
 * Rejects, with an error that has Node's `code`, only when the program cannot be started.
 */
async function runProcess(program, args, settings) {
    const { timeoutMs, signal } = settings;
    if (signal?.aborted)
        return { status: null, timedOut: false, stdout: '', stderr: '' };
    const { child, stop } = spawnInGroup(program, args, settings);
    let timedOut = false;
    const expire = () => {
        timedOut = true;
        stop();
    };
    const timer = timeoutMs === undefined ? undefined : setTimeout(expire, timeoutMs);
    signal?.addEventListener('abort', stop);
    const [stdout, stderr] = [collect(child.stdout), collect(child.stderr)];
    try {
        const [status] = (await (0,node_events__WEBPACK_IMPORTED_MODULE_1__.once)(child, 'close'));
        return { status, timedOut, stdout: stdout(), stderr: stderr() };
    }
    finally {
        clearTimeout(timer);
        signal?.removeEventListener('abort', stop);
    }
}
/**
 * Starts a program that runs until it is stopped or we end, even by SIGKILL. In that case `privateFolders` go too.
 * Rejects as `runProcess` does.
 */
async function startProcess(program, args, settings) {
    const running = spawnInGroup(program, args, settings);
    const { child, stop } = running;
    // On Windows, Node puts children into a job that ends with it.
    const watchdog = HAS_GROUPS && child.pid !== undefined ? startWatchdog(child.pid, settings.privateFolders ?? []) : undefined;
    child.once('exit', () => {
        stop();
        watchdog?.kill('SIGKILL');
    });
    await (0,node_events__WEBPACK_IMPORTED_MODULE_1__.once)(child, 'spawn');
    return running;
}
/** A group of its own lets us stop what it started too: a wrapper script's kubectl, a login plugin, git's helpers. */
function spawnInGroup(program, args, { env, cwd, input }) {
    const child = (0,node_child_process__WEBPACK_IMPORTED_MODULE_0__.spawn)((0,_programs_js__WEBPACK_IMPORTED_MODULE_3__/* .findProgram */ .K)(program, env), args, {
        env: (0,_programs_js__WEBPACK_IMPORTED_MODULE_3__/* .childEnvironment */ .Q)(env),
        cwd,
        detached: HAS_GROUPS,
        windowsHide: true,
        stdio: [typeof input === 'number' ? input : 'pipe', 'pipe', 'pipe'],
    });
    // Once the group is gone, its id may become another's.
    let isOver = false;
    const stop = () => {
        if (!isOver)
            killGroup(child);
        isOver = true;
    };
    const withdraw = (0,_cleanup_js__WEBPACK_IMPORTED_MODULE_2__/* .onExit */ .cf)(stop);
    child.once('close', () => {
        isOver = true;
        withdraw();
    });
    // A child that ends without reading its input says why in its status.
    child.stdin?.on('error', () => { }).end(input);
    return { child, stop };
}
/** No handler of ours runs after SIGKILL or a crash of V8, but the pipe to this shell closes. */
function startWatchdog(group, folders) {
    const script = `read -r line; kill -s KILL -- -${group}; command -p rm -rf -- "$@"`;
    return (0,node_child_process__WEBPACK_IMPORTED_MODULE_0__.spawn)('/bin/sh', ['-c', script, 'watchdog', ...folders], {
        env: {},
        detached: true,
        stdio: ['pipe', 'ignore', 'ignore'],
    }).on('error', () => { });
}
function killGroup(child) {
    if (child.pid === undefined)
        return;
    try {
        process.kill(-child.pid, 'SIGKILL');
    }
    catch {
        // Windows has no groups, and elsewhere the group has just ended.
        child.kill('SIGKILL');
    }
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
/* harmony export */   K: () => (/* binding */ findProgram),
/* harmony export */   Q: () => (/* binding */ childEnvironment)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(73024);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_fs__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(76760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_1__);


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


/***/ }),

/***/ 62230:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   N: () => (/* binding */ delayed),
/* harmony export */   R: () => (/* binding */ controllerUnder)
/* harmony export */ });
/* harmony import */ var node_events__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(78474);
/* harmony import */ var node_events__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_events__WEBPACK_IMPORTED_MODULE_0__);

/** A controller that is also aborted when one of `parents` is. Every request of a run may listen to its signal. */
function controllerUnder(...parents) {
    const controller = new AbortController();
    (0,node_events__WEBPACK_IMPORTED_MODULE_0__.setMaxListeners)(0, controller.signal);
    for (const parent of parents) {
        if (parent?.aborted)
            controller.abort();
        parent?.addEventListener('abort', () => controller.abort(), { once: true, signal: controller.signal });
    }
    return controller;
}
/** A signal that is aborted `delayMs` after `signal`. */
function delayed(signal, delayMs) {
    const controller = controllerUnder();
    const abortLater = () => void setTimeout(() => controller.abort(), delayMs).unref();
    if (signal.aborted)
        abortLater();
    else
        signal.addEventListener('abort', abortLater, { once: true });
    return controller.signal;
}


/***/ }),

/***/ 91229:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   checkoutAround: () => (/* binding */ checkoutAround),
/* harmony export */   checkoutOf: () => (/* binding */ checkoutOf),
/* harmony export */   repositoryName: () => (/* binding */ repositoryName)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(73024);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_fs__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(76760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_1__);
/* harmony import */ var _config_places_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(81640);
/* harmony import */ var _git_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(90753);




/** git in the repository that holds the cluster file, or undefined when none does. */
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
            return new _git_js__WEBPACK_IMPORTED_MODULE_3__/* .Git */ .T({ folder: top, env, variables });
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
/** `owner/name` of the checkout's origin, in lower case. Undefined when that is no server. */
async function repositoryName(git) {
    return HOSTED_URL.exec((await git.ask(['config', 'remote.origin.url'])) ?? '')?.[1]?.toLowerCase();
}


/***/ }),

/***/ 90753:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   G: () => (/* binding */ COMMIT_ID),
/* harmony export */   T: () => (/* binding */ Git)
/* harmony export */ });
/* harmony import */ var _core_problems_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(68155);
/* harmony import */ var _core_process_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(99978);


/** Set inside a git hook, these would turn our commands on the user's own repository. */
const REPOSITORY_VARIABLES = [
    'DIR',
    'WORK_TREE',
    'INDEX_FILE',
    'COMMON_DIR',
    'OBJECT_DIRECTORY',
    'NAMESPACE',
    'PREFIX',
].map((name) => `GIT_${name}`);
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
        const inherited = Object.entries(env).filter(([name]) => !REPOSITORY_VARIABLES.includes(name));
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
        const { stdout } = await this.attempt([
            'rev-parse',
            '--verify',
            '--quiet',
            '--end-of-options',
            `${revision}^{commit}`,
        ]);
        return COMMIT_ID.exec(stdout.trim())?.[0];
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


/***/ }),

/***/ 78864:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   functions: () => (/* binding */ functions)
/* harmony export */ });
/* harmony import */ var node_child_process__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(31421);
/* harmony import */ var node_child_process__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_child_process__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var node_net__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(77030);
/* harmony import */ var node_net__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__webpack_require__.n(node_net__WEBPACK_IMPORTED_MODULE_1__);
/* harmony import */ var _core_bytes_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(79596);
/* harmony import */ var _core_limits_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(36419);
/* harmony import */ var _core_programs_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(96894);
/* harmony import */ var _sources_git_checkout_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(91229);
/* harmony import */ var _values_characters_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(48124);
/* harmony import */ var _values_members_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(99301);
/* harmony import */ var _define_js__WEBPACK_IMPORTED_MODULE_8__ = __webpack_require__(6926);
/* harmony import */ var _environment_js__WEBPACK_IMPORTED_MODULE_9__ = __webpack_require__(29196);
/* harmony import */ var _strings_js__WEBPACK_IMPORTED_MODULE_10__ = __webpack_require__(98507);











const GIT = { name: 'git', path: 'git', timeoutSeconds: 30, steps: 5000 };
/** Long enough to type a passphrase. */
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
            throw new _values_members_js__WEBPACK_IMPORTED_MODULE_7__/* .CallError */ .RA('a remote resource set has no git repository');
        const env = (0,_sources_git_checkout_js__WEBPACK_IMPORTED_MODULE_5__.checkoutAround)(context.folder, context.env)?.env ?? context.env;
        // The folder is the working directory, and never an argument.
        return run(GIT, ['rev-parse', 'HEAD'], { ...context, env }, context.folder);
    }),
    passLookup: (0,_define_js__WEBPACK_IMPORTED_MODULE_8__/* .plain */ .pj)(['string'], (key, context) => {
        (0,_environment_js__WEBPACK_IMPORTED_MODULE_9__/* .refuseIfRestricted */ .H)(context);
        if (!/^[^-\0][^\0]*$/.test(key))
            throw new _values_members_js__WEBPACK_IMPORTED_MODULE_7__/* .CallError */ .RA('the key must not be empty or begin with "-"');
        const secret = run(PASS, ['show', key], context);
        context.secrets.addValue(secret);
        return secret;
    }),
    lookupIPAddr: (0,_define_js__WEBPACK_IMPORTED_MODULE_8__/* .deriving */ .fn)(['string'], addressesOf),
    getHostByName: (0,_define_js__WEBPACK_IMPORTED_MODULE_8__/* .deriving */ .fn)(['string'], (host, context) => addressesOf(host, context)[0] ?? ''),
};
function addressesOf(host, context) {
    (0,_environment_js__WEBPACK_IMPORTED_MODULE_9__/* .refuseIfRestricted */ .H)(context);
    if ((0,node_net__WEBPACK_IMPORTED_MODULE_1__.isIP)(host) === 4)
        return [host];
    if (!/^[\w:][\w.:-]{0,253}$/.test(host))
        throw new _values_members_js__WEBPACK_IMPORTED_MODULE_7__/* .CallError */ .RA('argument 1 is not a host name');
    const addresses = new Set(run(RESOLVER, ['-e', RESOLVE, '--', host], context).split(' '));
    // Servers rotate their answers, which would change a manifest on every run.
    return [...addresses].sort((a, b) => (0,node_net__WEBPACK_IMPORTED_MODULE_1__.isIP)(a) - (0,node_net__WEBPACK_IMPORTED_MODULE_1__.isIP)(b) || (a < b ? -1 : 1));
}
const cachedOutput = (0,_define_js__WEBPACK_IMPORTED_MODULE_8__/* .cachePerRun */ .P3)();
/** The trimmed output. Each distinct command runs once in a run. */
function run(program, args, context, cwd) {
    const output = cachedOutput([program.name, cwd, ...args].join('\0'), context.budget, () => {
        context.budget.step(program.steps);
        let path;
        try {
            path = (0,_core_programs_js__WEBPACK_IMPORTED_MODULE_4__/* .findProgram */ .K)(program.path, context.env);
        }
        catch (error) {
            return startFailure(program, error);
        }
        const { error, status, stdout, stderr } = (0,node_child_process__WEBPACK_IMPORTED_MODULE_0__.spawnSync)(path, args, {
            cwd,
            env: (0,_core_programs_js__WEBPACK_IMPORTED_MODULE_4__/* .childEnvironment */ .Q)(context.env),
            stdio: ['ignore', 'pipe', 'pipe'],
            timeout: program.timeoutSeconds * 1000,
            killSignal: 'SIGKILL',
            maxBuffer: _core_limits_js__WEBPACK_IMPORTED_MODULE_3__/* .LIMITS */ .b.fileBytes,
            windowsHide: true,
        });
        if (error !== undefined)
            return startFailure(program, error);
        if (status === 0)
            return (0,_strings_js__WEBPACK_IMPORTED_MODULE_10__/* .trim */ .Bq)((0,_core_bytes_js__WEBPACK_IMPORTED_MODULE_2__/* .fromBytes */ .uK)(stdout), _values_characters_js__WEBPACK_IMPORTED_MODULE_6__/* .isSpace */ .xC, context.budget);
        // Never its standard output, which may be a part of the secret.
        return new _values_members_js__WEBPACK_IMPORTED_MODULE_7__/* .CallError */ .RA(`${program.name} failed: ${stderr.toString().trim().slice(0, 1000) || `status ${status}`}`);
    });
    if (output instanceof _values_members_js__WEBPACK_IMPORTED_MODULE_7__/* .CallError */ .RA)
        throw output;
    return output;
}
function startFailure({ name, timeoutSeconds }, { code }) {
    if (code === 'ENOENT')
        return new _values_members_js__WEBPACK_IMPORTED_MODULE_7__/* .CallError */ .RA(`${name} is not installed`, { hint: `Install ${name} and put it on the PATH.` });
    if (code === 'ETIMEDOUT')
        return new _values_members_js__WEBPACK_IMPORTED_MODULE_7__/* .CallError */ .RA(`${name} did not answer within ${timeoutSeconds} seconds`);
    return new _values_members_js__WEBPACK_IMPORTED_MODULE_7__/* .CallError */ .RA(`${name} could not run: ${code}`);
}


/***/ })

};
