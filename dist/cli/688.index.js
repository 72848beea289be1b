export const id = 688;
export const ids = [688];
export const modules = {

/***/ 3639:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   JJ: () => (/* binding */ withTempFolder),
/* harmony export */   an: () => (/* binding */ withCancellation),
/* harmony export */   cf: () => (/* binding */ onExit)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(3024);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_fs__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(6760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_1__);
/* harmony import */ var _signals_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(2230);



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

/***/ 7794:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   D: () => (/* binding */ notStarted),
/* harmony export */   J: () => (/* binding */ installHint)
/* harmony export */ });
/* harmony import */ var _problems_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(8155);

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
    return new _problems_js__WEBPACK_IMPORTED_MODULE_0__/* .UserError */ .yo(`${tool} ${cause} "${program}"`, { hint: installHint(tool) });
}


/***/ }),

/***/ 9978:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   R: () => (/* binding */ runProcess),
/* harmony export */   k: () => (/* binding */ startProcess)
/* harmony export */ });
/* harmony import */ var node_child_process__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(1421);
/* harmony import */ var node_child_process__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_child_process__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var node_events__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(8474);
/* harmony import */ var node_events__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__webpack_require__.n(node_events__WEBPACK_IMPORTED_MODULE_1__);
/* harmony import */ var _cleanup_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(3639);
/* harmony import */ var _programs_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(6894);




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

/***/ 6894:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   K: () => (/* binding */ findProgram),
/* harmony export */   Q: () => (/* binding */ childEnvironment)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(3024);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_fs__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(6760);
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

/***/ 2230:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   N: () => (/* binding */ delayed),
/* harmony export */   R: () => (/* binding */ controllerUnder)
/* harmony export */ });
/* harmony import */ var node_events__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(8474);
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

/***/ 8996:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Xd: () => (/* binding */ fixedPartOf),
/* harmony export */   YY: () => (/* binding */ carryOver),
/* harmony export */   mU: () => (/* binding */ isSeparable)
/* harmony export */ });
/* harmony import */ var _core_secrets_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(7356);

/** A PEM block, or else a line. */
const UNIT = /^.*?-----BEGIN ([A-Z ]+)-----[^]*?-----END \1-----.*$|^.*$/gm;
/** Cuts a line into separators (at even places) and words, which may hold the characters of base64. */
const WORD = /([\w+/-]+)/;
/** The text without its made-up lines, which is the same in every render. */
function fixedPartOf({ renders: [text, other] }) {
    const fixed = new Set(unitsOf(other));
    return text.replace(UNIT, (unit) => (fixed.has(unit) ? unit : _core_secrets_js__WEBPACK_IMPORTED_MODULE_0__/* .MASK */ .v5));
}
/** Whether the made-up words of each line can be told from its others. If not, that line keeps its earlier value whole. */
function isSeparable(field) {
    const isWhole = (unit) => unit.includes('-----BEGIN ');
    return madeUpLines(field)?.every(([line, twin]) => isWhole(line) || holesIn(line, twin) !== undefined) ?? false;
}
/** The rendered text, with the made-up words that `earlier` has in their places. A line that is new keeps its own. */
function carryOver(field, earlier) {
    const lines = madeUpLines(field);
    if (typeof earlier !== 'string' || lines === undefined)
        return undefined;
    const [text, other] = field.renders;
    const fixed = new Set(unitsOf(other));
    const decoded = field.isBase64 ? Buffer.from(earlier, 'base64').toString() : earlier;
    const candidates = unitsOf(decoded).filter((unit) => !fixed.has(unit));
    const carried = [];
    const merged = text.replace(UNIT, (unit) => {
        const [line, twin] = fixed.has(unit) ? [] : (lines.shift() ?? []);
        if (line === undefined || twin === undefined)
            return unit;
        const match = bestMatch(line, twin, candidates);
        if (match === undefined)
            return line;
        candidates.splice(candidates.indexOf(match), 1);
        const words = earlierWords(line, twin, match);
        carried.push(...(words?.values() ?? [match]));
        return words === undefined
            ? match
            : line
                .split(WORD)
                .map((part, index) => words.get(index) ?? part)
                .join('');
    });
    return { value: field.isBase64 ? Buffer.from(merged).toString('base64') : merged, carried };
}
function unitsOf(text) {
    return text.match(UNIT) ?? [];
}
/** Each line that differs between the renders, in both. Nothing if they do not pair up. */
function madeUpLines({ renders }) {
    const [ours = [], theirs = []] = [renders, renders.toReversed()].map(([one = '', other = '']) => {
        const fixed = new Set(unitsOf(other));
        return unitsOf(one).filter((unit) => !fixed.has(unit));
    });
    return ours.length === theirs.length ? ours.map((line, index) => [line, theirs[index] ?? '']) : undefined;
}
/** The earlier line that starts most like this one. If its key was renamed, one that has words of the right length. */
function bestMatch(line, twin, candidates) {
    const keyOf = (unit) => unit.split(WORD)[1];
    const fixedLength = sharedLength(line, twin);
    const likeness = (candidate) => Math.min(fixedLength, sharedLength(line, candidate));
    const namesakes = keyOf(line) === keyOf(twin) ? candidates.filter((each) => keyOf(each) === keyOf(line)) : [];
    const [best] = namesakes.sort((a, b) => likeness(b) - likeness(a));
    const hasRoom = (each) => each.length === line.length || earlierWords(line, twin, each, { byLength: true }) !== undefined;
    return best ?? candidates.find(hasRoom);
}
function sharedLength(a, b) {
    let length = 0;
    while (length < a.length && a[length] === b[length])
        length++;
    return length;
}
/** The places of the made-up words. Nothing if punctuation is made up too, so that words tell nothing. */
function holesIn(line, twin) {
    const [parts, others] = [line.split(WORD), twin.split(WORD)];
    const holes = parts.flatMap((part, index) => (part === others[index] ? [] : [index]));
    const isWordOfOneLength = (index) => index % 2 === 1 && parts[index]?.length === others[index]?.length;
    return parts.length === others.length && holes.every(isWordOfOneLength) && !line.includes('\n') ? holes : undefined;
}
/** By place, the words of the earlier line that stand for the made-up ones. */
function earlierWords(line, twin, earlier, { byLength = false } = {}) {
    const holes = holesIn(line, twin);
    if (holes === undefined)
        return undefined;
    const [parts, old] = [line.split(WORD), earlier.split(WORD)];
    const isAlike = parts.length === old.length && parts.every((part, index) => index % 2 === 1 || part === old[index]);
    if (isAlike && !byLength)
        return new Map(holes.map((hole) => [hole, old[hole] ?? '']));
    const lengths = holes.map((hole) => parts[hole]?.length);
    const found = old.filter((word, index) => index % 2 === 1 && lengths.includes(word.length) && !parts.includes(word));
    const fits = found.length === holes.length && found.every((word, index) => word.length === lengths[index]);
    return fits ? new Map(holes.map((hole, index) => [hole, found[index] ?? ''])) : undefined;
}


/***/ }),

/***/ 1688:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  PackageRenderer: () => (/* binding */ PackageRenderer)
});

// EXTERNAL MODULE: external "node:os"
var external_node_os_ = __webpack_require__(8161);
// EXTERNAL MODULE: ./src/core/group.ts
var group = __webpack_require__(8472);
// EXTERNAL MODULE: ./src/core/parallel.ts
var parallel = __webpack_require__(2112);
// EXTERNAL MODULE: ./src/core/problems.ts
var problems = __webpack_require__(8155);
// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(6760);
// EXTERNAL MODULE: ./src/core/bytes.ts
var bytes = __webpack_require__(9596);
// EXTERNAL MODULE: ./src/core/json.ts
var json = __webpack_require__(6153);
// EXTERNAL MODULE: ./src/manifests/generated-text.ts
var generated_text = __webpack_require__(8996);
// EXTERNAL MODULE: ./src/manifests/identity.ts
var manifests_identity = __webpack_require__(202);
;// CONCATENATED MODULE: ./src/packages/stream.ts
/** `script: |+`, a block that keeps the empty lines after it. */
const KEEPS_LINE_BREAKS = /[|>]\d?\+\d? *(?:#.*)?$/m;
/** Documents as one file, which means the same when `template` prints an empty line after it. */
function asStream(documents) {
    const end = KEEPS_LINE_BREAKS.test(documents.at(-1) ?? '') ? '---\n' : '';
    return documents.map((text) => `---\n${text}`).join('') + end;
}

// EXTERNAL MODULE: ./src/core/yaml.ts + 6 modules
var yaml = __webpack_require__(5359);
// EXTERNAL MODULE: ./src/manifests/split.ts
var split = __webpack_require__(9506);
;// CONCATENATED MODULE: ./src/packages/helm/documents.ts




const SOURCE = /^# Source: (.+)/m;
/** Cuts Helm's output into objects. A document whose text is among `known` is not parsed again. */
function documentsIn(output, known = []) {
    const parsed = new Map(known.map(({ text, value }) => [text, value]));
    const documents = [];
    // Of a file in crds/, only the first document is labelled.
    let source = 'chart';
    for (const { text } of (0,split/* splitDocuments */.Z)(output, source)) {
        source = SOURCE.exec(text)?.[1] ?? source;
        const value = parsed.get(text) ?? parse(text, source);
        if (value === null)
            continue;
        if (!isList(value))
            documents.push({ source, text, value });
        else
            for (const item of itemsOf(value))
                documents.push(rewritten({ source, text, value }, item));
    }
    return documents;
}
/** The document with another value, on one line. */
function rewritten({ source }, value) {
    return { source, text: `# Source: ${source}\n${(0,json/* toJsonText */.jj)(value)}\n`, value };
}
function parse(text, file) {
    try {
        return (0,json/* toJson */.aB)((0,yaml/* readYaml */.gM)(text, { file, onlyDocument: true }).value);
    }
    catch (error) {
        throw new problems/* UserError */.yo((0,problems/* problemsOf */.GW)(error).map(({ message }) => ({ message: `In what Helm made of ${file}: ${message}` })));
    }
}
function isList(value) {
    return Array.isArray((0,json/* dig */.rO)(value, 'items')) || (0,json/* textAt */.$6)(value, 'kind') === 'List';
}
function itemsOf(list) {
    const type = { apiVersion: (0,json/* dig */.rO)(list, 'apiVersion') ?? null, kind: (0,json/* textAt */.$6)(list, 'kind')?.replace(/List$/, '') ?? null };
    return (0,json/* listAt */.gT)(list, 'items').flatMap((item) => {
        if (isList(item))
            return itemsOf(item);
        return [(0,json/* isObject */.Gv)(item) && !('kind' in item) ? { ...type, ...(0,json/* objectAt */.lJ)(item) } : item];
    });
}

// EXTERNAL MODULE: ./src/manifests/secret-data.ts
var secret_data = __webpack_require__(5461);
;// CONCATENATED MODULE: ./src/packages/helm/generated.ts




const PEM_BLOCK = /-----BEGIN ([A-Z ]+)-----[^-]*-----END \1-----/g;
/** A run of letters and digits, with the other characters of base64. */
const WORD = /[\w+/-]+/g;
const MIN_SECRET_LENGTH = 6;
/** For each of `first`, the fields that differ in its counterpart among `second`. Nothing if the two do not pair up. */
function generatedFields(first, second) {
    const counterparts = pairUp(first, second);
    return counterparts?.map((other, index) => {
        const document = first[index];
        if (document === undefined || document.text === other.text)
            return [];
        const [one, another] = [(0,secret_data/* foldStringData */.DM)((0,json/* objectAt */.lJ)(document.value)), (0,secret_data/* foldStringData */.DM)((0,json/* objectAt */.lJ)(other.value))];
        return Array.from(differences(one, another, []), ([path, mine, theirs]) => {
            const isEncoded = ((0,secret_data/* isSecret */.$f)(one) && path[0] === 'data') || path.at(-1) === 'caBundle';
            const textOf = (value) => typeof value !== 'string' ? '' : isEncoded ? Buffer.from(value, 'base64').toString() : value;
            return describe({ path, renders: [textOf(mine), textOf(theirs)], isBase64: isEncoded });
        });
    });
}
/** By identity, and those whose names are generated by their order. */
function pairUp(first, second) {
    const identity = ({ source, value }) => `${source} ${(0,manifests_identity/* keyOf */.TN)((0,manifests_identity/* idOf */.TH)((0,json/* objectAt */.lJ)(value)))}`;
    const byIdentity = (0,group/* groupBy */.$)(second, identity);
    const named = first.map((document) => byIdentity.get(identity(document))?.shift());
    const paired = new Set(named);
    const rest = (0,group/* groupBy */.$)(second.filter((document) => !paired.has(document)), ({ source }) => source);
    const all = first.flatMap(({ source }, index) => named[index] ?? rest.get(source)?.shift() ?? []);
    return all.length === first.length && all.length === second.length ? all : undefined;
}
/**
 * Go walks a map in random order, so a chart may shuffle items or words. Those are not generated: to keep their live
 * value would hide every later change to them.
 */
function* differences(one, another, path) {
    if ((0,json/* isObject */.Gv)(one) && (0,json/* isObject */.Gv)(another)) {
        for (const [key, value] of Object.entries(one))
            yield* differences(value, (0,json/* own */.ZV)(another, key), [...path, key]);
    }
    else if (Array.isArray(one) && Array.isArray(another) && one.length === another.length) {
        const equal = (0,group/* groupBy */.$)(another, json/* canonical */.$N);
        const changed = [...one.entries()].filter(([, item]) => equal.get((0,json/* canonical */.$N)(item))?.pop() === undefined);
        const left = new Set([...equal.values()].flat());
        const others = another.filter((item) => left.has(item));
        for (const [place, [index, item]] of changed.entries()) {
            const name = (0,json/* dig */.rO)(item, 'name');
            const namesake = name === undefined ? undefined : others.find((other) => (0,json/* dig */.rO)(other, 'name') === name);
            yield* differences(item, namesake ?? others[place], [...path, index]);
        }
    }
    else if (!(0,json/* isEqual */.n4)(one, another) && !isShuffled(one, another)) {
        yield [path, one, another];
    }
}
function isShuffled(one, another) {
    if (typeof one !== 'string' || typeof another !== 'string')
        return false;
    const [mine, theirs] = [wordsOf(one), wordsOf(another)];
    return mine.length > 1 && mine.sort().join() === theirs.sort().join();
}
function describe(field) {
    const { path, renders } = field;
    const [text, other] = renders;
    if (path.includes('metadata'))
        return { path, secrets: [] };
    const keys = Array.from(text.matchAll(PEM_BLOCK), ([block]) => block).filter((block) => block.includes('PRIVATE KEY-----'));
    const theirs = new Set(wordsOf(other.replace(PEM_BLOCK, '')));
    const words = wordsOf(text.replace(PEM_BLOCK, ''));
    const differing = words.filter((word) => word.length >= MIN_SECRET_LENGTH && !theirs.has(word));
    // Random punctuation cuts a password into short words, some of which recur by chance.
    const isMixed = words.some((word) => word.length > 2 && theirs.has(word)) || /^\$2[aby]\$/.test(text);
    const whole = !isMixed && words.length > 0 && text.length >= MIN_SECRET_LENGTH && !text.includes('\n') ? [text] : [];
    return { path, secrets: [...keys, ...whole, ...differing], text: isMixed ? field : undefined };
}
function wordsOf(text) {
    return text.match(WORD) ?? [];
}

;// CONCATENATED MODULE: ./src/packages/helm/hooks.ts

const EVENTS = ['pre-install', 'pre-upgrade', 'post-install', 'post-upgrade'];
const DELETE_POLICIES = ['before-hook-creation', 'hook-succeeded', 'hook-failed'];
/** Nothing for an ordinary object. A hook that is only for tests, deletion or rollback has no `events`. */
function hookOf(object) {
    const annotation = (name) => (0,json/* textAt */.$6)(object, 'metadata', 'annotations', `helm.sh/${name}`);
    const listed = (name, words) => {
        const given = (annotation(name) ?? '').split(',').map((word) => word.trim().toLowerCase());
        return words.filter((word) => given.includes(word));
    };
    if (annotation('hook') === undefined)
        return undefined;
    const weight = annotation('hook-weight') ?? '';
    return {
        events: listed('hook', EVENTS),
        weight: /^[-+]?\d+$/.test(weight) ? Number(weight) : 0,
        deletePolicies: annotation('hook-delete-policy')
            ? listed('hook-delete-policy', DELETE_POLICIES)
            : ['before-hook-creation'],
    };
}
function runsFirst({ events }) {
    return events.some((event) => event.startsWith('pre-'));
}

;// CONCATENATED MODULE: ./src/packages/helm/namespace.ts



/** The built-in kinds that have no namespace. */
const CLUSTER_WIDE = new Set(`APIService CertificateSigningRequest ClusterRole ClusterRoleBinding ClusterTrustBundle CSIDriver CSINode
  CustomResourceDefinition DeviceClass DeviceTaintRule FlowSchema IngressClass IPAddress MutatingAdmissionPolicy
  MutatingAdmissionPolicyBinding MutatingWebhookConfiguration Namespace Node PersistentVolume PodSecurityPolicy
  PriorityClass PriorityLevelConfiguration ResourceSlice RuntimeClass ServiceCIDR StorageClass StorageVersionMigration
  ValidatingAdmissionPolicy ValidatingAdmissionPolicyBinding ValidatingWebhookConfiguration VolumeAttachment
  VolumeAttributesClass`.split(/\s+/));
/** The empty group, `apps`, `networking.k8s.io` */
const BUILT_IN_GROUP = /^[^.]*$|\.k8s\.io$/;
/** The line `metadata:`, and the indentation of the first key below it. */
const METADATA = /^metadata: *(?:#.*)?\n(?=(?: *(?:#.*)?\n)*( +)[\w"'])/m;
/**
 * Writes the release's namespace into the objects that have none, as `helm install` would send them there. A kind of
 * unknown scope gets it too: the API server drops the namespace of a cluster-wide object.
 */
function inNamespace(documents, namespace) {
    const definitions = documents.filter(({ value }) => (0,json/* textAt */.$6)(value, 'kind') === 'CustomResourceDefinition' && (0,json/* textAt */.$6)(value, 'spec', 'scope') === 'Cluster');
    const defined = new Set(definitions.map(({ value }) => `${(0,json/* textAt */.$6)(value, 'spec', 'group')}/${(0,json/* textAt */.$6)(value, 'spec', 'names', 'kind')}`));
    return documents.map((document) => {
        const { text, value } = document;
        const metadata = (0,json/* dig */.rO)(value, 'metadata');
        if (!(0,json/* isObject */.Gv)(metadata) || (metadata.namespace ?? '') !== '')
            return document;
        const id = (0,manifests_identity/* idOf */.TH)((0,json/* objectAt */.lJ)(value));
        const group = (0,manifests_identity/* groupOf */.F8)(id);
        if (defined.has(`${group}/${id.kind}`) || (BUILT_IN_GROUP.test(group) && CLUSTER_WIDE.has(id.kind)))
            return document;
        const placed = { ...(0,json/* objectAt */.lJ)(value), metadata: { ...metadata, namespace } };
        const isPlain = !('namespace' in metadata) && METADATA.test(text) && text.match(/^metadata:/gm)?.length === 1;
        if (!isPlain)
            return rewritten(document, placed);
        // Quoted where YAML might read a number or a boolean: "2024", "no", "false".
        const spelling = /^(?:\d.*|y|n|yes|no|on|off|true|false|null)$/.test(namespace) ? `"${namespace}"` : namespace;
        return { ...document, text: text.replace(METADATA, `$&$1namespace: ${spelling}\n`), value: placed };
    });
}

;// CONCATENATED MODULE: ./src/packages/helm/respellings.ts

const MAX_VALUE_LENGTH = 1000;
/**
 * Each text among a chart's values that Helm's `toYaml` has spelled in another way, with that spelling: it doubles a
 * single quote, and folds a long line at its spaces. A secret must be masked in that form too.
 */
function respellings(values, output) {
    const texts = new Set((0,json/* textsIn */.Ej)((0,json/* parseJson */.qF)(values)));
    return [...texts].flatMap((value) => {
        if (value.length > MAX_VALUE_LENGTH || value.includes('\n') || !/\S\s+\S|'/.test(value))
            return [];
        const words = value.trim().split(/\s+/);
        const pattern = words.map((word) => word.replace(/[\\^$.*+?()[\]{}|]/g, '\\$&').replace(/'+/g, "'+")).join('\\s+');
        const found = new Set(output.match(new RegExp(pattern, 'g')));
        return [...found].filter((spelling) => spelling !== value).map((spelling) => [value, spelling]);
    });
}

;// CONCATENATED MODULE: ./src/packages/helm/output.ts













/** `$2a$10$...` is salted anew each time, so it does not tell whether its password has changed. */
const BCRYPT_HASH = /\$2[aby]\$\d\d\$/;
/** Makes rendered files of what Helm printed: one for each template, and one for each hook. */
function chartOutput(set, { chart, namespace, values }, output) {
    const first = documentsIn(output.first);
    const second = output.second === output.first ? first : documentsIn(output.second, first);
    const generated = generatedFields(first, second);
    if (generated === undefined) {
        throw new problems/* UserError */.yo('The chart renders other objects each time, so no review could show what would be deployed');
    }
    const objects = inNamespace(first, namespace)
        .map((document, index) => ({
        ...document,
        generated: generated[index] ?? [],
        hook: hookOf(document.value),
    }))
        .filter(({ hook }) => hook?.events.length !== 0);
    const notice = (problem) => ({ ...problem, at: chart.at, severity: 'notice' });
    return {
        files: filesOf(objects, set, chart),
        advice: [...output.warnings.map((text) => ({ message: `Helm: ${text}` })), ...objects.flatMap(adviceOn)].map(notice),
        respellings: respellings(values, output.first),
        generatedSecrets: objects.flatMap((object) => object.generated.flatMap(({ secrets }) => secrets)),
    };
}
/** In the order in which they are applied. */
function filesOf(objects, set, chart) {
    const nameOf = ({ value }) => (0,json/* textAt */.$6)(value, 'metadata', 'name') ?? '';
    const hooks = objects.filter(({ hook }) => hook !== undefined);
    hooks.sort((a, b) => (a.hook?.weight ?? 0) - (b.hook?.weight ?? 0) || (0,bytes/* compareBytes */.Xo)(nameOf(a), nameOf(b)));
    const isEarly = ({ hook }) => hook !== undefined && runsFirst(hook);
    const ordinary = [
        ...(0,group/* groupBy */.$)(objects.filter(({ hook }) => hook === undefined), ({ source }) => source).values(),
    ];
    const isDefinition = ([object]) => /^[^/]+\/(?:charts\/[^/]+\/)*crds\//.test(object?.source ?? '');
    const groups = [
        ...ordinary.filter(isDefinition),
        ...hooks.filter(isEarly).map((hook) => [hook]),
        ...ordinary.filter((group) => !isDefinition(group)),
        ...hooks.filter((hook) => !isEarly(hook)).map((hook) => [hook]),
    ];
    const taken = new Set();
    return groups.map((group) => {
        const [{ source, hook }] = group;
        const path = source.slice(source.indexOf('/') + 1);
        const at = { file: chart.localFolder ? external_node_path_.posix.join(chart.localFolder, path) : source, via: chart.at };
        const text = asStream(group.map((object) => hookComment(object) + object.text));
        return {
            file: { set, name: fileName(path, hook ? 'hook-' : '', taken), at, text, templateLine: () => undefined },
            traits: group.map(({ generated, hook }) => ({
                isFromChart: true,
                hook,
                generated: generated.length > 0 ? generated.map(({ path }) => path) : undefined,
                generatedTexts: generated.flatMap(({ text }) => text ?? []),
            })),
        };
    });
}
/** `charts/db/templates/service.yaml` becomes `db-service.yaml`, with a number if that is taken. */
function fileName(path, prefix, taken) {
    const stem = prefix + path.replace(/(?<=^|\/)(?:charts|templates)\/|\.\w+$/g, '').replace(/[^\w.-]+/g, '-');
    let name = `${stem}.yaml`;
    // Some file systems take names that differ in case for one.
    for (let count = 2; taken.has(name.toLowerCase()); count++)
        name = `${stem}-${count}.yaml`;
    taken.add(name.toLowerCase());
    return name;
}
function hookComment({ hook }) {
    if (hook === undefined)
        return '';
    return `# A Helm hook (${hook.events.join(', ')}). kubectl would treat it as any other object, and not wait for it.\n`;
}
/** Where keeping a live value does not do what its user may think. Hooks are made anew each time. */
function adviceOn({ value, generated, hook }) {
    if (hook !== undefined)
        return [];
    const id = (0,manifests_identity/* idOf */.TH)((0,json/* objectAt */.lJ)(value));
    return generated.flatMap(({ path, text }) => {
        if (path.join('.') === 'metadata.name') {
            const message = `The chart makes up a new name for a ${id.kind} each time, so every deploy creates another`;
            return [{ message, hint: 'Give it a fixed name through the values of the chart, if it has one for that.' }];
        }
        if (text === undefined || ((0,generated_text/* isSeparable */.mU)(text) && !BCRYPT_HASH.test(text.renders[0])))
            return [];
        const field = path
            .map((step) => (typeof step === 'number' ? `[${step}]` : `.${step}`))
            .join('')
            .slice(1);
        const message = `${field} of ${(0,manifests_identity/* describeId */.p4)(id)} has a line whose generated part cannot be told from the rest. That line keeps its live value, so no change to it is shown or deployed`;
        return [{ message, hint: 'Give the generated part a fixed value through the values of the chart.' }];
    });
}

// EXTERNAL MODULE: ./src/core/cleanup.ts
var cleanup = __webpack_require__(3639);
// EXTERNAL MODULE: external "node:fs"
var external_node_fs_ = __webpack_require__(3024);
// EXTERNAL MODULE: ./src/core/not-started.ts
var not_started = __webpack_require__(7794);
// EXTERNAL MODULE: ./src/core/process.ts
var process = __webpack_require__(9978);
;// CONCATENATED MODULE: ./src/packages/program.ts





const MAX_SECONDS = 60;
/** What a program needs to start, also through a version manager's shim, and to load a chart's remote schema. */
const KEPT_VARIABLE = /^(?:PATH|PATHEXT|HOME|USERPROFILE|(?:LOCAL)?APPDATA|SYSTEMROOT|TMPDIR|TE?MP|LANG|TZ|(?:XDG|ASDF|MISE|AQUA|SSL_CERT)_\w+|(?:HTTPS?|NO)_PROXY)$/i;
/** Runs Helm or kubectl on other people's files, with no credentials and no cluster. */
async function runProgram(name, call, settings) {
    const { options, log, maxSeconds = MAX_SECONDS } = settings;
    const { args, folder, input } = call;
    const kept = Object.entries(options.env).filter(([variable]) => KEPT_VARIABLE.test(variable));
    const env = { ...Object.fromEntries(kept), KUBECONFIG: (0,external_node_path_.join)(folder, 'no-kubeconfig'), ...call.env };
    log?.debug(`${options[name]} ${args.join(' ')}`);
    const result = await (0,process/* runProcess */.R)(options[name], args, { env, input, timeoutMs: maxSeconds * 1000 }).catch((error) => {
        throw (0,not_started/* notStarted */.D)(name, options[name], error);
    });
    if (!result.timedOut)
        return result;
    throw new problems/* UserError */.yo(`${name} ${args[0]} did not finish within the limit of ${maxSeconds} s`, {
        hint: name === 'helm' ? 'Look for a loop in the chart that does not end with these values.' : undefined,
    });
}
function writeFiles(folder, files) {
    for (const { path, bytes } of files) {
        (0,external_node_fs_.mkdirSync)((0,external_node_path_.dirname)((0,external_node_path_.join)(folder, path)), { recursive: true });
        (0,external_node_fs_.writeFileSync)((0,external_node_path_.join)(folder, path), bytes);
    }
}

;// CONCATENATED MODULE: ./src/packages/helm/template.ts





const MAX_MESSAGE_LENGTH = 4000;
/** Helm's words for a fault, and what to do about it here. */
const HINTS = [
    [
        /missing in charts\/ directory/,
        'Run "helm dependency build" in the chart\'s folder before this step, or commit its charts/ folder.',
    ],
    [/values don't meet the specifications/, 'Correct them under "helm", in "values" or in a file of "valuesFiles".'],
    [/requires kubeVersion/, 'Helm takes the version of the cluster from "kubernetes" at the top of the cluster file.'],
    [/unknown flag/, 'Helm 3 or 4 is needed.'],
    [
        /execution error|nil pointer/,
        'A chart gets only the "values" and "valuesFiles" under "helm", and cannot look into the cluster.',
    ],
];
/** Runs `helm template` twice. Values travel on standard input, as they may hold secrets. */
function runTemplate(release, settings) {
    const { content } = release.chart;
    return (0,cleanup/* withTempFolder */.JJ)(settings.options.tempDir, async (folder) => {
        const path = (0,external_node_path_.join)(folder, Buffer.isBuffer(content) ? 'chart.tgz' : 'chart');
        writeFiles(path, Buffer.isBuffer(content) ? [{ path: '', bytes: content }] : content);
        const home = (0,external_node_path_.join)(folder, 'helm');
        const env = { HELM_CACHE_HOME: home, HELM_CONFIG_HOME: home, HELM_DATA_HOME: home, HELM_NO_PLUGINS: '1' };
        const call = { args: argumentsFor(release, path), folder, env, input: release.values };
        const [first, second] = await (0,parallel/* mapParallel */.E)([call, call], 2, async (each) => {
            const { status, stdout, stderr } = await runProgram('helm', each, settings);
            const said = stderr.replaceAll(path, release.chart.localFolder ?? 'the chart');
            if (status !== 0)
                throw failure(said);
            return { stdout, said };
        });
        return { first: first?.stdout ?? '', second: second?.stdout ?? '', warnings: warningsIn(first?.said ?? '') };
    });
}
function argumentsFor({ chart, namespace, kubernetes }, path) {
    // Charts ask for "group/version" or for "group/version/Kind", and Helm does not make one of the other.
    const apis = new Set(chart.apiVersions.flatMap((api) => [api.replace(/\/[A-Z]\w*$/, ''), api]));
    return [
        'template',
        chart.release,
        path,
        `--namespace=${namespace}`,
        '--include-crds',
        ...(kubernetes ? [`--kube-version=${kubernetes.text}`] : []),
        ...Array.from(apis, (api) => `--api-versions=${api}`),
        '--values=-',
    ];
}
function failure(said) {
    const cause = said
        .slice(Math.max(0, said.search(/^Error: /m)))
        .replace(/^Error: |\s*Use --debug flag.*/g, '')
        .trim();
    // Cut at a line's end: half of a secret would not be masked.
    const shown = cause.length > MAX_MESSAGE_LENGTH ? `${cause.slice(0, cause.lastIndexOf('\n', MAX_MESSAGE_LENGTH) + 1)}…` : cause;
    return new problems/* UserError */.yo(`helm template failed: ${shown || 'it gave no reason'}`, {
        hint: HINTS.find(([words]) => words.test(cause))?.[1],
    });
}
/** Helm 3 writes `WARNING: text` or `coalesce.go:286: warning: text`, and Helm 4 `level=WARN msg="text"`. */
function warningsIn(said) {
    return Array.from(said.matchAll(/(?:\bwarning: |level=WARN msg=)(.+)/gi), ([, text = '']) => text.replace(/^"([^"]*)"/, '$1'));
}

// EXTERNAL MODULE: ./src/config/values.ts
var values = __webpack_require__(3750);
// EXTERNAL MODULE: ./src/manifests/printed-secrets.ts + 2 modules
var printed_secrets = __webpack_require__(6541);
;// CONCATENATED MODULE: ./src/packages/helm/values.ts





/** A chart's values as one document, merged as Helm merges files: key by key, and keeping a null, which removes a default. */
function mergedValues(files, inline, notes) {
    return (0,json/* toJsonText */.jj)(new values/* Merger */.n(true).merge(...files.flatMap((file) => valuesIn(file, notes)), inline));
}
function valuesIn(file, { warn, secrets }) {
    try {
        (0,printed_secrets/* checkPrintedSecrets */.S)(file, secrets);
    }
    catch (error) {
        throw new problems/* UserError */.yo((0,problems/* problemsOf */.GW)(error).map((problem) => inTemplate(problem, file, 1)));
    }
    return Array.from((0,split/* splitDocuments */.Z)(file.text.replace(/\r(?!\n)/g, '\n'), file.at.file), ({ text, line }) => {
        try {
            return (0,values/* readValues */.N$)(text, file.at, (problem) => warn(inTemplate(problem, file, line))).values;
        }
        catch (error) {
            throw new problems/* UserError */.yo((0,problems/* problemsOf */.GW)(error).map((problem) => inTemplate(problem, file, line)));
        }
    });
}
/** `problem` has a line of the rendered document that starts at `firstLine`. */
function inTemplate(problem, file, firstLine) {
    const at = { ...file.at, line: file.templateLine(firstLine + (problem.at?.line ?? 1) - 1) };
    return { ...problem, at, set: file.set.name };
}

;// CONCATENATED MODULE: ./src/packages/kustomize.ts






/** Runs `kubectl kustomize` on a private copy of the kustomization's files. */
function renderKustomization(set, kustomization, settings) {
    const { at, files, names } = kustomization;
    return (0,cleanup/* withTempFolder */.JJ)(settings.options.tempDir, async (temporary) => {
        // kustomize names files by their real paths.
        const folder = external_node_fs_.realpathSync.native(temporary);
        writeFiles(folder, files);
        const args = ['kustomize', (0,external_node_path_.join)(folder, kustomization.folder)];
        // Every remote base is in the copy, so git has no business here.
        const env = { GIT_ALLOW_PROTOCOL: 'none', KUBERC: 'off' };
        const { status, stdout, stderr } = await runProgram('kubectl', { args, folder, env }, settings);
        const longestFirst = [...names].sort(([a], [b]) => b.length - a.length);
        const said = longestFirst
            .reduce((text, [copy, name]) => text.replaceAll((0,external_node_path_.join)(folder, copy), () => name), stderr)
            .trim();
        if (status !== 0) {
            const hint = /--enable-helm/.test(said) ? 'Make the chart a set of its own, with "helm".' : undefined;
            throw new problems/* UserError */.yo(`kubectl kustomize failed: ${said.replace(/^error: /m, '')}`, { hint });
        }
        const lines = said.split('\n').filter((line) => line.startsWith('# Warning: '));
        const advice = lines.map((line) => ({
            message: `kustomize: ${line.replace('# Warning: ', '')}`,
            at,
            severity: 'notice',
        }));
        const file = { set, name: 'kustomized.yaml', at, text: asStream([stdout]), templateLine: () => undefined };
        return { files: [{ file, traits: [] }], advice, generatedSecrets: [], respellings: [] };
    });
}

;// CONCATENATED MODULE: ./src/packages/render.ts








/** Each chart keeps two processes busy, of about 100 MB each. */
const CONCURRENCY = Math.min(8, Math.max(2, (0,external_node_os_.availableParallelism)()));
/** Renders the sets that are charts or kustomizations, side by side. */
class PackageRenderer {
    settings;
    /** By set and values. A run may render its sets more than once, and must then get the same generated values. */
    outputs = new Map();
    constructor(settings) {
        this.settings = settings;
    }
    /** `templates` are the rendered templates of `sets`. A chart's are its values files, and give way to its objects. */
    async render(sets, templates, notes) {
        const bySet = (0,group/* groupBy */.$)(templates.files, ({ set }) => set);
        const results = await (0,parallel/* mapParallel */.E)(sets, CONCURRENCY, (loaded) => this.renderSet(loaded, bySet.get(loaded.set) ?? [], notes));
        const outputs = results.flatMap(({ output }) => output ?? []);
        for (const { output, set } of results)
            if (output !== undefined)
                this.takeNotes(set, output, notes);
        this.adviseOfVersion(sets, notes.warn);
        return {
            files: results.flatMap(({ files }) => files),
            problems: [...templates.problems, ...results.flatMap(({ problems }) => problems)],
            traits: new Map(outputs.flatMap(({ files }) => files.map(({ file, traits }) => [file, traits]))),
        };
    }
    async renderSet(loaded, rendered, notes) {
        const { set, package: source } = loaded;
        if (source === undefined)
            return { set, files: rendered, problems: [] };
        // A values file has failed, and has said why.
        if (rendered.length < loaded.templates.length)
            return { set, files: [], problems: [] };
        try {
            const output = await (source.kind === 'chart'
                ? this.renderChart(set, source, mergedValues(rendered, source.values, notes))
                : this.once(set, '', () => renderKustomization(set, source, this.settings)));
            return { set, output, files: output.files.map(({ file }) => file), problems: [] };
        }
        catch (error) {
            const at = source.kind === 'chart' ? source.at : set.at;
            return { set, files: [], problems: (0,problems/* problemsOf */.GW)(error, { at, set: set.name }) };
        }
    }
    renderChart(set, chart, values) {
        const { cluster, args } = this.settings;
        const namespace = chart.namespace ?? args.get(set)?.namespace ?? 'default';
        const release = { chart, namespace, values, kubernetes: cluster.kubernetes };
        return this.once(set, values, async () => chartOutput(set, release, await runTemplate(release, this.settings)));
    }
    once(set, values, render) {
        const ofSet = this.outputs.get(set) ?? new Map();
        const output = ofSet.get(values) ?? render();
        this.outputs.set(set, ofSet.set(values, output));
        return output;
    }
    takeNotes(set, output, { secrets, warn }) {
        for (const secret of output.generatedSecrets)
            secrets.add(secret);
        for (const [value, spelling] of output.respellings)
            secrets.derive([value], [spelling]);
        for (const problem of output.advice)
            warn({ ...problem, set: set.name });
        const traits = output.files.flatMap((file) => file.traits);
        if (this.settings.options.command !== 'template' || !traits.some(({ hook, generated }) => hook ?? generated))
            return;
        warn({
            message: 'This chart has hooks or generated values. To apply this output with kubectl would run every hook at once, and replace those values',
            at: set.at,
            set: set.name,
            hint: 'The command "apply" runs hooks in their order, and keeps generated passwords.',
            severity: 'notice',
        });
    }
    adviseOfVersion(sets, warn) {
        const chart = sets.find((loaded) => loaded.package?.kind === 'chart')?.package;
        if (chart === undefined || this.settings.cluster.kubernetes !== undefined)
            return;
        warn({
            message: "Charts are rendered for the version of Kubernetes that this Helm was built with, which may not be the cluster's",
            at: chart.at,
            hint: 'Name the version at the top of the cluster file, such as: kubernetes: "1.36"',
            severity: 'notice',
        });
    }
}


/***/ })

};
