export const id = 933;
export const ids = [933,957];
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

/***/ 2957:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   R: () => (/* binding */ valueOf),
/* harmony export */   contentOf: () => (/* binding */ contentOf),
/* harmony export */   documentsOf: () => (/* binding */ documentsOf)
/* harmony export */ });
/* harmony import */ var _core_bytes_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(79596);
/* harmony import */ var _core_json_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(86153);
/* harmony import */ var _core_yaml_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(99498);
/* harmony import */ var _core_yaml_scalars_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(5502);
/* harmony import */ var _decrypt_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(15309);
/* harmony import */ var _parse_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(43559);
/* harmony import */ var _plaintext_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(79007);
/* harmony import */ var _stand_ins_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(38781);








/** `api`, `apps/v1`, `db.shop.svc` */
const SAFE_WITHOUT_QUOTES = /^[A-Za-z][\w./-]*$/;
/** A byte that is not UTF-8, as core/bytes.ts keeps it. */
const STRAY_BYTE = /[\udc80-\udcff]/u;
/** What a leaf stands for: its plaintext, or a stand-in if one is asked for or there was no key. */
function valueOf(leaf, { plaintexts }, standIn) {
    const { cipher, node } = leaf;
    if (cipher === undefined)
        return (0,_plaintext_js__WEBPACK_IMPORTED_MODULE_5__/* .plaintextOf */ .B)(node);
    const plaintext = standIn === undefined ? plaintexts?.get(leaf) : undefined;
    return plaintext ?? (0,_stand_ins_js__WEBPACK_IMPORTED_MODULE_6__/* .standInFor */ .p)((0,_decrypt_js__WEBPACK_IMPORTED_MODULE_3__/* .typeOf */ .Q)(cipher) ?? 'text', node.text, standIn ?? 0);
}
/** The file's documents, with the lines that their keys have in the encrypted file. */
function documentsOf(file, standIn) {
    const values = new Map(file.leaves.map((leaf) => [leaf.node, valueOf(leaf, file, standIn)]));
    const scalarOf = (node) => {
        const { type, text } = values.get(node) ?? (0,_plaintext_js__WEBPACK_IMPORTED_MODULE_5__/* .plaintextOf */ .B)(node);
        return { kind: 'scalar', line: node.line, text, plain: type !== 'text' };
    };
    const open = (node) => {
        if (node.kind === 'list')
            return { ...node, items: (0,_parse_js__WEBPACK_IMPORTED_MODULE_4__/* .itemsOf */ .S3)(node.items).map(open) };
        if (node.kind === 'map')
            return { ...node, pairs: node.pairs.map(({ key, value }) => ({ key, value: open(value) })) };
        return node.kind === 'scalar' ? scalarOf(node) : node;
    };
    return file.documents.map((root) => (0,_core_yaml_js__WEBPACK_IMPORTED_MODULE_1__/* .documentOf */ .lM)({ root: open(root) }, file.at, file.text.length));
}
/** The file as text for kubectl or Helm, in its own format. */
function contentOf(file, standIn) {
    const documents = documentsOf(file, standIn);
    if (file.isJson) {
        const text = documents.map(({ value }) => `${(0,_core_json_js__WEBPACK_IMPORTED_MODULE_7__/* .stringifyJson */ .sd)((0,_core_json_js__WEBPACK_IMPORTED_MODULE_7__/* .toJson */ .aB)(value), 2)}\n`).join('');
        return { text, templateLine: () => undefined };
    }
    const lines = documents.flatMap(({ value, lineOf }, index) => [
        ...(index === 0 ? [] : [{ text: '---', line: lineOf([]) }]),
        ...linesOf(value, []).map(({ text, path }) => ({ text, line: lineOf(path) })),
    ]);
    return { text: lines.map(({ text }) => `${text}\n`).join(''), templateLine: (line) => lines[line - 1]?.line };
}
/** Block style, with each scalar on one line. */
function linesOf(data, path) {
    if (!isFilled(data))
        return [{ text: inline(data), path }];
    return [...data.entries()].flatMap(([step, value]) => {
        const here = [...path, step];
        const inner = linesOf(value, here);
        const opener = typeof step === 'number' ? '- ' : `${inline(step)}: `;
        const indented = inner.map((line) => ({ ...line, text: `  ${line.text}` }));
        if (typeof step === 'string' && isFilled(value))
            return [{ text: opener.trimEnd(), path: here }, ...indented];
        return indented.with(0, { text: opener + inner[0]?.text, path: here });
    });
}
function isFilled(data) {
    return Array.isArray(data) ? data.length > 0 : data instanceof Map && data.size > 0;
}
function inline(data) {
    if (typeof data !== 'string')
        return (0,_core_json_js__WEBPACK_IMPORTED_MODULE_7__/* .toJsonText */ .jj)(data);
    if (STRAY_BYTE.test(data))
        return `!!binary ${(0,_core_bytes_js__WEBPACK_IMPORTED_MODULE_0__/* .toBytes */ .ZJ)(data).toString('base64')}`;
    return SAFE_WITHOUT_QUOTES.test(data) && (0,_core_yaml_scalars_js__WEBPACK_IMPORTED_MODULE_2__/* .plainScalar */ .d)(data) === data ? data : (0,_core_json_js__WEBPACK_IMPORTED_MODULE_7__/* .toJsonText */ .jj)(data);
}


/***/ }),

/***/ 15309:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Q: () => (/* binding */ typeOf),
/* harmony export */   i: () => (/* binding */ decryptLeaves)
/* harmony export */ });
/* harmony import */ var node_crypto__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(77598);
/* harmony import */ var node_crypto__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_crypto__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var _core_bytes_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(79596);
/* harmony import */ var _core_json_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(86153);
/* harmony import */ var _core_problems_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(68155);
/* harmony import */ var _parse_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(43559);
/* harmony import */ var _plaintext_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(79007);






const TYPES = {
    str: 'text',
    bytes: 'text',
    time: 'text',
    int: 'number',
    float: 'number',
    bool: 'boolean',
};
/** What SOPS writes for each type, which is not authenticated itself: `-1.5`, `True`. */
const FORMS = { number: /^-?\d+(?:\.\d+)?$/, boolean: /^(?:true|false)$/i };
/** Decrypts every value with the file's data key. Throws unless the file is as SOPS left it. */
async function decryptLeaves(file, dataKey) {
    const { metadata, at } = file;
    const mustBeEncrypted = await encryptionRule(metadata, at);
    const onlyEncrypted = metadata.mac_only_encrypted === true;
    const mac = (0,node_crypto__WEBPACK_IMPORTED_MODULE_0__.createHash)('sha512');
    if (onlyEncrypted)
        mac.update((0,node_crypto__WEBPACK_IMPORTED_MODULE_0__.createHash)('sha256').update('sops').digest());
    const plaintexts = new Map();
    for (const leaf of file.leaves) {
        const keys = leaf.path.filter((step) => typeof step === 'string');
        const isEncrypted = mustBeEncrypted(keys) ?? leaf.cipher !== undefined;
        const plaintext = isEncrypted ? decryptLeaf(leaf, keys, dataKey, at) : (0,_plaintext_js__WEBPACK_IMPORTED_MODULE_4__/* .plaintextOf */ .B)(leaf.node);
        plaintexts.set(leaf, plaintext);
        if (isEncrypted || !onlyEncrypted)
            mac.update((0,_core_bytes_js__WEBPACK_IMPORTED_MODULE_1__/* .toBytes */ .ZJ)(macTextOf(plaintext)));
    }
    const stored = (0,_parse_js__WEBPACK_IMPORTED_MODULE_3__/* .cipherOf */ .xN)((0,_core_json_js__WEBPACK_IMPORTED_MODULE_5__/* .textAt */ .$6)(metadata, 'mac') ?? '');
    const modified = (0,_core_json_js__WEBPACK_IMPORTED_MODULE_5__/* .textAt */ .$6)(metadata, 'lastmodified')?.replace('+00:00', 'Z') ?? '';
    const expected = stored && decrypt(stored, modified, dataKey);
    if (expected !== mac.digest('hex').toUpperCase())
        throw (0,_parse_js__WEBPACK_IMPORTED_MODULE_3__/* .editedError */ .KH)(at, _parse_js__WEBPACK_IMPORTED_MODULE_3__/* .WRONG_MAC */ .Q);
    return plaintexts;
}
function typeOf({ type }) {
    return Object.hasOwn(TYPES, type) ? TYPES[type] : undefined;
}
function decryptLeaf({ node, cipher }, keys, dataKey, at) {
    const here = { ...at, line: node.line };
    if (cipher === undefined) {
        const plaintext = (0,_plaintext_js__WEBPACK_IMPORTED_MODULE_4__/* .plaintextOf */ .B)(node);
        // SOPS leaves empty texts and nulls as they are.
        if (plaintext.text === '')
            return plaintext;
        throw (0,_parse_js__WEBPACK_IMPORTED_MODULE_3__/* .editedError */ .KH)(here, 'this value is not encrypted');
    }
    const text = decrypt(cipher, keys.map((key) => `${key}:`).join(''), dataKey);
    const type = typeOf(cipher);
    if (text === undefined || type === undefined || FORMS[type]?.test(text) === false) {
        throw (0,_parse_js__WEBPACK_IMPORTED_MODULE_3__/* .editedError */ .KH)(here, 'this value was altered, or moved to another key');
    }
    return { type, text: type === 'boolean' ? text.toLowerCase() : text };
}
function decrypt({ data, iv, tag }, associatedData, dataKey) {
    try {
        const decipher = (0,node_crypto__WEBPACK_IMPORTED_MODULE_0__.createDecipheriv)('aes-256-gcm', dataKey, Buffer.from(iv, 'base64'), { authTagLength: 16 });
        decipher.setAAD(Buffer.from(associatedData)).setAuthTag(Buffer.from(tag, 'base64'));
        return (0,_core_bytes_js__WEBPACK_IMPORTED_MODULE_1__/* .fromBytes */ .uK)(Buffer.concat([decipher.update(data, 'base64'), decipher.final()]));
    }
    catch {
        return undefined;
    }
}
function macTextOf({ type, text }) {
    return type === 'boolean' ? text.charAt(0).toUpperCase() + text.slice(1) : text;
}
/** Whether the value below these keys must be encrypted. There is no answer where comments decide. */
async function encryptionRule(metadata, at) {
    if (metadata.encrypted_comment_regex || metadata.unencrypted_comment_regex)
        return () => undefined;
    for (const kind of ['encrypted', 'unencrypted']) {
        const [suffix, pattern] = [(0,_core_json_js__WEBPACK_IMPORTED_MODULE_5__/* .textAt */ .$6)(metadata, `${kind}_suffix`), (0,_core_json_js__WEBPACK_IMPORTED_MODULE_5__/* .textAt */ .$6)(metadata, `${kind}_regex`)];
        const matches = pattern ? await matcherOf(pattern, at) : suffix && ((key) => key.endsWith(suffix));
        if (matches)
            return (keys) => keys.some(matches) === (kind === 'encrypted');
    }
    return (keys) => !keys.some((key) => key.endsWith('_unencrypted'));
}
async function matcherOf(pattern, at) {
    const { RE2JS, RE2JSSyntaxException } = await __webpack_require__.e(/* import() */ 856).then(__webpack_require__.bind(__webpack_require__, 2856));
    try {
        const compiled = RE2JS.compile(pattern);
        return (key) => compiled.matcher(key).find();
    }
    catch (error) {
        if (!(error instanceof RE2JSSyntaxException))
            throw error;
        throw new _core_problems_js__WEBPACK_IMPORTED_MODULE_2__/* .UserError */ .yo('The regular expression under "sops" is not valid', { at });
    }
}


/***/ }),

/***/ 3933:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

// ESM COMPAT FLAG
__webpack_require__.r(__webpack_exports__);

// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  SopsOpener: () => (/* binding */ SopsOpener)
});

// EXTERNAL MODULE: ./src/core/data.ts
var data = __webpack_require__(70455);
// EXTERNAL MODULE: ./src/core/problems.ts
var problems = __webpack_require__(68155);
// EXTERNAL MODULE: ./src/core/secrets/ordinary.ts
var ordinary = __webpack_require__(87199);
// EXTERNAL MODULE: ./src/core/secrets/spans.ts
var spans = __webpack_require__(67296);
// EXTERNAL MODULE: external "node:fs"
var external_node_fs_ = __webpack_require__(73024);
// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(76760);
// EXTERNAL MODULE: ./src/core/age-keys.ts
var age_keys = __webpack_require__(20481);
// EXTERNAL MODULE: ./src/core/text.ts
var core_text = __webpack_require__(72020);
;// CONCATENATED MODULE: ./src/sources/sops/age.ts





const KEY_HINT = 'An identity is the line of the key file that starts with AGE-SECRET-KEY-1, not the public key age1….';
/** The age identities of a run, pooled from the input and from where SOPS looks. */
class AgeKeys {
    identities;
    wereGiven;
    /** Whether there is a key that only `sops` can use: a plugin's, a command's, or one under a passphrase. */
    needProgram;
    sources;
    decrypter;
    constructor(options, secrets) {
        this.sources = sourcesOf(options);
        this.identities = this.sources.flatMap(({ text }) => (0,age_keys/* ageIdentitiesIn */.V)(text));
        for (const identity of this.identities)
            secrets.add(identity);
        this.wereGiven = this.sources.some(({ isGiven }) => isGiven);
        this.needProgram =
            Boolean(options.env.SOPS_AGE_KEY_CMD) ||
                this.sources.some(({ text }) => /AGE-PLUGIN-|BEGIN AGE ENCRYPTED|^age-encryption\.org/.test(text));
        const useless = this.sources.find(({ text, isGiven }) => isGiven && (0,age_keys/* ageIdentitiesIn */.V)(text).length === 0);
        if (useless && !this.needProgram)
            throw new problems/* UserError */.yo(`${useless.name} holds no age identity`, { hint: KEY_HINT });
    }
    /** Nothing if no identity fits. */
    async dataKeyOf(recipients) {
        if (this.identities.length === 0)
            return undefined;
        const { armor } = await __webpack_require__.e(/* import() */ 583).then(__webpack_require__.bind(__webpack_require__, 45583));
        const decrypter = await (this.decrypter ??= this.makeDecrypter());
        for (const { armouredKey } of recipients) {
            try {
                if (armouredKey !== undefined)
                    return await decrypter.decrypt(armor.decode(armouredKey));
            }
            catch {
                // This copy of the data key is another recipient's.
            }
        }
        return undefined;
    }
    async makeDecrypter() {
        const decrypter = new (await __webpack_require__.e(/* import() */ 583).then(__webpack_require__.bind(__webpack_require__, 45583))).Decrypter();
        for (const { name, text } of this.sources) {
            try {
                for (const identity of (0,age_keys/* ageIdentitiesIn */.V)(text))
                    if (!identity.includes('PLUGIN'))
                        decrypter.addIdentity(identity);
            }
            catch {
                // The library's message quotes the identity.
                throw new problems/* UserError */.yo(`An age identity in ${name} is damaged`, { hint: 'Copy it again, whole and on one line.' });
            }
        }
        return decrypter;
    }
}
function sourcesOf({ sopsAgeKey, ambientAgeKey, env, workspace }) {
    const named = env.SOPS_AGE_KEY_FILE;
    const folder = configFolder(env);
    const usual = folder && (0,external_node_path_.join)(folder, 'sops', 'age', 'keys.txt');
    const sources = [
        { name: 'The input "sops-age-key"', text: sopsAgeKey, isGiven: true },
        { name: 'SOPS_AGE_KEY', text: ambientAgeKey, isGiven: true },
        { name: 'SOPS_AGE_KEY_FILE', text: named && readKeyFile((0,external_node_path_.resolve)(workspace, named)), isGiven: true },
        { name: 'sops/age/keys.txt', text: usual && (0,external_node_fs_.existsSync)(usual) ? readKeyFile(usual) : '', isGiven: false },
    ];
    // A pull request from a fork gets an empty text for each secret.
    return sources.filter((source) => Boolean(source.text?.trim()));
}
function configFolder(env) {
    if (process.platform === 'win32')
        return env.APPDATA;
    const usual = process.platform === 'darwin' ? 'Library/Application Support' : '.config';
    return env.XDG_CONFIG_HOME || (env.HOME && (0,external_node_path_.join)(env.HOME, usual));
}
function readKeyFile(path) {
    let bytes;
    try {
        bytes = (0,external_node_fs_.readFileSync)(path);
    }
    catch (error) {
        // The key itself is sometimes put where its path belongs.
        const name = (0,age_keys/* ageIdentitiesIn */.V)(path).length > 0 ? 'that SOPS_AGE_KEY_FILE names' : path;
        throw new problems/* UserError */.yo(`Cannot read the age key file ${name}: ${error.code}`);
    }
    return bytes.includes('age-encryption.org/') ? bytes.toString('latin1') : (0,core_text/* decodeText */.g7)(bytes, { file: path });
}

// EXTERNAL MODULE: ./src/sources/sops/content.ts
var content = __webpack_require__(2957);
// EXTERNAL MODULE: ./src/sources/sops/decrypt.ts
var decrypt = __webpack_require__(15309);
// EXTERNAL MODULE: ./src/sources/sops/detect.ts
var detect = __webpack_require__(29405);
// EXTERNAL MODULE: ./src/sources/sops/parse.ts
var parse = __webpack_require__(43559);
// EXTERNAL MODULE: external "node:os"
var external_node_os_ = __webpack_require__(48161);
// EXTERNAL MODULE: ./src/core/cleanup.ts
var cleanup = __webpack_require__(3639);
// EXTERNAL MODULE: ./src/core/process.ts
var core_process = __webpack_require__(99978);
// EXTERNAL MODULE: ./src/sources/sops/plaintext.ts
var plaintext = __webpack_require__(79007);
;// CONCATENATED MODULE: ./src/sources/sops/program.ts








/** Long enough for a cloud's login, or to type a passphrase. */
const TIMEOUT_SECONDS = 120;
const STATUS = { cannotDecryptValue: 25, wrongMac: 51, noMac: 52, noKey: 128 };
const MAX_REASON_LENGTH = 1500;
/** Has `sops` decrypt a file, for the keys that only it can reach. The plaintext comes back through a pipe. */
async function decryptWithProgram(file, { tempDir, env }) {
    const { at } = file;
    const format = file.isJson ? 'json' : 'yaml';
    const result = await (0,cleanup/* withTempFolder */.JJ)(tempDir, (folder) => {
        // This copy is in UTF-8 however the file was saved. Under Node, sops cannot read /dev/stdin.
        const path = (0,external_node_path_.join)(folder, `encrypted.${format}`);
        (0,external_node_fs_.writeFileSync)(path, file.text);
        const args = ['--config', external_node_os_.devNull, '--decrypt', '--input-type', format, '--output-type', format, path];
        return (0,core_process/* runProcess */.R)('sops', args, { env, timeoutMs: TIMEOUT_SECONDS * 1000 }).catch((error) => error);
    });
    if (!('status' in result)) {
        const { code } = result;
        const reason = `its key needs the program "sops", which ${code === 'ENOENT' ? 'is not installed' : `cannot start (${code})`}`;
        return { reason, hint: 'Install sops and put it on the PATH. Only age keys work without it.' };
    }
    const { status, timedOut, stdout, stderr } = result;
    if (timedOut)
        throw new problems/* UserError */.yo(`sops did not answer within ${TIMEOUT_SECONDS} seconds`, { at });
    if (status === STATUS.noKey) {
        const said = stderr.replace(/[\s|]+/g, ' ').trim();
        return { reason: 'sops could not get its key', hint: `sops says: ${said.slice(0, MAX_REASON_LENGTH)}` };
    }
    if (status === STATUS.wrongMac || status === STATUS.noMac)
        throw (0,parse/* editedError */.KH)(at, parse/* WRONG_MAC */.Q);
    // What sops says of other faults quotes the file, and so any plaintext that someone has typed into it.
    if (status === STATUS.cannotDecryptValue)
        throw (0,parse/* editedError */.KH)(at, 'a value was altered, moved, or is not encrypted');
    if (status !== 0)
        throw new problems/* UserError */.yo(`sops failed with status ${status}`, { at, hint: 'Run "sops decrypt" on the file.' });
    const decrypted = (0,parse/* leavesOf */.wf)((0,parse/* parseDocuments */.eV)(stdout, at), at);
    const plaintexts = file.leaves.map((leaf, index) => {
        const twin = decrypted[index];
        if (twin === undefined || String(twin.path) !== String(leaf.path)) {
            throw new problems/* UserError */.yo('What sops printed does not have the keys of this file', { at });
        }
        return [leaf, (0,plaintext/* plaintextOf */.B)(twin.node)];
    });
    return { plaintexts: new Map(plaintexts) };
}

// EXTERNAL MODULE: ./src/core/json.ts
var json = __webpack_require__(86153);
;// CONCATENATED MODULE: ./src/sources/sops/recipients.ts

/** For each kind of key that SOPS knows, the field that names one. */
const NAME_FIELDS = {
    age: 'recipient',
    kms: 'arn',
    gcp_kms: 'resource_id',
    azure_kv: 'vault_url',
    hckms: 'key_id',
    hc_vault: 'vault_address',
    pgp: 'fp',
};
/** `age1…` and `age1pq1…`, but neither an SSH key nor a plugin's, such as `age1yubikey1…`. */
const NATIVE_AGE = /^age1(?:pq1)?[02-9ac-hj-np-z]+$/;
function recipientsOf(metadata) {
    const groups = (0,json/* listAt */.gT)(metadata, 'key_groups');
    // Each of several groups holds only a share of the data key.
    const isShared = groups.length > 1;
    return [metadata, ...groups].flatMap((group) => Object.entries(NAME_FIELDS).flatMap(([kind, field]) => (0,json/* listAt */.gT)(group, kind).map((entry) => {
        const name = (0,json/* textAt */.$6)(entry, field) ?? '';
        const isNative = kind === 'age' && !isShared && NATIVE_AGE.test(name);
        return { kind, name, armouredKey: isNative ? (0,json/* textAt */.$6)(entry, 'enc') : undefined };
    })));
}
function describeRecipients(recipients) {
    return recipients.map(({ kind, name }) => (kind === 'age' ? name : `${kind} ${name}`)).join(', ') || 'nobody';
}

;// CONCATENATED MODULE: ./src/sources/sops/opener.ts











const opener_KEY_HINT = 'Give an age identity in the input "sops-age-key", or in SOPS_AGE_KEY or SOPS_AGE_KEY_FILE.';
/** Opens the SOPS files of a run, in memory. `diff` and `validate` go on with stand-ins where they have no key. */
class SopsOpener {
    settings;
    ageKeys;
    constructor(settings) {
        this.settings = settings;
    }
    /** Nothing if the text is not that of a SOPS file. */
    async open(text, at, { isManifest }) {
        try {
            const encrypted = (0,parse/* parseEncrypted */.Oc)(text, at);
            if (encrypted === undefined)
                return undefined;
            const plaintexts = await this.plaintextsOf(encrypted);
            const summary = { at, values: ciphertextsOf(encrypted), decrypted: plaintexts !== undefined };
            const file = { ...encrypted, plaintexts, summary };
            for (const leaf of file.leaves) {
                if (leaf.cipher === undefined || (isManifest && plaintexts && (0,detect/* namesAnObject */.zK)(leaf.path)))
                    continue;
                const { text: value } = (0,content/* valueOf */.R)(leaf, file);
                const reach = (0,ordinary/* isTrivial */.Cn)(value.trim()) ? spans/* Reach */.Ex.fields : spans/* Reach */.Ex.everywhere;
                this.settings.secrets.addValue(value, { reach, parts: 'settings' });
            }
            return file;
        }
        catch (error) {
            throw new problems/* UserError */.yo((0,problems/* problemsOf */.GW)(error).map((problem) => ({ ...problem, at: { ...at, ...problem.at } })));
        }
    }
    async plaintextsOf(file) {
        const { options, warn } = this.settings;
        const result = await this.decrypt(file);
        if ('plaintexts' in result)
            return result.plaintexts;
        const { reason, hint, isMistake } = result;
        const recipients = `It is encrypted for ${describeRecipients(recipientsOf(file.metadata))}`;
        const isReview = options.command === 'diff' || options.command === 'validate';
        // The key that the base was encrypted for may be the one that this change retires.
        if (!isReview || (isMistake && options.commitCopy === undefined)) {
            throw new problems/* UserError */.yo(`This file cannot be decrypted, as ${reason}. ${recipients}`, { at: file.at, hint });
        }
        const message = `This file is not decrypted, as ${reason}. What depends on its values is not checked or compared`;
        warn({ message, at: file.at, hint: `${recipients}.`, severity: 'notice' });
        return undefined;
    }
    async decrypt(file) {
        const { options, secrets } = this.settings;
        if (options.restricted)
            return { reason: 'restricted mode never decrypts' };
        const keys = (this.ageKeys ??= new AgeKeys(options, secrets));
        const recipients = recipientsOf(file.metadata);
        const dataKey = await keys.dataKeyOf(recipients);
        if (dataKey !== undefined)
            return { plaintexts: await (0,decrypt/* decryptLeaves */.i)(file, dataKey) };
        if (!keys.needProgram && recipients.every(({ armouredKey }) => armouredKey !== undefined)) {
            const reason = keys.identities.length > 0 ? 'none of the age keys fits' : 'there is no age key';
            return { reason, hint: opener_KEY_HINT, isMistake: keys.wereGiven };
        }
        // A file names the Vault server to which sops sends the job's token.
        if (file.at.via !== undefined)
            return { reason: 'a remote file is decrypted only with an age key', hint: opener_KEY_HINT };
        const needsAge = recipients.some(({ kind }) => kind === 'age') && keys.identities.length > 0;
        const env = needsAge ? { ...options.env, SOPS_AGE_KEY: keys.identities.join('\n') } : options.env;
        return decryptWithProgram(file, { ...options, env });
    }
}
function ciphertextsOf({ leaves }) {
    const entries = leaves.flatMap(({ cipher, node, document, path }) => {
        const key = (0,data/* describePath */.NH)(path) + (document === 0 ? '' : ` (document ${document + 1})`);
        return cipher === undefined ? [] : [[key, { ciphertext: node.text, line: node.line }]];
    });
    return new Map(entries);
}


/***/ }),

/***/ 43559:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   KH: () => (/* binding */ editedError),
/* harmony export */   Oc: () => (/* binding */ parseEncrypted),
/* harmony export */   Q: () => (/* binding */ WRONG_MAC),
/* harmony export */   S3: () => (/* binding */ itemsOf),
/* harmony export */   eV: () => (/* binding */ parseDocuments),
/* harmony export */   wf: () => (/* binding */ leavesOf),
/* harmony export */   xN: () => (/* binding */ cipherOf)
/* harmony export */ });
/* harmony import */ var _core_json_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(86153);
/* harmony import */ var _core_problems_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(68155);
/* harmony import */ var _core_yaml_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(99498);
/* harmony import */ var _detect_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(29405);




/** `ENC[AES256_GCM,data:X2g=,iv:c2Fs…,tag:dGFn…,type:int]` */
const CIPHER = /^ENC\[AES256_GCM,data:(?<data>[^,]+),iv:(?<iv>[^,]+),tag:(?<tag>[^,]+),type:(?<type>\w+)\]$/;
/** `---`, perhaps with a comment */
const SEPARATOR = /^---(?:[ \t].*)?$/m;
const WRONG_MAC = 'its MAC does not match, so values were added, removed, changed or reordered';
function cipherOf(text) {
    return CIPHER.exec(text)?.groups;
}
function editedError(at, cause) {
    return new _core_problems_js__WEBPACK_IMPORTED_MODULE_0__/* .UserError */ .yo(`This file was changed after SOPS encrypted it: ${cause}`, {
        at,
        hint: 'Restore it from git, and change it with "sops edit" or "sops set".',
    });
}
/** Nothing for a file that only looks like one of SOPS, or that is meant to stay encrypted. */
function parseEncrypted(source, at) {
    const text = source.replace(/\r\n?/g, '\n');
    const roots = parseDocuments(text, at);
    const metadata = roots.map((root) => fieldOf(root, 'sops')).find((node) => node?.kind === 'map');
    if (metadata === undefined)
        return undefined;
    if (roots.some((root) => (0,_detect_js__WEBPACK_IMPORTED_MODULE_2__/* .isDecryptedInCluster */ .Q2)(textOf(root, 'apiVersion'), textOf(root, 'kind'))))
        return undefined;
    const documents = roots.map((root) => {
        if (root.kind !== 'map')
            throw editedError({ ...at, line: root.line }, 'a document is not a map');
        return { ...root, pairs: root.pairs.filter(({ value }) => value !== fieldOf(root, 'sops')) };
    });
    return {
        at,
        text,
        isJson: text.trimStart().startsWith('{'),
        documents,
        metadata: (0,_core_json_js__WEBPACK_IMPORTED_MODULE_3__/* .objectAt */ .lJ)((0,_core_json_js__WEBPACK_IMPORTED_MODULE_3__/* .toJson */ .aB)((0,_core_yaml_js__WEBPACK_IMPORTED_MODULE_1__/* .documentOf */ .lM)({ root: metadata }, at, text.length).value)),
        leaves: leavesOf(documents, at),
    };
}
/** The documents that are not empty. Their nodes have the lines of the whole text. */
function parseDocuments(text, { file }) {
    let linesAbove = 0;
    return text.split(SEPARATOR).flatMap((piece) => {
        const { root } = (0,_core_yaml_js__WEBPACK_IMPORTED_MODULE_1__/* .parseYaml */ .hN)('\n'.repeat(linesAbove) + piece, { file });
        linesAbove += piece.split('\n').length - 1;
        return root.kind === 'scalar' && root.text === '' ? [] : [root];
    });
}
function leavesOf(documents, at) {
    const visit = (node, document, path) => {
        if (node.kind === 'scalar')
            return [{ node, document, path, cipher: cipherOf(node.text) }];
        if (node.kind === 'list')
            return itemsOf(node.items).flatMap((item, index) => visit(item, document, [...path, index]));
        if (node.kind === 'alias')
            throw editedError({ ...at, line: node.line }, 'SOPS writes no aliases');
        return node.pairs.flatMap(({ key, value }) => {
            if (key.kind !== 'scalar')
                throw editedError({ ...at, line: key.line }, 'a key is not text');
            return visit(value, document, [...path, key.text]);
        });
    };
    return documents.flatMap((root, document) => visit(root, document, []));
}
/** SOPS stores a comment inside a list as an item. */
function itemsOf(items) {
    return items.filter((item) => item.kind !== 'scalar' || cipherOf(item.text)?.type !== 'comment');
}
function fieldOf(root, name) {
    return root.kind === 'map'
        ? root.pairs.find(({ key }) => key.kind === 'scalar' && key.text === name)?.value
        : undefined;
}
function textOf(root, name) {
    const node = fieldOf(root, name);
    return node?.kind === 'scalar' ? node.text : undefined;
}


/***/ }),

/***/ 79007:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   B: () => (/* binding */ plaintextOf)
/* harmony export */ });
/* harmony import */ var _core_yaml_scalars_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(5502);

/** To SOPS, unlike kubectl, `yes` and `on` are text. */
const BOOLEAN = /^(?:true|false)$/i;
/** What SOPS takes a scalar for that is not encrypted. */
function plaintextOf({ text, plain, tag }) {
    const value = tag ? (0,_core_yaml_scalars_js__WEBPACK_IMPORTED_MODULE_0__/* .taggedScalar */ .x)(text, tag) : plain ? (0,_core_yaml_scalars_js__WEBPACK_IMPORTED_MODULE_0__/* .plainScalar */ .d)(text) : text;
    if (value === null)
        return { type: 'null', text: '' };
    if (typeof value === 'boolean' && BOOLEAN.test(text))
        return { type: 'boolean', text: String(value) };
    if (typeof value === 'number' || typeof value === 'bigint')
        return { type: 'number', text: digitsOf(value) };
    return { type: 'text', text: typeof value === 'string' ? value : text };
}
/** A number without an exponent: 1e-7 is 0.0000001. */
function digitsOf(value) {
    if (Object.is(value, -0))
        return '-0';
    // -1.25e-7
    const [, sign = '', first, rest = '', exponent] = /^(-?)(\d)(?:\.(\d+))?e([-+]\d+)$/.exec(String(value)) ?? [];
    if (first === undefined)
        return String(value);
    const shift = Number(exponent);
    return sign + (shift < 0 ? `0.${'0'.repeat(-shift - 1)}${first}${rest}` : (first + rest).padEnd(shift + 1, '0'));
}


/***/ }),

/***/ 38781:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   p: () => (/* binding */ standInFor)
/* harmony export */ });
/* harmony import */ var node_crypto__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(77598);
/* harmony import */ var node_crypto__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_crypto__WEBPACK_IMPORTED_MODULE_0__);

/**
 * The choices for each of four letters. Any such group is the base64 of three letters, so a text that is made of them
 * passes as a name, as a label, as a Secret's data, and through `b64dec`.
 */
const LETTERS = [
    ['ab', 'm', 'dh', 'hijklmno'],
    ['cd', 'n', 'lp', 'pqrstuvw'],
];
const TEXT_LENGTHS = [32, 36];
/** Both ranges are valid as ports. */
const NUMBER_RANGES = [10_000, 20_000];
/** A value of the given type. It follows from `seed`, a ciphertext, and so changes when the encrypted value does. */
function standInFor(type, seed, which) {
    if (type === 'boolean')
        return { type, text: String(which === 0) };
    const hash = (0,node_crypto__WEBPACK_IMPORTED_MODULE_0__.createHash)('sha512').update(seed).digest();
    if (type === 'number')
        return { type, text: String((NUMBER_RANGES[which] ?? 0) + (hash.readUInt32BE() % 10_000)) };
    const letters = Array.from(hash.subarray(0, TEXT_LENGTHS[which]), (byte, index) => {
        const choices = LETTERS[which][index % 4] ?? '';
        return choices.charAt(byte % choices.length);
    });
    return { type: 'text', text: letters.join('') };
}


/***/ })

};
