export const id = 248;
export const ids = [248];
export const modules = {

/***/ 24762:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   L: () => (/* binding */ runsFirst),
/* harmony export */   p: () => (/* binding */ hookOf)
/* harmony export */ });
/* harmony import */ var _core_json_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(86153);

const EVENTS = ['pre-install', 'pre-upgrade', 'post-install', 'post-upgrade'];
const DELETE_POLICIES = ['before-hook-creation', 'hook-succeeded', 'hook-failed'];
/** Undefined for an ordinary object. A hook that is only for tests, deletion or rollback has no `events`. */
function hookOf(object) {
    const annotation = (name) => (0,_core_json_js__WEBPACK_IMPORTED_MODULE_0__/* .textAt */ .$6)(object, 'metadata', 'annotations', `helm.sh/${name}`);
    const listed = (name, words) => {
        const given = (annotation(name) ?? '').split(',').map((word) => word.trim().toLowerCase());
        return words.filter((word) => given.includes(word));
    };
    if (annotation('hook') === undefined)
        return undefined;
    const weight = annotation('hook-weight') ?? '';
    const policies = annotation('hook-delete-policy') ? listed('hook-delete-policy', DELETE_POLICIES) : undefined;
    return {
        events: listed('hook', EVENTS),
        weight: /^[-+]?\d+$/.test(weight) ? Number(weight) : 0,
        deletePolicies: policies ?? ['before-hook-creation'],
    };
}
function runsFirst({ events }) {
    return events.some((event) => event.startsWith('pre-'));
}


/***/ }),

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

/***/ 73248:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

// ESM COMPAT FLAG
__webpack_require__.r(__webpack_exports__);

// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  PackageRenderer: () => (/* binding */ PackageRenderer)
});

// EXTERNAL MODULE: external "node:os"
var external_node_os_ = __webpack_require__(48161);
// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(76760);
// EXTERNAL MODULE: ./src/core/bytes.ts
var bytes = __webpack_require__(79596);
// EXTERNAL MODULE: ./src/core/collections.ts
var collections = __webpack_require__(75478);
// EXTERNAL MODULE: ./src/core/field-paths.ts
var field_paths = __webpack_require__(74550);
// EXTERNAL MODULE: ./src/core/json.ts
var json = __webpack_require__(86153);
// EXTERNAL MODULE: ./src/core/problems.ts
var problems = __webpack_require__(68155);
// EXTERNAL MODULE: ./src/kubernetes/identity.ts
var kubernetes_identity = __webpack_require__(58096);
// EXTERNAL MODULE: ./src/secrets/spellings.ts
var spellings = __webpack_require__(90218);
// EXTERNAL MODULE: ./src/yaml/documents.ts
var yaml_documents = __webpack_require__(7645);
// EXTERNAL MODULE: ./src/kubernetes/well-formed.ts
var well_formed = __webpack_require__(13848);
// EXTERNAL MODULE: ./src/yaml/read.ts + 4 modules
var yaml_read = __webpack_require__(4339);
;// CONCATENATED MODULE: ./src/charts/render/documents.ts






const SOURCE = /^# Source: (.+)/m;
/** Cuts Helm's output into objects. A document whose text is among `known` is not parsed again. */
function documentsIn(output, known = []) {
    const parsed = new Map(known.map((document) => [document.text, document]));
    const documents = [];
    // Of a file in crds/, only the first document is labelled.
    let source = 'chart';
    for (const { text } of (0,yaml_documents/* splitDocuments */.Z)(output, source)) {
        source = SOURCE.exec(text)?.[1] ?? source;
        const value = parsed.get(text)?.value;
        documents.push(...(value === undefined ? objectsIn(text, source) : [{ source, text, value }]));
    }
    return documents;
}
/** The document with another value, on one line. */
function rewritten({ source }, value) {
    return { source, text: `# Source: ${source}\n${(0,json/* toJsonText */.jj)(value)}\n`, value };
}
function objectsIn(text, source) {
    const read = () => {
        const { value } = (0,yaml_read/* readYaml */.gM)(text, { file: source, onlyDocument: true });
        return (value === null ? [] : (0,well_formed/* openLists */.iD)(value)).map(({ data, path }) => {
            const document = { source, text, value: (0,json/* toJson */.aB)(data) };
            return path.length === 0 ? document : rewritten(document, document.value);
        });
    };
    return (0,problems/* changingProblems */.s6)(read, ({ message }) => ({ message: `In what Helm made of ${source}: ${message}` }));
}
/** The built-in kinds that have no namespace. */
const CLUSTER_WIDE = new Set(`APIService CertificateSigningRequest ClusterRole ClusterRoleBinding ClusterTrustBundle CSIDriver CSINode
  CustomResourceDefinition DeviceClass DeviceTaintRule FlowSchema IngressClass IPAddress MutatingAdmissionPolicy
  MutatingAdmissionPolicyBinding MutatingWebhookConfiguration Namespace Node PersistentVolume PodSecurityPolicy
  PriorityClass PriorityLevelConfiguration ResourceSlice RuntimeClass ServiceCIDR StorageClass StorageVersionMigration
  ValidatingAdmissionPolicy ValidatingAdmissionPolicyBinding ValidatingWebhookConfiguration VolumeAttachment
  VolumeAttributesClass`.split(/\s+/));
/** The empty group, `apps`, `networking.k8s.io`. It is wider than `isBuiltIn`, and rendered bytes depend on it. */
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
        const id = (0,kubernetes_identity/* idOf */.TH)((0,json/* objectAt */.lJ)(value));
        const group = (0,kubernetes_identity/* groupOf */.F8)(id);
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

// EXTERNAL MODULE: ./src/kubernetes/kinds.ts
var kinds = __webpack_require__(11955);
;// CONCATENATED MODULE: ./src/charts/render/generated.ts




const PEM_BLOCK = /-----BEGIN ([A-Z ]+)-----[^-]*-----END \1-----/g;
/** A run of letters and digits, with the other characters of base64. */
const WORD = /[\w+/-]+/g;
const MIN_SECRET_LENGTH = 6;
/** For each of `first`, the fields that differ in its counterpart in `second`. Undefined if they do not pair up. */
function generatedFields(first, second) {
    const counterparts = pairUp(first, second);
    return counterparts?.map((other, index) => {
        const document = first[index];
        if (document === undefined || document.text === other.text)
            return [];
        const [one, another] = [(0,kinds/* foldStringData */.DM)((0,json/* objectAt */.lJ)(document.value)), (0,kinds/* foldStringData */.DM)((0,json/* objectAt */.lJ)(other.value))];
        return Array.from(differences(one, another, []), ([path, mine, theirs]) => {
            const isEncoded = ((0,kinds/* isSecret */.$f)(one) && path[0] === 'data') || path.at(-1) === 'caBundle';
            const textOf = (value) => typeof value !== 'string' ? '' : isEncoded ? Buffer.from(value, 'base64').toString() : value;
            return withSecrets({ path, renders: [textOf(mine), textOf(theirs)], isBase64: isEncoded });
        });
    });
}
/** Finds each document's counterpart: by identity, or by order where the name itself is generated. */
function pairUp(first, second) {
    const identity = ({ source, value }) => `${source} ${(0,kubernetes_identity/* keyOf */.TN)((0,kubernetes_identity/* idOf */.TH)((0,json/* objectAt */.lJ)(value)))}`;
    const byIdentity = (0,collections/* groupBy */.$)(second, identity);
    const named = first.map((document) => byIdentity.get(identity(document))?.shift());
    const paired = new Set(named);
    const unpaired = second.filter((document) => !paired.has(document));
    const rest = (0,collections/* groupBy */.$)(unpaired, ({ source }) => source);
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
        const equal = (0,collections/* groupBy */.$)(another, json/* canonical */.$N);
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
function withSecrets(field) {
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

// EXTERNAL MODULE: ./src/charts/render/generated-text.ts
var generated_text = __webpack_require__(34183);
// EXTERNAL MODULE: ./src/charts/render/hooks.ts
var render_hooks = __webpack_require__(24762);
;// CONCATENATED MODULE: ./src/charts/render/output.ts













/** `$2a$10$...` is salted anew each time, so it does not tell whether its password has changed. */
const BCRYPT_HASH = /\$2[aby]\$\d\d\$/;
/** Makes rendered files of what Helm printed: one for each template, and one for each hook. */
function chartOutput(set, release, output) {
    const { chart, namespace, values } = release;
    const first = documentsIn(output.first);
    const second = output.second === output.first ? first : documentsIn(output.second, first);
    const generated = generatedFields(first, second);
    if (generated === undefined) {
        throw new problems/* UserError */.yo('The chart renders other objects each time, so no review could show what would be deployed');
    }
    const all = inNamespace(first, namespace).map((document, index) => {
        return { ...document, generated: generated[index] ?? [], hook: (0,render_hooks/* hookOf */.p)(document.value) };
    });
    const objects = all.filter(({ hook }) => hook?.events.length !== 0);
    const advice = [...output.warnings.map((text) => ({ message: `Helm: ${text}` })), ...objects.flatMap(adviceOn)];
    return {
        files: filesOf(objects, set, chart),
        advice: advice.map((problem) => ({ ...problem, at: chart.at, severity: 'notice' })),
        respellings: (0,spellings/* respellings */.r6)(values, output.first),
        generatedSecrets: objects.flatMap((object) => object.generated.flatMap(({ secrets }) => secrets)),
    };
}
/** The files in the order in which they are applied: CRDs, early hooks, ordinary objects, late hooks. */
function filesOf(objects, set, chart) {
    const nameOf = ({ value }) => (0,json/* textAt */.$6)(value, 'metadata', 'name') ?? '';
    const hooks = objects.filter(({ hook }) => hook !== undefined);
    hooks.sort((a, b) => (a.hook?.weight ?? 0) - (b.hook?.weight ?? 0) || (0,bytes/* compareBytes */.Xo)(nameOf(a), nameOf(b)));
    const isEarly = ({ hook }) => hook !== undefined && (0,render_hooks/* runsFirst */.L)(hook);
    const others = objects.filter(({ hook }) => hook === undefined);
    const ordinary = [...(0,collections/* groupBy */.$)(others, ({ source }) => source).values()];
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
        const text = (0,yaml_documents/* asStream */.f)(group.map((object) => hookComment(object) + object.text));
        return {
            set,
            name: fileName(path, hook ? 'hook-' : '', taken),
            at,
            text,
            templateLine: () => undefined,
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
/** Advice where a generated field does not behave as its user may expect. Hooks keep no live value, so get none. */
function adviceOn({ value, generated, hook }) {
    if (hook !== undefined)
        return [];
    const id = (0,kubernetes_identity/* idOf */.TH)((0,json/* objectAt */.lJ)(value));
    return generated.flatMap(({ path, text }) => {
        if (path.join('.') === 'metadata.name') {
            const message = `The chart makes up a new name for a ${id.kind} each time, so every deploy creates another`;
            return [{ message, hint: 'Give it a fixed name through the values of the chart, if it has one for that.' }];
        }
        if (text === undefined || ((0,generated_text/* isSeparable */.mU)(text) && !BCRYPT_HASH.test(text.renders[0])))
            return [];
        const message = `${(0,field_paths/* formatPath */.jV)(path)} of ${(0,kubernetes_identity/* describeId */.p4)(id)} has a line whose generated part cannot be told from the rest. That line keeps its live value, so no change to it is shown or deployed`;
        return [{ message, hint: 'Give the generated part a fixed value through the values of the chart.' }];
    });
}

// EXTERNAL MODULE: ./src/config/value-sources.ts
var value_sources = __webpack_require__(7348);
// EXTERNAL MODULE: ./src/core/cleanup.ts
var cleanup = __webpack_require__(3639);
// EXTERNAL MODULE: ./src/core/parallel.ts
var parallel = __webpack_require__(12112);
// EXTERNAL MODULE: ./src/secrets/printed.ts + 1 modules
var printed = __webpack_require__(58737);
// EXTERNAL MODULE: external "node:fs"
var external_node_fs_ = __webpack_require__(73024);
// EXTERNAL MODULE: ./src/core/process.ts + 1 modules
var process = __webpack_require__(4378);
// EXTERNAL MODULE: ./src/core/programs.ts
var programs = __webpack_require__(96894);
;// CONCATENATED MODULE: ./src/sources/package-program.ts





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
        throw (0,programs/* notStarted */.DY)(name, options[name], error);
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

// EXTERNAL MODULE: ./src/templates/model.ts
var model = __webpack_require__(52210);
;// CONCATENATED MODULE: ./src/charts/render/template.ts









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
        const [first, second] = await (0,parallel/* mapParallel */.EQ)([call, call], 2, async () => {
            const { status, stdout, stderr } = await runProgram('helm', call, settings);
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
/** A chart's values merged as Helm merges files: key by key, and keeping a null, which removes a default. */
function mergedValues(files, inline, context) {
    return new value_sources/* Merger */.n(true).merge(...files.flatMap((file) => valuesIn(file, context)), inline);
}
function valuesIn(file, { warn, secrets }) {
    const check = () => (0,printed/* checkPrintedSecrets */.S)(file, secrets);
    (0,problems/* changingProblems */.s6)(check, (0,model/* placedIn */.T)(file, 1));
    return Array.from((0,yaml_documents/* splitDocuments */.Z)(file.text.replace(/\r(?!\n)/g, '\n'), file.at.file), ({ text, line }) => {
        const placed = (0,model/* placedIn */.T)(file, line);
        return (0,problems/* changingProblems */.s6)(() => (0,value_sources/* readValues */.N$)(text, file.at, (problem) => warn(placed(problem))).values, placed);
    });
}

// EXTERNAL MODULE: ./src/core/commands.ts
var commands = __webpack_require__(80485);
;// CONCATENATED MODULE: ./src/kustomize/build.ts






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
        const messages = lines.map((line) => `kustomize: ${line.replace('# Warning: ', '')}`);
        const advice = messages.map((message) => ({ message, at, severity: 'notice' }));
        const file = { set, name: 'kustomized.yaml', at, text: (0,yaml_documents/* asStream */.f)([stdout]), templateLine: () => undefined };
        return { files: [file], advice, generatedSecrets: [], respellings: [] };
    });
}

;// CONCATENATED MODULE: ./src/manifests/packages.ts









/** Each chart keeps two processes busy, of about 100 MB each. */
const CONCURRENCY = Math.min(8, Math.max(2, (0,external_node_os_.availableParallelism)()));
/** Renders the sets that are charts or kustomizations, side by side. */
class PackageRenderer {
    run;
    /** Helm's and kustomize's output, by set and values. Rendering a set again must give the same generated values. */
    outputs = new Map();
    constructor(run) {
        this.run = run;
    }
    /**
     * `templates` are the rendered templates of `sets`. A chart's are its values files, and give way to its objects.
     * `disguise` changes the values on their way to Helm.
     */
    async render(sets, templates, context, disguise) {
        const bySet = (0,collections/* groupBy */.$)(templates.files, ({ set }) => set);
        const results = await (0,parallel/* mapParallel */.EQ)(sets, CONCURRENCY, async (loaded) => {
            const { set, package: source } = loaded;
            const rendered = bySet.get(set) ?? [];
            if (source === undefined)
                return { set, files: rendered, problems: [] };
            // One of its values files failed to render, and `templates.problems` says why.
            if (rendered.length < loaded.templates.length)
                return { set, files: [], problems: [] };
            try {
                const output = await (source.kind === 'chart'
                    ? this.renderChart(set, source, mergedValues(rendered, source.values, context), disguise)
                    : this.once(set, '', () => renderKustomization(set, source, this.run)));
                return { set, output, files: output.files, problems: [] };
            }
            catch (error) {
                const at = source.kind === 'chart' ? source.at : set.at;
                return { set, files: [], problems: (0,problems/* problemsOf */.GW)(error, { at, set: set.name }) };
            }
        });
        for (const { output, set } of results)
            if (output !== undefined)
                passOnFindings(set, output, context);
        this.adviseOfVersion(sets, context.warn);
        return {
            files: results.flatMap(({ files }) => files),
            problems: [...templates.problems, ...results.flatMap(({ problems }) => problems)],
        };
    }
    renderChart(set, chart, given, disguise) {
        const { cluster, args } = this.run;
        const namespace = chart.namespace ?? args.get(set)?.namespace ?? 'default';
        const values = (0,json/* toJsonText */.jj)(disguise?.apply(given) ?? given);
        const release = { chart, namespace, values, kubernetes: cluster.kubernetes };
        return this.once(set, values, async () => chartOutput(set, release, await runTemplate(release, this.run)));
    }
    once(set, values, render) {
        const ofSet = this.outputs.get(set) ?? new Map();
        const output = ofSet.get(values) ?? render();
        this.outputs.set(set, ofSet.set(values, output));
        return output;
    }
    adviseOfVersion(sets, warn) {
        const chart = sets.find((loaded) => loaded.package?.kind === 'chart')?.package;
        if (chart === undefined || this.run.cluster.kubernetes !== undefined)
            return;
        warn({
            message: "Charts are rendered for the version of Kubernetes that this Helm was built with, which may not be the cluster's",
            at: chart.at,
            hint: 'Name the version at the top of the cluster file, such as: kubernetes: "1.36"',
            severity: 'notice',
        });
    }
}
function passOnFindings(set, output, context) {
    const { secrets, warn } = context;
    for (const secret of output.generatedSecrets)
        secrets.add(secret);
    for (const [value, spelling] of output.respellings)
        secrets.derive([value], [spelling]);
    for (const problem of output.advice)
        warn({ ...problem, set: set.name });
    const { cluster, isReview } = (0,commands/* commandNeeds */.jq)(context);
    const traits = output.files.flatMap((file) => file.traits ?? []);
    if (cluster || isReview || !traits.some(({ hook, generated }) => hook ?? generated))
        return;
    warn({
        message: 'This chart has hooks or generated values. To apply this output with kubectl would run every hook at once, and replace those values',
        at: set.at,
        set: set.name,
        hint: 'The command "apply" runs hooks in their order, and keeps generated passwords.',
        severity: 'notice',
    });
}


/***/ })

};
